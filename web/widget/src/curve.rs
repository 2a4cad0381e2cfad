//! The curve of cost against temperature.

use crate::{elements::paragraph, report::ReportTable};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_present::{
    calculator::CurveChart,
    chart::{BOTTOM, LEFT, Plot, RIGHT, VIEW_BOX},
};
use varmepris_words::messages as m;

#[component]
pub(crate) fn Curve(chart: CurveChart, lang: Lang) -> impl IntoView {
    let CurveChart { title, axis, plot, figures } = chart;
    view! {
        <div class="curve" part="chart">
            <h3>{title.clone()}</h3>
            <svg viewBox=VIEW_BOX role="img" aria-label=title><Drawing plot lang /></svg>
            {paragraph("axis", axis)}
            <details class="fold" part="fold">
                <summary>{m::CURVE_FIGURES.get(lang)}</summary>
                <ReportTable table=figures />
            </details>
        </div>
    }
}

#[component]
fn Drawing(plot: Plot, lang: Lang) -> impl IntoView {
    let y_ticks = plot.y_ticks.into_iter().map(|(y, text)| {
        view! {
            <Line class="" points=format!("{LEFT},{y} {RIGHT},{y}") />
            <Label class="end" x={LEFT - 6} y={y + 4} text />
        }
    });
    let x_ticks = plot.x_ticks.into_iter().map(|(x, text)| {
        view! { <Label class="middle" x y={BOTTOM + 14} text /> }
    });
    let marker = plot.marker.map(|(x, y)| {
        // A line of no length with round ends is a dot.
        view! {
            <Line class="you" points=format!("{x},{y} {x},{y}") />
            <Label class="middle you" x y={y - 12} text=m::CURVE_YOU.get(lang).to_owned() />
        }
    });
    view! {
        {y_ticks.collect_view()}
        {x_ticks.collect_view()}
        <Line class="cost" points=plot.line />
        {marker}
    }
}

#[component]
fn Line(class: &'static str, points: String) -> impl IntoView {
    view! { <polyline class=class points=points /> }
}

#[component]
fn Label(class: &'static str, x: usize, y: usize, text: String) -> impl IntoView {
    view! { <text class=class x=x.to_string() y=y.to_string()>{text}</text> }
}
