//! The cards in which the clerk chooses the list and its prices, and says which column is which.

use super::{
    prices::{When, key_for_today},
    state::ListsState,
};
use crate::{fields::SelectField, office::TariffFile};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Lang;
use varmepris_page::{CheckedTariffField, FileField};
use varmepris_present::{
    field::SelectOption,
    list_job::{ColumnPreview, Sheets},
    report::Block,
};
use varmepris_widget::{Report, derive, memo};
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
    let select = move |when: When, id: &'static str, label: &Phrase, none: &'static Phrase| {
        let options = memo(move |_| {
            let prices = lists.prices.read();
            let chosen = prices.get(when).as_ref().map_or("", |option| &option.key);
            let mut options = vec![SelectOption::new("", none.get(lang), chosen)];
            for option in lists.options.read().iter() {
                options.push(SelectOption::new(&option.key, &option.label, chosen));
            }
            options
        });
        view! { <SelectField id label=label.get(lang) options on_choose=move |key| lists.picked.write().set(when, Some(key)) /> }
    };
    let open = move |name: String, source, tariff| {
        let has_before = lists.prices.read_untracked().before.is_some();
        let when = if has_before { When::After } else { When::Before };
        lists.picked.write().set(when, Some(key_for_today(&name)));
        lists.opened.update(|opened| {
            opened.retain(|file| file.id != name);
            opened.push(TariffFile { id: name.clone(), name, source, tariff: Arc::new(tariff) });
        });
    };
    view! {
        <div class="card">
            <h2>{m::LISTS_PRICES.get(lang)}</h2>
            {select(When::Before, "before", &m::LISTS_BEFORE, &m::CHOOSE)}
            {select(When::After, "after", &m::LISTS_AFTER, &m::LISTS_NO_AFTER)}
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
    let column = move |(index, ColumnPreview { heading, sample, .. }): (usize, ColumnPreview)| {
        let options = memo(move |_| {
            let preview = preview();
            let chosen = preview.columns.get(index).map_or("", |column| &column.answer);
            let mut options = vec![SelectOption::new("", m::LISTS_PASS.get(lang), chosen)];
            for (name, label) in &preview.answers {
                options.push(SelectOption::new(name, label, chosen));
            }
            options
        });
        let id = format!("column-{index}");
        view! { <SelectField id label=heading help=sample options on_choose=move |answer| lists.state_column(index, &answer) /> }
    };
    let sheets = memo(move |_| {
        let Some(Sheets { read, all }) = preview().sheets else { return Vec::new() };
        all.iter().map(|name| SelectOption::new(name, name, &read)).collect()
    });
    let has_sheets = derive(&sheets, |sheets| sheets.len() > 1);
    let marks = memo(move |_| {
        let chosen = lists.decimal.get().map(String::from).unwrap_or_default();
        let marks = [("", &m::LISTS_MARK_SHOWN), (",", &m::LISTS_COMMA), (".", &m::LISTS_POINT)];
        marks.map(|(mark, label)| SelectOption::new(mark, label.get(lang), &chosen)).into()
    });
    view! {
        <div class="card">
            <h2>{m::LISTS_COLUMNS.get(lang)}</h2>
            <Show when=move || has_sheets.get()>
                <SelectField id="sheet" label=m::LISTS_SHEET.get(lang) options=sheets.clone() on_choose=move |sheet| lists.choose_sheet(Some(sheet)) />
            </Show>
            <div role="status"><Report blocks=notices /></div>
            <div class="mapping">
                <For
                    each=move || preview().columns.into_iter().enumerate()
                    key=|(index, column)| (*index, column.heading.clone(), column.sample.clone())
                    children=column
                />
            </div>
            <SelectField id="decimal" label=m::LISTS_MARK.get(lang) options=marks on_choose=move |mark| lists.decimal.set(mark.chars().next()) />
        </div>
    }
}
