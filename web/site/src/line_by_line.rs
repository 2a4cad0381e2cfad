//! The visitor's tariff beside another, or beside itself in another period.

use crate::state::Site;
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Lang;
use varmepris_page::CheckedTariffField;
use varmepris_present::{
    catalogue::TariffFile,
    comparing::{self, opponents},
    report::Block,
};
use varmepris_widget::{Options, Report, derive, memo};
use varmepris_words::messages as m;

/// Returns what the visitor's `own` tariff is compared with, as the items of a link's `against`.
pub(crate) fn against(site: Site, own: &ArcMemo<Option<TariffFile>>) -> ArcMemo<Vec<String>> {
    derive(own, move |own| {
        let Some(own) = own else { return Vec::new() };
        // Until the visitor chooses, a utility's own page compares all its tariffs.
        let all = || site.library.files.read().iter().map(|file| file.id.clone()).collect();
        let chosen = site.against.get().or_else(|| site.is_utility_page().then(all));
        comparing::against(own, chosen.as_deref(), site.day_of_prices())
    })
}

#[component]
pub(crate) fn LineByLine(
    site: Site,
    lang: Lang,
    own: ArcMemo<Option<TariffFile>>,
    against: ArcMemo<Vec<String>>,
    lines: ArcMemo<Vec<Block>>,
) -> impl IntoView {
    let day = memo(move |_| site.day_of_prices());
    let options = derive(&own, move |own| {
        let Some(own) = own else { return Vec::new() };
        let mut all = site.added.get();
        all.extend_from_slice(&site.library.files.read());
        let against = against.get();
        let register = site.register.get();
        let is_listed = |id: &str| register.entry(id).is_none_or(|entry| register.is_listed(entry));
        all.retain(|file| is_listed(&file.id) || against.contains(&file.id));
        opponents(own, &all, &against, day.get(), lang)
    });
    let choose = move |event| {
        let item = event_target_value(&event);
        let items = if item.is_empty() { Vec::new() } else { vec![item] };
        site.against.set(Some(items));
    };
    let add = move |name: String, _, tariff| {
        // An id cannot contain these, since a link puts commas between ids and `@` before a day.
        let id = name.replace([',', '@'], " ");
        site.added.update(|added| {
            added.retain(|file| file.id != id);
            added.push(TariffFile { id: id.clone(), tariff: Arc::new(tariff) });
        });
        site.against.set(Some(vec![id]));
    };
    view! {
        <section class="card" aria-labelledby="two" hidden=move || own.read().is_none()>
            <h2 id="two">{m::TWO_TARIFFS.get(lang)}</h2>
            <div class="field">
                <label for="against">{m::COMPARE_WITH.get(lang)}</label>
                <select id="against" name="against" on:change=choose>
                    {move || view! { <Options options=options.get() /> }}
                </select>
            </div>
            <div class="field">
                <CheckedTariffField
                    label=m::COMPARE_FILE.get(lang)
                    lang
                    explain=|refusal, lang| refusal.for_visitor(lang)
                    on_open=add
                />
            </div>
            <Report blocks=lines />
        </section>
    }
}
