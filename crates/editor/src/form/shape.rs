//! How a charge is priced: an amount, a rate, tiers, bands or seasons, or not at all.

use crate::{
    document::{Place, toml},
    form::{
        builder::{Builder, Change},
        charge::Schedule,
        price,
        quantity::{self, Measure},
        steps,
    },
};
use varmepris_words::{Phrase, messages as m};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Amount,
    Rate,
    Tiers,
    Bands,
    Seasons,
    Unpriced,
    Share,
    Incentive,
    Limit,
}

/// The key that marks each.
const MARKERS: [(&str, Shape); 9] = [
    ("temperature", Shape::Incentive),
    ("limits", Shape::Limit),
    ("percent", Shape::Share),
    ("amount", Shape::Amount),
    ("price", Shape::Rate),
    ("tiers", Shape::Tiers),
    ("bands", Shape::Bands),
    ("seasons", Shape::Seasons),
    ("unpriced", Shape::Unpriced),
];

static INTERCHANGEABLE: [(&str, &Phrase); 6] = [
    ("amount", &m::E_SHAPE_AMOUNT),
    ("price", &m::E_SHAPE_RATE),
    ("tiers", &m::E_SHAPE_TIERS),
    ("bands", &m::E_SHAPE_BANDS),
    ("seasons", &m::E_SHAPE_SEASONS),
    ("unpriced", &m::E_SHAPE_UNPRICED),
];

impl Shape {
    pub(super) fn of(charge: &Place<'_>) -> Self {
        MARKERS.iter().find(|(key, _)| charge.has(key)).map_or(Self::Amount, |(_, shape)| *shape)
    }

    fn key(self) -> &'static str {
        MARKERS.iter().find(|(_, shape)| *shape == self).map_or("", |(key, _)| key)
    }
}

pub(super) fn fields<'a>(
    ui: &mut Builder<'a>,
    charge: &Place<'a>,
    shape: Shape,
    schedule: Schedule,
) {
    let mut options = ui.options(&INTERCHANGEABLE);
    options.retain(|(key, _)| key != "seasons" || schedule == Schedule::Yearly);
    ui.select(&charge.join("#shape"), &ui.ask(&m::E_SHAPE), options, shape.key(), |change, key| {
        reshape(change, charge, shape, key);
    });
    let place = charge.at(shape.key());
    if shape == Shape::Unpriced {
        let reasons = [("actual_cost", &m::E_ACTUAL_COST), ("elsewhere", &m::E_ELSEWHERE)];
        ui.headline.push(ui.say(&m::E_SHAPE_UNPRICED).to_owned());
        return ui.word(&place, ui.ask(&m::E_WHY_UNPRICED), &reasons);
    }
    let per = match shape {
        Shape::Amount => Measure::default(),
        _ => quantity::fields(ui, charge, "per", ui.ask(&m::E_PER).required()),
    };
    let every = charge.at("every");
    let by_time = schedule == Schedule::Yearly && !per.is_metered;
    if (by_time && shape != Shape::Seasons) || every.exists() {
        ui.word(
            &every,
            ui.ask(&m::E_EVERY),
            &[("year", &m::E_EVERY_YEAR), ("month", &m::E_EVERY_MONTH)],
        );
    }
    let time = match schedule {
        Schedule::Yearly if every.text() == Some("month") || shape == Shape::Seasons => {
            ui.say(&m::E_MONTH)
        }
        Schedule::Yearly => ui.say(&m::E_YEAR),
        _ if charge.at("hourly").flag() == Some(true) => ui.say(&m::E_HOUR),
        _ => "",
    };
    let amount = price::ask(ui, &m::E_AMOUNT, &[time]);
    let rate = price::ask(ui, &m::E_PRICE, &[&per.unit, if per.is_metered { "" } else { time }]);
    match shape {
        Shape::Tiers => steps::tiers(ui, &place, &per, &rate),
        Shape::Bands => steps::bands(ui, charge, &per, [&amount, &rate]),
        Shape::Seasons => steps::seasons(ui, &place, &rate),
        _ => {
            price::depends_on(ui, &place);
            price::field(
                ui,
                &place,
                &if shape == Shape::Amount { amount } else { rate }.required(),
            );
        }
    }
}

/// The first price is carried over.
fn reshape(change: &mut Change, charge: &Place<'_>, old: Shape, key: &str) {
    let marked = charge.at(old.key());
    let first_step = marked.latest().at("0");
    let price = match old {
        Shape::Amount | Shape::Rate => marked.toml(),
        _ if first_step.has("price") => first_step.at("price").toml(),
        _ => first_step.at("amount").toml(),
    };
    let pair = |first: &[(&str, &str)], second: &[(&str, &str)]| {
        toml::tall_list([first, second].map(|entries| toml::table(entries.iter().copied())))
    };
    let column = if key == "bands" && old == Shape::Amount { "amount" } else { "price" };
    let (value, keys_to_go): (_, &[&str]) = match key {
        "amount" => (price, &["per", "unit", "band_by"]),
        "price" => (price, &["band_by"]),
        "tiers" | "bands" => (
            pair(&[("up_to", toml::BLANK), (column, &price)], &[(column, toml::BLANK)]),
            &["band_by"],
        ),
        "seasons" => {
            let blank = [("months", "[]"), ("price", toml::BLANK)];
            (pair(&[("months", "[]"), ("price", &price)], &blank), &["band_by", "every"])
        }
        _ => (toml::text("actual_cost"), &["per", "unit", "band_by", "every"]),
    };
    for gone in keys_to_go.iter().chain(&[old.key(), "may_be_free"]) {
        change.doc.remove(&charge.join(gone));
    }
    if !keys_to_go.contains(&"per") && !charge.has("per") {
        change.doc.set(&charge.join("per"), toml::BLANK);
    }
    change.doc.set(&charge.join(key), &value);
}
