//! One home's yearly price in each of a tariff's periods.

use crate::{
    customer::{answers::Answers, error::InputError},
    model::tariff::Tariff,
    numbers::money::Money,
};
use serde::Serialize;
use varmepris_words::{Date, Lang};

/// The same answers at earlier and announced prices.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct History {
    /// In order of date.
    pub periods: Vec<PeriodPrice>,
    /// Those of the day's bill.
    pub warnings: Vec<String>,
}

/// A whole year at one period's prices.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PeriodPrice {
    /// The period's first day.
    pub valid_from: Date,
    /// Its last, if it has one.
    pub valid_to: Option<Date>,
    /// With VAT. `None` if the answers do not suffice in that period.
    pub total: Option<Money>,
    /// The total less that of the day's prices.
    pub difference: Option<Money>,
}

impl Tariff {
    /// The total of [`Self::bill`] in each of [`Self::periods`].
    pub fn history(&self, answers: &Answers<'_>, lang: Lang) -> Result<History, InputError> {
        let bill = self.bill(answers, lang)?;
        let periods = period_prices(self, bill.total, answers, lang);
        Ok(History { periods, warnings: bill.warnings })
    }
}

/// Returns the periods of a [`History`], for a caller that already has the day's total.
pub fn period_prices(
    tariff: &Tariff,
    days_total: Money,
    answers: &Answers<'_>,
    lang: Lang,
) -> Vec<PeriodPrice> {
    let mut prices = Vec::new();
    for period in tariff.periods() {
        let total = if period.day() == tariff.day() {
            Some(days_total)
        } else {
            period.totals(answers, lang).ok().map(|totals| totals.total)
        };
        prices.push(PeriodPrice {
            valid_from: period.about.valid_from,
            valid_to: period.about.valid_to,
            total,
            difference: total.and_then(|total| total.checked_sub(days_total)),
        });
    }
    prices
}
