//! Finds which days a statement is for.

use crate::{
    customer::{Customer, PartOfYear, error::Problem, seasons},
    model::{about::About, dated::Days, tariff::Tariff},
    numbers::exact::Exact,
    pricing::error::PricingError,
    sections::statement::questions::{PERIOD_END, PERIOD_START},
};
use varmepris_words::{Date, DateArithmetic, say};

/// The days that a statement bills, and the heating year that they are in.
pub(super) struct DaysInYear {
    pub billed: Days,
    pub year: Days,
}

impl DaysInYear {
    /// Returns the days that the customer asks for. They must be in order, and within one heating
    /// year.
    pub(super) fn of(customer: &Customer<'_>) -> Result<Self, Problem> {
        let answers = &customer.answers;
        let tariff = customer.tariff();
        let lang = customer.lang();
        let mut start = answers.given(&PERIOD_START);
        let mut end = answers.given(&PERIOD_END);
        if let Some((first, last)) = start.zip(end) {
            let billed = between_readings(tariff, Days { first, last });
            start = Some(billed.first);
            end = Some(billed.last);
        }
        let year =
            start.or(end).map_or_else(|| default_year(tariff), |day| tariff.heating_year(day));
        let billed = Days { first: start.unwrap_or(year.first), last: end.unwrap_or(year.last) };
        let message = if billed.last < billed.first {
            say!(lang, ANSWER_PERIOD_REVERSED, billed.first)
        } else if billed.last > year.last {
            say!(lang, ANSWER_PERIOD_TOO_LONG, year.last)
        } else {
            return Ok(Self { billed, year });
        };
        Err(answers.invalid(&PERIOD_END, &message))
    }
}

/// Leaves out a day at either end that alone lies in another heating year. Such a date is that of a
/// meter reading at the turn of the year, which ends one statement and begins the next.
fn between_readings(tariff: &Tariff, mut days: Days) -> Days {
    if days.first < days.last && days.first == tariff.heating_year(days.first).last {
        days.first = days.first.day_after();
    }
    if days.first < days.last && days.last == tariff.heating_year(days.last).first {
        days.last = days.last.day_before();
    }
    days
}

/// Returns the heating year for a customer who gives no dates.
///
/// It is the last year that has ended and that the tariff covers. If there is none, it is the
/// tariff's first year, or the year that leads up to a second file. A second file that takes over
/// inside a year was given for that year's statement, so no later year is then chosen.
pub(super) fn default_year(tariff: &Tariff) -> Days {
    let first = tariff.first_day();
    let mut last = tariff.last_day();
    let next = tariff.files().get(1);
    let earliest =
        tariff.heating_year(next.map_or(first, |next| next.about.valid_from.day_before()));
    if next.is_some_and(|next| next.days.len() == 1 && next.about.valid_from <= earliest.last) {
        last = Some(earliest.last);
    }
    let ended_before = |today: Date| {
        let limit = last.map_or(today, |last| today.min(last.day_after()));
        tariff.heating_year(tariff.heating_year(limit).first.day_before())
    };
    tariff.today.map(ended_before).filter(|year| first <= year.first).unwrap_or(earliest)
}

/// Refuses days that a file with several periods has no prices at all for.
///
/// A file with a single period prices any days, with a warning, because it was released that way.
pub(super) fn check_covered(customer: &Customer<'_>, billed: Days) -> Result<(), Problem> {
    let answers = &customer.answers;
    let tariff = customer.tariff();
    let lang = customer.lang();
    if !tariff.has_periods() || tariff.uncovered(billed) != [billed] {
        return Ok(());
    }
    let blamed = if answers.is_given(&PERIOD_START) { &PERIOD_START } else { &PERIOD_END };
    let whole = About {
        valid_from: tariff.first_day(),
        valid_to: tariff.last_day(),
        ..tariff.about.clone()
    };
    let covered = whole.period(lang);
    Err(answers.invalid(blamed, &say!(lang, ANSWER_UNCOVERED, billed, covered)))
}

/// Returns whether a customer who gave no dates has got a year that is still running. That cannot
/// be the year of the statement that they are holding.
pub(super) fn is_unfinished(customer: &Customer<'_>, year: Days) -> bool {
    let answers = &customer.answers;
    let tariff = customer.tariff();
    let first_day = tariff.first_day();
    let is_running = tariff.today.is_some_and(|today| (first_day..=year.last).contains(&today));
    let has_dates = answers.is_given(&PERIOD_START) || answers.is_given(&PERIOD_END);
    is_running && !tariff.is_fixed && !has_dates
}

/// Makes the customer's answers cover only the billed days, unless those are the whole year.
pub(super) fn cover(
    customer: &mut Customer<'_>,
    billed: Days,
    year: Days,
) -> Result<(), PricingError> {
    if billed.count() < year.count() {
        let of_use = seasons::share_of_use(&customer.answers, &seasons::months_of(billed)?)?;
        let of_days = Exact::ratio(billed.count(), year.count())?;
        *customer = customer.for_part_of_year(PartOfYear { of_days, of_use });
    }
    Ok(())
}
