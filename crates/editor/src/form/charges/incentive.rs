//! A temperature incentive, which has a surcharge, a bonus or both.

use crate::{
    control::{FieldOption, GroupKind},
    edits::limits::blank_like,
    form::{
        charges::{limits, price, references},
        kit::{ask::Sign, builder::Builder, fields, kept::fits, numbers, rows::Rows, versions},
    },
    formulas::pattern::{self, Slot, matches},
};
use varmepris::{
    Severity,
    internal::{HeatUnit, formula_tokens},
};
use varmepris_document::{Column, Document, KeyPath, PriceUnit, Side, toml};
use varmepris_words::{Phrase, messages as m, say};

/// A utility that works the cooling out in its own way has its formula in this value.
const OWN_COOLING: &str = "value/cooling_c";

static RATE_UNITS: [(&str, &Phrase); 4] = [
    (HeatUnit::Mwh.answer_name(), &m::MWH),
    (HeatUnit::Kwh.answer_name(), &m::KWH),
    (HeatUnit::Gj.answer_name(), &m::GJ),
    ("water_m3", &m::E_CUBIC_METRE),
];

static ROUNDINGS: [(&str, &Phrase); 4] = [
    ("exact", &m::E_DEGREES_EXACT),
    ("whole", &m::E_DEGREES_WHOLE),
    ("begun", &m::E_DEGREES_BEGUN),
    ("nearest", &m::E_DEGREES_NEAREST),
];

pub(super) fn draw<'a>(ui: &mut Builder<'a>, charge: &KeyPath<'a>) {
    measure(ui, charge);
    limits::what_they_follow(ui, charge);
    for side in Side::BOTH {
        side_checkbox(ui, charge, side);
        side_fields(ui, charge, side);
    }
    let in_sides = Side::BOTH.map(|side| charge.at(side.key()).everything()).concat();
    let a_side_has = |key| in_sides.iter().any(|path| path.key() == key);
    if a_side_has("percent") || a_side_has("max_percent") {
        references::checkboxes(ui, charge, &charge.at("of"), &m::E_OF);
    } else {
        ui.claim(&charge.at("of"));
    }
    if a_side_has("price") || charge.has("per") {
        fields::keyword(ui, &charge.at("per"), ui.ask(&m::E_KRONER_PER), &RATE_UNITS);
    }
    fields::keyword(ui, &charge.at("degrees"), ui.ask(&m::E_DEGREES), &ROUNDINGS);
}

/// Draws the choice between the return temperature and the cooling.
fn measure(ui: &mut Builder<'_>, charge: &KeyPath<'_>) {
    let path = charge.at("temperature");
    let chosen = path.text().unwrap_or_default();
    let ask = ui.ask(&m::E_MEASURE);
    if fits(ui, &path, &ask, path.text().is_some()) {
        let options = ui.options(&[("return_c", &m::Q_RETURN), ("cooling_c", &m::Q_COOLING)]);
        ui.select(path.as_str(), &ask, &options, chosen, |change, measure| {
            change.doc.set(path.as_str(), &toml::text(measure));
            // Under the other measure, each side applies in the direction that the other side did.
            for side in Side::BOTH {
                let new_key = side.other().limit_key(charge);
                change.doc.rename(&charge.join(side.key()), side.limit_key(charge), new_key);
            }
        });
    }
    if chosen == "cooling_c" {
        own_cooling(ui, charge);
    }
}

/// Some utilities work the cooling out from the heat and the water, with a factor of their own.
fn own_cooling(ui: &mut Builder<'_>, charge: &KeyPath<'_>) {
    let formula = ui.doc.at(OWN_COOLING).at("formula");
    let found = matches(&formula_tokens(formula.text().unwrap_or_default()), "@ / water_m3 * #");
    if formula.exists() && found.is_none() {
        return;
    }
    ui.claim(&formula);
    let heat = found.as_ref().map_or("", |found| found.names[0]);
    let factor = found.and_then(|found| found.figures[0]);
    let write = |doc: &mut Document, heat: &str, factor: Slot| {
        if heat.is_empty() {
            return doc.remove(OWN_COOLING);
        }
        let text = format!("{heat} / water_m3 * {}", pattern::write(factor));
        doc.set(formula.as_str(), &toml::text(&text));
    };
    let mut options = ui.options(&[("", &m::E_USUAL_COOLING)]);
    options.extend(HeatUnit::ALL.map(|unit| {
        FieldOption::new(unit.answer_name(), say!(ui.lang, E_OWN_COOLING, unit.symbol()))
    }));
    ui.row(&charge.join("#cooling"), |ui| {
        let ask = ui.ask(&m::E_COOLING_IS);
        ui.select(&charge.join("#cooling/heat"), &ask, &options, heat, |change, heat| {
            write(&mut change.doc, heat, factor);
        });
        if formula.exists() {
            let ask = ui.ask(&m::E_FACTOR).required();
            numbers::custom(ui, &charge.join("#cooling/factor"), &ask, factor, |change, factor| {
                write(&mut change.doc, heat, factor);
                Ok(())
            });
        }
    });
}

