//! The picture of a bill's parts, and the curve of cost against temperature.

use crate::{
    blocks::{block, blocks, table},
    elements::{group, nothing, paragraph},
};
use leptos::prelude::*;
use varmepris::{Curve, Insights};
use varmepris_present::{
    chart::{self, BOTTOM, LEFT, RIGHT},
    report::{Block, Reporter},
};
use varmepris_words::{Lang, join, messages as m};

fn number(value: usize) -> String {
    join!(Lang::En, value)
}

pub(crate) fn insights(insights: &Insights, reporter: Reporter<'_>) -> AnyView {
    let Block::Table(parts) = reporter.parts(insights) else { return nothing() };
    let bars = chart::bars(insights).into_iter().zip(&insights.parts).map(|(length, part)| {
        let class = if part.amount < varmepris::Money::ZERO { "bar credit" } else { "bar" };
        view! {
            <svg class=class viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
                <rect width=number(length) height="1" />
            </svg>
        }
        .into_any()
    });
    let mut savings = reporter.savings(insights);
    savings.push(Block::Notes(insights.notes.clone()));
    let curve = insights.curve.as_ref().map_or_else(nothing, |points| curve(points, reporter));
    group("report", vec![table(parts, bars.collect()), blocks(savings), curve])
}

fn curve(curve: &Curve, reporter: Reporter<'_>) -> AnyView {
    let lang = reporter.lang;
    let plot = chart::plot(curve, lang);
    let text = |class: &'static str, x, y, text: String| {
        view! { <text class=class x=number(x) y=number(y)>{text}</text> }.into_any()
    };
    let line = |class: &'static str, points: String| {
        view! { <polyline class=class points=points /> }.into_any()
    };
    let rule = |y: usize| line("rule", join!(lang, LEFT, ",", y, " ", RIGHT, ",", y));

    let mut shapes = vec![rule(BOTTOM)];
    for (y, label) in plot.y_ticks {
        shapes.extend([rule(y), text("end", LEFT - 6, y + 4, label)]);
    }
    shapes.extend(plot.x_ticks.into_iter().map(|(x, label)| text("middle", x, BOTTOM + 18, label)));
    shapes.push(line("cost", plot.line));
    if let Some((x, y)) = plot.marker {
        // A line of no length with round ends is a dot.
        shapes.push(line("you", join!(lang, x, ",", y, " ", x, ",", y)));
        shapes.push(text("middle you", x, y - 12, join!(lang, m::CURVE_YOU)));
    }
    let title = join!(lang, m::CURVE_TITLE, " (", reporter.about.currency_symbol(), ")");
    view! {
        <div class="curve" part="chart">
            <h3>{title.clone()}</h3>
            <svg viewBox=chart::VIEW_BOX role="img" aria-label=title>{shapes}</svg>
            {paragraph("axis", join!(lang, curve.label, " (°C)"))}
            <details class="fold">
                <summary>{m::CURVE_FIGURES.get(lang)}</summary>
                {block(reporter.curve(curve))}
            </details>
        </div>
    }
    .into_any()
}
