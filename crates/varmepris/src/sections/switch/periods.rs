//! Prices district heating for each year after the connection, at the prices of that year's days.

use crate::{
    customer::{Customer, answers::Answers},
    model::{
        dated::Days,
        remark::{RemarkKind, Subject},
        tariff::{StretchPrices, Tariff},
    },
    numbers::money::Money,
    pricing::{
        error::PricingError,
        schedule::{Coverage, price_totals},
    },
    sections::{
        common::{
            definition::Definition, remarks::Remarks, split::Split, use_by_stretch::stretch_shares,
        },
        switch::questions::YEARS,
    },
};
use serde::Serialize;
use varmepris_words::{Date, DateArithmetic, say};

/// No later year is priced. A time-limited charge lasts a hundred years at most.
const LAST_YEAR: usize = 101;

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

/// Returns the cost of district heating in a year that is counted from 1.
pub(super) fn cost_in(periods: &[SwitchPeriod], year: usize) -> Money {
    let period = periods.iter().rfind(|period| period.first_year <= year);
    period.map(|period| period.cost).unwrap_or_default()
}

/// Returns the prices that the tariff announces for after its day, within the twenty years.
pub(super) fn later_prices(tariff: &Tariff) -> Vec<StretchPrices> {
    let first = first_day(tariff);
    let mut prices = tariff.during(Days { first, last: first.plus_months(12 * YEARS as i32) });
    prices.remove(0);
    prices
}

fn first_day(tariff: &Tariff) -> Date {
    tariff.today.unwrap_or(tariff.day())
}

/// Prices the years from the tariff's day until nothing more changes. A year whose prices need an
/// answer that is not given takes today's prices, with a warning.
pub(super) fn switch_periods(
    section: &'static Definition,
    customer: &Customer<'_>,
    answers: &Answers<'_>,
    current_cost: Money,
    remarks: &mut Remarks,
) -> Result<Vec<SwitchPeriod>, PricingError> {
    let tariff = customer.tariff();
    let start = first_day(tariff);
    let mut periods: Vec<SwitchPeriod> = Vec::new();
    for year in 1..=LAST_YEAR {
        let after = |years: usize| start.plus_months(12 * years as i32);
        let days = Days { first: after(year - 1), last: after(year).day_before() };
        // A charge that outlasts the file counts in the years for most of which it is paid.
        let coverage =
            Coverage { year, far_day: Some(days.first.plus_months(6)), ..Coverage::WHOLE };
        let cost = match year_cost(section, customer, answers, coverage, days) {
            Some(cost) => cost,
            None => {
                remarks.warn(RemarkKind::DaysWithoutPrices, Subject::Result, |lang| {
                    say!(lang, NOTE_LATER_PRICES_UNUSED)
                });
                price_totals(customer, &tariff.file.yearly, coverage)?.total
            }
        };
        if periods.last().is_none_or(|last| last.cost != cost) {
            if let Some(last) = periods.last_mut() {
                last.last_year = Some(year - 1);
            }
            let saving = current_cost.minus(cost)?;
            periods.push(SwitchPeriod { first_year: year, last_year: None, cost, saving });
        }
        if !changes_later(tariff, year, days.first) {
            break;
        }
    }
    Ok(periods)
}

/// Returns whether a price changes or a charge ends after the year with this number has begun.
fn changes_later(tariff: &Tariff, year: usize, first: Date) -> bool {
    tariff.files().iter().any(|file| {
        let mut charges = file.yearly.charges.iter().flat_map(|dated| &dated.versions).flatten();
        file.yearly_days.last() > Some(&first)
            || charges.any(|charge| charge.years >= Some(year) || charge.valid_to >= Some(first))
    })
}

fn year_cost(
    section: &'static Definition,
    customer: &Customer<'_>,
    answers: &Answers<'_>,
    coverage: Coverage<'_>,
    days: Days,
) -> Option<Money> {
    let prices = customer.tariff().during(days);
    let (split, outcome) = Split::read(section, &prices, days, answers, customer.lang());
    outcome.ok()?;
    if !split.has_change() {
        let whole_year = price_totals(split.first(), &prices[0].tariff.file.yearly, coverage);
        return Some(whole_year.ok()?.total);
    }
    let shares = stretch_shares(&split, &Vec::new(), &Vec::new()).ok()?;
    split.total(&split.price_within(&shares, coverage).ok()?).ok()
}
