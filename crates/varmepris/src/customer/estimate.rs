//! The year's heat for someone who does not know it.

use crate::{
    customer::{answers::TypedAnswers, error::AnswerError},
    model::{
        answer::{Answer, NumberId, QuestionId},
        standard::*,
    },
    numbers::exact::Exact,
};
use rust_decimal::Decimal;

/// An amount of something, and how it becomes heat.
pub(crate) struct Conversion {
    pub amount: NumberId,
    /// Multiplied together, these take the amount to kWh of heat.
    pub factors: &'static [NumberId],
}

#[derive(Clone, Copy)]
pub(crate) enum Heating {
    Gas,
    Oil,
    Pellets,
    Electricity,
    HeatPump,
}

const BY_AREA: Conversion = Conversion { amount: LIVING_AREA, factors: &[HEAT_PER_AREA] };
/// The factors that are in per cent.
const EFFICIENCIES: [NumberId; 4] =
    [GAS_EFFICIENCY, OIL_EFFICIENCY, PELLETS_EFFICIENCY, ELECTRIC_EFFICIENCY];
/// By `boiler_age` (fjernvarmehorsens.dk, "beregningsgrundlag").
const GAS_BOILER_PERCENT: [(&str, i32); 3] = [("0-4", 97), ("5-8", 92), ("older", 87)];
/// Houses built up to a year, and their kWh/m² (vojensfjernvarme.dk, "forbrugsfordeling", 2021).
const HEAT_BY_AGE: [(i32, i32); 7] =
    [(1920, 178), (1962, 154), (1978, 115), (1998, 103), (2006, 93), (2015, 72), (i32::MAX, 53)];

impl Heating {
    /// By a choice of `current_heating` or `estimate_from`.
    fn named(choice: &str) -> Option<Self> {
        Some(match choice {
            "gas" => Self::Gas,
            "oil" => Self::Oil,
            "pellets" => Self::Pellets,
            "electricity" => Self::Electricity,
            "heat_pump" => Self::HeatPump,
            _ => return None,
        })
    }

    /// What the home has today. It is what the estimate starts from, unless said otherwise.
    pub(crate) fn current(answers: &TypedAnswers<'_>) -> Result<Self, AnswerError> {
        Self::named(Self::name_of_current(answers)?)
            .ok_or(AnswerError::Missing(CURRENT_HEATING.untyped()))
    }

    pub(crate) fn name_of_current<'t>(answers: &TypedAnswers<'t>) -> Result<&'t str, AnswerError> {
        answers.choice(CURRENT_HEATING).or_else(|_| answers.choice(ESTIMATE_FROM))
    }

    pub(crate) fn conversion(self) -> Conversion {
        let (amount, factors): (_, &[_]) = match self {
            Self::Gas => (GAS, &[GAS_ENERGY, GAS_EFFICIENCY]),
            Self::Oil => (OIL, &[OIL_ENERGY, OIL_EFFICIENCY]),
            Self::Pellets => (PELLETS, &[PELLETS_ENERGY, PELLETS_EFFICIENCY]),
            Self::Electricity => (ELECTRICITY, &[ELECTRIC_EFFICIENCY]),
            Self::HeatPump => (ELECTRICITY, &[HEAT_PUMP_FACTOR]),
        };
        Conversion { amount, factors }
    }
}

impl Conversion {
    /// The one that `estimate_from` asks for.
    pub(crate) fn of_estimate(answers: &TypedAnswers<'_>) -> Self {
        let heating = answers.choice(ESTIMATE_FROM).ok().and_then(Heating::named);
        heating.map_or(BY_AREA, Heating::conversion)
    }

    /// MWh of heat from one unit of the amount.
    pub(crate) fn mwh_per_unit(&self, answers: &TypedAnswers<'_>) -> Result<Exact, AnswerError> {
        let mut product = Exact::ratio(1, 1000)?;
        for id in self.factors {
            // Only the heat per m² can be unknown, and the year of building settles it.
            let factor = given_or_assumed(answers, *id)
                .map_err(|_| AnswerError::Missing(BUILT_YEAR.untyped()))?;
            let is_percent = EFFICIENCIES.contains(id);
            product =
                product.times(if is_percent { factor.times(Exact::PERCENT)? } else { factor })?;
        }
        Ok(product)
    }
}

pub(super) fn is_wanted(answers: &TypedAnswers<'_>) -> bool {
    answers.choice(ESTIMATE_FROM).is_ok_and(|source| source != "none")
}

pub(super) fn heat_mwh(answers: &TypedAnswers<'_>) -> Result<Exact, AnswerError> {
    let conversion = Conversion::of_estimate(answers);
    let mut amount = answers.number(conversion.amount)?;
    if conversion.amount == LIVING_AREA {
        amount = amount.plus(answers.number(BUSINESS_AREA)?)?;
    }
    Ok(Exact::of(amount.times(conversion.mwh_per_unit(answers)?)?.round(3).normalize()))
}

pub(super) fn given_or_assumed(
    answers: &TypedAnswers<'_>,
    id: NumberId,
) -> Result<Exact, AnswerError> {
    answers.number(id).or_else(|missing| match assumed(answers, id.untyped()) {
        Some(Answer::Number(number)) => Ok(Exact::of(number)),
        _ => Err(missing),
    })
}

/// A default that depends on another answer.
pub(super) fn assumed(answers: &TypedAnswers<'_>, id: QuestionId) -> Option<Answer> {
    if id == GAS_EFFICIENCY.untyped() {
        let age = answers.choice(BOILER_AGE).ok()?;
        let (_, percent) = GAS_BOILER_PERCENT.into_iter().find(|(known, _)| *known == age)?;
        Some(Answer::Number(percent.into()))
    } else if id == HEAT_PER_AREA.untyped() {
        let built = answers.given(BUILT_YEAR)?;
        let (_, heat) = HEAT_BY_AGE.into_iter().find(|(last, _)| built <= Decimal::from(*last))?;
        Some(Answer::Number(heat.into()))
    } else if id == CURRENT_HEATING.untyped() {
        answers.question(id).choice(answers.choice(ESTIMATE_FROM).ok()?).map(Answer::Choice)
    } else {
        None
    }
}
