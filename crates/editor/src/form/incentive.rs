//! The temperature incentive: a surcharge, a bonus or both.

use crate::{
    control::GroupKind,
    document::{Place, toml},
    form::{
        ask::{Ask, Sign},
        builder::{Builder, Change},
        limits, price, references,
        steps::Rows,
        subjects,
    },
    formulas::{self, matches, tokens},
};
use varmepris::Severity;
use varmepris_present::field::HEAT_UNITS;
use varmepris_words::{messages as m, say};

pub(super) const SIDES: [&str; 2] = ["surcharge", "bonus"];
const COOLING_FORMULA: &str = "value/cooling_c/formula";

/// The key of a side's limit. A warm return is poor cooling.
pub(super) fn edge(charge: &Place<'_>, side: &str) -> &'static str {
    let is_return = charge.at("temperature").text() != Some("cooling_c");
    if is_return == (side == "surcharge") { "above" } else { "below" }
}

pub(super) fn fields<'a>(ui: &mut Builder<'a>, charge: &Place<'a>) {
    measure(ui, charge);
    limits::what_they_follow(ui, charge);
    let has = |key| {
        SIDES.iter().any(|side| charge.at(side).everything().iter().any(|one| one.key() == key))
    };
    let per = charge.at("per");
    let subject = subjects::find(&ui.setting.subjects, per.text().unwrap_or(HEAT_UNITS[0].0));
    let unit = subject.map_or("", |subject| &subject.unit);
    SIDES.into_iter().for_each(|key| side(ui, charge, key, unit));
    if has("percent") || has("max_percent") {
        references::checkboxes(ui, charge, &charge.at("of"), &m::E_OF);
    } else {
        ui.claim(&charge.at("of"));
    }
    if has("price") || per.exists() {
        let units = [
            ("heat_mwh", &m::MWH),
            ("heat_kwh", &m::KWH),
            ("heat_gj", &m::GJ),
            ("water_m3", &m::E_CUBIC_METRE),
        ];
        ui.word(&per, ui.ask(&m::E_KRONER_PER), &units);
    }
    let roundings = [
        ("exact", &m::E_DEGREES_EXACT),
        ("whole", &m::E_DEGREES_WHOLE),
        ("begun", &m::E_DEGREES_BEGUN),
        ("nearest", &m::E_DEGREES_NEAREST),
    ];
    ui.word(&charge.at("degrees"), ui.ask(&m::E_DEGREES), &roundings);
}

fn measure<'a>(ui: &mut Builder<'a>, charge: &Place<'a>) {
    let (place, ask) = (charge.at("temperature"), ui.ask(&m::E_MEASURE));
    if ui.fits(&place, &ask, place.text().is_some()) {
        let options = ui.options(&[("return_c", &m::Q_RETURN), ("cooling_c", &m::Q_COOLING)]);
        ui.select(
            &place.path,
            &ask,
            options,
            place.text().unwrap_or_default(),
            |change, measure| {
                change.doc.set(&place.path, &toml::text(measure));
                for side in SIDES {
                    let old = edge(charge, side);
                    change.doc.rename(
                        &charge.join(side),
                        old,
                        if old == "above" { "below" } else { "above" },
                    );
                }
            },
        );
    }
    if place.text() == Some("cooling_c") {
        own_cooling(ui, charge);
    }
}

/// Some utilities work the cooling out with a factor of their own.
fn own_cooling<'a>(ui: &mut Builder<'a>, charge: &Place<'a>) {
    let place = ui.doc.at(COOLING_FORMULA);
    let own = matches(&tokens(place.text().unwrap_or_default()), "@ / water_m3 * #");
    if place.exists() && own.is_none() {
        return;
    }
    ui.claim(&place);
    let (heat, factor) = own.map_or(("", None), |own| (own.names[0], own.figures[0]));
    let write = |change: &mut Change, heat: &str, factor| match heat {
        "" => change.doc.remove("value/cooling_c"),
        _ => change.doc.set(
            COOLING_FORMULA,
            &toml::text(&format!("{heat} / water_m3 * {}", formulas::write(factor))),
        ),
    };
    let mut options = ui.options(&[("", &m::E_USUAL_COOLING)]);
    options.extend(
        HEAT_UNITS.map(|(name, unit)| (name.to_owned(), say!(ui.lang, E_OWN_COOLING, unit))),
    );
    ui.group(GroupKind::Row, &charge.join("#cooling"), "", |ui| {
        let ask = ui.ask(&m::E_COOLING_IS);
        ui.select(&charge.join("#cooling/heat"), &ask, options, heat, |change, heat| {
            write(change, heat, factor)
        });
        if place.exists() {
            let ask = ui.ask(&m::E_FACTOR).required();
            ui.number_field(&charge.join("#cooling/factor"), &ask, factor, |change, factor| {
                write(change, heat, factor);
                Ok(())
            });
        }
    });
}

