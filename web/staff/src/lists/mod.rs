//! Customer lists: price one, see what other prices do to it, and find the price for a revenue.

mod prices;
mod results;
mod setup;
mod state;

pub(crate) use state::ListsState;

use leptos::prelude::*;
use results::{PricedList, Solve};
use setup::{ChooseList, ChoosePrices, Columns};
use state::Step;
use varmepris::{Decimal, Lang};
use varmepris_present::field::SelectOption;
use varmepris_widget::{Button, Options, Paragraph, memo};
use varmepris_words::{messages as m, say};

#[component]
pub(crate) fn ListsPage(lists: ListsState, lang: Lang) -> impl IntoView {
    Effect::new(move || lists.follow_setup());
    let is_read = memo(move |_| lists.preview.read().is_some());
    // A file that is dropped beside the mark must not take the browser away from the page.
    let drop = move |event: web_sys::DragEvent| {
        event.prevent_default();
        let file = event.data_transfer().and_then(|dragged| dragged.files()?.get(0));
        file.into_iter().for_each(|file| lists.open(file));
    };
    view! {
        <div class="lists" on:dragover=|event| event.prevent_default() on:drop=drop>
            <p class="intro">{m::LISTS_INTRO.get(lang)}</p>
            <div class="columns">
                <ChooseList lists lang />
                <ChoosePrices lists lang />
            </div>
            <Progress lists lang step=Step::Columns />
            <Show when=move || is_read.get()>
                <Columns lists lang />
                <PricedList lists lang />
                <Solve lists lang />
            </Show>
        </div>
    }
}

/// How a job is going, or why it failed.
#[component]
fn Progress(lists: ListsState, lang: Lang, step: Step) -> impl IntoView {
    let rows =
        move || lists.running.get().filter(|(running, _)| *running == step).map(|(_, rows)| rows);
    // Reading the columns again takes a moment only, and the page must not jump for it.
    let is_running = memo(move |_| {
        rows().is_some() && (step != Step::Columns || lists.preview.read().is_none())
    });
    let done = move || {
        rows().filter(|rows| *rows > 0).map(|rows| say!(lang, LIST_PROGRESS, Decimal::from(rows)))
    };
    let failure = memo(move |_| {
        lists
            .failure
            .get()
            .filter(|(failed, _)| *failed == step)
            .map(|(_, why)| why)
            .unwrap_or_default()
    });
    view! {
        <Show when=move || is_running.get()>
            <div class="buttons progress">
                <progress aria-label=m::LISTS_WORKING.get(lang)></progress>
                <span>{done}</span>
                <Button label=m::LISTS_STOP.get(lang) on_press=move || lists.stop() />
            </div>
        </Show>
        <div role="alert"><Paragraph class="error notice" text=failure /></div>
    }
}

#[component]
fn SelectField(
    #[prop(into)] id: String,
    #[prop(into)] label: String,
    #[prop(optional)] help: String,
    options: ArcMemo<Vec<SelectOption>>,
    on_choose: impl Fn(String) + 'static,
) -> impl IntoView {
    let about = format!("{id}-about");
    view! {
        <div class="field">
            <label for=id.clone()>{label}</label>
            <p class="help" id=about.clone()>{help}</p>
            <select id=id aria-describedby=about on:change=move |event| on_choose(event_target_value(&event))>
                {move || view! { <Options options=options.get() /> }}
            </select>
        </div>
    }
}
