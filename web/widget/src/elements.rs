//! Small elements that the whole calculator uses.

use crate::tag::{Tag, or_nothing, tag};
use leptos::prelude::*;
use varmepris_present::field::SelectOption;

/// Returns a paragraph, or nothing if its text is empty.
pub(crate) fn paragraph(class: &str, text: &str) -> AnyView {
    or_nothing((!text.is_empty()).then(|| tag("p").class(class).text(text)))
}

/// Draws a [`paragraph`] whose text changes.
pub(crate) fn live_paragraph(class: &'static str, text: ArcMemo<String>) -> AnyView {
    redrawn(move || paragraph(class, &text.get()))
}

pub(crate) fn span(class: &str, text: &str) -> Tag {
    tag("span").class(class).text(text)
}

pub(crate) fn button(label: &str) -> Tag {
    tag("button").attr("type", "button").part("button").text(label)
}

/// Returns a link that opens beside the calculator, so that the visitor's answers are not lost. The
/// other site is not told where the visitor came from, since that address may hold their answers.
pub(crate) fn link_away(address: &str, label: &str) -> Tag {
    tag("a").attr("href", address).attr("target", "_blank").attr("rel", "noreferrer").text(label)
}

/// Returns a closed fold with only its heading. Its content is added as a child.
pub(crate) fn fold(class: &str, heading: &str) -> Tag {
    tag("details").class(class).part("fold").child(tag("summary").text(heading))
}

pub(crate) fn option(SelectOption { value, label, is_selected }: SelectOption) -> Tag {
    tag("option").attr("value", &value).flag("selected", is_selected).text(&label)
}

/// Draws a view, and updates it when what it reads changes. The view's type is erased, so that the
/// download has only one copy of the code for that.
pub(crate) fn redrawn<V: IntoAny>(view: impl Fn() -> V + Send + 'static) -> AnyView {
    let erased: Box<dyn Fn() -> AnyView + Send> = Box::new(move || view().into_any());
    erased.into_any()
}

/// Draws a view for as long as the condition holds. Each `<Show>` would add code of its own to the
/// download, and this is not generic.
pub(crate) fn shown_while(condition: ArcMemo<bool>, view: Box<dyn Fn() -> Tag + Send>) -> AnyView {
    redrawn(move || or_nothing(condition.get().then(|| untrack(&view))))
}
