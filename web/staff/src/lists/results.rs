//! The priced list with its report, and the price that gives a revenue.

use super::{
    Progress, SelectField,
    state::{ListsState, Step},
};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_document::{AdjustableCharge, adjustable_charges};
use varmepris_present::{field::SelectOption, list_job::Task};
use varmepris_widget::{Button, Report, memo};
use varmepris_words::{messages as m, say};

#[component]
pub(super) fn PricedList(lists: ListsState, lang: Lang) -> impl IntoView {
    let as_workbook = move || {
        lists
            .as_workbook
            .get()
            .unwrap_or(lists.preview.read().as_ref().is_some_and(|list| list.is_workbook))
    };
    let formats = memo(move |_| {
        let formats = [("true", &m::LISTS_WORKBOOK), ("false", &m::LISTS_CSV)];
        formats
            .iter()
            .map(|(value, label)| {
                SelectOption::new(value, label.get(lang), &as_workbook().to_string())
            })
            .collect()
    });
    let price = move || {
        lists.forget_result();
        lists.run(Task::Price { as_workbook: untrack(as_workbook) });
    };
    let choose_format = move |value: String| {
        lists.as_workbook.set(Some(value == "true"));
        if lists.output.read_untracked().is_some() {
            price();
        }
    };
    let download = move || {
        if let (Some(list), Some((contents, ending))) =
            (lists.list.get_untracked(), lists.output.get_untracked())
        {
            let name = list.name();
            let stem = name.rsplit_once('.').map_or(&*name, |(stem, _)| stem);
            lists.office.browser().download(&say!(lang, LISTS_FILE_NAME, stem, ending), &contents);
        }
    };
    let is_priced = memo(move |_| lists.output.read().is_some());
    let is_done = is_priced.clone();
    view! {
        <div class="card">
            <h2>{m::LISTS_RESULT.get(lang)}</h2>
            <SelectField id="format" label=m::LISTS_FORMAT.get(lang) options=formats on_choose=choose_format />
            <div class="buttons">
                <Button label=m::LISTS_PRICE.get(lang) on_press=price />
                <Show when=move || is_priced.get()><Button label=m::LISTS_DOWNLOAD.get(lang) on_press=download /></Show>
                <span class="help" role="status">{move || is_done.get().then(|| m::LISTS_DONE.get(lang))}</span>
            </div>
            <Progress lists lang step=Step::Result />
            <Report blocks=memo(move |_| lists.result.get()) />
        </div>
    }
}

#[component]
pub(super) fn Solve(lists: ListsState, lang: Lang) -> impl IntoView {
    let last = move || lists.prices.get().into_iter().flatten().last();
    let names = memo(move |_| {
        let charges = last().map(|last| {
            adjustable_charges(&last.prices.source, last.tariff.about().valid_from, lang)
        });
        charges
            .iter()
            .flatten()
            .map(|charge: &AdjustableCharge| charge.label.clone())
            .collect::<Vec<_>>()
    });
    let count = names.clone();
    // Other prices may have fewer charges.
    let charge = move || {
        Some(lists.goal.read().0).filter(|place| *place < count.read().len()).unwrap_or_default()
    };
    let chosen = charge.clone();
    let options = memo(move |_| {
        let (names, chosen) = (names.get(), chosen().to_string());
        names
            .iter()
            .enumerate()
            .map(|(place, name)| SelectOption::new(&place.to_string(), name, &chosen))
            .collect()
    });
    let revise = move |revise: &dyn Fn(&mut (usize, String))| {
        lists.goal.update(revise);
        lists.solution.set(Vec::new());
        if lists.running.get_untracked().is_some_and(|(step, _)| step == Step::Solution) {
            lists.stop();
        }
    };
    let solve = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        lists.solution.set(Vec::new());
        lists.run(Task::Solve {
            charge: untrack(&charge),
            revenue: lists.goal.read_untracked().1.clone(),
        });
    };
    let symbol = move || {
        last().map(|last| last.tariff.about().currency_symbol().to_owned()).unwrap_or_default()
    };
    view! {
        <form class="card" on:submit=solve>
            <h2>{m::LISTS_SOLVE.get(lang)}</h2>
            <p class="intro">{move || last().map(|last| say!(lang, LISTS_SOLVE_INTRO, last.label))}</p>
            <div class="field">
                <label for="revenue">{move || say!(lang, LISTS_REVENUE, symbol())}</label>
                <input
                    id="revenue"
                    type="text"
                    class="day"
                    inputmode="decimal"
                    autocomplete="off"
                    required
                    prop:value=move || lists.goal.read().1.clone()
                    on:input=move |event| revise(&|goal| goal.1 = event_target_value(&event))
                />
            </div>
            <SelectField id="charge" label=m::LISTS_CHARGE.get(lang) options on_choose=move |place| revise(&|goal| goal.0 = place.parse().unwrap_or_default()) />
            <div class="buttons"><button type="submit">{m::LISTS_FIND.get(lang)}</button></div>
            <Progress lists lang step=Step::Solution />
            <div aria-live="polite"><Report blocks=memo(move |_| lists.solution.get()) /></div>
        </form>
    }
}
