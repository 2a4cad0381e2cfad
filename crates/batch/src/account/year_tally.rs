//! Counts the customers of each year, since a revenue that mixes years is no year's.

use crate::{account::model::counted, request::Batch, row::Priced, years::Year};
use varmepris::{Money, internal::TariffInternals};
use varmepris_words::{and_list, messages as m, say};

pub(super) struct YearTally<'a> {
    batch: Batch<'a>,
    /// They stand in the order in which they were met, and no two overlap.
    years: Vec<YearTotal>,
}

struct YearTotal {
    year: Year,
    first_line: usize,
    customers: usize,
    net: Money,
}

impl<'a> YearTally<'a> {
    pub(super) fn new(batch: Batch<'a>) -> Self {
        Self { batch, years: Vec::new() }
    }

    /// Returns a warning if the row is for another year than the first that was counted.
    pub(super) fn count(&mut self, line: usize, priced: &Priced) -> Option<String> {
        let Batch { tariff, lang, .. } = self.batch;
        // Under one set of prices, a row that says nothing of its days fits in with any year.
        let of_prices = || (!tariff.has_one_set_of_prices()).then(|| Year::of_prices(tariff));
        let year = priced.year.or_else(of_prices)?;
        let known = self.years.iter().position(|known| known.year.overlaps(year));
        let index = known.unwrap_or_else(|| {
            self.years.push(YearTotal { year, first_line: line, customers: 0, net: Money::ZERO });
            self.years.len() - 1
        });
        let total = &mut self.years[index];
        total.customers += 1;
        total.net = total.net.checked_add(priced.revenue.net).unwrap_or(total.net);
        let first = &self.years[0];
        (index > 0).then(|| {
            say!(lang, ROW_OTHER_YEAR, year.name(lang), first.first_line, first.year.name(lang))
        })
    }

    pub(super) fn names(&self) -> Vec<String> {
        let mut years: Vec<Year> = self.years.iter().map(|total| total.year).collect();
        if years.is_empty() {
            years.push(Year::of_prices(self.batch.tariff));
        }
        years.into_iter().map(|year| year.name(self.batch.lang)).collect()
    }

    /// Returns whether some row has other prices than the tariff's own.
    pub(super) fn has_other_prices(&self) -> bool {
        let own = Year::of_prices(self.batch.tariff);
        !self.batch.tariff.has_one_set_of_prices()
            && self.years.iter().any(|total| total.year != own)
    }

    /// Returns the name of the year whose prices the revenue is at.
    pub(super) fn of_revenue(&self) -> String {
        let Batch { tariff, lang, .. } = self.batch;
        match &self.years[..] {
            _ if !self.has_other_prices() => Year::of_prices(tariff).name(lang),
            [only] => only.year.name(lang),
            _ => say!(lang, ACCOUNT_SEVERAL_YEARS),
        }
    }

    pub(super) fn doubt(&self) -> Option<String> {
        let Batch { tariff, lang, .. } = self.batch;
        let describe = |total: &YearTotal| {
            let customers = counted(total.customers, &m::WORD_CUSTOMER, &m::WORD_CUSTOMERS, lang);
            say!(lang, DOUBT_YEAR, total.year.name(lang), customers, total.net)
        };
        let remedy = if tariff.has_one_set_of_prices() {
            &m::DOUBT_CHECK_DATES
        } else {
            &m::DOUBT_WHY_YEARS
        };
        let years = and_list(lang, self.years.iter().map(describe));
        (self.years.len() > 1).then(|| say!(lang, DOUBT_MIXED_YEARS, years, remedy))
    }
}