fn side<'a>(ui: &mut Builder<'a>, charge: &Place<'a>, key: &'static str, unit: &str) {
    let (place, is_bonus) = (charge.at(key), key == "bonus");
    let [title, label] = if is_bonus {
        [&m::E_BONUS, &m::E_HAS_BONUS]
    } else {
        [&m::E_SURCHARGE, &m::E_HAS_SURCHARGE]
    };
    let other = charge.at(SIDES[usize::from(!is_bonus)]);
    ui.checkbox(&place.join("#has"), &ui.ask(label), place.exists(), |change, is_on| {
        let rate = (rate_key(&other.latest()), toml::BLANK.to_owned());
        let blank = toml::table([(edge(charge, key), limits::blank_like(charge)), rate]);
        change.doc.set_or_remove(&place.path, is_on.then_some(&*blank));
    });
    if !place.exists() {
        if is_bonus && !other.exists() {
            ui.diagnostic(Severity::Error, say!(ui.lang, E_NEEDS_SIDE));
        }
        return;
    }
    let sign = if is_bonus { Sign::Dropped } else { Sign::Refused };
    ui.versions(&place, &mut |ui, place| {
        ui.detail(GroupKind::Set, &place.path, ui.say(title), |ui| {
            let edge = edge(charge, key);
            let label = if edge == "above" { &m::E_OVER } else { &m::E_UNDER };
            ui.group(GroupKind::Row, &place.join("#band"), "", |ui| {
                limits::field(ui, &place.at(edge), ui.ask(label).required(), None);
                let from = ui.ask_with_help(&m::E_COUNTED_FROM, &m::E_COUNTED_FROM_HELP);
                limits::field(ui, &place.at("counted_from"), from, Some(&place.at(edge)));
            });
            rates(ui, place, unit, sign);
            caps(ui, place, sign);
        });
    });
}

fn rate_key(side: &Place<'_>) -> &'static str {
    if side.has("price") || side.at("steps").latest().at("0").has("price") {
        "price"
    } else {
        "percent"
    }
}

fn rates<'a>(ui: &mut Builder<'a>, side: &Place<'a>, unit: &str, sign: Sign) {
    let (key, steps) = (rate_key(side), side.at("steps"));
    let rate = |ui: &mut Builder<'a>, owner: &Place<'a>| {
        let label = if sign == Sign::Dropped { &m::E_BONUS_RATE } else { &m::E_SURCHARGE_RATE };
        match owner.has("price") {
            true => {
                let ask = price::ask_other(ui, label, &[unit, "°C"]);
                price::field(ui, &owner.at("price"), &ask.sign(sign).required().headline());
            }
            false => ui.number(
                &owner.at("percent"),
                ui.ask(label).unit("%/°C").sign(sign).required().headline(),
            ),
        }
    };
    ui.group(GroupKind::Row, &side.join("#rate"), "", |ui| {
        let kinds = ui.options(&[("percent", &m::E_IN_PERCENT), ("price", &m::E_IN_KRONER)]);
        ui.select(&side.join("#kind"), &ui.ask(&m::E_COUNTED_IN), kinds, key, |change, new| {
            for owner in steps.latest().below().iter().chain([side]) {
                change.doc.rename(&owner.path, key, new);
            }
        });
        if !steps.exists() {
            rate(ui, side);
        }
    });
    let blank = [(key, toml::BLANK)];
    if !steps.exists() {
        return ui.add_button(&steps.join("#add"), ui.ask(&m::E_ADD_RATE), |change| {
            let first =
                toml::table([("until", toml::BLANK.to_owned()), (key, side.at(key).toml())]);
            change.doc.set(&steps.path, &toml::list([first, toml::table(blank)]));
            change.doc.remove(&side.join(key));
            steps.join("0")
        });
    }
    let rows = Rows { title: &m::E_TIER, add: &m::E_ADD_RATE, limit: Some("until"), blank: &blank };
    rows.draw(ui, &steps, &mut |ui, row, is_last| {
        let ask = Ask { is_required: !is_last, ..ui.ask(&m::E_UNTIL).unit("°C") };
        ui.number(&row.at("until"), if is_last { ask.help(ui.say(&m::E_LAST_OPEN)) } else { ask });
        rate(ui, row);
    });
}

fn caps<'a>(ui: &mut Builder<'a>, side: &Place<'a>, sign: Sign) {
    ui.group(GroupKind::Row, &side.join("#caps"), ui.say(&m::E_CAP), |ui| {
        ui.number(&side.at("max_percent"), ui.ask(&m::E_CAP_PERCENT).unit("%").sign(sign));
        price::field(
            ui,
            &side.at("max_amount"),
            &price::ask_other(ui, &m::E_CAP_AMOUNT, &[]).sign(sign),
        );
        ui.number(&side.at("max_degrees"), ui.ask(&m::E_CAP_DEGREES).unit("°C"));
    });
}
