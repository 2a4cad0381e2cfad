//! Draws the picture of where prices lie.

use varmepris_present::catalogue::Spread;
use varmepris_widget::{Tag, svg_tag, tag};

pub(crate) fn spread(spread: &Spread) -> Tag {
    let path = |class, outline: &str| svg_tag("path").class(class).attr("d", outline);
    let picture = svg_tag("svg")
        .attr("viewBox", Spread::VIEW_BOX)
        .unspoken()
        .child(path("dots", &spread.dots).attr("stroke-width", &spread.dot_width))
        .child(path("median", &spread.median_line))
        .child(path("yours", &spread.own_line));
    let ticks = spread.ticks.iter().map(|tick| tag("span").text(tick));
    let marks = tag("p")
        .class("marks")
        .child(tag("span").class("median").text(&spread.median_key))
        .child(tag("span").class("yours").text(&spread.own_key));
    tag("figure")
        .class("spread")
        .child(picture)
        .child(tag("p").class("ticks").unspoken().untranslated().children(ticks))
        .child(marks)
        .child(tag("figcaption").text(&spread.caption))
}
