//! Doubts about the heat, from whichever answers gave it.

use crate::{
    customer::{
        Customer,
        doubts::{
            doubt::{Remedy, UnwordedDoubt},
            slip::*,
        },
        estimate::Conversion,
        heat::{HeatSource, MeasuredIn, per_mwh},
    },
    model::{
        answer::{Chosen, NumberId, QuestionId},
        question::QuestionSpec,
        remark::Wording,
        standard::{BASIS, BUSINESS_AREA, HEAT_MWH, HEAT_UNITS, LIVING_AREA, Meter, OTHER_AREA},
    },
    numbers::exact::{Exact, decimal},
};
use varmepris_words::{Lang, figures, join, messages as m, say};

/// The least and the most MWh that a m² of one kind of area usually takes in a year.
struct HeatPerM2 {
    area: NumberId,
    least: Exact,
    most: Exact,
}

const MWH_PER_M2: [HeatPerM2; 3] = [
    HeatPerM2 {
        area: LIVING_AREA,
        least: Exact::of(decimal(15, 3)),
        most: Exact::of(decimal(4, 1)),
    },
    HeatPerM2 { area: BUSINESS_AREA, least: Exact::of(decimal(1, 3)), most: Exact::ONE },
    HeatPerM2 { area: OTHER_AREA, least: Exact::ZERO, most: Exact::of(decimal(4, 1)) },
];
/// The standard house uses 18.1 MWh for 130 m².
const TYPICAL_MWH_PER_M2: Exact = Exact::of(decimal(14, 2));
/// The allowance for hot water, which even the smallest home can use.
const HOT_WATER_MWH: Exact = Exact::whole(5);
const LEAST_MWH: Exact = Exact::of(decimal(2, 1));
const MOST_MWH: Exact = Exact::whole(9999);

const SLIPS: [Slip; 5] = [IN_KWH, THOUSANDS_POINT, COMMA_LOST, COMMA_LOST_TWICE, COMMA_EARLY];
/// The slips that have nothing to do with the unit.
const SLIPS_OF_WRITING: &[Slip] = &[THOUSANDS_POINT, COMMA_LOST, COMMA_LOST_TWICE, COMMA_EARLY];

/// Returns the sum of the areas that were given.
pub(super) fn area(customer: &Customer<'_>) -> Option<Exact> {
    let given =
        MWH_PER_M2.map(|kind| Exact::of(customer.answers.given(kind.area).unwrap_or_default()));
    Exact::sum(&given).ok()
}

/// Returns the most MWh that raise no doubt when no area is known. The limit is lower for a whole
/// number, since kWh are seldom typed with decimals.
pub(super) fn most_without_area(mwh: Exact) -> Exact {
    if Exact::of(mwh.round(0)) == mwh { Exact::whole(4999) } else { MOST_MWH }
}

/// Returns whether judging the heat relies on this answer being right.
pub(super) fn rests_on(customer: &Customer<'_>, field: QuestionId) -> bool {
    let is_estimated_from = || Conversion::of_estimate(&customer.answers).amount.untyped() == field;
    MWH_PER_M2.iter().any(|kind| kind.area.untyped() == field) || is_estimated_from()
}

/// Returns the range of MWh that a building like the customer's usually takes in a year.
fn usual_heat(customer: &Customer<'_>, mwh: Exact) -> Option<Usual> {
    let mut usual = Usual { low: Exact::ZERO, typical: Exact::ZERO, high: HOT_WATER_MWH };
    for HeatPerM2 { area, least, most } in MWH_PER_M2 {
        let Some(area) = customer.answers.given(area).filter(|area| !area.is_zero()) else {
            continue;
        };
        let area = Exact::of(area);
        let plus = |sum: Exact, rate| sum.plus(area.times(rate).ok()?).ok();
        usual.low = plus(usual.low, least)?;
        usual.typical = plus(usual.typical, TYPICAL_MWH_PER_M2)?;
        usual.high = plus(usual.high, most)?;
    }
    // Without a living or business area, nothing tells the size of the building.
    if usual.low.is_zero() {
        // A customer who gives a basis may well be a large one, and so gets the higher limit.
        usual.high =
            if customer.answers.is_given(BASIS) { MOST_MWH } else { most_without_area(mwh) };
        usual.typical = Exact::whole(18);
    }
    usual.low = usual.low.max(LEAST_MWH);
    // The range is wider for a few weeks or a summer, in which one cold spell or holiday counts for
    // much.
    if customer.part_of_year.is_some_and(|part| part.of_use < Exact::of(decimal(2, 1))) {
        usual.low = usual.low.over(Exact::whole(4)).ok()?;
        usual.high = usual.high.times(Exact::whole(2)).ok()?;
    }
    Some(usual)
}

pub(super) fn judge<'t>(customer: &Customer<'t>) -> Option<UnwordedDoubt<'t>> {
    let mwh = customer.yearly(HEAT_MWH).ok().filter(|mwh| !mwh.is_zero())?;
    let usual = usual_heat(customer, mwh)?;
    match customer.heat.source {
        HeatSource::Months => judge_months(customer, mwh, usual),
        _ if usual.holds(mwh) => None,
        HeatSource::Estimate => judge_estimate(customer, mwh, usual),
        HeatSource::Answer | HeatSource::Measured { .. } => judge_unit(customer, mwh, usual),
    }
}

/// Returns the sentence that `mwh` is little or much for the home. `figure` words it as it was
/// given.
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

