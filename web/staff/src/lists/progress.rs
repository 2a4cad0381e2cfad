//! Shows how a job is going, or why it failed.

use super::state::{ListsState, Step};
use leptos::prelude::*;
use varmepris::{Decimal, Lang};
use varmepris_widget::{Button, Paragraph, memo};
use varmepris_words::{messages as m, say};

#[component]
pub(super) fn Progress(lists: ListsState, lang: Lang, step: Step) -> impl IntoView {
    let running = move || lists.running.get().filter(|running| running.step == step);
    // Reading the columns again takes only a moment, and the page must not jump for it.
    let is_shown = memo(move |_| {
        running().is_some() && (step != Step::Columns || lists.preview.read().is_none())
    });
    let done = move || {
        let rows = running()?.rows_done;
        (rows > 0).then(|| say!(lang, LIST_PROGRESS, Decimal::from(rows)))
    };
    let failure = memo(move |_| match lists.failure.get() {
        Some(failure) if failure.step == step => failure.why,
        _ => String::new(),
    });
    let retry = move || lists.failure.get().filter(|failure| failure.step == step)?.retry;
    let try_again = move || {
        if let Some(task) = untrack(retry) {
            lists.run(task);
        }
    };
    view! {
        <Show when=move || is_shown.get()>
            <div class="buttons progress">
                <progress aria-label=m::LISTS_WORKING.get(lang)></progress>
                <span>{done}</span>
                <Button label=m::LISTS_STOP.get(lang) on_press=move || lists.give_up() />
            </div>
        </Show>
        <div role="alert"><Paragraph class="error notice" text=failure /></div>
        <Show when=move || retry().is_some()>
            <div class="buttons"><Button label=m::LISTS_RETRY.get(lang) on_press=try_again /></div>
        </Show>
    }
}
