//! The form that finds the price which gives a revenue.

use super::{
    prices::BeforeAndAfter,
    progress::Progress,
    state::{Goal, ListsState, Step},
};
use crate::fields::SelectField;
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_document::adjustable_charges;
use varmepris_editor::FoundPrice;
use varmepris_present::{
    field::{SelectOption, plain_number},
    list_job::Task,
};
use varmepris_widget::{Report, memo};
use varmepris_words::{messages as m, say};

#[component]
pub(super) fn Solve(lists: ListsState, lang: Lang) -> impl IntoView {
    // It is the new prices that are adjusted, if there are any.
    let adjusted = move || {
        let prices = lists.prices.get();
        prices.after.or(prices.before)
    };
    let labels = memo(move |_| {
        let Some(option) = adjusted() else { return Vec::new() };
        let day = option.tariff.about().valid_from;
        let charges = adjustable_charges(&option.prices.source, day, lang);
        charges.into_iter().map(|charge| charge.label).collect()
    });
    // The charge may have been chosen under other prices, which had more charges.
    let chosen_index = {
        let labels = labels.clone();
        move || {
            let index = lists.goal.read().charge_index;
            if index < labels.read().len() { index } else { 0 }
        }
    };
    let options = {
        let chosen_index = chosen_index.clone();
        memo(move |_| {
            let chosen = chosen_index().to_string();
            let numbered = labels.get().into_iter().enumerate();
            numbered
                .map(|(index, label)| SelectOption::new(&index.to_string(), &label, &chosen))
                .collect()
        })
    };
    let type_revenue = move |event| {
        revise_goal(lists, |goal| goal.revenue = event_target_value(&event));
    };
    let choose_charge = move |index: String| {
        revise_goal(lists, |goal| goal.charge_index = index.parse().unwrap_or_default());
    };
    let solve = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        lists.solution.set(None);
        let revenue = lists.goal.read_untracked().revenue.clone();
        lists.run(Task::Solve { charge: untrack(&chosen_index), revenue });
    };
    let currency = move || {
        adjusted()
            .map(|option| option.tariff.about().currency_symbol().to_owned())
            .unwrap_or_default()
    };
    let report =
        memo(move |_| lists.solution.get().map(|solution| solution.report).unwrap_or_default());
    view! {
        <form class="card" on:submit=solve>
            <h2>{m::LISTS_SOLVE.get(lang)}</h2>
            <p class="intro">{move || adjusted().map(|option| say!(lang, LISTS_SOLVE_INTRO, option.label))}</p>
            <div class="field">
                <label for="revenue">{move || say!(lang, LISTS_REVENUE, currency())}</label>
                <input
                    id="revenue"
                    type="text"
                    class="day"
                    inputmode="decimal"
                    autocomplete="off"
                    required
                    prop:value=move || lists.goal.read().revenue.clone()
                    on:input=type_revenue
                />
            </div>
            <SelectField id="charge" label=m::LISTS_CHARGE.get(lang) options on_choose=choose_charge />
            <div class="buttons"><button type="submit">{m::LISTS_FIND.get(lang)}</button></div>
            <Progress lists lang step=Step::Solution />
            <div aria-live="polite" class="result"><Report blocks=report /></div>
            <Show when=move || lists.solution.read().is_some()>
                <div class="buttons">
                    <a class="primary" href=format!("#view=editor&lang={}", lang.tag()) on:click=move |_| take_price(lists)>
                        {m::LISTS_TAKE_PRICE.get(lang)}
                    </a>
                </div>
            </Show>
        </form>
    }
}

/// Hands the price that was found to the editor, which the link then opens.
fn take_price(lists: ListsState) {
    let BeforeAndAfter { before, after } = lists.prices.get_untracked();
    let is_proposed = after.is_some();
    let Some(option) = after.or(before) else { return };
    let Some(solution) = lists.solution.get_untracked() else { return };
    let Some(price) = plain_number(&solution.price) else { return };
    lists.editor.take_price(&FoundPrice {
        source: &option.prices.source,
        day: option.tariff.about().valid_from,
        charge: solution.charge_index,
        price,
        is_proposed,
    });
}

/// A solution, or a search for one, is of no use once the goal has changed.
fn revise_goal(lists: ListsState, revise: impl FnOnce(&mut Goal)) {
    lists.goal.update(revise);
    lists.solution.set(None);
    if lists.running.get_untracked().is_some_and(|running| running.step == Step::Solution) {
        lists.stop();
    }
}
