//! The calculator's parts as components, for the pages that are written with `view!`.

use crate::{
    elements::{live_paragraph, option},
    report::report,
};
use leptos::prelude::*;
use varmepris_present::{field::SelectOption, report::Block};

/// Draws a paragraph, or nothing while its text is empty.
#[component]
pub fn Paragraph(class: &'static str, text: ArcMemo<String>) -> impl IntoView {
    live_paragraph(class, text)
}

#[component]
pub fn Button(#[prop(into)] label: String, on_press: impl Fn() + 'static) -> impl IntoView {
    view! { <button type="button" part="button" on:click=move |_| on_press()>{label}</button> }
}

/// Draws the options of a `<select>`.
#[component]
pub fn Options(options: Vec<SelectOption>) -> impl IntoView {
    options.into_iter().map(option).collect_view()
}

#[component]
pub fn Report(blocks: ArcMemo<Vec<Block>>) -> impl IntoView {
    report(blocks)
}
