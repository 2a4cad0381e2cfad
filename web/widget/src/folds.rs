//! The invitations and the other folds under the yearly price. Each is worked out only while it is open.

use crate::{
    elements::{shown_while, span},
    for_each::for_each,
    memos::{derive, effect},
    section::content,
    state::State,
    tag::{Tag, div, svg_tag, tag},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris_present::folds::{Fold, audience_of};
use varmepris_words::{Phrase, messages as m};
use wasm_bindgen::JsCast;
use web_sys::HtmlDetailsElement;

pub(crate) fn folds(state: &Arc<State>) -> Tag {
    let visitor = state.when_painted(|_, _, form| audience_of(form));
    let all = derive(&visitor, {
        let state = state.clone();
        move |visitor| state.setup.folds(*visitor)
    });
    let group = |class, title: &Phrase, is_wanted: fn(&&Fold) -> bool| {
        let folds =
            derive(&all, move |all| all.iter().filter(is_wanted).copied().collect::<Vec<_>>());
        // Only the order of the folds ever changes.
        let has_folds = !folds.read_untracked().is_empty();
        let heading = tag("h3").text(title.get(state.setup.lang));
        let state = state.clone();
        let list =
            for_each(folds, |fold| fold.name(), move |fold| section_fold(&state, fold).into_any());
        has_folds.then(|| div("group").child(heading).child(div(class).child(list)))
    };
    div("sections")
        .child_if_any(group("invitations", &m::INVITATIONS, |fold| fold.teaser.is_some()))
        .child_if_any(group("topics", &m::OTHER_TOPICS, |fold| fold.teaser.is_none()))
}

/// Draws one fold. Whether it is open is kept in the form, so that a link can restore it.
fn section_fold(state: &Arc<State>, fold: Fold) -> Tag {
    let name = fold.name();
    let lang = state.setup.lang;
    let is_open = state.when_painted(move |_, _, form| form.is_open(name));
    let form = state.binding.form.clone();
    let toggled = move |event: &web_sys::Event| {
        let now = event_target::<HtmlDetailsElement>(event).open();
        if now != form.read_untracked().is_open(name) {
            form.write().set_open(name, now);
        }
    };
    let summary = match fold.teaser {
        Some(teaser) => tag("summary")
            .child(icon(fold))
            .child(tag("b").text(fold.title.get(lang)))
            .child(span("help", teaser.get(lang))),
        None => tag("summary").text(fold.title.get(lang)),
    };
    let state = state.clone();
    let content = shown_while(is_open.clone(), Box::new(move || content(&state, fold)));
    tag("details")
        .class("section")
        .part("section")
        .attr_if_any("open", is_open.get_untracked().then_some(""))
        .on("toggle", toggled)
        .on_drawn(|details| {
            let details: HtmlDetailsElement = details.unchecked_into();
            effect(Box::new(move || details.set_open(is_open.get())));
        })
        .child(summary)
        .child(content)
}

fn icon(fold: Fold) -> Tag {
    let outline = svg_tag("path").attr("d", fold.icon());
    svg_tag("svg").attr("viewBox", "0 0 24 24").unspoken().child(outline)
}
