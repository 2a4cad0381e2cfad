//! The whole calculator, or one of its tools alone.

use crate::{
    card::card,
    elements::fold,
    folds::folds,
    frame::{footer, frame, next_step},
    section::content,
    state::State,
    tag::{Tag, div, tag},
    year::Year,
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::internal::Tool;
use varmepris_present::{calculator::Setup, folds::Fold, form::Form, periods::Span};
use varmepris_words::messages as m;

/// Draws what the setup asks for, and fires the yearly price's events on `host`.
pub fn calculator(setup: Setup, form: ArcRwSignal<Form>, host: web_sys::Element) -> Tag {
    match setup.tool.map(Fold::of_tool) {
        None => whole(&State::new(setup, form), host),
        Some(None) => card(setup, form, host),
        Some(Some(fold)) => alone(&State::new(setup, form), fold),
    }
}

fn alone(state: &Arc<State>, fold: Fold) -> Tag {
    let title = tag("h2").text(fold.title.get(state.setup.lang));
    let span = if fold.is_for_one_period() { Span::PickedPeriod } else { Span::AllPeriods };
    frame(state, "varmepris", title, span).child(content(state, fold)).child(footer(state))
}

fn whole(state: &Arc<State>, host: web_sys::Element) -> Tag {
    let year = Year::new(state, host);
    let mut answer = div("reply")
        .child(year.total())
        .child(year.picture())
        .child(year.coming_change())
        .child(year.footnote())
        .child(year.printed_answers());
    if state.setup.shows_bill() {
        let working = year.bill().child(year.history());
        answer = answer
            .child(fold("fold working", m::HOW_IT_ADDS_UP.get(state.setup.lang)).child(working));
    } else {
        answer = answer.child(year.history());
    }
    let price = div("content year")
        .child(div("ask").child(year.main_fields()).child(year.help()))
        .child(answer.child(next_step(state, Tool::Price)))
        .child(year.further_folds());
    let title = tag("h2").untranslated().text(&state.setup.tariff.about().utility);
    frame(state, "varmepris", title, Span::PickedPeriod)
        .child(price)
        .child(folds(state))
        .child(footer(state))
}
