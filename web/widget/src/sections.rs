//! The further sections. Each is worked out only while it is open.

use crate::{
    Inputs, Setup, among,
    blocks::blocks,
    charts,
    view::{View, button, fold, group, nothing, once, paragraph},
};
use leptos::prelude::*;
use varmepris::{Basis, Group, Section};
use varmepris_present::{
    field::{Field, heat_unit},
    outcome::Outcome,
    report,
    sheet::Sheet,
};
use varmepris_words::{Phrase, figures, messages as m};

static SECTIONS: [(Section, &Phrase); 8] = [
    (Section::Insights, &m::SECTION_INSIGHTS),
    (Section::Switch, &m::SECTION_SWITCH),
    (Section::Connect, &m::SECTION_CONNECT),
    (Section::Instalments, &m::SECTION_INSTALMENTS),
    (Section::Statement, &m::SECTION_STATEMENT),
    (Section::Basis, &m::SECTION_BASIS),
    (Section::Fees, &m::SECTION_FEES),
    (Section::Interest, &m::SECTION_INTEREST),
];

pub(crate) fn all(setup: &Setup, inputs: Inputs, year: &Sheet) -> View {
    let folded = |name: &'static str, title: &Phrase, content: &dyn Fn() -> View| {
        if !setup.shows(name) {
            return nothing();
        }
        let is_open = inputs.form.read().is_open(name);
        let toggled = move |event: &web_sys::Event| {
            let now = event_target::<web_sys::HtmlDetailsElement>(event).open();
            if now != is_open {
                inputs.change(&|form| form.set_open(name, now));
            }
        };
        let content = if is_open { content() } else { nothing() };
        fold("section", title.get(setup.lang), content)
            .flag("open", is_open)
            .on("toggle", Box::new(toggled))
    };
    let offered = setup.tariff.sections();
    let mut all = group("sections", Vec::new());
    for &(section, title) in SECTIONS.iter().filter(|(section, _)| offered.contains(section)) {
        let inputs = inputs.named(section.name());
        all = all.child(folded(section.name(), title, &|| content(setup, inputs, section, year)));
    }
    all.child(folded("prices", &m::SECTION_PRICES, &|| {
        let Setup { tariff, lang, .. } = setup.clone();
        once(move || blocks(&report::price_list(&tariff.price_list(lang), tariff.about(), lang)))
    }))
}

/// A question that the yearly price has already asked comes again only where it is the point.
fn is_asked_again(section: Section, field: &Field) -> bool {
    let is_temperature = field.group == Group::Temperature;
    match section {
        Section::Insights => is_temperature,
        Section::Statement => is_temperature || heat_unit(&field.name).is_some(),
        _ => false,
    }
}

fn content(setup: &Setup, inputs: Inputs, section: Section, year: &Sheet) -> View {
    let Sheet { mut asked, outcome } = setup.sheet(section, &inputs.form.read());
    let example = asked.example_note(setup.lang).unwrap_or_default();
    asked
        .fields
        .retain(|field| is_asked_again(section, field) || year.asked.field(&field.name).is_none());
    let of = |groups: &[Group]| among(&asked.fields, groups);
    let more = if section == Section::Statement { &m::FOLD_PERIOD } else { &m::FOLD_MORE };
    let questions = vec![
        inputs.list(&of(&[Group::Main, Group::Estimate, Group::Temperature])),
        inputs.folded_list(more, &of(&[Group::More])),
        inputs.folded_list(&m::FOLD_MONTHS, &of(&[Group::Months])),
        inputs.folded_list(&m::ASSUMPTIONS, &of(&[Group::Assumption])),
    ];
    let result = match &outcome {
        Err(why) => paragraph("pending", if inputs.is_typing() { "…" } else { why }),
        Ok(Outcome::Insights(insights)) => charts::insights(insights, setup.reporter()),
        Ok(outcome) => {
            let offer = if let Outcome::Basis(basis) = outcome {
                use_basis(inputs, basis, year)
            } else {
                nothing()
            };
            let report = blocks(&setup.reporter().report(section, outcome)).child(offer);
            group("", vec![paragraph("pending", &example), report])
        }
    };
    group(
        if asked.fields.is_empty() { "content" } else { "content asks" },
        vec![group("questions", questions), result],
    )
}

fn use_basis(inputs: Inputs, basis: &Basis, year: &Sheet) -> View {
    if year.asked.field("basis_mwh").is_none() {
        return nothing();
    }
    let value = figures::plain(basis.basis_mwh);
    let in_use = inputs.form.read().value("basis_mwh") == Some(&value);
    group(
        "buttons",
        vec![
            button(m::USE_BASIS.get(inputs.lang), move || inputs.set("basis_mwh", &value)),
            paragraph("help", if in_use { m::BASIS_IN_USE.get(inputs.lang) } else { "" }),
        ],
    )
}
