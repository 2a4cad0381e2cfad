//! Small elements that the whole calculator uses.

use leptos::prelude::*;
use varmepris_present::field::SelectOption;

/// Draws a paragraph, or nothing while its text is empty.
#[component]
pub fn Paragraph(class: &'static str, text: ArcMemo<String>) -> impl IntoView {
    redrawn(move || paragraph(class, text.get()))
}

/// Draws a [`Paragraph`] whose text does not change.
pub(crate) fn paragraph(class: &'static str, text: String) -> AnyView {
    (!text.is_empty()).then(|| view! { <p class=class>{text}</p> }).into_any()
}

#[component]
pub fn Button(#[prop(into)] label: String, on_press: impl Fn() + 'static) -> impl IntoView {
    button(label, Box::new(move |_| on_press()))
}

/// This function is not generic, so that all buttons share their code in the download.
pub(crate) fn button(label: String, on_press: Box<dyn Fn(&web_sys::Event)>) -> impl IntoView {
    view! { <button type="button" part="button" on:click=move |event| on_press(&event)>{label}</button> }
}

/// Erases the views' types, so that the download has only one copy of the code for a list.
pub(crate) fn each<V: IntoView + 'static>(views: impl Iterator<Item = V>) -> Vec<AnyView> {
    views.map(IntoAny::into_any).collect()
}

/// Draws a view, and updates it when what it reads changes. The view's type is erased, so that the
/// download has only one copy of the code for that.
pub(crate) fn redrawn<V: IntoView>(view: impl Fn() -> V + Send + 'static) -> AnyView {
    let erased: Box<dyn Fn() -> AnyView + Send> = Box::new(move || view().into_any());
    erased.into_any()
}

/// Draws a view for as long as the condition holds. Each `<Show>` would add code of its own to the
/// download, and this is not generic.
pub(crate) fn shown_while(
    condition: ArcMemo<bool>,
    view: Box<dyn Fn() -> AnyView + Send>,
) -> AnyView {
    redrawn(move || condition.get().then(|| untrack(&view)))
}

/// Draws the options of a `<select>`.
#[component]
pub fn Options(options: Vec<SelectOption>) -> impl IntoView {
    let option = |SelectOption { value, label, is_selected }| {
        view! { <option value=value prop:selected=is_selected>{label}</option> }
    };
    each(options.into_iter().map(option))
}

/// Whether the `<details>` that a `toggle` event is about is now open.
pub(crate) fn opened(toggle: &web_sys::Event) -> bool {
    event_target::<web_sys::HtmlDetailsElement>(toggle).open()
}
