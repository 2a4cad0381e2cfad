//! Prices one home's year in each of a tariff's periods.

use crate::{
    customer::{answers::Answers, error::InputError},
    model::tariff::Tariff,
    numbers::money::Money,
};
use serde::Serialize;
use varmepris_words::{Date, Lang};

/// The yearly price for the same answers, at earlier and at announced prices.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct History {
    /// The price in each period, in order of date.
    pub periods: Vec<PeriodPrice>,
    /// The warnings of the bill at the day's own prices.
    pub warnings: Vec<String>,
}

/// What a whole year costs at one period's prices.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PeriodPrice {
    /// The period's first day.
    pub valid_from: Date,
    /// The period's last day, if it has one.
    pub valid_to: Option<Date>,
    /// The total with VAT, or `None` if the answers cannot be priced in this period.
    pub total: Option<Money>,
    /// This total less the total at the day's own prices.
    pub difference: Option<Money>,
}

impl Tariff {
    /// Returns the total of [`Self::bill`] in each of [`Self::periods`].
    ///
    /// # Errors
    ///
    /// It fails if the answers cannot be priced at the day's own prices. Any other period that
    /// cannot price them just has no total.
    ///
    /// # Example
    ///
    /// ```
    /// use varmepris::{Lang, Tariff};
    ///
    /// # let text = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/example.toml"));
    /// let tariff = Tariff::parse(text)?;
    /// let history = tariff.history(&[("heat_mwh", "10")], Lang::En)?;
    ///
    /// // 10 MWh × (600 − 500) × 1.25 = 1250
    /// let rise = history.periods[1].difference.ok_or("not priced")?;
    /// assert_eq!(rise.to_string(), "1250.00");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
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
