//! The utility's name, and which of its prices are shown.

use crate::{
    binding::FormBinding,
    elements::{Options, paragraph},
    memos::derive,
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Date;
use varmepris_present::{calculator::Setup, periods::Heading, year::YearState};
use varmepris_words::messages as m;

#[component]
pub(crate) fn Header(
    setup: Arc<Setup>,
    binding: Arc<FormBinding>,
    year: ArcMemo<Arc<YearState>>,
) -> impl IntoView {
    let utility = setup.tariff.about().utility.clone();
    let shown = derive(&year, |year| year.about.clone());
    let lines = move || {
        let options = setup.period_options(&shown.read());
        let Heading { period, warning } = setup.heading(&shown.read());
        let form = binding.form.clone();
        let lang = binding.lang;
        let pick = move |event| form.write().prices_on = Date::parse(&event_target_value(&event));
        let picker = (!options.is_empty()).then(|| {
            view! {
                <div class="period">
                    <label for="prices-on" part="label">{m::PICK_PERIOD.get(lang)}</label>
                    <select id="prices-on" name="prices-on" part="input" on:change=pick>
                        <Options options />
                    </select>
                </div>
            }
        });
        (paragraph("help", period), picker, paragraph("warning", warning))
    };
    view! { <div class="header"><h2 part="title">{utility}</h2>{lines}</div> }
}
