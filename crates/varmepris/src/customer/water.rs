//! Derives the circulated water, its temperatures and the cooling from one another.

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

/// The cooling in °C is this factor times the MWh of heat, divided by the m³ of water.
pub(crate) const COOLING_FACTOR: Exact = Exact::whole(860);
/// The cooling in °C that is assumed when the water must be derived and no temperature is given.
pub(crate) const ASSUMED_COOLING: Exact = Exact::whole(35);

/// Returns the supply, the return or the cooling, if it is given or the other two are.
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

/// Returns the water that was given for the year or by month, or else the tariff's default.
pub(crate) fn stated(answers: &TypedAnswers<'_>) -> Result<Exact, AnswerError> {
    if !answers.is_given(WATER) && answers.has_months(Meter::Water) {
        return sum_of_months(answers, Meter::Water);
    }
    answers.number(WATER)
}

/// Returns the cooling at which the water is derived from the heat. It is `None` unless the tariff
/// prices water and the customer has not stated it.
pub(crate) fn follows_heat_at(answers: &TypedAnswers<'_>) -> Option<Exact> {
    if !answers.tariff.prices_water() {
        return None;
    }
    if answers.get(WATER).is_ok() || answers.has_months(Meter::Water) {
        return None;
    }
    let known = temperature(answers, COOLING).filter(|cooling| !cooling.is_zero());
    Some(known.unwrap_or(ASSUMED_COOLING))
}

/// Returns the m³ of water, as stated or as derived from the heat.
pub(super) fn volume(answers: &TypedAnswers<'_>, heat: &Heat) -> Result<Exact, AnswerError> {
    let Some(cooling) = follows_heat_at(answers) else { return stated(answers) };
    let water = heat.mwh.clone()?.times(COOLING_FACTOR)?.over(cooling)?;
    Ok(Exact::of(water.round(2).normalize()))
}

/// Returns the cooling of a customer who has not given it.
///
/// `own` is the result of the utility's own formula. It goes before the two temperatures, because
/// it is what the utility bills by. Failing both, the cooling follows from the heat and the stated
/// water. Water that was itself derived from the heat cannot tell it.
pub(super) fn cooling(
    answers: &TypedAnswers<'_>,
    heat: &Heat,
    own: Option<&Result<Exact, AnswerError>>,
) -> Result<Exact, AnswerError> {
    if own.is_none()
        && let Some(cooling) = temperature(answers, COOLING)
    {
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
