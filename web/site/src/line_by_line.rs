//! The visitor's tariff beside another, or beside itself in another period.

use crate::state::Site;
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Lang;
use varmepris_page::CheckedTariffField;
use varmepris_present::{
    catalogue::TariffFile,
    comparing::{next_period, opponents},
    report::Block,
};
use varmepris_widget::{Options, Report, derive, memo};
use varmepris_words::messages as m;

/// What the link says. Failing that, it is a utility's other tariffs on its own page, and else the
/// next prices.
pub(crate) fn against(site: Site, own: &ArcMemo<Option<TariffFile>>) -> ArcMemo<Vec<String>> {
    derive(own, move |own| {
        let Some(own) = own else { return Vec::new() };
        let mut items = site.against.get().unwrap_or_else(|| match site.is_utility_page() {
            true => site.library.files.read().iter().map(|file| file.id.clone()).collect(),
            false => next_period(own, site.day_of_prices()).into_iter().collect(),
        });
        items.retain(|item| *item != own.id);
        items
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
        let all = [&site.added.read()[..], &site.library.files.read()[..]].concat();
        let options =
            own.as_ref().map(|own| opponents(own, &all, &against.read(), day.get(), lang));
        options.unwrap_or_default()
    });
    let choose = move |event| {
        let item = Some(event_target_value(&event)).filter(|item| !item.is_empty());
        site.against.set(Some(item.into_iter().collect()));
    };
    let add = move |name: String, _, tariff| {
        // In a link, these stand between ids and before a day.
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
