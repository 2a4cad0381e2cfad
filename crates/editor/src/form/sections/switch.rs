//! The utility's assumptions for comparing district heating with its rivals.

use crate::{
    control::GroupKind,
    form::{
        kit::{ask::Ask, builder::Builder, entry, fields, numbers, texts},
        sections::answers,
    },
};
use varmepris::{Date, Group, Question, Section};
use varmepris_document::{Column, KeyPath, PriceUnit, toml};
use varmepris_words::{DateArithmetic, Phrase, messages as m};

/// Another way to heat a home.
struct Rival {
    key: &'static str,
    title: &'static Phrase,
    fuel_price: &'static Phrase,
    fuel_unit: &'static str,
}

static RIVALS: [Rival; 5] = [
    Rival {
        key: "heat_pump",
        title: &m::C_HEAT_PUMP,
        fuel_price: &m::Q_ELECTRICITY_PRICE,
        fuel_unit: "kWh",
    },
    Rival { key: "gas", title: &m::C_GAS, fuel_price: &m::Q_GAS_PRICE, fuel_unit: "m³" },
    Rival { key: "oil", title: &m::C_OIL, fuel_price: &m::Q_OIL_PRICE, fuel_unit: "l" },
    Rival {
        key: "pellets",
        title: &m::C_PELLETS,
        fuel_price: &m::Q_PELLETS_PRICE,
        fuel_unit: "kg",
    },
    Rival {
        key: "electricity",
        title: &m::C_ELECTRICITY,
        fuel_price: &m::Q_ELECTRICITY_PRICE,
        fuel_unit: "kWh",
    },
];

static OFFER: [(&str, &Phrase); 4] = [
    ("now", &m::Q_OFFER_NOW),
    ("rent_per_month", &m::Q_UNIT_RENT),
    ("grant", &m::Q_GRANT),
    ("gas_disconnection", &m::Q_DISCONNECTION),
];

pub(crate) fn section(ui: &mut Builder<'_>) {
    let switch = ui.doc.at("switch");
    ui.group(GroupKind::Section, "#switch", ui.say(&m::E_SWITCH), |ui| {
        ui.explain("#switch/#why", &m::E_SWITCH_HELP);
        if switch.is_table() {
            entry::draw(ui, &switch, ui.say(&m::E_ASSUMPTIONS), |ui| assumptions(ui, &switch));
        } else if !switch.exists() {
            ui.group(GroupKind::Buttons, "#switch/#add", "", |ui| add_button(ui, &switch));
        }
    });
}

fn add_button(ui: &mut Builder<'_>, switch: &KeyPath<'_>) {
    let today = ui.setting.context.today.map_or(toml::BLANK.to_owned(), Date::iso);
    ui.add_button(&switch.join("#add"), ui.ask(&m::E_ADD_ASSUMPTIONS), |doc| {
        doc.set(&switch.join("as_of"), &today);
        doc.set(&switch.join("source"), toml::BLANK);
        switch.to_string()
    });
}

fn assumptions<'a>(ui: &mut Builder<'a>, switch: &KeyPath<'a>) {
    let source = ui.ask_with_help(&m::E_ASSUMED_SOURCE, &m::E_ASSUMED_SOURCE_HELP);
    texts::line(ui, &switch.at("source"), source.required());
    ui.row(&switch.join("#loan"), |ui| {
        fields::date(ui, &switch.at("as_of"), ui.ask(&m::E_AS_OF).required());
        let interest = ui.ask(&m::Q_LOAN_INTEREST).unit("%");
        numbers::single(ui, &switch.at("loan_interest_percent"), &interest);
        numbers::single(ui, &switch.at("loan_years"), &ui.ask(&m::Q_LOAN_YEARS));
    });
    let district = switch.at("district");
    table(ui, &district, &m::DISTRICT_HEATING, |ui| {
        installation(ui, &district);
        numbers::single(ui, &district.at("connection"), &amount(ui, &m::E_OTHER_CONNECTION));
    });
    let offer = switch.at("offer");
    table(ui, &offer, &m::E_OFFER, |ui| {
        for (key, label) in OFFER {
            numbers::single(ui, &offer.at(key), &amount(ui, label));
        }
    });
    let typical_home = switch.at("answers");
    table(ui, &typical_home, &m::E_TYPICAL_HOME, |ui| {
        for mut question in connection_questions(ui, &typical_home) {
            question.required = false;
            answers::draw(ui, &typical_home, &question);
        }
    });
    for rival in &RIVALS {
        let path = switch.at(rival.key);
        table(ui, &path, rival.title, |ui| {
            let unit = PriceUnit::per(ui.doc, rival.fuel_unit, ui.lang);
            let fuel_price = ui.ask(rival.fuel_price).money(&unit, Column::WithVat);
            numbers::single(ui, &path.at("price"), &fuel_price);
            installation(ui, &path);
            if rival.key == "heat_pump" {
                numbers::single(ui, &path.at("factor"), &ui.ask(&m::Q_HEAT_PUMP_FACTOR));
            } else if rival.key != "electricity" {
                let efficiency = ui.ask(&m::Q_NEW_EFFICIENCY).unit("%");
                numbers::single(ui, &path.at("efficiency_percent"), &efficiency);
            }
        });
    }
    entry::more(ui, switch.as_str(), |_| {});
}

fn table<'a>(
    ui: &mut Builder<'a>,
    path: &KeyPath<'_>,
    title: &Phrase,
    fields: impl FnOnce(&mut Builder<'a>),
) {
    // A table stays in the file when its last figure is deleted, and is then nothing to show.
    if path.is_table() && path.below().is_empty() {
        ui.claim(path);
    }
    ui.group(GroupKind::Row, path.as_str(), ui.say(title), fields);
}

fn installation(ui: &mut Builder<'_>, table: &KeyPath<'_>) {
    numbers::single(ui, &table.at("cost"), &amount(ui, &m::E_INSTALLATION_COST));
    let lifetime = ui.ask(&m::E_LIFETIME).unit(ui.say(&m::E_YEARS_UNIT));
    numbers::single(ui, &table.at("lifetime_years"), &lifetime);
    numbers::single(ui, &table.at("upkeep"), &amount(ui, &m::E_UPKEEP));
}

/// The assumptions are with VAT, whichever way the sheet's own prices are.
fn amount(ui: &Builder<'_>, label: &Phrase) -> Ask {
    ui.ask(label).money(&PriceUnit::money(ui.doc, ui.lang), Column::WithVat)
}

/// Returns the questions that a visitor would have to answer before connecting has a price, and
/// those that the file already answers.
fn connection_questions(ui: &Builder<'_>, given: &KeyPath<'_>) -> Vec<Question> {
    let Some(tariff) = &ui.setting.tariff else { return Vec::new() };
    let mut questions = tariff.questions(Section::Connect, &[], ui.lang);
    questions.retain(|one| one.group == Group::Main && one.required && one.example.is_none());
    answers::with_answered(questions, tariff, given, ui.lang)
}
