//! The whole calculator, from its heading to its source.

use crate::{
    binding::FormBinding,
    elements::paragraph,
    events::announce,
    memos::{derive, memo},
    sections::FurtherSections,
    year::{YearAnswer, YearQuestions},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Section;
use varmepris_present::{calculator::Setup, form::Form, report};
use varmepris_words::{messages as m, say};

/// Its events are fired on `host`.
#[component]
pub fn Calculator(setup: Setup, form: ArcRwSignal<Form>, host: web_sys::Element) -> impl IntoView {
    let setup = Arc::new(setup);
    let (about, lang) = (setup.tariff.about().clone(), setup.lang);
    let binding = FormBinding::new(form.clone(), lang, Section::Bill.name());
    let year = memo({
        let setup = setup.clone();
        move |_| setup.year(&form.read())
    });
    announce(derive(&year, |year| year.bill().cloned()), host);

    let warning = setup.today.and_then(|today| about.period_warning(today, lang));
    let sheet = about.source_url.clone().map(|url| {
        view! { <a href=url target="_blank" rel="noreferrer">{m::SEE_THE_SHEET.get(lang)}</a> }
    });
    view! {
        <div class="varmepris" part="calculator" lang=lang.tag()>
            <div class="header">
                <h2 part="title">{about.utility.clone()}</h2>
                {paragraph("help", say!(lang, PRICES_FOR, about.period(lang)))}
                {paragraph("warning", warning.unwrap_or_default())}
            </div>
            <div class="year">
                <YearQuestions binding=binding.clone() year=year.clone() />
                <YearAnswer setup=setup.clone() binding=binding.clone() year=year.clone() />
            </div>
            <FurtherSections setup binding year />
            <div class="footer">{paragraph("help", report::provenance(&about, lang))}{sheet}</div>
        </div>
    }
}
