//! The yearly price as a small card: two questions and the total.
//!
//! It names no other section, so a program that draws only this links none of them.

use crate::{
    elements::fold,
    fields::FieldSet,
    frame::{footer, frame, next_step},
    memos::derive,
    state::State,
    tag::{Tag, div, tag},
    year::Year,
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::internal::Tool;
use varmepris_present::{calculator::Setup, card::CardFields, form::Form, periods::Span};
use varmepris_words::messages as m;

/// Draws the card, and fires the yearly price's events on `host`.
pub fn card(setup: Setup, form: ArcRwSignal<Form>, host: web_sys::Element) -> Tag {
    let lang = setup.lang;
    let state = State::new(setup, form);
    let year = Year::new(&state, host);
    let fields = derive(&state.year, move |year| CardFields::new(year, lang));
    let asked = FieldSet::new(&state.binding, derive(&fields, |fields| fields.asked.clone()));
    let folded = FieldSet::new(&state.binding, derive(&fields, |fields| fields.folded.clone()));
    let folded_answers = Arc::new(move || fields.read().folded_answers.clone());
    let assumed = folded.clone().folded_under(folded_answers, Box::new(move || folded.draw()));

    let working = div("inside-card").child(year.picture()).child(year.bill()).child(footer(&state));
    let help = {
        let year = year.clone();
        move || div("inside-card").child(year.help()).child(year.further_folds())
    };
    let links = div("links")
        .child(fold("fold working", m::HOW_IT_ADDS_UP.get(lang)).child(working))
        .child(year.further.folded_with(&m::CARD_HELP, Box::new(help)));
    let answer = div("reply")
        .child(year.total())
        .child(year.coming_change())
        .child(year.footnote())
        .child(year.printed_answers());
    let title = tag("h2").text(m::CARD_TITLE.get(lang));
    frame(&state, "varmepris price-card", title, Span::ShownPeriod)
        .child(div("ask").child(asked.draw()).child(assumed))
        .child(answer)
        .child(links)
        .child(next_step(&state, Tool::Price))
}
