//! Small building blocks. They erase their types early, which keeps the download small.

use leptos::prelude::*;

/// A view that is drawn again, in place, when a signal that it reads changes.
///
/// Every closure in a view gets its own copy of Leptos's effect code. Sending them all through
/// this one type keeps the download small.
pub fn live(draw: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    fn erased(draw: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
        draw.into_any()
    }
    erased(Box::new(draw))
}

/// A view that is built anew when `condition` turns true, and left alone while it stays so.
pub fn show(
    condition: impl Fn() -> bool + Send + Sync + 'static,
    draw: impl Fn() -> AnyView + Send + 'static,
) -> AnyView {
    let holds = Memo::new(move |_| condition());
    live(move || if holds.get() { draw() } else { nothing() })
}

pub fn nothing() -> AnyView {
    ().into_any()
}

/// A paragraph, unless the text is empty.
pub fn paragraph(class: &'static str, text: impl Into<String>) -> AnyView {
    fn erased(class: &'static str, text: String) -> AnyView {
        if text.is_empty() { nothing() } else { view! { <p class=class>{text}</p> }.into_any() }
    }
    erased(class, text.into())
}

/// A `div` of that class.
pub fn group(class: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{children}</div> }.into_any()
}

pub fn button(label: impl Into<String>, action: impl Fn() + 'static) -> AnyView {
    fn erased(label: String, action: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" part="button" on:click=move |_| action()>{label}</button> }
            .into_any()
    }
    erased(label.into(), Box::new(action))
}

/// A `details` element that `is_open` controls and `toggled` follows.
pub fn fold(
    class: &'static str,
    summary: &'static str,
    is_open: Box<dyn Fn() -> bool + Send>,
    toggled: Box<dyn Fn(bool)>,
    content: AnyView,
) -> AnyView {
    let on_toggle =
        move |event| toggled(event_target::<web_sys::HtmlDetailsElement>(&event).open());
    view! {
        <details class=class part=class prop:open=is_open on:toggle=on_toggle>
            <summary>{summary}</summary>
            {content}
        </details>
    }
    .into_any()
}
