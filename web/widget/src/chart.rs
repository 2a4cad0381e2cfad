//! Draws the pictures: a line chart, a bar, and a bar in two parts.

use crate::{
    elements::span,
    tag::{Tag, div, svg_tag, tag},
};
use varmepris::Lang;
use varmepris_present::chart::{
    Bar, Label, LegendEntry, LineChart, Segment, SplitBar, Stroke, VIEW_BOX,
};
use varmepris_words::join;

pub(crate) fn line_chart(LineChart { title, legend, strokes, labels }: LineChart) -> Tag {
    let key = |LegendEntry { class, name }| span(&class, &name);
    let stroke =
        |Stroke { class, points }| svg_tag("polyline").class(&class).attr("points", &points);
    let label = |Label { class, x, y, text }| {
        svg_tag("text")
            .class(&class)
            .attr("x", &x.to_string())
            .attr("y", &y.to_string())
            .text(&text)
    };
    let picture = svg_tag("svg")
        .attr("viewBox", VIEW_BOX)
        .attr("role", "img")
        .attr("aria-label", &title)
        .children(strokes.into_iter().map(stroke))
        .children(labels.into_iter().map(label));
    div("chart")
        .part("chart")
        .child(tag("h3").text(&title))
        .child(tag("p").class("keys").unspoken().children(legend.into_iter().map(key)))
        .child(picture)
}

/// Lengths are attributes of an SVG, because a strict Content-Security-Policy blocks inline styles.
fn rectangle(class: &str, percent: usize) -> Tag {
    let width = join!(Lang::En, percent, "%");
    svg_tag("rect").class(class).attr("width", &width).attr("height", "100%").attr("rx", "4")
}

pub(crate) fn bar(Bar { percent, is_credit }: Bar) -> Tag {
    let class = if is_credit { "bar credit" } else { "bar" };
    svg_tag("svg").class(class).unspoken().child(rectangle("length", percent))
}

pub(crate) fn split_bar(SplitBar { first, second, first_percent }: SplitBar) -> Tag {
    let picture = svg_tag("svg")
        .class("bar")
        .unspoken()
        .child(rectangle("whole", 100))
        .child(rectangle("length", first_percent));
    let key = |Segment { label, amount }| {
        tag("p").child(span("key", &label)).child(tag("b").untranslated().text(&amount))
    };
    div("split").part("chart").child(picture).child(key(first)).child(key(second))
}
