//! A panel that can be used only once the tariff is finished.

use super::state::EditorState;
use leptos::prelude::*;
use varmepris_widget::{Paragraph, memo};

/// While the panel is open, this shows its content, or else `waits` if the tariff is not finished.
#[component]
pub(super) fn WhenReady(
    editor: EditorState,
    is_open: RwSignal<bool>,
    waits: &'static str,
    children: ChildrenFn,
) -> impl IntoView {
    let is_ready = memo(move |_| is_open.get() && editor.screen.read().is_publishable);
    let why_not = memo(move |_| {
        let is_waiting = is_open.get() && !editor.screen.read().is_publishable;
        if is_waiting { waits.to_owned() } else { String::new() }
    });
    view! {
        <div role="status"><Paragraph class="pending" text=why_not /></div>
        <Show when=move || is_ready.get()>{children()}</Show>
    }
}
