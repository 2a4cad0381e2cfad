//! The choice among a utility's own tariffs, on its offline page.

use crate::state::Site;
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_page::tariff_name;
use varmepris_present::{catalogue::TariffFile, field::SelectOption};
use varmepris_widget::Options;
use varmepris_words::messages as m;

#[component]
pub(crate) fn TariffPicker(site: Site, lang: Lang) -> impl IntoView {
    let choose = move |event| site.chosen.set(Some(event_target_value(&event)));
    let option = move |file: &TariffFile| {
        let chosen = site.chosen.get().unwrap_or_default();
        SelectOption::new(&file.id, &tariff_name(&file.tariff), &chosen)
    };
    let options = move || site.library.files.read().iter().map(option).collect();
    view! {
        <div class="picker">
            <label for="tariff">{m::PICK_UTILITY.get(lang)}</label>
            <select id="tariff" name="tariff" on:change=choose>
                {move || view! { <Options options=options() /> }}
            </select>
        </div>
    }
}
