//! The choice of utility.

use crate::state::{Site, TariffFile};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_present::field::SelectOption;
use varmepris_widget::Options;
use varmepris_words::messages as m;

#[component]
pub(crate) fn UtilityPicker(site: Site, lang: Lang) -> impl IntoView {
    let choose = move |event| site.chosen.set(event_target_value(&event));
    let option =
        move |file: &TariffFile| SelectOption::new(&file.id, &file.name(), &site.chosen.read());
    view! {
        <label for="tariff">{m::PICK_UTILITY.get(lang)}</label>
        <select id="tariff" name="tariff" on:change=choose>
            {move || view! { <Options options=site.tariffs.read().iter().map(option).collect() /> }}
        </select>
    }
}
