//! The yearly price: a few questions, the total, and the bill.
#![allow(unreachable_pub, reason = "the component macro makes public helpers")]

use crate::{
    Inputs,
    blocks::{block, blocks, headline},
    elements::{button, group, live, nothing, paragraph},
    sections,
};
use leptos::prelude::*;
use serde::Serialize;
use std::sync::Arc;
use varmepris::{Bill, Date, Group, Lang, Section, Tariff};
use varmepris_present::{
    field::Field,
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE},
    outcome::{Job, Outcome},
    report::{self, Block, Reporter},
    sheet::Sheet,
};
use varmepris_words::{Phrase, join, list, messages as m, say};
use wasm_bindgen::JsValue;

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

    pub(crate) fn reporter(&self) -> Reporter<'_> {
        Reporter { about: self.tariff.about(), lang: self.lang }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Context {
    pub setup: StoredValue<Setup>,
    pub inputs: Inputs,
}

impl Context {
    pub(crate) fn sheet(self, section: Section) -> Memo<Sheet> {
        Memo::new(move |_| {
            let Setup { tariff, next, lang, .. } = &*self.setup.read_value();
            Sheet::new(
                &Job { tariff, next: next.as_deref(), section, lang: *lang },
                &self.inputs.form.read(),
            )
        })
    }
}

pub(crate) fn fields_where(
    sheet: Memo<Sheet>,
    keep: Box<dyn Fn(&Field) -> bool + Send + Sync>,
) -> Memo<Vec<Field>> {
    Memo::new(move |_| {
        sheet.read().asked.fields.iter().filter(|field| keep(field)).cloned().collect()
    })
}

fn bill(sheet: &Sheet) -> Option<&Bill> {
    match &sheet.outcome {
        Ok(Outcome::Bill(bill)) => Some(bill),
        _ => None,
    }
}

/// The whole calculator. Its events are fired on `host`.
#[component]
pub fn Calculator(setup: Setup, form: RwSignal<Form>, host: web_sys::Element) -> impl IntoView {
    let (lang, header, footer) = (setup.lang, header(&setup), footer(&setup));
    let context =
        Context { setup: StoredValue::new(setup), inputs: Inputs::new(form, lang, "bill") };
    let (inputs, sheet) = (context.inputs, context.sheet(Section::Bill));
    announce(sheet, host);

    let of = |groups: &'static [Group]| {
        fields_where(sheet, Box::new(|field| groups.contains(&field.group)))
    };
    let (estimates, assumptions, temperatures) =
        (of(&[Group::Estimate]), of(&[Group::Assumption]), of(&[Group::Temperature]));
    let estimate = Box::new(move || estimate(context, sheet, estimates, assumptions));
    let temperature = Box::new(move || {
        group(
            "",
            vec![paragraph("help", m::TEMPERATURE_INTRO.get(lang)), inputs.list(temperatures)],
        )
    });
    let first = group(
        "first",
        vec![inputs.list(of(&[Group::Main])), inputs.folded(&m::DONT_KNOW, estimates, estimate)],
    );
    let rest = group(
        "rest",
        vec![
            inputs.folded(&m::FOLD_TEMPERATURE, temperatures, temperature),
            inputs.folded_list(&m::FOLD_MONTHS, of(&[Group::Months])),
            inputs.folded_list(&m::FOLD_MORE, of(&[Group::More])),
        ],
    );
    let total = live(move || total(context, &sheet.read()));
    let printed = live(move || {
        group("printed", vec![block(report::answers(&sheet.read().asked.fields, lang))])
    });
    let itemised = live(move || {
        let (setup, sheet) = (context.setup.read_value(), sheet.read());
        let report = bill(&sheet)
            .filter(|_| setup.shows("bill"))
            .map(|bill| setup.reporter().itemised(bill, Vec::new()));
        // The warnings stand by the total.
        blocks(
            report
                .into_iter()
                .flatten()
                .filter(|block| !matches!(block, Block::Warning(_)))
                .collect(),
        )
    });
    let year = group(
        "year",
        vec![group("ask", vec![first, rest]), group("answer", vec![total, printed, itemised])],
    );
    view! {
        <div class="varmepris" part="calculator" lang=lang.tag()>
            {vec![header, year, sections::all(context, sheet), footer]}
        </div>
    }
}

