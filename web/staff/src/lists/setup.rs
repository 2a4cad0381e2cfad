//! The list, its prices, and which column is which.

use super::{SelectField, state::ListsState};
use crate::office::TariffFile;
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Lang;
use varmepris_page::{CheckedTariffField, FileField};
use varmepris_present::{field::SelectOption, list_job::ColumnPreview, report::Block};
use varmepris_widget::{Report, memo};
use varmepris_words::{Phrase, messages as m, say};

#[component]
pub(super) fn ChooseList(lists: ListsState, lang: Lang) -> impl IntoView {
    let chosen =
        move || lists.list.read().as_ref().map_or(say!(lang, LISTS_DROP), web_sys::File::name);
    view! {
        <div class="card">
            <h2>{m::LISTS_LIST.get(lang)}</h2>
            <div class="drop">
                <p role="status">{chosen}</p>
                <FileField id="list" label=m::LISTS_CHOOSE.get(lang) accept=".xlsx,.csv,.tsv,.txt" on_choose=move |file| lists.open(file) />
            </div>
            <p class="help">{m::LISTS_WHAT.get(lang)}</p>
        </div>
    }
}

#[component]
pub(super) fn ChoosePrices(lists: ListsState, lang: Lang) -> impl IntoView {
    let select = move |side: usize, id: &'static str, label: &Phrase, none: &'static Phrase| {
        let options = memo(move |_| {
            let chosen = lists.prices.read()[side]
                .as_ref()
                .map(|option| option.key.clone())
                .unwrap_or_default();
            let all = lists.options.read();
            let all =
                all.iter().map(|option| SelectOption::new(&option.key, &option.label, &chosen));
            [SelectOption::new("", none.get(lang), &chosen)].into_iter().chain(all).collect()
        });
        view! { <SelectField id label=label.get(lang) options on_choose=move |key| lists.picked.write()[side] = Some(key) /> }
    };
    let open = move |name: String, source, tariff| {
        let side = usize::from(lists.prices.read_untracked()[0].is_some());
        lists.picked.write()[side] = Some(format!("{name}@today"));
        lists.opened.update(|opened| {
            opened.retain(|file| file.id != name);
            opened.push(TariffFile { id: name.clone(), name, source, tariff: Arc::new(tariff) });
        });
    };
    view! {
        <div class="card">
            <h2>{m::LISTS_PRICES.get(lang)}</h2>
            {select(0, "before", &m::LISTS_BEFORE, &m::CHOOSE)}
            {select(1, "after", &m::LISTS_AFTER, &m::LISTS_NO_AFTER)}
            <CheckedTariffField
                label=m::START_FILE.get(lang)
                lang
                explain=|refusal, lang| refusal.for_author(lang)
                on_open=open
            />
        </div>
    }
}

#[component]
pub(super) fn Columns(lists: ListsState, lang: Lang) -> impl IntoView {
    let preview = move || lists.preview.get().unwrap_or_default();
    let notices = memo(move |_| preview().notices.into_iter().map(Block::Warning).collect());
    let column = move |(place, ColumnPreview { heading, sample, .. }): (usize, ColumnPreview)| {
        let options = memo(move |_| {
            let preview = preview();
            let chosen = preview.columns.get(place).map_or("", |column| &column.answer);
            let answers =
                preview.answers.iter().map(|(name, label)| SelectOption::new(name, label, chosen));
            [SelectOption::new("", m::LISTS_PASS.get(lang), chosen)]
                .into_iter()
                .chain(answers)
                .collect()
        });
        if heading.is_empty() {
            return view! { <p class="help">{say!(lang, LISTS_NO_HEADING, place + 1, sample)}</p> }
                .into_any();
        }
        let (id, label) = (format!("column-{place}"), heading.clone());
        view! { <SelectField id label help=sample options on_choose=move |answer| lists.state_column(&heading, &answer) /> }.into_any()
    };
    let marks = memo(move |_| {
        let chosen = lists.decimal.get().map(String::from).unwrap_or_default();
        let marks = [("", &m::LISTS_MARK_SHOWN), (",", &m::LISTS_COMMA), (".", &m::LISTS_POINT)];
        marks
            .iter()
            .map(|(mark, label)| SelectOption::new(mark, label.get(lang), &chosen))
            .collect()
    });
    view! {
        <div class="card">
            <h2>{m::LISTS_COLUMNS.get(lang)}</h2>
            <div role="status"><Report blocks=notices /></div>
            <div class="mapping">
                <For
                    each=move || preview().columns.into_iter().enumerate()
                    key=|(place, column)| (*place, column.heading.clone(), column.sample.clone())
                    children=column
                />
            </div>
            <SelectField id="decimal" label=m::LISTS_MARK.get(lang) options=marks on_choose=move |mark| lists.decimal.set(mark.chars().next()) />
        </div>
    }
}
