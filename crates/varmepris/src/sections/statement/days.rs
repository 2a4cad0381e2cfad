//! Finds which days a statement is for.

use crate::{
    customer::{
        Customer,
        error::{Fix, Problem},
    },
    model::{about::About, dated::Days, tariff::Tariff},
    sections::{
        common::heating_year::{FIRST_MONTH, PERIOD_START},
        statement::questions::{PERIOD_END, YEAR},
    },
};
use varmepris_words::{Date, DateArithmetic, Lang, join, messages as m, say};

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
        let named_year = answers.given(&YEAR).and_then(|year| {
            // A heating year is named by the year that it begins in, which holds its 31 December.
            Date::new(year.normalize().mantissa() as i32, 12, 31)
        });
        let year = match start.or(end).or(named_year) {
            Some(day) => tariff.heating_year(day),
            None => default_year(tariff),
        };
        if named_year.is_some_and(|day| tariff.heating_year(day) != year) {
            let blamed = if start.is_some() { &PERIOD_START } else { &PERIOD_END };
            let mut problem = answers.invalid(blamed, &say!(lang, ANSWER_OTHER_YEAR));
            let name = answers.question(blamed).name.clone();
            problem.fix =
                Some(Fix { label: say!(lang, FIX_CLEAR_DATE), name, value: String::new() });
            return Err(problem);
        }
        let billed = Days { first: start.unwrap_or(year.first), last: end.unwrap_or(year.last) };
        if billed.last < billed.first {
            Err(answers.invalid(&PERIOD_END, &say!(lang, ANSWER_PERIOD_REVERSED, billed.first)))
        } else if billed.last > year.last {
            Err(too_long(customer, billed, year))
        } else {
            Ok(Self { billed, year })
        }
    }
}

/// Refuses days that run into another heating year. If the file does not say when that begins, the
/// days may be right and the year wrong, so their first month is offered.
fn too_long(customer: &Customer<'_>, billed: Days, year: Days) -> Problem {
    let answers = &customer.answers;
    let lang = customer.lang();
    let mut message = say!(lang, ANSWER_PERIOD_TOO_LONG, year.last);
    let mut fix = None;
    if !customer.tariff().file.states_year_start {
        let question = answers.question(&FIRST_MONTH);
        message = join!(lang, message, " ", say!(lang, OR_GIVE_MONTH, question.name));
        let first = billed.last.day_after();
        if first.day() == 1 && first.plus_months(-12) <= billed.first.day_after() {
            fix = Some(Fix {
                label: say!(lang, FIX_YEAR_STARTS, m::month(first.month(), lang)),
                name: question.name.clone(),
                value: join!(Lang::En, usize::from(first.month())),
            });
        }
    }
    Problem { fix, ..answers.invalid(&PERIOD_END, &message) }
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
    let has_prices = |year: &Days| tariff.is_customers_own || first <= year.first;
    tariff.today.map(ended_before).filter(has_prices).unwrap_or(earliest)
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
    let dates = [answers.id(&PERIOD_START), answers.id(&PERIOD_END)];
    let blamed = dates.into_iter().find(|id| answers.is_given(*id)).unwrap_or(answers.id(&YEAR));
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
    is_running && !tariff.is_fixed && !has_dates && !answers.is_given(&YEAR)
}
