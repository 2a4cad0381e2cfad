//! Finds district heating's yearly saving, and how long that takes to cover the outlay.

use crate::{
    customer::Customer,
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        schedule::{Coverage, price_totals},
    },
};
use rust_decimal::{Decimal, RoundingStrategy};
use serde::Serialize;

/// A run of years in which district heating costs the same.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct SwitchPeriod {
    /// The first year, counted from 1 at connection.
    pub first_year: usize,
    /// The last year, or `None` for the final period, which has no end.
    pub last_year: Option<usize>,
    /// The cost of a year's district heating.
    pub cost: Money,
    /// The present yearly cost less `cost`. It is negative when district heating is dearer.
    pub saving: Money,
}

/// Prices district heating for each run of years, up to where a time-limited charge ends.
pub(super) fn switch_periods(
    customer: &Customer<'_>,
    current_cost: Money,
) -> Result<Vec<SwitchPeriod>, PricingError> {
    let tariff = customer.tariff();
    let ends = || tariff.charges(&tariff.file.yearly).filter_map(|charge| charge.years);
    let mut periods: Vec<SwitchPeriod> = Vec::new();
    let mut next = Some(1);
    while let Some(first_year) = next {
        let coverage = Coverage { year: first_year, ..Coverage::WHOLE };
        let cost = price_totals(customer, &tariff.file.yearly, coverage)?.total;
        let last_year = ends().filter(|end| *end >= first_year).min();
        match periods.last_mut().filter(|previous| previous.cost == cost) {
            Some(previous) => previous.last_year = last_year,
            None => periods.push(SwitchPeriod {
                first_year,
                last_year,
                cost,
                saving: current_cost.minus(cost)?,
            }),
        }
        next = last_year.map(|year| year + 1);
    }
    Ok(periods)
}

/// Returns the number of years after which the savings cover the outlay for good.
pub(super) fn payback(
    outlay: Money,
    periods: &[SwitchPeriod],
) -> Result<Option<Decimal>, PricingError> {
    let mut owed = outlay.exact();
    let mut covered = if owed <= Exact::ZERO { Some(Exact::ZERO) } else { None };
    for period in periods {
        let saving = period.saving.exact();
        let before = Exact::whole(period.first_year as i32 - 1);
        let owed_after = match period.last_year {
            Some(last) => owed.minus(saving.times(Exact::whole(last as i32).minus(before)?)?)?,
            None if saving.is_zero() => owed,
            // The last period has no end, so only the sign of its saving matters.
            None => saving.negated(),
        };
        if owed_after > Exact::ZERO {
            covered = None;
        } else if covered.is_none() {
            covered = Some(before.plus(owed.over(saving)?)?);
        }
        owed = owed_after;
    }
    Ok(covered.map(|years| years.round_by(1, RoundingStrategy::AwayFromZero).normalize()))
}
