//! Doubts about the heat, from whichever answers gave it.

use crate::{
    customer::{
        Customer,
        doubts::slip::*,
        error::Fix,
        estimate::Conversion,
        heat::{HeatSource, MeasuredIn, per_mwh},
    },
    model::{
        answer::{NumberId, QuestionId},
        standard::{BASIS, BUSINESS_AREA, HEAT_MWH, HEAT_UNITS, LIVING_AREA, Meter, OTHER_AREA},
    },
    numbers::exact::{Exact, decimal},
};
use varmepris_words::{figures, join, messages as m, say};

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

pub(super) fn judge(customer: &Customer<'_>) -> Option<Suspect> {
    let (answers, lang) = (&customer.answers, customer.lang());
    let mwh = customer.yearly(HEAT_MWH).ok().filter(|mwh| !mwh.is_zero())?;
    let usual = usual_heat(customer, mwh)?;
    match customer.heat.source {
        HeatSource::Months => months(customer, mwh, usual),
        _ if usual.holds(mwh) => None,
        HeatSource::Estimate => {
            let amount = Conversion::of_estimate(answers).amount;
            let fuel =
                answers.question(amount).with_unit(&answers.given(amount)?.normalize(), lang);
            let shown = join!(lang, fuel, " (", customer.heat.mwh.clone().ok()?.round(1), " MWh)");
            let slip = usual.slip(mwh, &SLIPS[1..]);
            Some(Suspect::of_slip(answers, amount, &why(customer, &shown, mwh < usual.low)?, slip))
        }
        HeatSource::Answer | HeatSource::Measured { .. } => in_a_unit(customer, mwh, usual),
    }
}

fn why(customer: &Customer<'_>, shown: &str, is_little: bool) -> Option<String> {
    let (lang, area) = (customer.lang(), area(customer)?);
    let home = if area.is_zero() { String::new() } else { say!(lang, DOUBT_FOR_AREA, area) };
    Some(if is_little { &m::DOUBT_LITTLE } else { &m::DOUBT_MUCH }.fill(lang, &[&shown, &home]))
}

/// Heat that was typed or read off a meter, where the unit is the first thing to suspect.
fn in_a_unit(customer: &Customer<'_>, mwh: Exact, usual: Usual) -> Option<Suspect> {
    let (answers, lang) = (&customer.answers, customer.lang());
    let (field, measured_in, so_far) = match customer.heat.source {
        HeatSource::Measured { question, unit, so_far } => (question, unit, so_far),
        _ => (answers.heat_unit.untyped(), MeasuredIn::OneOf(HEAT_UNITS), None),
    };
    let (own_place, typed_in, meter) = match measured_in {
        MeasuredIn::Choice(id) => (answers.get(id).ok()?.0, HEAT_UNITS, Some(answers.question(id))),
        MeasuredIn::OneOf(ids) => (ids.iter().position(|id| id.untyped() == field)?, ids, None),
    };
    let (unit, typed) = (HEAT_UNITS[own_place], typed_in[own_place]);
    let figure = so_far.or(customer.heat.mwh.clone().ok())?.times(per_mwh(unit)).ok()?;
    let why = why(customer, &answers.question(unit).with_unit(&figure, lang), mwh < usual.low)?;

    let mut factors = Vec::new();
    for other in HEAT_UNITS {
        factors.push(per_mwh(unit).over(per_mwh(other)).ok()?);
    }
    // Which of two readings has its comma wrong cannot be told.
    let slips = if meter.is_some() { &[] } else { &SLIPS[1..] };
    factors.extend(slips.iter().map(|slip| slip.0));
    let Some(place) = usual.likeliest(mwh, &factors) else {
        return Some(Suspect::new(answers, field, &[&why, m::SLIP_NONE.get(lang)], None));
    };
    let Some(other) = typed_in.get(place).map(|other| answers.question(*other)) else {
        let slip = slips.get(place - HEAT_UNITS.len()).copied();
        return Some(Suspect::of_slip(answers, typed, &why, slip));
    };
    let (name, value) = match meter {
        Some(meter) => (&meter.name, meter.choices[place].0.clone()),
        None => (&other.name, figures::plain(answers.given(typed)?.normalize())),
    };
    let label = say!(lang, FIX_USE, other.with_unit(&figure, lang));
    let fix = Fix { label, name: name.clone(), value };
    Some(Suspect::new(answers, field, &[&why, &say!(lang, SLIP_UNIT, other.unit)], Some(fix)))
}

/// The largest month takes the blame: for the year's total, or for dwarfing the other months.
fn months(customer: &Customer<'_>, mwh: Exact, usual: Usual) -> Option<Suspect> {
    let (answers, lang) = (&customer.answers, customer.lang());
    let months = customer.tariff().file.months.of(Meter::Heat);
    let id = *months.iter().max_by_key(|month| answers.given(**month))?;
    let month = answers.number(id).ok()?;
    let shown = answers.question(id).with_unit(&month, lang);
    let others = customer.heat.mwh.clone().ok()?.minus(month).ok()?;
    let beside_others = Usual::around(others.over(Exact::whole(5)).ok()?, 50)?;
    let (why, slip) =
        if customer.shares.is_none() && !others.is_zero() && month > beside_others.high {
            (say!(lang, DOUBT_HIGH, shown), beside_others.slip(month, &SLIPS))
        } else if !usual.holds(mwh) {
            (why(customer, &shown, mwh < usual.low)?, usual.slip(mwh, &SLIPS))
        } else {
            return None;
        };
    Some(Suspect::of_slip(answers, id, &why, slip))
}

/// A mean of earlier years is of the same size as this year's use.
pub(super) fn judge_basis(customer: &Customer<'_>) -> Option<Suspect> {
    let (answers, lang) = (&customer.answers, customer.lang());
    let basis = Exact::of(answers.given(BASIS).filter(|basis| !basis.is_zero())?);
    let heat = customer.yearly(HEAT_MWH).ok().filter(|heat| !heat.is_zero())?;
    let usual = Usual::around(heat, 7).filter(|usual| !usual.holds(basis))?;
    let why = say!(lang, DOUBT_BASIS, basis, Exact::of(heat.round(1)));
    Some(Suspect::of_slip(answers, BASIS, &why, usual.slip(basis, &SLIPS)))
}
