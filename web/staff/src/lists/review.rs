//! The rows that the clerk can take out of the revenue, or put back.

use super::state::ListsState;
use leptos::prelude::*;
use varmepris::{Decimal, Lang};
use varmepris_present::list_job::{ReviewedRow, RowReview};
use varmepris_widget::{Paragraph, memo};
use varmepris_words::{messages as m, say};

/// The fold starts open unless it has more rows than this.
const FEW_ROWS: usize = 8;

#[component]
pub(super) fn Review(lists: ListsState, lang: Lang) -> impl IntoView {
    let review = move || lists.review.get().unwrap_or_default();
    let has_review = memo(move |_| lists.review.read().is_some());
    let fold = move || {
        let is_short = untrack(review).rows.len() <= FEW_ROWS;
        let shortened =
            memo(
                move |_| {
                    if review().is_shortened { say!(lang, REVIEW_SHORTENED) } else { String::new() }
                },
            );
        view! {
            <details class="fold review" open=is_short>
                <summary>{m::REVIEW.get(lang)}</summary>
                <div>
                    <p class="help">{m::REVIEW_HELP.get(lang)}</p>
                    <Show when=move || { review().hidden > 0 }><HiddenRows lists lang /></Show>
                    <For each=move || review().rows key=|row| row.line children=move |row| view! { <RowCheckbox lists row /> } />
                    <Paragraph class="help" text=shortened />
                    <AnyRow lists lang />
                </div>
            </details>
        }
    };
    move || has_review.get().then(fold)
}

#[component]
fn RowCheckbox(lists: ListsState, row: ReviewedRow) -> impl IntoView {
    let line = row.line;
    let id = format!("row-{line}");
    let about = format!("{id}-about");
    let label = row.label.clone();
    let current = move || {
        let review = lists.review.read();
        review.iter().flat_map(|review| &review.rows).find(|row| row.line == line).cloned()
    };
    // A choice shows at once, although the list takes a moment to be priced by it.
    let is_counted = move || {
        let chosen = lists.row_choices.read().counted.get(&line).copied();
        chosen.or_else(|| Some(current()?.is_counted)).unwrap_or(row.is_counted)
    };
    let change = move |event| {
        let is_counted = event_target_checked(&event);
        lists.choose_rows(|rows| _ = rows.counted.insert(line, is_counted));
    };
    view! {
        <div class="field flag">
            <input id=id.clone() type="checkbox" aria-describedby=about.clone() prop:checked=is_counted on:change=change />
            <label for=id>{label}</label>
            <p class="help" id=about>{move || current().map(|row| row.reason)}</p>
        </div>
    }
}

#[component]
fn HiddenRows(lists: ListsState, lang: Lang) -> impl IntoView {
    let count = move || lists.review.read().as_ref().map_or(0, |review| review.hidden);
    let change = move |event| {
        lists.choose_rows(|rows| rows.leaves_out_hidden = !event_target_checked(&event))
    };
    view! {
        <div class="field flag">
            <input id="hidden-rows" type="checkbox" prop:checked=move || !lists.row_choices.read().leaves_out_hidden on:change=change />
            <label for="hidden-rows">{move || say!(lang, REVIEW_HIDDEN, Decimal::from(count()))}</label>
        </div>
    }
}

/// Takes out or puts back a row that the review does not list.
#[component]
fn AnyRow(lists: ListsState, lang: Lang) -> impl IntoView {
    let typed = RwSignal::new(String::new());
    let error = RwSignal::new(String::new());
    let choose = move |is_counted: bool| {
        let RowReview { first_line, last_line, .. } =
            lists.review.get_untracked().unwrap_or_default();
        let line = typed.read_untracked().trim().parse().ok();
        let Some(line) = line.filter(|line| (first_line..=last_line).contains(line)) else {
            return error.set(say!(lang, REVIEW_NO_SUCH_ROW, first_line, last_line));
        };
        error.set(String::new());
        typed.set(String::new());
        lists.choose_rows(|rows| _ = rows.counted.insert(line, is_counted));
    };
    let take_out = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        choose(false);
    };
    view! {
        <form class="field" on:submit=take_out>
            <label for="any-row">{m::REVIEW_ANY_ROW.get(lang)}</label>
            <div id="any-row-about" role="alert"><Paragraph class="error" text=memo(move |_| error.try_get().unwrap_or_default()) /></div>
            <div class="buttons">
                <input
                    id="any-row"
                    type="text"
                    class="number"
                    inputmode="numeric"
                    autocomplete="off"
                    aria-describedby="any-row-about"
                    prop:value=move || typed.try_get()
                    on:input=move |event| typed.set(event_target_value(&event))
                />
                <button type="submit">{m::REVIEW_TAKE_OUT.get(lang)}</button>
                <button type="button" on:click=move |_| choose(true)>{m::REVIEW_PUT_BACK.get(lang)}</button>
            </div>
        </form>
    }
}