/// Blames an unusual estimate on the amount of fuel that it was made from.
fn judge_estimate<'t>(
    customer: &Customer<'t>,
    mwh: Exact,
    usual: Usual,
) -> Option<UnwordedDoubt<'t>> {
    let answers = &customer.answers;
    let id = Conversion::of_estimate(answers).amount;
    let question = answers.question(id);
    let fuel = answers.given(id)?.normalize();
    let heat = customer.heat.mwh.clone().ok()?.round(1);
    let figure = move |lang| join!(lang, question.with_unit(&fuel, lang), " (", heat, " MWh)");
    let reason = unusual_for_home(customer, mwh, usual, figure)?;
    Some(UnwordedDoubt::of_slip(answers, id, reason, usual.slip(mwh, SLIPS_OF_WRITING)))
}

/// Explains unusual heat that was typed or read off a meter. The likeliest slip is the wrong unit.
fn judge_unit<'t>(customer: &Customer<'t>, mwh: Exact, usual: Usual) -> Option<UnwordedDoubt<'t>> {
    let answers = &customer.answers;
    let mut field = answers.heat_unit.untyped();
    let mut measured_in = MeasuredIn::OneOf(HEAT_UNITS);
    let mut measured_mwh = None;
    if let HeatSource::Measured { question, unit, so_far } = customer.heat.source {
        field = question;
        measured_in = unit;
        measured_mwh = so_far;
    }
    let Units { index: unit_index, questions: questions_by_unit, choice: unit_choice } =
        Units::of(customer, field, measured_in)?;
    let unit = HEAT_UNITS[unit_index];
    let typed = questions_by_unit[unit_index];
    let given_mwh = measured_mwh.or(customer.heat.mwh.clone().ok())?;
    let figure = given_mwh.times(per_mwh(unit)).ok()?;
    let in_unit = answers.question(unit);
    // Just after New Year, the figure at hand is often still that of the whole year before.
    if mwh > usual.high && measured_mwh.is_some_and(|so_far| usual.holds(so_far)) {
        let reason =
            Box::new(move |lang| say!(lang, DOUBT_SO_SOON, in_unit.with_unit(&figure, lang)));
        return Some(UnwordedDoubt { field, reason, remedy: Remedy::Clear(&m::SLIP_LAST_YEAR) });
    }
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
        return Some(UnwordedDoubt { field, reason, remedy: Remedy::Clear(&m::SLIP_NONE) });
    };
    let Some(&other) = questions_by_unit.get(likeliest) else {
        let slip = slips.get(likeliest - HEAT_UNITS.len()).copied();
        return Some(UnwordedDoubt::of_slip(answers, typed, reason, slip));
    };
    let other = answers.question(other);
    let (name, value) = match unit_choice {
        Some(choice) => (&choice.name, choice.choices[likeliest].value.clone()),
        None => (&other.name, figures::plain(answers.given(typed)?.normalize())),
    };
    Some(UnwordedDoubt { field, reason, remedy: Remedy::OtherUnit { other, figure, name, value } })
}

/// The unit that the heat was given in, and the questions by which it could be given in another.
struct Units<'t> {
    /// The index of the given unit in [`HEAT_UNITS`].
    index: usize,
    /// The question about the heat in each unit.
    questions: [NumberId; 3],
    /// The question that chooses the unit, if the heat comes from meter readings.
    choice: Option<&'t QuestionSpec>,
}

impl<'t> Units<'t> {
    fn of(customer: &Customer<'t>, field: QuestionId, measured_in: MeasuredIn) -> Option<Self> {
        let answers = &customer.answers;
        Some(match measured_in {
            MeasuredIn::Choice(id) => {
                let Chosen(index) = answers.get(id).ok()?;
                Self { index, questions: HEAT_UNITS, choice: Some(answers.question(id)) }
            }
            MeasuredIn::OneOf(questions) => {
                let index = questions.iter().position(|id| id.untyped() == field)?;
                Self { index, questions, choice: None }
            }
        })
    }
}

/// Blames the largest month, if it dwarfs the other months or if the year's total is unusual.
fn judge_months<'t>(
    customer: &Customer<'t>,
    mwh: Exact,
    usual: Usual,
) -> Option<UnwordedDoubt<'t>> {
    let answers = &customer.answers;
    let months = customer.tariff().file.months.of(Meter::Heat);
    let id = *months.iter().max_by_key(|month| answers.given(**month))?;
    let question = answers.question(id);
    let month = answers.number(id).ok()?;
    let figure = move |lang| question.with_unit(&month, lang);
    let others = customer.heat.mwh.clone().ok()?.minus(month).ok()?;
    let beside_others = Usual::around(others.over(Exact::whole(5)).ok()?, 50)?;
    if customer.part_of_year.is_none() && !others.is_zero() && month > beside_others.high {
        let reason = Box::new(move |lang| say!(lang, DOUBT_HIGH, figure(lang)));
        return Some(UnwordedDoubt::of_slip(
            answers,
            id,
            reason,
            beside_others.slip(month, &SLIPS),
        ));
    }
    if usual.holds(mwh) {
        return None;
    }
    let reason = unusual_for_home(customer, mwh, usual, figure)?;
    Some(UnwordedDoubt::of_slip(answers, id, reason, usual.slip(mwh, &SLIPS)))
}

/// Doubts a basis that is far from this year's use. As a mean of earlier years, it should be of the
/// same size.
pub(super) fn judge_basis<'t>(customer: &Customer<'t>) -> Option<UnwordedDoubt<'t>> {
    let answers = &customer.answers;
    let basis = Exact::of(answers.given(BASIS).filter(|basis| !basis.is_zero())?);
    let heat = customer.yearly(HEAT_MWH).ok().filter(|heat| !heat.is_zero())?;
    let usual = Usual::around(heat, 7).filter(|usual| !usual.holds(basis))?;
    let reason = Box::new(move |lang| say!(lang, DOUBT_BASIS, basis, Exact::of(heat.round(1))));
    Some(UnwordedDoubt::of_slip(answers, BASIS, reason, usual.slip(basis, &SLIPS)))
}
