//! Finds the heat that was used between two readings of the meter.

use crate::{
    customer::{
        answers::TypedAnswers,
        error::AnswerError,
        heat::{Heat, HeatSource, MeasuredIn, per_mwh},
    },
    model::{
        answer::Chosen,
        built_in::{BuiltIn, choice},
        question::{Group, Key},
        standard::HEAT_UNITS,
    },
    numbers::exact::Exact,
};
use rust_decimal::Decimal;
use varmepris_words::{Phrase, messages as m, say};

/// The unit that the meter shows. Several sections ask for it, but only the statement lists it,
/// since a question must be declared once.
pub(crate) static READING_UNIT: BuiltIn<Chosen> =
    choice("reading_unit", &m::Q_READING_UNIT, &UNITS).first_by_default().under(Group::More);

/// The choices of unit, in the order of [`HEAT_UNITS`].
static UNITS: [(&str, &Phrase); 3] = [("mwh", &m::MWH), ("kwh", &m::KWH), ("gj", &m::GJ)];

type Reading = &'static BuiltIn<Decimal>;

/// Returns the heat between the two readings, or `None` if neither is given.
pub(crate) fn heat_between(
    answers: &TypedAnswers<'_>,
    start: Reading,
    end: Reading,
) -> Option<Heat> {
    let given = [end, start].into_iter().find(|reading| answers.is_given(*reading))?;
    let unit = MeasuredIn::Choice(READING_UNIT.id(&answers.tariff.file.questions));
    Some(Heat {
        source: HeatSource::Measured { question: answers.id(given), unit, so_far: None },
        mwh: mwh_between(answers, start, end),
    })
}

fn mwh_between(
    answers: &TypedAnswers<'_>,
    start: Reading,
    end: Reading,
) -> Result<Exact, AnswerError> {
    let first = answers.number(start)?;
    let last = answers.number(end)?;
    if last < first {
        return Err(answers.invalid(end, &say!(answers.lang, ANSWER_METER_FELL, first)).into());
    }
    let Chosen(unit) = answers.get(&READING_UNIT)?;
    Ok(last.minus(first)?.over(per_mwh(HEAT_UNITS[unit]))?)
}