fn header(setup: &Setup) -> AnyView {
    let (about, lang) = (setup.tariff.about(), setup.lang);
    let warning = setup.today.and_then(|today| about.period_warning(today, lang));
    group(
        "header",
        vec![
            view! { <h2 part="title">{about.utility.clone()}</h2> }.into_any(),
            paragraph("help", say!(lang, PRICES_FOR, about.period(lang))),
            paragraph("warning", warning.unwrap_or_default()),
        ],
    )
}

fn footer(setup: &Setup) -> AnyView {
    let (about, lang) = (setup.tariff.about(), setup.lang);
    let link = about.source_url.clone().map_or_else(nothing, |url| {
        view! { <a href=url target="_blank" rel="noopener noreferrer">{m::SEE_THE_SHEET.get(lang)}</a> }.into_any()
    });
    group("footer", vec![paragraph("help", report::provenance(about, lang)), link])
}

fn estimate(
    context: Context,
    sheet: Memo<Sheet>,
    estimates: Memo<Vec<Field>>,
    assumptions: Memo<Vec<Field>>,
) -> AnyView {
    let (inputs, lang) = (context.inputs, context.inputs.lang);
    let home = |label: &Phrase, home| {
        button(label.get(lang), move || inputs.change(&|form| form.choose_home(home)))
    };
    let result = live(move || {
        let estimate = bill(&sheet.read()).and_then(|bill| bill.estimate.clone());
        paragraph("estimate", estimate.map(|estimate| estimate.explanation).unwrap_or_default())
    });
    group(
        "",
        vec![
            inputs.list(estimates),
            result,
            inputs.folded_list(&m::ASSUMPTIONS, assumptions),
            paragraph("help", m::OR_TAKE_STANDARD.get(lang)),
            group(
                "buttons",
                vec![
                    home(&m::STANDARD_HOUSE, STANDARD_HOUSE),
                    home(&m::STANDARD_FLAT, STANDARD_FLAT),
                ],
            ),
        ],
    )
}

/// Without a result there is a dash, never the last total.
fn total(context: Context, sheet: &Sheet) -> AnyView {
    let (setup, lang) = (context.setup.read_value(), context.inputs.lang);
    let (label, figure, detail) =
        match bill(sheet).map(|bill| setup.reporter().bill_headline(Section::Bill, bill)) {
            Some(Block::Headline { label, figure, detail }) => (label, figure, detail),
            _ => {
                let why = sheet.outcome.as_ref().err().filter(|_| !context.inputs.is_typing());
                (
                    join!(lang, m::YEAR_IS),
                    "–".to_owned(),
                    why.map_or("\u{a0}", String::as_str).to_owned(),
                )
            }
        };
    let fields = &sheet.asked.fields;
    let examples =
        list(lang, fields.iter().filter(|field| field.is_example).map(|field| &field.label), ", ");
    let example = match fields.iter().any(|field| field.answered) {
        _ if examples.is_empty() => examples,
        true => say!(lang, EXAMPLE_PARTLY, examples),
        false => say!(lang, EXAMPLE_SHOWN),
    };
    let mut parts = vec![headline("total", label, figure, detail), paragraph("example", example)];
    parts.extend(
        bill(sheet)
            .iter()
            .flat_map(|bill| &bill.warnings)
            .map(|warning| paragraph("warning", warning)),
    );
    group("total", parts)
}

/// Tells the page of each new result, and of the answers ceasing to give one.
fn announce(sheet: Memo<Sheet>, host: web_sys::Element) {
    Effect::new(move |announced: Option<Option<Bill>>| {
        let current = bill(&sheet.read()).cloned();
        if announced.as_ref() != Some(&current) {
            let detail = current.serialize(&serde_wasm_bindgen::Serializer::json_compatible());
            let name = if current.is_some() { "varmepris-result" } else { "varmepris-invalid" };
            let init = web_sys::CustomEventInit::new();
            init.set_bubbles(true);
            init.set_composed(true);
            init.set_detail(&detail.unwrap_or(JsValue::NULL));
            if let Ok(event) = web_sys::CustomEvent::new_with_event_init_dict(name, &init) {
                host.dispatch_event(&event).ok();
            }
        }
        current
    });
}
