//! Which year a row is priced for, and what that year is called.

use crate::request::Batch;
use varmepris::{Date, Lang, Tariff, internal::TariffInternals};
use varmepris_words::{DateArithmetic, join, messages as m, say};

/// A heating year, or the days of one set of prices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Year {
    first: Date,
    /// This is `None` for prices that hold until further notice.
    last: Option<Date>,
}

impl Year {
    pub(crate) fn of_prices(tariff: &Tariff) -> Self {
        Self { first: tariff.about().valid_from, last: tariff.about().valid_to }
    }

    pub(crate) fn around(day: Date, tariff: &Tariff) -> Self {
        let (first, last) = tariff.heating_year_of(day);
        Self { first, last: Some(last) }
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.last.is_none_or(|last| other.first <= last)
            && other.last.is_none_or(|last| self.first <= last)
    }

    /// Returns a name such as "2026", "2026/27" or "from 1 August 2026".
    pub(crate) fn name(self, lang: Lang) -> String {
        let is_whole_year = self.last == Some(self.first.plus_months(12).day_before());
        match self.last {
            Some(last) if is_whole_year && last.year() == self.first.year() => {
                last.year().to_string()
            }
            Some(last) if is_whole_year => {
                format!("{}/{:02}", self.first.year(), last.year() % 100)
            }
            _ => say!(lang, PERIOD_OPEN, self.first),
        }
    }
}

/// Returns the headings for the figures before and after, each with the year of its prices.
pub(crate) fn sides(batch: &Batch<'_>) -> [String; 2] {
    let lang = batch.lang;
    let after = batch.against.unwrap_or(batch.tariff);
    [(&m::BEFORE, batch.tariff), (&m::AFTER, after)]
        .map(|(side, tariff)| join!(lang, side, " (", Year::of_prices(tariff).name(lang), ")"))
}
