//! The whole calculator, from its heading to its source.

use crate::{
    binding::FormBinding,
    elements::{Paragraph, redrawn},
    events::announce,
    folds::Folds,
    header::Header,
    memos::{derive, memo},
    section::content,
    year::{YearAnswer, YearQuestions},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Section;
use varmepris_present::{calculator::Setup, folds::Fold, form::Form, report, year::YearState};
use varmepris_words::messages as m;

/// Draws the whole calculator or one tool, and fires the yearly price's events on `host`.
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
    let painted = binding.once_painted(year.clone());
    let alone = setup.tool.and_then(Fold::of_tool);
    let body = match alone {
        Some(fold) => content(fold, setup.clone(), &binding, &painted),
        None => {
            announce(derive(&year, |year| year.bill().cloned()), host);
            view! {
                <div class="year">
                    <YearQuestions binding=binding.clone() year=year.clone() />
                    <YearAnswer
                        setup=setup.clone()
                        binding=binding.clone()
                        year=year.clone()
                        painted=painted.clone()
                    />
                </div>
                <Folds setup=setup.clone() binding=binding.clone() painted=painted.clone() />
            }
            .into_any()
        }
    };
    let provenance = derive(&year, move |year| report::provenance(&year.about, lang));
    let sheet_url = derive(&year, |year| year.about.source_url.clone().unwrap_or_default());
    let sheet = redrawn(move || {
        let url = Some(sheet_url.get()).filter(|url| !url.is_empty());
        let label = m::SEE_THE_SHEET.get(lang);
        url.map(|url| view! { <a href=url target="_blank" rel="noreferrer">{label}</a> })
    });
    view! {
        <div class="varmepris" part="calculator" lang=lang.tag()>
            <Header setup binding painted alone />
            {body}
            <div class="footer">
                <Paragraph class="help" text=provenance />
                {sheet}
            </div>
        </div>
    }
}
