//! A forecast's own questions, and the year's heat that follows from them.

use crate::{
    customer::{
        answers::TypedAnswers,
        error::AnswerError,
        heat::{Heat, HeatSource, MeasuredIn, per_mwh},
        needs::Need,
        seasons,
    },
    model::{
        answer::NumberId,
        built_in::{BuiltIn, Declaration, count, date, number},
        dated::Days,
        question::{Group, Key, Role},
        standard::{HEAT_UNITS, STEADY_SHARE},
        terms::{Payment, Topic},
        unit::Unit,
    },
    numbers::exact::Exact,
    pricing::survey::Survey,
    sections::common::{
        heating_year::{self, PERIOD_START},
        readings::{self, READING_UNIT},
    },
};
use rust_decimal::Decimal;
use varmepris_words::{Date, DateArithmetic, messages as m, say};

/// The questions about the use so far, in the order of [`HEAT_UNITS`].
static USED: [BuiltIn<Decimal>; 3] = [
    number("used_mwh", &m::Q_USED, Unit::MWH, 1_000_000)
        .role(Role::HeatSoFar)
        .help(&m::H_USED)
        .metered()
        .later(),
    number("used_kwh", &m::Q_USED, Unit::KWH, 1_000_000_000)
        .role(Role::HeatSoFar)
        .help(&m::H_USED)
        .metered()
        .later(),
    number("used_gj", &m::Q_USED, Unit::GJ, 3_600_000)
        .role(Role::HeatSoFar)
        .help(&m::H_USED)
        .metered()
        .later(),
];
pub(super) static READ_ON: BuiltIn<Date> =
    date("read_on", &m::Q_READ_ON).role(Role::ReadingDay).later();
pub(super) static PLANNED: BuiltIn<Decimal> =
    number("planned_on_account", &m::Q_PLANNED, Unit::MONEY, 2_000_000_000)
        .usually(100, 2_000_000_000)
        .help(&m::H_PLANNED)
        .later();
pub(super) static INSTALMENTS_LEFT: BuiltIn<Decimal> =
    count("instalments_left", &m::Q_INSTALMENTS_LEFT, 12).under(Group::Assumption).later();
// The forecast has readings of its own, because on a page it shares a form with the statement,
// whose readings are about another year.
static FIRST_READING: BuiltIn<Decimal> =
    number("first_reading", &m::Q_FIRST_READING, Unit::NONE, 2_000_000_000)
        .help(&m::H_READING)
        .always_under(Group::More)
        .later();
static LAST_READING: BuiltIn<Decimal> =
    number("last_reading", &m::Q_LAST_READING, Unit::NONE, 2_000_000_000)
        .always_under(Group::More)
        .later();
pub(super) static FIRST_READ_ON: BuiltIn<Date> =
    date("first_read_on", &m::Q_FIRST_READ_ON).help(&m::H_FIRST_READ_ON).under(Group::More).later();

pub(super) static ALL: &[&Declaration] = &[
    &USED[0].declaration,
    &USED[1].declaration,
    &USED[2].declaration,
    &READ_ON.declaration,
    &PLANNED.declaration,
    &INSTALMENTS_LEFT.declaration,
    &FIRST_READING.declaration,
    &LAST_READING.declaration,
    &FIRST_READ_ON.declaration,
];

pub(super) fn ask(survey: &mut Survey<'_>) {
    let answers = &survey.customer().answers;
    let needs = &mut survey.needs;
    let has_readings = answers.is_given(&FIRST_READING) || answers.is_given(&LAST_READING);
    if !has_readings {
        needs.ask(&USED[given_use(answers).next().unwrap_or(0)], Need::Required);
    }
    needs.ask(&READ_ON, Need::Required);
    needs.ask(&PLANNED, Need::Optional);
    heating_year::ask(needs);
    needs.ask(&PERIOD_START, Need::Optional);
    needs.labels.push((answers.id(&PERIOD_START), say!(answers.lang, Q_MOVED_IN)));
    if moved_in(answers).is_some() {
        needs.labels.push((answers.id(&PLANNED), say!(answers.lang, Q_PLANNED_SINCE_MOVE)));
    }
    needs.ask(&FIRST_READING, Need::required_if(has_readings));
    needs.ask(&FIRST_READ_ON, Need::Optional);
    needs.ask(&LAST_READING, Need::required_if(has_readings));
    needs.ask(&READING_UNIT, Need::Optional);
    needs.ask(STEADY_SHARE, Need::Optional);
    match answers.tariff.payment() {
        Some(Payment { monthly: Some(when), .. }) => survey.expr(when, Need::Optional),
        Some(_) => {}
        None => needs.ask(&INSTALMENTS_LEFT, Need::Optional),
    }
    survey.topic(Topic::Bill);
}

