//! Which days a statement is for.

use crate::{
    customer::{Customer, Shares, error::Problem, seasons},
    model::{about::About, dated::Period, tariff::Tariff},
    numbers::exact::Exact,
    pricing::error::PricingError,
    sections::statement::questions::{PERIOD_END, PERIOD_START},
};
use varmepris_words::{Date, say};

/// The period asked for, and the heating year that it is in.
pub(super) fn period_and_year(customer: &Customer<'_>) -> Result<(Period, Period), Problem> {
    let (answers, tariff, lang) = (&customer.answers, customer.tariff(), customer.lang());
    let (start, end) = (answers.given(&PERIOD_START), answers.given(&PERIOD_END));
    let year = start.or(end).map_or_else(|| default_year(tariff), |day| tariff.heating_year(day));
    let period = Period { first: start.unwrap_or(year.first), last: end.unwrap_or(year.last) };
    let message = if period.last < period.first {
        say!(lang, ANSWER_PERIOD_REVERSED, period.first)
    } else if period.last > year.last {
        say!(lang, ANSWER_PERIOD_TOO_LONG, year.last)
    } else {
        return Ok((period, year));
    };
    Err(answers.invalid(&PERIOD_END, &message))
}

/// The last heating year that has ended and that the tariff covers. Failing that its first, or the
/// one that leads up to a second file. A second file that takes over inside a year is there for
/// that year's statement, so no later year is chosen.
pub(super) fn default_year(tariff: &Tariff) -> Period {
    let (first, mut last) = tariff.span();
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

/// Refuses a period that a file with several periods has no prices at all for. Files with one were
/// released as pricing any period, with a warning.
pub(super) fn check_covered(customer: &Customer<'_>, period: Period) -> Result<(), Problem> {
    let (answers, tariff, lang) = (&customer.answers, customer.tariff(), customer.lang());
    if !tariff.has_periods() || tariff.uncovered(period) != [period] {
        return Ok(());
    }
    let blamed = if answers.is_given(&PERIOD_START) { &PERIOD_START } else { &PERIOD_END };
    let (valid_from, valid_to) = tariff.span();
    let covered = About { valid_from, valid_to, ..tariff.about.clone() }.period(lang);
    Err(answers.invalid(blamed, &say!(lang, ANSWER_UNCOVERED, period, covered)))
}

/// Whether someone who has named no dates gets a year that is still running, and so cannot be the
/// year of the statement in their hand.
pub(super) fn is_unfinished(customer: &Customer<'_>, year: Period) -> bool {
    let answers = &customer.answers;
    let tariff = customer.tariff();
    let (first_day, _) = tariff.span();
    let is_running = tariff.today.is_some_and(|today| (first_day..=year.last).contains(&today));
    let has_dates = answers.is_given(&PERIOD_START) || answers.is_given(&PERIOD_END);
    is_running && !tariff.is_fixed && !has_dates
}

/// Makes the customer's answers those of the period, unless that is the whole year.
pub(super) fn cover(
    customer: &mut Customer<'_>,
    period: Period,
    year: Period,
) -> Result<(), PricingError> {
    if period.days() < year.days() {
        let of_use = seasons::share_of_use(&customer.answers, &seasons::months_of(period)?)?;
        let of_days = Exact::ratio(period.days(), year.days())?;
        *customer = customer.for_part_of_year(Shares { of_days, of_use });
    }
    Ok(())
}
