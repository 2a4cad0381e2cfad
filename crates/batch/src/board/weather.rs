//! Prices each customer in a mild, an ordinary and a cold year, and keeps the sums.

use crate::{
    accepted_row::AcceptedRow,
    outcome::{Outcome, RowPricer},
    record::Record,
    revenue::Revenue,
};
use varmepris::Decimal;

/// A mild year has this much less heat than the list, and a cold year this much more.
pub(super) const SWING_PERCENT: u8 = 10;

/// This has a value for the mild, the ordinary and the cold year, in that order.
pub(super) type ByWeather<T> = [T; 3];

/// What one customer pays at the old prices and at the new.
pub(super) struct WeatherPrices {
    years: ByWeather<[Revenue; 2]>,
    /// The tariff has no price for another use, so the list's own stands in for it.
    has_stand_in: bool,
}

impl WeatherPrices {
    /// Returns `None` for a row that is not priced under both tariffs.
    pub(super) fn of(pricer: &RowPricer<'_>, record: &Record, outcome: &Outcome) -> Option<Self> {
        let ordinary = [outcome.own.as_ref()?.revenue, outcome.against.as_ref()?.revenue];
        let [before, after] = pricer.both()?;
        let old = AcceptedRow::of(record, before).ok()?;
        let new = AcceptedRow::of(record, after).ok()?;
        let swing = Decimal::new(SWING_PERCENT.into(), 2);
        let [mild, cold] = [Decimal::ONE - swing, Decimal::ONE + swing]
            .map(|factor| Some([old.revenue_at(factor)?, new.revenue_at(factor)?]));
        Some(Self {
            years: [mild.unwrap_or(ordinary), ordinary, cold.unwrap_or(ordinary)],
            has_stand_in: mild.is_none() || cold.is_none(),
        })
    }
}

/// The sums of some customers.
#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    pub customers: usize,
    pub with_stand_in: usize,
    pub years: ByWeather<YearTotals>,
}

/// The revenue is without VAT. An amount fits 64 bits, so no list is long enough to overflow it.
#[derive(Clone, Copy, Default)]
pub(super) struct YearTotals {
    pub before: Decimal,
    pub after: Decimal,
    pub pay_more: usize,
    pub pay_less: usize,
}

impl Totals {
    pub(super) fn of_customer(prices: &WeatherPrices) -> Self {
        let year = |[before, after]: [Revenue; 2]| YearTotals {
            before: before.net.decimal(),
            after: after.net.decimal(),
            pay_more: usize::from(after.total > before.total),
            pay_less: usize::from(after.total < before.total),
        };
        Self {
            customers: 1,
            with_stand_in: prices.has_stand_in.into(),
            years: prices.years.map(year),
        }
    }

    pub(super) fn add(&mut self, other: &Self) {
        self.customers += other.customers;
        self.with_stand_in += other.with_stand_in;
        for (own, other) in self.years.iter_mut().zip(other.years) {
            own.before = own.before.saturating_add(other.before);
            own.after = own.after.saturating_add(other.after);
            own.pay_more += other.pay_more;
            own.pay_less += other.pay_less;
        }
    }

    pub(super) fn ordinary(&self) -> YearTotals {
        self.years[1]
    }
}
