//! Estimates the year's heat for someone who does not know it.

use crate::{
    customer::{answers::TypedAnswers, error::AnswerError},
    model::{
        answer::{Answer, NumberId, QuestionId},
        standard::*,
    },
    numbers::exact::Exact,
};
use rust_decimal::Decimal;

/// How an amount of fuel, electricity or area is turned into heat.
pub(crate) struct Conversion {
    /// The question that gives the amount.
    pub amount: NumberId,
    /// Multiplied together, these take the amount to kWh of heat.
    pub factors: &'static [NumberId],
}

/// A way of heating a home, other than district heating.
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
/// A gas boiler's efficiency for each choice of `boiler_age` (fjernvarmehorsens.dk,
/// "beregningsgrundlag").
const GAS_BOILER_PERCENT: [(&str, i32); 3] = [("0-4", 97), ("5-8", 92), ("older", 87)];
/// Each pair is a year, and the kWh/m² of a house built up to that year (vojensfjernvarme.dk,
/// "forbrugsfordeling", 2021).
const HEAT_BY_AGE: [(i32, i32); 7] =
    [(1920, 178), (1962, 154), (1978, 115), (1998, 103), (2006, 93), (2015, 72), (i32::MAX, 53)];

impl Heating {
    /// Returns the heating that a choice of `current_heating` or `estimate_from` stands for.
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

    /// Returns the heating that the home has today. Unless the customer says otherwise, it is the
    /// one that their heat is estimated from.
    pub(crate) fn current(answers: &TypedAnswers<'_>) -> Result<Self, AnswerError> {
        Self::named(Self::name_of_current(answers)?)
            .ok_or(AnswerError::Missing(CURRENT_HEATING.untyped()))
    }

    pub(crate) fn name_of_current<'t>(answers: &TypedAnswers<'t>) -> Result<&'t str, AnswerError> {
        answers.choice(CURRENT_HEATING).or_else(|_| answers.choice(ESTIMATE_FROM))
    }

    /// Returns the question about the boiler's efficiency, if this heating has a boiler.
    pub(crate) fn boiler_efficiency(self) -> Option<NumberId> {
        match self {
            Self::Gas => Some(GAS_EFFICIENCY),
            Self::Oil => Some(OIL_EFFICIENCY),
            Self::Pellets => Some(PELLETS_EFFICIENCY),
            Self::Electricity | Self::HeatPump => None,
        }
    }

    pub(crate) fn conversion(self) -> Conversion {
        match self {
            Self::Gas => Conversion { amount: GAS, factors: &[GAS_ENERGY, GAS_EFFICIENCY] },
            Self::Oil => Conversion { amount: OIL, factors: &[OIL_ENERGY, OIL_EFFICIENCY] },
            Self::Pellets => {
                Conversion { amount: PELLETS, factors: &[PELLETS_ENERGY, PELLETS_EFFICIENCY] }
            }
            Self::Electricity => {
                Conversion { amount: ELECTRICITY, factors: &[ELECTRIC_EFFICIENCY] }
            }
            Self::HeatPump => Conversion { amount: ELECTRICITY, factors: &[HEAT_PUMP_FACTOR] },
        }
    }
}

impl Conversion {
    /// Returns the conversion that the answer to `estimate_from` asks for.
    pub(crate) fn of_estimate(answers: &TypedAnswers<'_>) -> Self {
        let heating = answers.choice(ESTIMATE_FROM).ok().and_then(Heating::named);
        heating.map_or(BY_AREA, Heating::conversion)
    }

    /// Returns the MWh of heat that one unit of the amount gives.
    pub(crate) fn mwh_per_unit(&self, answers: &TypedAnswers<'_>) -> Result<Exact, AnswerError> {
        let mut product = Exact::ratio(1, 1000)?;
        for id in self.factors {
            // The only factor that can be unknown is the heat per m², which follows from the year
            // of building.
            let factor = given_or_assumed(answers, *id)
                .map_err(|_| AnswerError::Missing(BUILT_YEAR.untyped()))?;
            let is_percent = EFFICIENCIES.contains(id);
            product =
                product.times(if is_percent { factor.times(Exact::PERCENT)? } else { factor })?;
        }
        Ok(product)
    }
}

/// Returns whether the customer has asked for their heat to be estimated.
pub(super) fn is_wanted(answers: &TypedAnswers<'_>) -> bool {
    answers.choice(ESTIMATE_FROM).is_ok_and(|source| source != "none")
}

pub(super) fn heat_mwh(answers: &TypedAnswers<'_>) -> Result<Exact, AnswerError> {
    let conversion = Conversion::of_estimate(answers);
    let mut amount = answers.number(conversion.amount)?;
    if conversion.amount == LIVING_AREA {
        amount = amount.plus(answers.number(BUSINESS_AREA)?)?;
    }
    let heat = amount.times(conversion.mwh_per_unit(answers)?)?;
    Ok(Exact::of(heat.round(3).normalize()))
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

/// Returns the default of a question whose default depends on another answer.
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
        let source = answers.choice(ESTIMATE_FROM).ok()?;
        answers.question(id).choice(source).map(Answer::Choice)
    } else {
        None
    }
}
