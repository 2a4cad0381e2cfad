//! How use is spread over the months: from twelve readings, or from a normal year's weather.

use crate::{
    customer::{
        Customer,
        answers::TypedAnswers,
        error::{AnswerError, Fix},
    },
    model::{
        dated::Period,
        standard::{Meter, STEADY_SHARE},
    },
    numbers::exact::{ArithmeticError, Exact, decimal},
};
use varmepris_words::{Date, figures, say};

/// A normal year's degree days, January first (halsfjernvarme.dk, "graddage").
const DEGREE_DAYS: [i32; 12] = [519, 486, 444, 311, 154, 58, 22, 18, 91, 207, 341, 461];

/// Twelve readings, each rounded to the kWh, can be this far from the year's.
pub(crate) const READING_SLACK: Exact = Exact::of(decimal(6, 3));

/// A figure for each calendar month, January first.
pub(crate) type Months = [Exact; 12];

pub(crate) const WHOLE_MONTHS: Months = [Exact::ONE; 12];

/// How much of each calendar month the period covers.
pub(crate) fn months_of(period: Period) -> Result<Months, ArithmeticError> {
    let mut months = [Exact::ZERO; 12];
    let mut first = Date::new(period.first.year(), period.first.month(), 1).unwrap_or(period.first);
    while let Some(inside) =
        period.within(Period { first, last: first.plus_months(1).day_before() })
    {
        let month = &mut months[usize::from(first.month() - 1)];
        *month = month.plus(Exact::ratio(inside.days(), first.days_in_month().into())?)?;
        first = first.plus_months(1);
    }
    Ok(months)
}

/// Weights in proportion to each month's use. `period` is how much of each month is billed.
pub(crate) fn monthly_use(
    customer: &Customer<'_>,
    meter: Meter,
    period: &Months,
) -> Result<Months, AnswerError> {
    let answers = &customer.answers;
    let mut weights = [Exact::ZERO; 12];
    if answers.has_months(meter) {
        for month in (0..12).filter(|month| !period[*month].is_zero()) {
            weights[month] = answers.number(customer.tariff().file.months.of(meter)[month])?;
        }
        check_months(customer, meter, Exact::sum(&weights)?)?;
    } else if meter == Meter::Water {
        return monthly_use(customer, Meter::Heat, period);
    } else {
        return normal_use(answers, period);
    }
    Ok(weights)
}

/// [`monthly_use`] in a normal year, whatever months are given.
fn normal_use(answers: &TypedAnswers<'_>, period: &Months) -> Result<Months, AnswerError> {
    let steady = answers.number(STEADY_SHARE)?.times(Exact::PERCENT)?;
    let year = Exact::whole(DEGREE_DAYS.iter().sum());
    let mut weights = *period;
    for month in 0..12 {
        let weather = Exact::ONE.minus(steady)?.times(Exact::whole(12 * DEGREE_DAYS[month]))?;
        weights[month] = weather.plus(steady.times(year)?)?.times(period[month])?;
    }
    Ok(weights)
}

/// The share of a normal year's use that falls in `period`. Six decimals keep the fraction small
/// enough for use to be scaled up and down again without loss.
pub(crate) fn share_of_use(
    answers: &TypedAnswers<'_>,
    period: &Months,
) -> Result<Exact, AnswerError> {
    let sum = |months| Ok::<_, AnswerError>(Exact::sum(&normal_use(answers, months)?)?);
    Ok(Exact::of(sum(period)?.over(sum(&WHOLE_MONTHS)?)?.round(6)))
}

/// The share of a normal year's degree days that falls in `period`.
pub(crate) fn share_of_cold(period: &Months) -> Result<Exact, ArithmeticError> {
    let mut cold = Exact::ZERO;
    for (covered, degree_days) in period.iter().zip(DEGREE_DAYS) {
        cold = cold.plus(covered.times(Exact::whole(degree_days))?)?;
    }
    cold.over(Exact::whole(DEGREE_DAYS.iter().sum()))
}

/// What falls in `part` of the weights of `period`. Use is even within a month.
pub(crate) fn within(
    weights: &Months,
    part: &Months,
    period: &Months,
) -> Result<Months, ArithmeticError> {
    let mut within = *weights;
    for month in 0..12 {
        within[month] = weights[month].times(part[month].share_of(period[month])?)?;
    }
    Ok(within)
}

fn check_months(customer: &Customer<'_>, meter: Meter, total: Exact) -> Result<(), AnswerError> {
    let stated = customer.for_period(meter.yearly())?;
    if total.minus(stated)?.abs() <= READING_SLACK {
        return Ok(());
    }
    let (answers, lang) = (&customer.answers, customer.lang());
    let (yearly, [.., december]) =
        (answers.question(meter.yearly()), customer.tariff().file.months.of(meter));
    let [months, year] = [total, stated].map(|figure| yearly.with_unit(&figure, lang));
    let mut problem = answers.invalid(*december, &say!(lang, ANSWER_MONTHS_DIFFER, months, year));
    let (name, value) = (yearly.name.clone(), figures::plain(total.decimal()));
    problem.fix = Some(Fix { label: say!(lang, FIX_USE, months), name, value });
    Err(problem.into())
}
