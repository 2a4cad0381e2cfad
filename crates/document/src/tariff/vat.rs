//! VAT, and the two columns in which a sheet prints its prices.

use crate::text::{document::Document, key_path::KeyPath};
use rust_decimal::RoundingStrategy::MidpointAwayFromZero;
use varmepris::{Date, Decimal};

/// Says whether a price has VAT in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    WithoutVat,
    WithVat,
}

impl Column {
    pub const BOTH: [Self; 2] = [Self::WithoutVat, Self::WithVat];

    /// Returns the column that the file's bills are worked out from.
    pub fn billed(doc: &Document) -> Self {
        if doc.at("prices_include_vat").is_true() { Self::WithVat } else { Self::WithoutVat }
    }

    /// Tells whether a price is written as `{ excl = …, incl = … }`.
    pub fn are_both_in(price: &KeyPath<'_>) -> bool {
        Self::BOTH.iter().all(|column| price.has(column.key()))
    }

    pub fn key(self) -> &'static str {
        match self {
            Self::WithoutVat => "excl",
            Self::WithVat => "incl",
        }
    }
}

/// The VAT on one charge on one day.
#[derive(Clone, Copy)]
pub struct Vat {
    /// This is `None` while the file lacks its rate.
    percent: Option<Decimal>,
}

impl Vat {
    /// `charge` is the path of the charge, which may be free of VAT.
    pub fn of(doc: &Document, charge: &str, day: Option<Date>) -> Self {
        if doc.at(charge).at("vat_free").is_true() {
            return Self { percent: Some(Decimal::ZERO) };
        }
        let rate = doc.at("vat_percent");
        let versions = rate.versions().unwrap_or_default();
        let in_force = versions.iter().rfind(|version| Some(version.first) <= day);
        Self { percent: in_force.map_or(&rate, |version| &version.path).number() }
    }

    /// Converts a price from one column to the other. The result has at least two decimals, and
    /// otherwise at most `most_decimals`.
    pub fn convert(self, price: Decimal, from: Column, most_decimals: u32) -> Option<Decimal> {
        let factor = factor_of_rise(self.percent?)?;
        let exact = match from {
            Column::WithVat => price.checked_div(factor)?,
            Column::WithoutVat => price.checked_mul(factor)?,
        };
        let decimals = exact.normalize().scale().min(most_decimals).max(2);
        Some(rounded(exact, decimals))
    }
}

/// Returns what a number is multiplied by when it rises by `percent`.
pub(crate) fn factor_of_rise(percent: Decimal) -> Option<Decimal> {
    percent.checked_div(Decimal::ONE_HUNDRED)?.checked_add(Decimal::ONE)
}

/// Rounds halves away from zero, and pads with zeros to exactly `decimals`.
pub(crate) fn rounded(number: Decimal, decimals: u32) -> Decimal {
    let mut rounded = number.round_dp_with_strategy(decimals, MidpointAwayFromZero);
    rounded.rescale(decimals);
    rounded
}
