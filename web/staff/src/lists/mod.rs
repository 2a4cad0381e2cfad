//! The page for customer lists. It prices a list, shows what other prices would do to it, finds
//! the price that gives a revenue, and makes the letters and the board's paper.

mod papers;
mod prices;
mod progress;
mod results;
mod review;
mod setup;
mod solve;
pub(crate) mod state;

use leptos::prelude::*;
use papers::{Board, Letters};
use progress::Progress;
use results::PricedList;
use setup::{ChooseList, ChoosePrices, Columns};
use solve::Solve;
use state::{ListsState, Step};
use varmepris::Lang;
use varmepris_widget::{Paragraph, memo};
use varmepris_words::messages as m;

#[component]
pub(crate) fn ListsPage(lists: ListsState, lang: Lang) -> impl IntoView {
    Effect::new(move || lists.follow_setup());
    let is_read = memo(move |_| lists.preview.read().is_some());
    let why_no_prices = memo(move |_| {
        let is_waiting = lists.list.read().is_some() && lists.prices.read().before.is_none();
        if is_waiting { prices::why_none(lists.editor, lang) } else { String::new() }
    });
    // The whole page takes a dropped file. Beside the marked area the browser would else open the
    // file itself, and leave the page.
    let drop = move |event: web_sys::DragEvent| {
        event.prevent_default();
        if let Some(file) = event.data_transfer().and_then(|dragged| dragged.files()?.get(0)) {
            lists.open(file);
        }
    };
    view! {
        <div class="lists" on:dragover=|event| event.prevent_default() on:drop=drop>
            <p class="intro">{m::LISTS_INTRO.get(lang)}</p>
            <div class="columns">
                <ChooseList lists lang />
                <ChoosePrices lists lang />
            </div>
            <div role="alert"><Paragraph class="warning notice" text=why_no_prices /></div>
            <Progress lists lang step=Step::Columns />
            <Show when=move || is_read.get()>
                <Columns lists lang />
                <PricedList lists lang />
                <Solve lists lang />
                <Board lists lang />
                <Letters lists lang />
            </Show>
        </div>
    }
}
