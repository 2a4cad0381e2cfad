//! The period's heat, from whichever answers give it.

use crate::{
    customer::{
        answers::TypedAnswers,
        error::{AnswerError, Problem},
        estimate,
    },
    model::{
        answer::{ChoiceId, NumberId, QuestionId},
        standard::{ESTIMATE_FROM, HEAT_GJ, HEAT_KWH, HEAT_MWH, Meter},
        unit::HeatUnit,
    },
    numbers::exact::Exact,
};

#[derive(Clone)]
pub(crate) struct Heat {
    pub source: HeatSource,
    pub mwh: Result<Exact, AnswerError>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum HeatSource {
    Answer,
    Estimate,
    Months,
    /// From questions other than the standard ones, such as meter readings.
    Measured {
        /// One of them that was given.
        question: QuestionId,
        unit: MeasuredIn,
        /// The MWh that were measured, where the heat is scaled up from them.
        so_far: Option<Exact>,
    },
}

/// How measured heat gets its unit. Both are in the order of `HEAT_UNITS`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum MeasuredIn {
    Choice(ChoiceId),
    /// One question for each unit.
    OneOf([NumberId; 3]),
}

/// Finds heat that is [`HeatSource::Measured`], if the answers have it.
pub(crate) type Measurement = fn(&TypedAnswers<'_>) -> Option<Heat>;

impl Heat {
    pub(super) fn of(answers: &TypedAnswers<'_>, measurement: Option<Measurement>) -> Self {
        let unit = answers.heat_unit;
        if let Some(measured) = measurement.and_then(|measure| measure(answers)) {
            measured
        } else if estimate::is_wanted(answers) {
            Self { source: HeatSource::Estimate, mwh: estimate::heat_mwh(answers) }
        } else if !answers.is_given(unit) && answers.has_months(Meter::Heat) {
            Self { source: HeatSource::Months, mwh: sum_of_months(answers, Meter::Heat) }
        } else {
            let mwh = answers.number(unit).and_then(|heat| match unit {
                HEAT_MWH => Ok(heat),
                _ => Ok(heat.over(per_mwh(unit))?),
            });
            Self { source: HeatSource::Answer, mwh }
        }
    }

    /// The problem with giving the heat both as a figure and in another way.
    pub(super) fn conflict(&self, answers: &TypedAnswers<'_>) -> Option<Problem> {
        let rival = match self.source {
            HeatSource::Measured { question, .. } => question,
            HeatSource::Estimate => ESTIMATE_FROM.untyped(),
            HeatSource::Answer | HeatSource::Months => return None,
        };
        answers.is_given(answers.heat_unit).then(|| answers.heat_twice(answers.heat_unit, rival))
    }
}

/// How many of a heat unit there are in one MWh.
pub(crate) fn per_mwh(unit: NumberId) -> Exact {
    let unit = match unit {
        HEAT_KWH => HeatUnit::Kwh,
        HEAT_GJ => HeatUnit::Gj,
        _ => HeatUnit::Mwh,
    };
    Exact::of(unit.per_mwh())
}

pub(super) fn sum_of_months(
    answers: &TypedAnswers<'_>,
    meter: Meter,
) -> Result<Exact, AnswerError> {
    let months = answers.tariff.file.months.of(meter);
    months.iter().try_fold(Exact::ZERO, |sum, month| Ok(sum.plus(answers.number(*month)?)?))
}
