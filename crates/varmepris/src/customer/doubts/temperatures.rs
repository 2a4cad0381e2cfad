//! Doubts about temperatures that do not go together, and the cooling that the water implies.

use crate::{
    customer::{
        Customer,
        doubts::{
            slip::*,
            suspect::{Remedy, Suspect},
        },
        water::{self, COOLING_FACTOR},
    },
    model::{
        answer::QuestionId,
        standard::{COOLING, Meter, RETURN, SUPPLY, WATER},
    },
    numbers::exact::Exact,
};
use varmepris_words::{messages as m, say};

/// Means that are weighted in different ways can be this far apart.
const SLACK: Exact = Exact::whole(5);

pub(super) fn rest_on(field: QuestionId) -> bool {
    [COOLING, SUPPLY, RETURN].iter().any(|id| id.untyped() == field)
}

pub(super) fn judge_together<'t>(customer: &Customer<'t>) -> Option<Suspect<'t>> {
    let answers = &customer.answers;
    let [supply, back, cooling] =
        [SUPPLY, RETURN, COOLING].map(|id| answers.given(id).map(Exact::of));
    let (blamed, implied, degrees) = match (supply, back, cooling) {
        (Some(supply), Some(back), None) => (RETURN, COOLING, supply.minus(back).ok()?),
        (Some(supply), None, Some(cooling)) => (COOLING, RETURN, supply.minus(cooling).ok()?),
        (None, Some(back), Some(cooling)) => (COOLING, SUPPLY, back.plus(cooling).ok()?),
        (Some(supply), Some(back), Some(cooling)) => {
            let between = supply.minus(back).ok()?;
            if between.minus(cooling).ok()?.abs() <= SLACK {
                return None;
            }
            let reason = Box::new(move |lang| say!(lang, DOUBT_COOLING_DIFFERS, cooling, between));
            return Some(Suspect::of_slip(answers, COOLING, reason, None));
        }
        _ => return None,
    };
    // Two usual temperatures can be far apart, but not close together.
    if degrees >= Usual::of(answers.question(implied))?.low {
        return None;
    }
    let given = answers.number(blamed).ok()?;
    let label = &answers.question(implied).label;
    let reason = Box::new(move |lang| say!(lang, DOUBT_IMPLIES, given, label, degrees));
    Some(Suspect::of_slip(answers, blamed, reason, None))
}

pub(super) fn judge_water<'t>(customer: &Customer<'t>) -> Option<Suspect<'t>> {
    let answers = &customer.answers;
    let is_own = answers.is_given(WATER) || answers.has_months(Meter::Water);
    let water = is_own.then(|| water::stated(answers))?.ok()?;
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
    // A slip is undone in the yearly figure, so water by month has none to offer.
    if water < usual.low && (slip.is_none() || !answers.is_given(WATER)) {
        let remedy = Remedy::Clear(&m::SLIP_TAP_WATER);
        return Some(Suspect { field: WATER.untyped(), reason, remedy });
    }
    Some(Suspect::of_slip(answers, WATER, reason, slip))
}