/// Draws the checkbox that adds or removes a side. A new side is modelled on the other one.
fn side_checkbox(ui: &mut Builder<'_>, charge: &KeyPath<'_>, side: Side) {
    let path = charge.at(side.key());
    let other = charge.at(side.other().key());
    let label = match side {
        Side::Surcharge => &m::E_HAS_SURCHARGE,
        Side::Bonus => &m::E_HAS_BONUS,
    };
    ui.checkbox(&path.join("#has"), &ui.ask(label), path.exists(), |change, is_on| {
        if !is_on {
            return change.doc.remove(path.as_str());
        }
        let limit = (side.limit_key(charge), blank_like(charge));
        let rate = (rate_key(&other.latest()), toml::BLANK.to_owned());
        change.doc.set(path.as_str(), &toml::table([limit, rate]));
    });
    if side == Side::Bonus && !path.exists() && !other.exists() {
        ui.diagnose_last(Severity::Error, say!(ui.lang, E_NEEDS_SIDE));
    }
}

fn side_fields<'a>(ui: &mut Builder<'a>, charge: &KeyPath<'a>, side: Side) {
    if !charge.has(side.key()) {
        return;
    }
    let unit = PriceUnit::per_degree(ui.doc, charge, &ui.setting.subjects, ui.lang);
    versions::each(ui, &charge.at(side.key()), &mut |ui, path| {
        ui.detail(GroupKind::Set, path.as_str(), ui.say(side.title()), |ui| {
            ui.row(&path.join("#band"), |ui| {
                let limit = path.at(side.limit_key(charge));
                limits::figure(ui, &limit, ui.ask(side.limit_label(charge)).required(), None);
                let ask = ui.ask_with_help(&m::E_COUNTED_FROM, &m::E_COUNTED_FROM_HELP);
                limits::figure(ui, &path.at("counted_from"), ask, Some(&limit));
            });
            rates(ui, path, side, &unit);
            caps(ui, path, side);
        });
    });
}

/// The file has no minus on either side, but a sheet may print its bonus with one.
fn sign_of(side: Side) -> Sign {
    match side {
        Side::Surcharge => Sign::Refused,
        Side::Bonus => Sign::Dropped,
    }
}

/// Returns the key of a side's rates, which says whether they are money or percentages.
fn rate_key(side: &KeyPath<'_>) -> &'static str {
    let first_step = side.at("steps").latest().at("0");
    if side.has("price") || first_step.has("price") { "price" } else { "percent" }
}

/// Draws a side's one rate, or else its steps with a rate each.
fn rates<'a>(ui: &mut Builder<'a>, path: &KeyPath<'a>, side: Side, unit: &PriceUnit) {
    let key = rate_key(path);
    let steps = path.at("steps");
    ui.row(&path.join("#rate"), |ui| {
        let kinds = ui.options(&[("percent", &m::E_IN_PERCENT), ("price", &m::E_IN_KRONER)]);
        ui.select(
            &path.join("#kind"),
            &ui.ask(&m::E_COUNTED_IN),
            &kinds,
            key,
            |change, new_key| {
                for owner in steps.latest().below().iter().chain([path]) {
                    change.doc.rename(owner.as_str(), key, new_key);
                }
            },
        );
        if !steps.exists() {
            rate(ui, path, side, unit);
        }
    });
    let blank = [(key, toml::BLANK)];
    if !steps.exists() {
        return ui.add_button(&steps.join("#add"), ui.ask(&m::E_ADD_RATE), |doc| {
            let first = toml::table([("until", toml::BLANK), (key, &path.at(key).toml())]);
            doc.set(steps.as_str(), &toml::list([first, toml::table(blank)]));
            doc.remove(&path.join(key));
            steps.join("0")
        });
    }
    let rows =
        Rows { title: &m::E_TIER, add: &m::E_ADD_RATE, limit_key: Some("until"), blank: &blank };
    rows.draw(ui, &steps, &mut |ui, step| {
        let until = step.limit(ui, ui.ask(&m::E_UNTIL).unit("°C"));
        numbers::datable(ui, &step.path.at("until"), until);
        rate(ui, &step.path, side, unit);
    });
}

/// `owner` is the side, or one of its steps.
fn rate<'a>(ui: &mut Builder<'a>, owner: &KeyPath<'a>, side: Side, unit: &PriceUnit) {
    let ask = ui.ask(side.rate_label()).sign(sign_of(side)).required().headline();
    if owner.has("price") {
        price::draw(ui, &owner.at("price"), &ask.money(unit, Column::billed(ui.doc)));
    } else {
        numbers::datable(ui, &owner.at("percent"), ask.unit("%/°C"));
    }
}

fn caps<'a>(ui: &mut Builder<'a>, path: &KeyPath<'a>, side: Side) {
    ui.group(GroupKind::Row, &path.join("#caps"), ui.say(&m::E_CAP), |ui| {
        let percent = ui.ask(&m::E_CAP_PERCENT).unit("%").sign(sign_of(side));
        numbers::datable(ui, &path.at("max_percent"), percent);
        let amount = price::ask_for_amount(ui, &m::E_CAP_AMOUNT).sign(sign_of(side));
        price::draw(ui, &path.at("max_amount"), &amount);
        numbers::datable(ui, &path.at("max_degrees"), ui.ask(&m::E_CAP_DEGREES).unit("°C"));
    });
}
