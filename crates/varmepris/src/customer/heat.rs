//! Finds the customer's heat, from whichever answers give it.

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

/// The heat that was used in the days that the answers cover.
#[derive(Clone)]
pub(crate) struct Heat {
    pub source: HeatSource,
    pub mwh: Result<Exact, AnswerError>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum HeatSource {
    /// The customer typed the heat.
    Answer,
    /// The heat is estimated from fuel or area.
    Estimate,
    /// The heat is the sum of the twelve months.
    Months,
    /// The heat comes from a section's own questions, such as meter readings.
    Measured {
        /// One of those questions that the customer answered.
        question: QuestionId,
        unit: MeasuredIn,
        /// The MWh that were measured, where the heat is scaled up from them.
        so_far: Option<Exact>,
    },
}

/// How measured heat gets its unit.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum MeasuredIn {
    /// This question chooses the unit. Its choices are in the order of `HEAT_UNITS`.
    Choice(ChoiceId),
    /// Each unit has a question of its own. They are in the order of `HEAT_UNITS`.
    OneOf([NumberId; 3]),
}

/// A section's function for finding [`HeatSource::Measured`] heat, if the answers give it.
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

    /// Returns a problem if the heat is given both as a figure and in another way.
    pub(super) fn conflict(&self, answers: &TypedAnswers<'_>) -> Option<Problem> {
        let rival = match self.source {
            HeatSource::Measured { question, .. } => question,
            HeatSource::Estimate => ESTIMATE_FROM.untyped(),
            HeatSource::Answer | HeatSource::Months => return None,
        };
        if answers.is_given(answers.heat_unit) {
            Some(answers.heat_twice(answers.heat_unit, rival))
        } else {
            None
        }
    }
}

/// Returns how many of a heat unit there are in one MWh.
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
