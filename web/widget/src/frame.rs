//! What stands around every answer: the title and its period, and the ways on to the utility.

use crate::{
    elements::{link_away, option, paragraph, redrawn},
    state::State,
    tag::{Tag, div, tag},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Date, internal::Tool};
use varmepris_present::{
    periods::{Heading, Span},
    reach::Pointer,
    report::provenance,
};
use varmepris_words::messages as m;

/// Returns the outermost element, with `title` and the lines that say which prices are shown.
pub(crate) fn frame(state: &Arc<State>, class: &str, title: Tag, span: Span) -> Tag {
    let lang = state.setup.lang;
    let heading =
        state.when_painted(move |setup, year, form| setup.heading(&year.about, form, span));
    let form = state.binding.form.clone();
    let lines = move || {
        let Heading { period, warning, options } = heading.get();
        let form = form.clone();
        let picker = (!options.is_empty()).then(|| {
            tag("select")
                .attr("name", "prices-on")
                .attr("aria-label", m::PICK_PERIOD.get(lang))
                .part("input")
                .on("change", move |event| {
                    form.write().prices_on = Date::parse(&event_target_value(event))
                })
                .children(options.into_iter().map(option))
        });
        div("prices-for")
            .child(paragraph("help", &period))
            .child_if_any(picker)
            .child(paragraph("warning", &warning))
    };
    let header = div("header").child(title.part("title")).child(redrawn(lines));
    div(class).part("calculator").attr("lang", lang.tag()).child(header)
}

/// Draws the utility's own buttons for a tool.
pub(crate) fn next_step(state: &State, tool: Tool) -> Tag {
    let button = |Pointer { label, address }| link_away(&address, &label).part("button next");
    div("next-step").children(state.setup.buttons(tool).into_iter().map(button))
}

/// Draws the utility's contact details, and where the prices are from.
pub(crate) fn footer(state: &Arc<State>) -> Tag {
    let lang = state.setup.lang;
    let detail = |Pointer { label, address }| {
        let detail = if address.is_empty() { tag("span") } else { tag("a").attr("href", &address) };
        detail.untranslated().text(&label)
    };
    let contact = tag("p")
        .class("contact")
        .part("contact")
        .children(state.setup.contact().into_iter().map(detail));
    let source = state.when_painted(move |_, year, _| Pointer {
        label: provenance(&year.about, lang),
        address: year.about.source_url.clone().unwrap_or_default(),
    });
    let source = move || {
        let Pointer { label, address } = source.get();
        let sheet = (!address.is_empty()).then(|| link_away(&address, m::SEE_THE_SHEET.get(lang)));
        div("provenance").child(paragraph("help", &label)).child_if_any(sheet)
    };
    div("footer").child(contact).child(redrawn(source))
}
