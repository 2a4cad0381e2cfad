//! How use is spread over the months: from twelve readings, or from a normal year's weather.

use crate::{
    customer::{
        Customer,
        answers::TypedAnswers,
        error::{AnswerError, Fix},
    },
    model::{
        dated::Days,
        standard::{Meter, STEADY_SHARE},
    },
    numbers::exact::{ArithmeticError, Exact, decimal},
};
use varmepris_words::{Date, DateArithmetic, figures, say};

/// A normal year's degree days, January first (halsfjernvarme.dk, "graddage"). They serve for a
/// file that has no normal year of its own.
const DEGREE_DAYS: [i32; 12] = [519, 486, 444, 311, 154, 58, 22, 18, 91, 207, 341, 461];
pub(crate) const NORMAL_YEAR_SOURCE: &str = "halsfjernvarme.dk";

/// How far the sum of twelve readings can be from the year's, in MWh, when each is rounded to the
/// kWh.
pub(crate) const READING_SLACK: Exact = Exact::of(decimal(6, 3));

/// A figure for each calendar month, January first.
pub(crate) type Months = [Exact; 12];

pub(crate) const WHOLE_MONTHS: Months = [Exact::ONE; 12];

/// Returns the share of each calendar month that the days cover.
pub(crate) fn months_of(days: Days) -> Result<Months, ArithmeticError> {
    let mut months = [Exact::ZERO; 12];
    let mut first = Date::new(days.first.year(), days.first.month(), 1).unwrap_or(days.first);
    let month_from = |first: Date| Days { first, last: first.plus_months(1).day_before() };
    while let Some(inside) = days.within(month_from(first)) {
        let month = &mut months[usize::from(first.month() - 1)];
        *month = month.plus(Exact::ratio(inside.count(), first.days_in_month().into())?)?;
        first = first.plus_months(1);
    }
    Ok(months)
}

/// Returns weights in proportion to each month's use. `billed` is the share of each month that is
/// billed.
pub(crate) fn monthly_use(
    customer: &Customer<'_>,
    meter: Meter,
    billed: &Months,
) -> Result<Months, AnswerError> {
    let answers = &customer.answers;
    let mut weights = [Exact::ZERO; 12];
    if answers.has_months(meter) {
        for month in (0..12).filter(|month| !billed[*month].is_zero()) {
            weights[month] = answers.number(customer.tariff().file.months.of(meter)[month])?;
        }
        check_months(customer, meter, Exact::sum(&weights)?)?;
    } else if meter == Meter::Water {
        return monthly_use(customer, Meter::Heat, billed);
    } else {
        return normal_use(answers, billed);
    }
    Ok(weights)
}

/// Returns the weights of [`monthly_use`] for a normal year's weather, ignoring any months that
/// were given.
fn normal_use(answers: &TypedAnswers<'_>, billed: &Months) -> Result<Months, AnswerError> {
    let steady = answers.number(STEADY_SHARE)?.times(Exact::PERCENT)?;
    let degree_days = degree_days(answers);
    let year = Exact::whole(degree_days.iter().sum());
    let mut weights = *billed;
    for month in 0..12 {
        let weather = Exact::ONE.minus(steady)?.times(Exact::whole(12 * degree_days[month]))?;
        weights[month] = weather.plus(steady.times(year)?)?.times(billed[month])?;
    }
    Ok(weights)
}

/// Returns the share of a normal year's use that falls on these days.
///
/// It is rounded to six decimals, which keeps the fraction small enough for use to be scaled up and
/// down again without loss.
pub(crate) fn share_of_use(answers: &TypedAnswers<'_>, days: Days) -> Result<Exact, AnswerError> {
    let sum = |months| Ok::<_, AnswerError>(Exact::sum(&normal_use(answers, months)?)?);
    Ok(Exact::of(sum(&months_of(days)?)?.over(sum(&WHOLE_MONTHS)?)?.round(6)))
}

/// Returns the share of a normal year's degree days that falls in the `billed` months.
pub(crate) fn share_of_cold(
    answers: &TypedAnswers<'_>,
    billed: &Months,
) -> Result<Exact, ArithmeticError> {
    let year = degree_days(answers);
    let mut cold = Exact::ZERO;
    for (covered, degree_days) in billed.iter().zip(year) {
        cold = cold.plus(covered.times(Exact::whole(degree_days))?)?;
    }
    cold.over(Exact::whole(year.iter().sum()))
}

fn degree_days(answers: &TypedAnswers<'_>) -> [i32; 12] {
    answers.tariff.file.degree_days.unwrap_or(DEGREE_DAYS)
}

/// Returns how much of the `weights` falls in one stretch of the `billed` months. Use is taken to
/// be even within a month.
pub(crate) fn within(
    weights: &Months,
    stretch: &Months,
    billed: &Months,
) -> Result<Months, ArithmeticError> {
    let mut within = *weights;
    for month in 0..12 {
        within[month] = weights[month].times(stretch[month].share_of(billed[month])?)?;
    }
    Ok(within)
}

/// Refuses months that do not add up to the year's figure, and offers their sum as the fix.
fn check_months(customer: &Customer<'_>, meter: Meter, total: Exact) -> Result<(), AnswerError> {
    let stated = customer.for_billed_days(meter.yearly())?;
    if total.minus(stated)?.abs() <= READING_SLACK {
        return Ok(());
    }
    let answers = &customer.answers;
    let lang = customer.lang();
    let yearly = answers.question(meter.yearly());
    let [.., december] = customer.tariff().file.months.of(meter);
    let months = yearly.with_unit(&total, lang);
    let year = yearly.with_unit(&stated, lang);
    let mut problem = answers.invalid(*december, &say!(lang, ANSWER_MONTHS_DIFFER, months, year));
    problem.fix = Some(Fix {
        label: say!(lang, FIX_USE, months),
        name: yearly.name.clone(),
        value: figures::plain(total.decimal()),
    });
    Err(problem.into())
}
