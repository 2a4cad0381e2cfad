//! Doubts about temperatures that do not go together, and the cooling that the water implies.

use crate::{
    customer::{
        Customer,
        doubts::{
            doubt::{Remedy, UnwordedDoubt},
            slip::*,
        },
        water::{self, COOLING_FACTOR},
    },
    model::{
        answer::{NumberId, QuestionId},
        standard::{COOLING, Meter, RETURN, SUPPLY, WATER},
    },
    numbers::exact::Exact,
};
use varmepris_words::{messages as m, say};

/// How far the given cooling may be from the supply less the return, since the means can be
/// weighted in different ways.
const SLACK: Exact = Exact::whole(5);

/// Returns whether [`judge_together`] relies on this answer being right.
pub(super) fn rest_on(field: QuestionId) -> bool {
    [COOLING, SUPPLY, RETURN].iter().any(|id| id.untyped() == field)
}

/// Doubts temperatures that are each usual, but do not fit together.
pub(super) fn judge_together<'t>(customer: &Customer<'t>) -> Option<UnwordedDoubt<'t>> {
    let answers = &customer.answers;
    let given = |id| answers.given(id).map(Exact::of);
    match (given(SUPPLY), given(RETURN), given(COOLING)) {
        (Some(supply), Some(back), None) => {
            judge_implied(customer, RETURN, COOLING, supply.minus(back).ok()?)
        }
        (Some(supply), None, Some(cooling)) => {
            judge_implied(customer, COOLING, RETURN, supply.minus(cooling).ok()?)
        }
        (None, Some(back), Some(cooling)) => {
            judge_implied(customer, COOLING, SUPPLY, back.plus(cooling).ok()?)
        }
        (Some(supply), Some(back), Some(cooling)) => {
            let between = supply.minus(back).ok()?;
            if between.minus(cooling).ok()?.abs() <= SLACK {
                return None;
            }
            let reason = Box::new(move |lang| say!(lang, DOUBT_COOLING_DIFFERS, cooling, between));
            Some(UnwordedDoubt::of_slip(answers, COOLING, reason, None))
        }
        _ => None,
    }
}

/// Doubts the `blamed` answer if it makes the `implied` temperature come to unusually few
/// `degrees`.
fn judge_implied<'t>(
    customer: &Customer<'t>,
    blamed: NumberId,
    implied: NumberId,
    degrees: Exact,
) -> Option<UnwordedDoubt<'t>> {
    let answers = &customer.answers;
    // Only the low end is checked, because two usual temperatures can well be far apart.
    if degrees >= Usual::of(answers.question(implied))?.low {
        return None;
    }
    let given = answers.number(blamed).ok()?;
    let label = &answers.question(implied).label;
    let reason = Box::new(move |lang| say!(lang, DOUBT_IMPLIES, given, label, degrees));
    Some(UnwordedDoubt::of_slip(answers, blamed, reason, None))
}

/// Doubts an amount of water that implies an unusual cooling for the heat.
pub(super) fn judge_water<'t>(customer: &Customer<'t>) -> Option<UnwordedDoubt<'t>> {
    let answers = &customer.answers;
    if !answers.is_given(WATER) && !answers.has_months(Meter::Water) {
        return None;
    }
    let water = water::stated(answers).ok()?;
    let heat = customer.heat.mwh.clone().ok().filter(|heat| !heat.is_zero())?;
    let degree_m3 = heat.times(COOLING_FACTOR).ok()?;
    let cooling = Usual::of(answers.question(COOLING))?;
    let usual =
        Usual::between(degree_m3.over(cooling.high).ok()?, degree_m3.over(cooling.low).ok()?);
    if usual.holds(water) {
        return None;
    }
    let reason = Box::new(move |lang| match degree_m3.over(water) {
        Ok(degrees) => say!(lang, DOUBT_WATER, water, degrees.round(0)),
        Err(_) => say!(lang, DOUBT_LOW, "0 m³"),
    });
    let slip = usual.slip(water, &[THOUSANDS_POINT, IN_LITRES]);
    // A fix changes the yearly figure, so none can be offered for water that was given by month.
    if water < usual.low && (slip.is_none() || !answers.is_given(WATER)) {
        let remedy = Remedy::Clear(&m::SLIP_TAP_WATER);
        return Some(UnwordedDoubt { field: WATER.untyped(), reason, remedy });
    }
    Some(UnwordedDoubt::of_slip(answers, WATER, reason, slip))
}
