//! Draws a line chart.

use crate::elements::each;
use leptos::prelude::*;
use varmepris_present::chart::{Label, LegendEntry, LineChart, Stroke, VIEW_BOX};

#[component]
pub(crate) fn Chart(chart: LineChart) -> impl IntoView {
    let LineChart { title, legend, strokes, labels } = chart;
    let key = |LegendEntry { class, name }| view! { <span class=class>{name}</span> };
    let stroke = |Stroke { class, points }| view! { <polyline class=class points=points /> };
    let label = |Label { class, x, y, text }| {
        view! { <text class=class x=x.to_string() y=y.to_string()>{text}</text> }
    };
    view! {
        <div class="chart" part="chart">
            <h3>{title.clone()}</h3>
            <p class="keys" aria-hidden="true">{each(legend.into_iter().map(key))}</p>
            <svg viewBox=VIEW_BOX role="img" aria-label=title>
                {each(strokes.into_iter().map(stroke))}
                {each(labels.into_iter().map(label))}
            </svg>
        </div>
    }
}
