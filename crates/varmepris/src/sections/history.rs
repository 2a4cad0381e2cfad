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
        let (own, mut periods) = (self.bill(answers, lang)?, Vec::new());
        for tariff in self.periods() {
            let total = tariff.totals(answers, lang).ok().map(|totals| totals.total);
            periods.push(PeriodPrice {
                valid_from: tariff.about.valid_from,
                valid_to: tariff.about.valid_to,
                total,
                difference: total.and_then(|total| total.checked_sub(own.total)),
            });
        }
        Ok(History { periods, warnings: own.warnings })
    }
}
