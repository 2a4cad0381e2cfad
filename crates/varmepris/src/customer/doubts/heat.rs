//! Doubts about the heat, from whichever answers gave it.

use crate::{
    customer::{
        Customer,
        doubts::{
            slip::*,
            suspect::{Remedy, Suspect},
        },
        estimate::Conversion,
        heat::{HeatSource, MeasuredIn, per_mwh},
    },
    model::{
        answer::{NumberId, QuestionId},
        remark::Wording,
        standard::{BASIS, BUSINESS_AREA, HEAT_MWH, HEAT_UNITS, LIVING_AREA, Meter, OTHER_AREA},
    },
    numbers::exact::{Exact, decimal},
};
use varmepris_words::{Lang, figures, join, messages as m, say};

/// Each area, and the least and the most MWh that a m² of it takes in a year.
const MWH_PER_M2: [(NumberId, Exact, Exact); 3] = [
    (LIVING_AREA, Exact::of(decimal(15, 3)), Exact::of(decimal(4, 1))),
    (BUSINESS_AREA, Exact::of(decimal(1, 3)), Exact::ONE),
    (OTHER_AREA, Exact::ZERO, Exact::of(decimal(4, 1))),
];
/// The standard house's.
const TYPICAL_MWH_PER_M2: Exact = Exact::of(decimal(14, 2));
/// Hot water does not shrink with the home.
const HOT_WATER_MWH: Exact = Exact::whole(5);
const LEAST_MWH: Exact = Exact::of(decimal(2, 1));
const MOST_MWH: Exact = Exact::whole(9999);

const SLIPS: [Slip; 5] = [IN_KWH, THOUSANDS_POINT, COMMA_LOST, COMMA_LOST_TWICE, COMMA_EARLY];
/// These are the slips that have nothing to do with the unit.
const SLIPS_OF_WRITING: &[Slip] = &[THOUSANDS_POINT, COMMA_LOST, COMMA_LOST_TWICE, COMMA_EARLY];

/// The areas that were given, together.
pub(super) fn area(customer: &Customer<'_>) -> Option<Exact> {
    let given =
        MWH_PER_M2.map(|(id, ..)| Exact::of(customer.answers.given(id).unwrap_or_default()));
    Exact::sum(&given).ok()
}

/// Only the size of the figure tells. A count of kWh is seldom given with decimals.
pub(super) fn most_without_area(mwh: Exact) -> Exact {
    if Exact::of(mwh.round(0)) == mwh { Exact::whole(4999) } else { MOST_MWH }
}

/// Whether the heat is judged by this answer.
pub(super) fn rests_on(customer: &Customer<'_>, field: QuestionId) -> bool {
    let is_estimated_from = || Conversion::of_estimate(&customer.answers).amount.untyped() == field;
    MWH_PER_M2.iter().any(|(area, ..)| area.untyped() == field) || is_estimated_from()
}

/// For a year.
fn usual_heat(customer: &Customer<'_>, mwh: Exact) -> Option<Usual> {
    let mut usual = Usual { low: Exact::ZERO, typical: Exact::ZERO, high: HOT_WATER_MWH };
    for (id, least, most) in MWH_PER_M2 {
        let Some(area) = customer.answers.given(id).filter(|area| !area.is_zero()) else {
            continue;
        };
        let area = Exact::of(area);
        let plus = |sum: Exact, rate| sum.plus(area.times(rate).ok()?).ok();
        usual.low = plus(usual.low, least)?;
        usual.typical = plus(usual.typical, TYPICAL_MWH_PER_M2)?;
        usual.high = plus(usual.high, most)?;
    }
    // A basement alone says nothing of the building.
    if usual.low.is_zero() {
        // Only a large customer has a basis of that size to give.
        let high = if customer.answers.is_given(BASIS) { MOST_MWH } else { most_without_area(mwh) };
        (usual.typical, usual.high) = (Exact::whole(18), high);
    }
    usual.low = usual.low.max(LEAST_MWH);
    // A cold spell or a holiday counts for much in a few weeks, or in a summer.
    if customer.shares.is_some_and(|shares| shares.of_use < Exact::of(decimal(2, 1))) {
        usual.low = usual.low.over(Exact::whole(4)).ok()?;
        usual.high = usual.high.times(Exact::whole(2)).ok()?;
    }
    Some(usual)
}

pub(super) fn judge<'t>(customer: &Customer<'t>) -> Option<Suspect<'t>> {
    let mwh = customer.yearly(HEAT_MWH).ok().filter(|mwh| !mwh.is_zero())?;
    let usual = usual_heat(customer, mwh)?;
    match customer.heat.source {
        HeatSource::Months => judge_months(customer, mwh, usual),
        _ if usual.holds(mwh) => None,
        HeatSource::Estimate => judge_estimate(customer, mwh, usual),
        HeatSource::Answer | HeatSource::Measured { .. } => judge_unit(customer, mwh, usual),
    }
}

/// Returns the sentence that `mwh` is little or much for the home. `figure` words it as it was given.
fn unusual_for_home<'t>(
    customer: &Customer<'_>,
    mwh: Exact,
    usual: Usual,
    figure: impl Fn(Lang) -> String + 't,
) -> Option<Wording<'t>> {
    let area = area(customer)?;
    let message = if mwh < usual.low { &m::DOUBT_LITTLE } else { &m::DOUBT_MUCH };
    Some(Box::new(move |lang| {
        let home = if area.is_zero() { String::new() } else { say!(lang, DOUBT_FOR_AREA, area) };
        message.fill(lang, &[&figure(lang), &home])
    }))
}

