//! The further sections. Each is worked out only while it is open.

use crate::{
    blocks::blocks,
    calculator::{Context, fields_where},
    charts,
    elements::{button, fold, group, live, nothing, paragraph, show},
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

pub(crate) fn all(context: Context, year: Memo<Sheet>) -> AnyView {
    let setup = context.setup.get_value();
    let offered = setup.tariff.sections();
    let mut folds = Vec::new();
    for &(section, title) in &SECTIONS {
        if offered.contains(&section) && setup.shows(section.name()) {
            folds.push(folded(
                context,
                section.name(),
                title,
                Box::new(move || content(context, section, year)),
            ));
        }
    }
    if setup.shows("prices") {
        let prices = move || {
            blocks(report::price_list(
                &setup.tariff.price_list(setup.lang),
                setup.tariff.about(),
                setup.lang,
            ))
        };
        folds.push(folded(context, "prices", &m::SECTION_PRICES, Box::new(prices)));
    }
    group("sections", folds)
}

fn folded(
    context: Context,
    name: &'static str,
    title: &'static Phrase,
    content: Box<dyn Fn() -> AnyView + Send>,
) -> AnyView {
    let inputs = context.inputs;
    let is_open = move || inputs.form.read().is_open(name);
    let toggled = move |open| {
        if inputs.form.try_read_untracked().is_some_and(|form| form.is_open(name) != open) {
            inputs.change(&|form| form.set_open(name, open));
        }
    };
    fold(
        "section",
        title.get(inputs.lang),
        Box::new(is_open),
        Box::new(toggled),
        show(is_open, content),
    )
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

fn content(mut context: Context, section: Section, year: Memo<Sheet>) -> AnyView {
    context.inputs.prefix = section.name();
    let (inputs, sheet) = (context.inputs, context.sheet(section));
    let of = |groups: &'static [Group]| {
        let is_new = move |field: &Field| {
            is_asked_again(section, field) || year.read().asked.field(&field.name).is_none()
        };
        fields_where(sheet, Box::new(move |field| groups.contains(&field.group) && is_new(field)))
    };
    let more = if section == Section::Statement { &m::FOLD_PERIOD } else { &m::FOLD_MORE };
    let questions = vec![
        inputs.list(of(&[Group::Main, Group::Estimate, Group::Temperature])),
        inputs.folded_list(more, of(&[Group::More])),
        inputs.folded_list(&m::FOLD_MONTHS, of(&[Group::Months])),
        inputs.folded_list(&m::ASSUMPTIONS, of(&[Group::Assumption])),
    ];
    let result = live(move || {
        let setup = context.setup.read_value();
        match &sheet.read().outcome {
            Err(why) => paragraph("pending", if inputs.is_typing() { "…" } else { why }),
            Ok(Outcome::Insights(insights)) => charts::insights(insights, setup.reporter()),
            Ok(outcome) => {
                let offer = if let Outcome::Basis(basis) = outcome {
                    use_basis(context, basis, year)
                } else {
                    nothing()
                };
                group("", vec![blocks(setup.reporter().report(section, outcome)), offer])
            }
        }
    });
    group("content", vec![group("questions", questions), group("result", vec![result])])
}

fn use_basis(context: Context, basis: &Basis, year: Memo<Sheet>) -> AnyView {
    let (inputs, value) = (context.inputs, figures::plain(basis.basis_mwh));
    if year.read().asked.field("basis_mwh").is_none() {
        return nothing();
    }
    let in_use = inputs.form.read().value("basis_mwh") == Some(&value);
    group(
        "buttons",
        vec![
            button(m::USE_BASIS.get(inputs.lang), move || {
                inputs.change(&|form| form.set("basis_mwh", &value))
            }),
            paragraph("help", if in_use { m::BASIS_IN_USE.get(inputs.lang) } else { "" }),
        ],
    )
}
