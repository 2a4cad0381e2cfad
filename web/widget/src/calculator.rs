//! The whole calculator, from its heading to its source.

use crate::{
    binding::FormBinding,
    elements::paragraph,
    events::announce,
    folds::Folds,
    header::Header,
    memos::{derive, memo},
    year::{YearAnswer, YearQuestions},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Section;
use varmepris_present::{calculator::Setup, form::Form, report, year::YearState};
use varmepris_words::messages as m;

/// Draws the whole calculator, and fires its events on `host`.
#[component]
pub fn Calculator(setup: Setup, form: ArcRwSignal<Form>, host: web_sys::Element) -> impl IntoView {
    let setup = Arc::new(setup);
    let lang = setup.lang;
    let binding = FormBinding::new(form.clone(), lang, Section::Bill.name());
    let year = memo({
        let setup = setup.clone();
        move |before: Option<&Arc<YearState>>| {
            Arc::new(setup.next_year_state(before.map(Arc::as_ref), &form.read()))
        }
    });
    announce(derive(&year, |year| year.bill().cloned()), host);

    let painted = binding.once_painted(year.clone());
    let about = derive(&year, |year| year.about.clone());
    let source = move || {
        let sheet = about.read().source_url.clone().map(|url| {
            view! { <a href=url target="_blank" rel="noreferrer">{m::SEE_THE_SHEET.get(lang)}</a> }
        });
        (paragraph("help", report::provenance(&about.read(), lang)), sheet)
    };
    view! {
        <div class="varmepris" part="calculator" lang=lang.tag()>
            <Header setup=setup.clone() binding=binding.clone() year=year.clone() />
            <div class="year">
                <YearQuestions binding=binding.clone() year=year.clone() />
                <YearAnswer setup=setup.clone() binding=binding.clone() year painted=painted.clone() />
            </div>
            <Folds setup binding painted />
            <div class="footer">{source}</div>
        </div>
    }
}
