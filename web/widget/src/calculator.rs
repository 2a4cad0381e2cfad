//! The yearly price: a few questions, the total, and the bill.
#![allow(unreachable_pub, reason = "the component macro makes public helpers")]

use crate::{
    Inputs,
    blocks::{block, blocks, headline},
    events::announce,
    fields::among,
    sections,
    view::{View, button, el, group, live, nothing, paragraph},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Date, Group, Lang, Section, Tariff};
use varmepris_present::{
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE},
    outcome::Job,
    report::{self, Block, Reporter},
    sheet::Sheet,
};
use varmepris_words::{Phrase, messages as m, say};

/// What a calculator is built from. To change any of it, build another on the same form.
#[derive(Clone)]
pub struct Setup {
    pub tariff: Arc<Tariff>,
    /// A tariff that takes over inside the heating year.
    pub next: Option<Arc<Tariff>>,
    pub lang: Lang,
    pub today: Option<Date>,
    /// The names of the sections to show. `None` is all.
    pub sections: Option<String>,
}

impl Setup {
    pub(crate) fn shows(&self, section: &str) -> bool {
        self.sections
            .as_ref()
            .is_none_or(|names| names.split([' ', ',', '\n', '\t']).any(|name| name == section))
    }

    pub(crate) fn sheet(&self, section: Section, form: &Form) -> Sheet {
        Sheet::new(
            &Job { tariff: &self.tariff, next: self.next.as_deref(), section, lang: self.lang },
            form,
        )
    }

    pub(crate) fn reporter(&self) -> Reporter<'_> {
        Reporter { about: self.tariff.about(), lang: self.lang }
    }
}

/// The whole calculator. Its events are fired on `host`.
#[component]
pub fn Calculator(setup: Setup, form: RwSignal<Form>, host: web_sys::Element) -> impl IntoView {
    let (inputs, own) = (Inputs::new(form, setup.lang, "bill"), setup.clone());
    // Every change of the form counts as news; comparing two sheets would only cost code.
    let year = Memo::new_with_compare(move |_| own.sheet(Section::Bill, &form.read()), |_, _| true);
    announce(year, host);
    live(move || {
        let year = year.read();
        let top = group("year", vec![questions(inputs, &year), answer(&setup, inputs, &year)]);
        let parts = vec![header(&setup), top, sections::all(&setup, inputs, &year), footer(&setup)];
        group("varmepris", parts).attrs(&[("part", "calculator"), ("lang", setup.lang.tag())])
    })
}

fn header(setup: &Setup) -> View {
    let (about, lang) = (setup.tariff.about(), setup.lang);
    let warning = setup.today.and_then(|today| about.period_warning(today, lang));
    group(
        "header",
        vec![
            el("h2").attr("part", "title").text(&about.utility),
            paragraph("help", &say!(lang, PRICES_FOR, about.period(lang))),
            paragraph("warning", &warning.unwrap_or_default()),
        ],
    )
}

fn footer(setup: &Setup) -> View {
    let (about, lang) = (setup.tariff.about(), setup.lang);
    let link = about.source_url.as_ref().map_or_else(nothing, |url| {
        el("a")
            .attrs(&[("href", url), ("target", "_blank"), ("rel", "noreferrer")])
            .text(m::SEE_THE_SHEET.get(lang))
    });
    group("footer", vec![paragraph("help", &report::provenance(about, lang)), link])
}

fn questions(inputs: Inputs, year: &Sheet) -> View {
    let of = |group| among(&year.asked.fields, &[group]);
    let temperatures = of(Group::Temperature);
    let with_intro = group(
        "",
        vec![paragraph("help", m::TEMPERATURE_INTRO.get(inputs.lang)), inputs.list(&temperatures)],
    );
    let rest = vec![
        inputs.folded(&m::FOLD_TEMPERATURE, &temperatures, with_intro),
        inputs.folded_list(&m::FOLD_MONTHS, &of(Group::Months)),
        inputs.folded_list(&m::FOLD_MORE, &of(Group::More)),
    ];
    group("ask", vec![inputs.list(&of(Group::Main)), estimate(inputs, year)]).children(rest)
}

fn estimate(inputs: Inputs, year: &Sheet) -> View {
    let (lang, fields) = (inputs.lang, &year.asked.fields);
    let home = |label: &Phrase, home| {
        button(label.get(lang), move || inputs.change(&|form| form.choose_home(home)))
    };
    let estimate = year.bill().and_then(|bill| bill.estimate.as_ref());
    let content = vec![
        inputs.list(&among(fields, &[Group::Estimate])),
        paragraph("estimate", estimate.map_or("", |estimate| &estimate.explanation)),
        inputs.folded_list(&m::ASSUMPTIONS, &among(fields, &[Group::Assumption])),
        paragraph("help", m::OR_TAKE_STANDARD.get(lang)),
        group(
            "buttons",
            vec![home(&m::STANDARD_HOUSE, STANDARD_HOUSE), home(&m::STANDARD_FLAT, STANDARD_FLAT)],
        ),
    ];
    inputs.folded(
        &m::DONT_KNOW,
        &among(fields, &[Group::Estimate, Group::Assumption]),
        group("", content),
    )
}

fn answer(setup: &Setup, inputs: Inputs, year: &Sheet) -> View {
    let mut report =
        year.bill().map(|bill| setup.reporter().itemised(bill, Vec::new())).unwrap_or_default();
    report.retain(|block| setup.shows("bill") || matches!(block, Block::Warning(_)));
    let printed = block(&report::answers(&year.asked.fields, setup.lang));
    group(
        "answer",
        vec![total(setup, inputs, year), group("printed", vec![printed]), blocks(&report)],
    )
}

/// Without a result there is a dash, never the last total.
fn total(setup: &Setup, inputs: Inputs, year: &Sheet) -> View {
    // Holds a line open, so that the fields below do not jump while someone types.
    const BLANK: &str = "\u{a0}";
    let lang = setup.lang;
    let headline = match year.bill().map(|bill| setup.reporter().bill_headline(Section::Bill, bill))
    {
        Some(Block::Headline { label, figure, detail }) => {
            headline("total", &label, &figure, &detail)
        }
        _ => {
            let why = year.outcome.as_ref().err().filter(|_| !inputs.is_typing());
            headline("total", m::YEAR_IS.get(lang), "–", why.map_or(BLANK, String::as_str))
        }
    };
    let homes = [(STANDARD_HOUSE, &m::IS_STANDARD_HOUSE), (STANDARD_FLAT, &m::IS_STANDARD_FLAT)];
    let home = homes.iter().find(|(home, _)| inputs.form.read().is_home(*home));
    let example = year.asked.example_note(lang);
    let note = example.as_deref().or(home.map(|(_, name)| name.get(lang))).unwrap_or(BLANK);
    group("total", vec![headline, paragraph("example", note)])
}
