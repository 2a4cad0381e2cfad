//! The utility's name, and which of its prices are shown.

use crate::{
    binding::{FormBinding, PricedForm},
    elements::{Options, paragraph, redrawn},
    memos::derive,
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Date;
use varmepris_present::{calculator::Setup, folds::Fold, periods::Heading};
use varmepris_words::messages as m;

/// `alone` is the tool that stands alone, whose question is then the title.
#[component]
pub(crate) fn Header(
    setup: Arc<Setup>,
    binding: Arc<FormBinding>,
    painted: ArcMemo<Arc<PricedForm>>,
    alone: Option<Fold>,
) -> impl IntoView {
    let title = setup.title(alone);
    let heading =
        derive(&painted, move |painted| setup.heading(&painted.year.about, &painted.form, alone));
    let lines = move || {
        let Heading { period, warning, options } = heading.get();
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
    view! { <div class="header"><h2 part="title">{title}</h2>{redrawn(lines)}</div> }
}
