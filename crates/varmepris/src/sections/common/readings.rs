//! The heat between two readings of the meter.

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

/// The statement lists it among its questions, for every section.
pub(crate) static READING_UNIT: BuiltIn<Chosen> =
    choice("reading_unit", &m::Q_READING_UNIT, &UNITS).first_by_default().under(Group::More);

/// In the order of [`HEAT_UNITS`].
static UNITS: [(&str, &Phrase); 3] = [("mwh", &m::MWH), ("kwh", &m::KWH), ("gj", &m::GJ)];

type Reading = &'static BuiltIn<Decimal>;

/// `None` unless one of the readings is given.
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
    let (first, last) = (answers.number(start)?, answers.number(end)?);
    if last < first {
        return Err(answers.invalid(end, &say!(answers.lang, ANSWER_METER_FELL, first)).into());
    }
    Ok(last.minus(first)?.over(per_mwh(HEAT_UNITS[answers.get(&READING_UNIT)?.0]))?)
}
