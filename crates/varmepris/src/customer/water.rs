//! The circulated water and its temperatures, where some follow from the others.

use crate::{
    customer::{
        answers::TypedAnswers,
        error::AnswerError,
        heat::{Heat, sum_of_months},
    },
    model::{
        answer::NumberId,
        standard::{COOLING, Meter, RETURN, SUPPLY, WATER},
    },
    numbers::exact::Exact,
};
use varmepris_words::say;

/// Cooling in °C is this many times the MWh, over the m³ of water.
pub(crate) const COOLING_FACTOR: Exact = Exact::whole(860);
/// What the water is worked out at when nothing tells the cooling.
const ASSUMED_COOLING: Exact = Exact::whole(35);

/// The supply, the return or the cooling: given, or following from the other two being given.
pub(crate) fn temperature(answers: &TypedAnswers<'_>, id: NumberId) -> Option<Exact> {
    let given = |id| answers.given(id).map(Exact::of);
    given(id).or_else(|| {
        let derived = match id {
            SUPPLY => given(RETURN)?.plus(given(COOLING)?),
            RETURN => given(SUPPLY)?.minus(given(COOLING)?),
            _ => given(SUPPLY)?.minus(given(RETURN)?),
        };
        derived.ok().filter(|degrees| *degrees >= Exact::ZERO)
    })
}

/// The water as given, by month or in all, or else the tariff's default.
pub(crate) fn stated(answers: &TypedAnswers<'_>) -> Result<Exact, AnswerError> {
    if !answers.is_given(WATER) && answers.has_months(Meter::Water) {
        return sum_of_months(answers, Meter::Water);
    }
    answers.number(WATER)
}

/// The cooling at which the water follows the heat, if the tariff prices water that is not stated.
pub(crate) fn follows_heat_at(answers: &TypedAnswers<'_>) -> Option<Exact> {
    let is_unknown = || answers.get(WATER).is_err() && !answers.has_months(Meter::Water);
    (answers.tariff.prices_water() && is_unknown()).then(|| {
        let known = temperature(answers, COOLING).filter(|cooling| !cooling.is_zero());
        known.unwrap_or(ASSUMED_COOLING)
    })
}

pub(super) fn volume(answers: &TypedAnswers<'_>, heat: &Heat) -> Result<Exact, AnswerError> {
    let Some(cooling) = follows_heat_at(answers) else { return stated(answers) };
    let water = heat.mwh.clone()?.times(COOLING_FACTOR)?.over(cooling)?;
    Ok(Exact::of(water.round(2).normalize()))
}

/// Only stated water can tell the cooling. Water that follows the heat cannot. `own` is what the
/// utility's own formula gives, and goes before the two temperatures since it is what is billed by.
pub(super) fn cooling(
    answers: &TypedAnswers<'_>,
    heat: &Heat,
    own: Option<&Result<Exact, AnswerError>>,
) -> Result<Exact, AnswerError> {
    if let Some(cooling) = temperature(answers, COOLING).filter(|_| own.is_none()) {
        return Ok(cooling);
    }
    let cooling = match (own, stated(answers)) {
        (_, Ok(water)) if water.is_zero() && !matches!(own, Some(Ok(_))) => {
            return Err(answers.invalid(WATER, &say!(answers.lang, ANSWER_ZERO_WATER)).into());
        }
        (Some(own), _) => own.clone()?,
        (None, Ok(water)) if answers.tariff.file.own_cooling.is_none() => {
            heat.mwh.clone()?.times(COOLING_FACTOR)?.over(water)?
        }
        _ => return Err(AnswerError::Missing(COOLING.untyped())),
    };
    if cooling > Exact::of(answers.question(COOLING).max) {
        let message = say!(answers.lang, ANSWER_LITTLE_WATER, cooling.round(0));
        return Err(answers.invalid(WATER, &message).into());
    }
    Ok(cooling)
}
