//! The picture of a bill's parts, and the curve of cost against temperature.

use crate::{
    blocks::{block, blocks, table},
    view::{View, el, fold, group, nothing, paragraph},
};
use varmepris::{Curve, Insights, Money};
use varmepris_present::{
    chart::{self, BOTTOM, LEFT, RIGHT},
    report::{Block, Reporter},
};
use varmepris_words::{join, messages as m};

pub(crate) fn insights(insights: &Insights, reporter: Reporter<'_>) -> View {
    let bars = chart::bars(insights).into_iter().zip(&insights.parts).map(|(length, part)| {
        let bar = el("svg:rect")
            .attrs(&[("width", &join!(reporter.lang, length, "%")), ("height", "100%")]);
        let class = if part.amount < Money::ZERO { "bar credit" } else { "bar" };
        el("svg:svg").attrs(&[("class", class), ("aria-hidden", "true")]).child(bar)
    });
    let mut savings = reporter.savings(insights);
    savings.push(Block::Notes(insights.notes.clone()));
    let curve = insights.curve.as_ref().map_or_else(nothing, |points| curve(points, reporter));
    group("report", vec![table(&reporter.parts(insights), bars.collect()), blocks(&savings), curve])
}

fn curve(curve: &Curve, reporter: Reporter<'_>) -> View {
    let lang = reporter.lang;
    let plot = chart::plot(curve, lang);
    let text = |class: &str, x: usize, y: usize, text: &str| {
        el("svg:text")
            .attrs(&[("class", class), ("x", &join!(lang, x)), ("y", &join!(lang, y))])
            .text(text)
    };
    let line = |class: &str, points: &str| {
        el("svg:polyline").attrs(&[("class", class), ("points", points)])
    };
    let level = |class: &str, from: usize, to: usize, y: usize| {
        line(class, &join!(lang, from, ",", y, " ", to, ",", y))
    };

    let title = join!(lang, m::CURVE_TITLE, " (", reporter.about.currency_symbol(), ")");
    let mut svg = el("svg:svg").attrs(&[
        ("viewBox", chart::VIEW_BOX),
        ("role", "img"),
        ("aria-label", &title),
    ]);
    for (y, label) in &plot.y_ticks {
        svg = svg.child(level("", LEFT, RIGHT, *y)).child(text("end", LEFT - 6, y + 4, label));
    }
    for (x, label) in &plot.x_ticks {
        svg = svg.child(text("middle", *x, BOTTOM + 14, label));
    }
    svg = svg.child(line("cost", &plot.line));
    if let Some((x, y)) = plot.marker {
        // A line of no length with round ends is a dot.
        svg = svg.child(level("you", x, x, y)).child(text(
            "middle you",
            x,
            y - 12,
            m::CURVE_YOU.get(lang),
        ));
    }
    let figures = fold("fold", m::CURVE_FIGURES.get(lang), block(&reporter.curve(curve)));
    let axis = paragraph("axis", &join!(lang, curve.label, " (°C)"));
    group("curve", vec![el("h3").text(&title), svg, axis, figures]).attr("part", "chart")
}
