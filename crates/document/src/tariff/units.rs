//! The units of a charge's figures, such as `kr./m²/år`.

use crate::{
    tariff::{
        charges::{Schedule, shape_of},
        subjects::{Subject, Subjects},
    },
    text::{document::Document, key_path::KeyPath},
};
use varmepris::{
    Lang,
    internal::{Dimension, HeatUnit, ShapeKind, dimension_of_unit, formula_names},
};
use varmepris_words::{Phrase, list, messages as m};

fn heat_unit(dimension: Dimension) -> Option<HeatUnit> {
    if let Dimension::Energy(unit) = dimension { Some(unit) } else { None }
}

/// What a charge goes by, such as the heat or the area.
#[derive(Clone, Default)]
pub struct Quantity {
    /// This is empty for a plain count.
    pub unit: String,
    /// This is `None` unless the quantity is an amount of heat.
    pub heat_unit: Option<HeatUnit>,
    pub is_metered: bool,
}

impl Quantity {
    /// A formula has the unit of the first name in it.
    fn of_formula(formula: &str, subjects: &Subjects) -> Self {
        let names = formula_names(formula);
        let named: Vec<&Subject> = names.iter().filter_map(|name| subjects.find(name)).collect();
        let Some(first) = named.first() else { return Self::default() };
        Self {
            unit: first.unit.clone(),
            heat_unit: heat_unit(first.dimension),
            is_metered: named.iter().any(|subject| subject.is_metered),
        }
    }

    fn at(path: &KeyPath<'_>, subjects: &Subjects) -> Self {
        Self::of_formula(path.latest().text().unwrap_or_default(), subjects)
    }

    /// Returns what a charge's price is multiplied by. The charge may give that a unit of its own.
    fn priced_by(charge: &KeyPath<'_>, subjects: &Subjects, lang: Lang) -> Self {
        let quantity = Self::at(&charge.at("per"), subjects);
        match charge.at("unit").words(lang) {
            "" => quantity,
            own => Self {
                unit: own.to_owned(),
                heat_unit: heat_unit(dimension_of_unit(own)),
                ..quantity
            },
        }
    }
}

/// The unit of an amount of money, or of a price for something.
#[derive(Clone, Default)]
pub struct PriceUnit {
    /// This is the unit as it is shown.
    pub text: String,
    /// This is `None` unless the price is multiplied by an amount of heat.
    pub per_heat: Option<HeatUnit>,
    /// It is in Danish kroner for each unit of the quantity, with no year or degree besides.
    pub is_plain_kroner: bool,
}

impl PriceUnit {
    /// Returns the file's currency, which is the unit of a plain amount.
    pub fn money(doc: &Document, lang: Lang) -> Self {
        Self::per(doc, "", lang)
    }

    /// Returns the file's currency for each `unit`, such as a month or a litre.
    pub fn per(doc: &Document, unit: &str, lang: Lang) -> Self {
        Self::new(doc, &Quantity::default(), unit, lang)
    }

    /// Returns the unit of an incentive's price for each degree.
    pub fn per_degree(
        doc: &Document,
        charge: &KeyPath<'_>,
        subjects: &Subjects,
        lang: Lang,
    ) -> Self {
        let name = charge.at("per").text().unwrap_or("heat_mwh");
        let quantity = match subjects.find(name) {
            Some(_) => Quantity::of_formula(name, subjects),
            None => Quantity::default(),
        };
        Self::new(doc, &quantity, "°C", lang)
    }

    fn new(doc: &Document, quantity: &Quantity, and_per: &str, lang: Lang) -> Self {
        let foreign_currency = doc.at("currency").text().filter(|code| *code != "DKK");
        let currency = foreign_currency.unwrap_or("kr.");
        Self {
            text: list(lang, [currency, &quantity.unit, and_per], "/"),
            per_heat: quantity.heat_unit,
            is_plain_kroner: foreign_currency.is_none() && and_per.is_empty(),
        }
    }
}

/// The units of a charge that has an amount, a rate, tiers, bands or seasons.
pub struct ChargeUnits {
    pub quantity: Quantity,
    /// The limits of the charge's tiers or bands are in this unit.
    pub step_limit: String,
    pub amount: PriceUnit,
    pub rate: PriceUnit,
}

impl ChargeUnits {
    pub fn of(
        doc: &Document,
        charge: &KeyPath<'_>,
        schedule: Schedule,
        subjects: &Subjects,
        lang: Lang,
    ) -> Self {
        let shape = shape_of(charge);
        let quantity = if shape.takes("per") {
            Quantity::priced_by(charge, subjects, lang)
        } else {
            Quantity::default()
        };
        let step_limit = if shape.takes("band_by") && charge.has("band_by") {
            Quantity::at(&charge.at("band_by"), subjects).unit
        } else {
            quantity.unit.clone()
        };
        let time = time_paid_for(charge, shape, schedule).map_or("", |time| time.get(lang));
        let amount = PriceUnit::per(doc, time, lang);
        let rate =
            PriceUnit::new(doc, &quantity, if quantity.is_metered { "" } else { time }, lang);
        Self { quantity, step_limit, amount, rate }
    }
}

/// Returns the length of time that a fixed price is for, or `None` if it is paid once.
fn time_paid_for(
    charge: &KeyPath<'_>,
    shape: ShapeKind,
    schedule: Schedule,
) -> Option<&'static Phrase> {
    let is_monthly = charge.at("every").text() == Some("month") || shape == ShapeKind::Seasons;
    match schedule {
        Schedule::Yearly if is_monthly => Some(&m::E_MONTH),
        Schedule::Yearly => Some(&m::E_YEAR),
        Schedule::Connection | Schedule::Fees => {
            charge.at("hourly").is_true().then_some(&m::E_HOUR)
        }
    }
}
