//! One home under several tariffs.

use crate::{
    picker::UtilityPicker,
    state::{Site, TariffFile},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Group, Lang, Tariff};
use varmepris_page::CheckedTariffField;
use varmepris_present::comparing::ComparisonState;
use varmepris_widget::{FieldFold, Fields, FormBinding, Report, derive, memo};
use varmepris_words::messages as m;

#[component]
pub(crate) fn ComparePage(site: Site, lang: Lang) -> impl IntoView {
    let state = memo(move |_| {
        let others = site.others().into_iter().filter(|file| site.is_against(&file.id));
        let files: Vec<_> = site.file(&site.chosen.read()).into_iter().chain(others).collect();
        let tariffs: Vec<&Tariff> = files.iter().map(|file| &*file.tariff).collect();
        ComparisonState::new(&tariffs, &site.form.read(), site.today(), lang)
    });
    let binding = FormBinding::new(site.form.into(), lang, "compare");
    let fields = derive(&state, |state| state.fields.clone());
    let fold = |groups, summary| {
        view! { <FieldFold binding=binding.clone() fields=fields.clone() groups summary /> }
    };
    let folds = [
        fold(&[Group::Estimate, Group::Assumption], &m::DONT_KNOW),
        fold(&[Group::Temperature], &m::FOLD_TEMPERATURE),
        fold(&[Group::More, Group::Months], &m::FOLD_MORE),
    ];
    view! {
        <div class="columns">
            <div class="card"><Fields binding fields groups=&[Group::Main] />{folds}</div>
            <div class="card">
                <div class="field"><UtilityPicker site lang /></div>
                <OtherTariffs site lang />
                <AddTariff site lang />
            </div>
        </div>
        <div class="card"><Report blocks=derive(&state, |state| state.report.clone()) /></div>
    }
}

#[component]
fn OtherTariffs(site: Site, lang: Lang) -> impl IntoView {
    let checkbox = move |(place, file): (usize, TariffFile)| {
        let (id, name, watched) = (format!("against-{place}"), file.name(), file.id.clone());
        view! {
            <div class="field flag">
                <label for=id.clone()>{name}</label>
                <input
                    type="checkbox"
                    id=id
                    prop:checked=move || site.is_against(&watched)
                    on:change=move |event| site.set_against(&file.id, event_target_checked(&event))
                />
            </div>
        }
    };
    view! {
        <fieldset>
            <legend>{m::COMPARE_WITH.get(lang)}</legend>
            <For
                each=move || site.others().into_iter().enumerate()
                key=|(place, file)| (*place, file.id.clone(), file.name())
                children=checkbox
            />
        </fieldset>
    }
}

#[component]
fn AddTariff(site: Site, lang: Lang) -> impl IntoView {
    let add = move |name: String, _, tariff| {
        // A link separates ids with commas.
        site.add_against(TariffFile { id: name.replace(',', " "), tariff: Arc::new(tariff) });
    };
    view! { <CheckedTariffField label=m::COMPARE_FILE.get(lang) lang on_open=add /> }
}
