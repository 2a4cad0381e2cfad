//! The utility's assumptions for comparing district heating with its rivals.

use crate::{
    control::{FieldKind, GroupKind},
    document::{Place, toml},
    form::{ask::Ask, builder::Builder, examples, price},
};
use varmepris::{Group, Question, Section};
use varmepris_words::{Phrase, messages as m};

/// Each table's key and title, and the label and unit of its fuel's price.
static RIVALS: [(&str, &Phrase, &Phrase, &str); 5] = [
    ("heat_pump", &m::C_HEAT_PUMP, &m::Q_ELECTRICITY_PRICE, "kWh"),
    ("gas", &m::C_GAS, &m::Q_GAS_PRICE, "m³"),
    ("oil", &m::C_OIL, &m::Q_OIL_PRICE, "l"),
    ("pellets", &m::C_PELLETS, &m::Q_PELLETS_PRICE, "kg"),
    ("electricity", &m::C_ELECTRICITY, &m::Q_ELECTRICITY_PRICE, "kWh"),
];

pub(super) fn section(ui: &mut Builder<'_>) {
    let place = ui.doc.at("switch");
    ui.group(GroupKind::Section, "#switch", ui.say(&m::E_SWITCH), |ui| {
        ui.explain("#switch/#why", &m::E_SWITCH_HELP);
        if place.is_table() {
            ui.entry(&place, ui.say(&m::E_ASSUMPTIONS), |ui| assumptions(ui, &place), |_| Ok(()));
        } else if !place.exists() {
            let today = ui.setting.context.today.map_or(toml::BLANK.to_owned(), |day| day.iso());
            ui.group(GroupKind::Buttons, "#switch/#add", "", |ui| {
                ui.add_button(&place.join("#add"), ui.ask(&m::E_ADD_ASSUMPTIONS), |change| {
                    change.doc.set(&place.join("as_of"), &today);
                    change.doc.set(&place.join("source"), toml::BLANK);
                    place.path.clone()
                });
            });
        }
    });
}

fn assumptions<'a>(ui: &mut Builder<'a>, switch: &Place<'a>) {
    let source = ui.ask_with_help(&m::E_ASSUMED_SOURCE, &m::E_ASSUMED_SOURCE_HELP);
    ui.words(&switch.at("source"), source.required(), FieldKind::Line);
    ui.group(GroupKind::Row, &switch.join("#loan"), "", |ui| {
        ui.date(&switch.at("as_of"), ui.ask(&m::E_AS_OF).required());
        ui.one_number(&switch.at("loan_interest_percent"), &ui.ask(&m::Q_LOAN_INTEREST).unit("%"));
        ui.one_number(&switch.at("loan_years"), &ui.ask(&m::Q_LOAN_YEARS));
    });
    let district = switch.at("district");
    table(ui, &district, &m::DISTRICT_HEATING, |ui| {
        installation(ui, &district);
        ui.one_number(&district.at("connection"), &money(ui, &m::E_OTHER_CONNECTION, &[]));
    });
    let answers = switch.at("answers");
    table(ui, &answers, &m::E_TYPICAL_HOME, |ui| {
        for mut question in connection_questions(ui, &answers) {
            question.required = false;
            examples::answer(ui, &answers, &question);
        }
    });
    for (key, title, label, unit) in RIVALS {
        let rival = switch.at(key);
        table(ui, &rival, title, |ui| {
            ui.one_number(&rival.at("price"), &money(ui, label, &[unit]));
            installation(ui, &rival);
            if key == "heat_pump" {
                ui.one_number(&rival.at("factor"), &ui.ask(&m::Q_HEAT_PUMP_FACTOR));
            }
        });
    }
    ui.more(&switch.path, |_| {});
}

/// One whose last figure was deleted stays in the file, empty.
fn table<'a>(
    ui: &mut Builder<'a>,
    place: &Place<'a>,
    title: &Phrase,
    draw: impl FnOnce(&mut Builder<'a>),
) {
    if place.is_table() && place.below().is_empty() {
        ui.claim(place);
    }
    ui.group(GroupKind::Row, &place.path, ui.say(title), draw);
}

fn installation<'a>(ui: &mut Builder<'a>, place: &Place<'a>) {
    ui.one_number(&place.at("cost"), &money(ui, &m::E_INSTALLATION_COST, &[]));
    ui.one_number(
        &place.at("lifetime_years"),
        &ui.ask(&m::E_LIFETIME).unit(ui.say(&m::E_YEARS_UNIT)),
    );
    ui.one_number(&place.at("upkeep"), &money(ui, &m::E_UPKEEP, &[]));
}

/// With VAT, whichever way the sheet's own prices are.
fn money(ui: &Builder<'_>, label: &Phrase, per: &[&str]) -> Ask {
    Ask { with_vat: Some(true), ..ui.ask(label).unit(price::unit(ui, per)) }
}

/// Those that a visitor would have to answer before there is a result, and those that are answered here.
fn connection_questions(ui: &Builder<'_>, answers: &Place<'_>) -> Vec<Question> {
    let Some(tariff) = &ui.setting.tariff else { return Vec::new() };
    let mut questions = tariff.questions(Section::Connect, &[], ui.lang);
    questions.retain(|one| one.group == Group::Main && one.required && one.example.is_none());
    examples::with_answered(questions, tariff, answers, ui.lang)
}
