//! Changes many prices at once: from a date, or to reach a revenue.

mod effect;
mod proposal;

pub(crate) use {effect::effect, proposal::Proposal};

use crate::document::{Document, toml};
use rust_decimal::RoundingStrategy::MidpointAwayFromZero;
use varmepris::{Date, Decimal};
use varmepris_words::figures::plain;

/// A number in the form, and the days on which it holds.
#[derive(Clone)]
pub(crate) struct Figure {
    /// Of the number, or of the two columns that it is the billed one of.
    pub path: String,
    /// Its charge's path and name. Empty at the top of the file.
    pub entry: String,
    pub title: String,
    pub label: String,
    pub unit: String,
    pub role: Role,
    pub value: Decimal,
    pub first: Date,
    /// The first day on which it no longer holds.
    pub end: Option<Date>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Role {
    /// A charge's own price.
    Price,
    /// A cap, a minimum or a rate per degree.
    Money,
    /// A limit or a percentage.
    #[default]
    Other,
}

impl Figure {
    pub(crate) fn is_yearly(&self) -> bool {
        self.entry.starts_with("charge/")
    }

    pub(crate) fn holds_on(&self, day: Date) -> bool {
        self.first <= day && self.end.is_none_or(|end| day < end)
    }

    /// To as many decimals as it has, and at least whole øre. A price per kWh has hundredths of them.
    pub(crate) fn decimals(&self) -> u32 {
        self.value.scale().max(if self.unit.contains("kWh") { 4 } else { 2 })
    }

    pub(crate) fn times(&self, factor: Decimal) -> Option<Decimal> {
        Some(rounded(self.value.checked_mul(factor)?, self.decimals()))
    }

    /// `value` as TOML, in both columns if the figure has them.
    pub(crate) fn written(&self, value: Decimal, doc: &Document, vat: Vat) -> String {
        let is_billed = Vat::is_billed(doc);
        let other =
            vat.convert(value, is_billed, value.scale()).filter(|_| doc.at(&self.path).is_table());
        let Some(other) = other else { return plain(value) };
        let [excl, incl] = if is_billed { [other, value] } else { [value, other] };
        toml::table([("excl", plain(excl)), ("incl", plain(incl))])
    }
}

fn rounded(number: Decimal, decimals: u32) -> Decimal {
    let mut rounded = number.round_dp_with_strategy(decimals, MidpointAwayFromZero);
    rounded.rescale(decimals);
    rounded
}

/// The VAT on one charge, in percent, if the file says.
#[derive(Clone, Copy)]
pub(crate) struct Vat(Option<Decimal>);

impl Vat {
    pub(crate) fn is_billed(doc: &Document) -> bool {
        doc.at("prices_include_vat").flag() == Some(true)
    }

    pub(crate) fn of(doc: &Document, entry: &str, day: Option<Date>) -> Self {
        let rate = doc.at("vat_percent");
        let versions = rate.versions().unwrap_or_default();
        let dated = versions.iter().rfind(|(first, _)| Some(*first) <= day).map(|(_, rate)| rate);
        let is_free = doc.at(entry).at("vat_free").flag() == Some(true);
        Self(if is_free { Some(Decimal::ZERO) } else { dated.unwrap_or(&rate).number() })
    }

    /// The price in the other column, to at least two decimals and at most `decimals`.
    pub(crate) fn convert(
        self,
        price: Decimal,
        is_with_vat: bool,
        decimals: u32,
    ) -> Option<Decimal> {
        let factor = self.0?.checked_div(Decimal::ONE_HUNDRED)?.checked_add(Decimal::ONE)?;
        let exact =
            if is_with_vat { price.checked_div(factor) } else { price.checked_mul(factor) }?;
        Some(rounded(exact, exact.normalize().scale().min(decimals).max(2)))
    }
}