/// An unusual estimate is blamed on the amount of fuel that it was made from.
fn judge_estimate<'t>(customer: &Customer<'t>, mwh: Exact, usual: Usual) -> Option<Suspect<'t>> {
    let answers = &customer.answers;
    let id = Conversion::of_estimate(answers).amount;
    let question = answers.question(id);
    let fuel = answers.given(id)?.normalize();
    let heat = customer.heat.mwh.clone().ok()?.round(1);
    let figure = move |lang| join!(lang, question.with_unit(&fuel, lang), " (", heat, " MWh)");
    let reason = unusual_for_home(customer, mwh, usual, figure)?;
    Some(Suspect::of_slip(answers, id, reason, usual.slip(mwh, SLIPS_OF_WRITING)))
}

/// For heat that was typed or read off a meter, the unit is the first thing to suspect.
fn judge_unit<'t>(customer: &Customer<'t>, mwh: Exact, usual: Usual) -> Option<Suspect<'t>> {
    let answers = &customer.answers;
    let (field, measured_in, so_far) = match customer.heat.source {
        HeatSource::Measured { question, unit, so_far } => (question, unit, so_far),
        _ => (answers.heat_unit.untyped(), MeasuredIn::OneOf(HEAT_UNITS), None),
    };
    let (unit_index, questions_by_unit, unit_choice) = match measured_in {
        MeasuredIn::Choice(id) => (answers.get(id).ok()?.0, HEAT_UNITS, Some(answers.question(id))),
        MeasuredIn::OneOf(ids) => (ids.iter().position(|id| id.untyped() == field)?, ids, None),
    };
    let unit = HEAT_UNITS[unit_index];
    let typed = questions_by_unit[unit_index];
    let figure = so_far.or(customer.heat.mwh.clone().ok())?.times(per_mwh(unit)).ok()?;
    let in_unit = answers.question(unit);
    let reason =
        unusual_for_home(customer, mwh, usual, move |lang| in_unit.with_unit(&figure, lang))?;

    // The candidates are each of the units, and after them the slips of writing.
    let mut factors = Vec::with_capacity(HEAT_UNITS.len() + SLIPS_OF_WRITING.len());
    for other in HEAT_UNITS {
        factors.push(per_mwh(unit).over(per_mwh(other)).ok()?);
    }
    // Nothing tells which of two meter readings has its comma wrong, so no such slip is offered.
    let slips = if unit_choice.is_some() { &[] } else { SLIPS_OF_WRITING };
    factors.extend(slips.iter().map(|slip| slip.factor));
    let Some(likeliest) = usual.likeliest(mwh, &factors) else {
        return Some(Suspect { field, reason, remedy: Remedy::Clear(&m::SLIP_NONE) });
    };
    let Some(&other) = questions_by_unit.get(likeliest) else {
        let slip = slips.get(likeliest - HEAT_UNITS.len()).copied();
        return Some(Suspect::of_slip(answers, typed, reason, slip));
    };
    let other = answers.question(other);
    let (name, value) = match unit_choice {
        Some(choice) => (&choice.name, choice.choices[likeliest].0.clone()),
        None => (&other.name, figures::plain(answers.given(typed)?.normalize())),
    };
    Some(Suspect { field, reason, remedy: Remedy::OtherUnit { other, figure, name, value } })
}

/// The largest month takes the blame, either for dwarfing the other months or for the year's total.
fn judge_months<'t>(customer: &Customer<'t>, mwh: Exact, usual: Usual) -> Option<Suspect<'t>> {
    let answers = &customer.answers;
    let months = customer.tariff().file.months.of(Meter::Heat);
    let id = *months.iter().max_by_key(|month| answers.given(**month))?;
    let question = answers.question(id);
    let month = answers.number(id).ok()?;
    let figure = move |lang| question.with_unit(&month, lang);
    let others = customer.heat.mwh.clone().ok()?.minus(month).ok()?;
    let beside_others = Usual::around(others.over(Exact::whole(5)).ok()?, 50)?;
    if customer.shares.is_none() && !others.is_zero() && month > beside_others.high {
        let reason = Box::new(move |lang| say!(lang, DOUBT_HIGH, figure(lang)));
        return Some(Suspect::of_slip(answers, id, reason, beside_others.slip(month, &SLIPS)));
    }
    if usual.holds(mwh) {
        return None;
    }
    let reason = unusual_for_home(customer, mwh, usual, figure)?;
    Some(Suspect::of_slip(answers, id, reason, usual.slip(mwh, &SLIPS)))
}

/// The basis is a mean of earlier years, so it should be of the same size as this year's use.
pub(super) fn judge_basis<'t>(customer: &Customer<'t>) -> Option<Suspect<'t>> {
    let answers = &customer.answers;
    let basis = Exact::of(answers.given(BASIS).filter(|basis| !basis.is_zero())?);
    let heat = customer.yearly(HEAT_MWH).ok().filter(|heat| !heat.is_zero())?;
    let usual = Usual::around(heat, 7).filter(|usual| !usual.holds(basis))?;
    let reason = Box::new(move |lang| say!(lang, DOUBT_BASIS, basis, Exact::of(heat.round(1))));
    Some(Suspect::of_slip(answers, BASIS, reason, usual.slip(basis, &SLIPS)))
}