/// Returns the indices of the questions in [`USED`] that are answered.
fn given_use<'a>(answers: &'a TypedAnswers<'_>) -> impl Iterator<Item = usize> + 'a {
    (0..USED.len()).filter(|index| answers.is_given(&USED[*index]))
}

/// Returns the heating year that the meter was read in, or else the one that is running.
pub(super) fn year(answers: &TypedAnswers<'_>) -> Days {
    let tariff = answers.tariff;
    tariff.heating_year(answers.given(&READ_ON).or(tariff.today).unwrap_or(tariff.day()))
}

/// Returns the day of moving in, if that was during the year. Whoever moved in earlier pays for all
/// of it.
fn moved_in(answers: &TypedAnswers<'_>) -> Option<Date> {
    let year = year(answers);
    answers.given(&PERIOD_START).filter(|day| year.first < *day && *day <= year.last)
}

/// Returns the days of the heating year that the customer pays for.
pub(super) fn billed_days(answers: &TypedAnswers<'_>) -> Days {
    let year = year(answers);
    Days { first: moved_in(answers).unwrap_or(year.first), ..year }
}

/// Returns the days over which the use so far was measured.
pub(super) fn measured_days(answers: &TypedAnswers<'_>) -> Result<Days, AnswerError> {
    let last = answers.get(&READ_ON)?;
    let lang = answers.lang;
    let too_late = || say!(lang, ANSWER_READ_REVERSED, last);
    if answers.given(&PERIOD_START) > Some(last) {
        return Err(answers.invalid(&PERIOD_START, &too_late()).into());
    }
    let Some(first) = answers.given(&FIRST_READ_ON) else {
        return Ok(Days { last, ..billed_days(answers) });
    };
    let message = if first > last {
        too_late()
    } else if first.plus_months(12) < last {
        say!(lang, ANSWER_READ_TOO_EARLY, last)
    } else {
        // A reading on a year's last day closes that year, and no year has the same date twice.
        let closes_year = first < last && first == answers.tariff.heating_year(first).last;
        let is_counted = !closes_year && first.plus_months(12) != last;
        return Ok(Days { first: if is_counted { first } else { first.day_after() }, last });
    };
    Err(answers.invalid(&FIRST_READ_ON, &message).into())
}

/// Returns the heat of the billed days. It is the use so far, scaled up by how a normal year's use
/// falls on those days and on the measured ones.
pub(super) fn expected_heat(answers: &TypedAnswers<'_>) -> Option<Heat> {
    let Heat { mut source, mwh } = measured(answers);
    if let HeatSource::Measured { so_far, .. } = &mut source {
        *so_far = mwh.clone().ok();
    }
    let mwh = mwh.and_then(|used| {
        let measured = seasons::share_of_use(answers, measured_days(answers)?)?;
        let billed = seasons::share_of_use(answers, billed_days(answers))?;
        Ok(Exact::of(used.times(billed)?.over(measured)?.round(3).normalize()))
    });
    Some(Heat { source, mwh })
}

/// Returns the use so far, as it was typed or from the readings. Giving it in two ways is an error.
fn measured(answers: &TypedAnswers<'_>) -> Heat {
    let ids: [NumberId; 3] = USED.each_ref().map(|used| used.id(&answers.tariff.file.questions));
    let mut given = given_use(answers);
    let first = given.next();
    let second = given.next();
    let index = first.unwrap_or(0);
    let rival = match readings::heat_between(answers, &FIRST_READING, &LAST_READING) {
        Some(read) if first.is_none() => return read,
        Some(_) => Some(answers.id(&LAST_READING)),
        None => second.map(|second| ids[second].untyped()),
    };
    let mwh = match rival {
        Some(rival) => Err(answers.heat_twice(ids[index], rival).into()),
        None => {
            answers.number(ids[index]).and_then(|used| Ok(used.over(per_mwh(HEAT_UNITS[index]))?))
        }
    };
    let question = ids[index].untyped();
    let unit = MeasuredIn::OneOf(ids);
    Heat { source: HeatSource::Measured { question, unit, so_far: None }, mwh }
}
