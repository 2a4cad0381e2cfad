//! The use and temperatures that a customer gives for the parts of a statement.

use crate::{
    customer::{
        Customer,
        answers::PartAnswer,
        doubts::{self, suspect::Suspect},
        error::{AnswerError, Fix, Problem, if_answered},
        evaluate::work_out_cooling,
        heat::per_mwh,
        seasons::READING_SLACK,
        water,
    },
    model::{
        answer::NumberId,
        question::QuestionSpec,
        standard::{COOLING, HEAT_MWH, HEAT_UNITS, Meter, RETURN, SUPPLY, WATER, for_part},
    },
    numbers::exact::Exact,
    pricing::{error::PricingError, year_part::YearPart},
    sections::{
        common::split::{OwnUse, Split},
        statement::questions::BEFORE_CHANGE,
    },
};
use varmepris_words::{figures, say};

fn meter_of(id: NumberId) -> Option<Meter> {
    if id == WATER { Some(Meter::Water) } else { HEAT_UNITS.contains(&id).then_some(Meter::Heat) }
}

/// In MWh or m³, one for each stretch.
pub(super) fn own_use(split: &Split<'_>, meter: Meter) -> Result<OwnUse, PricingError> {
    let answers = &split.first().answers;
    let mut own = vec![None; split.stretches.len()];
    if meter == Meter::Heat && split.has_change() {
        own[0] = answers.given(&BEFORE_CHANGE).map(Exact::of);
    }
    for &PartAnswer { part, id, number } in &answers.for_parts {
        let Some(used) = own.get_mut(part - 1).filter(|_| meter_of(id) == Some(meter)) else {
            continue;
        };
        if used.replace(Exact::of(number).over(per_mwh(id))?).is_some() {
            return Err(answers
                .invalid_for_part(part, id, &say!(answers.lang, ANSWER_TWICE))
                .into());
        }
    }
    Ok(own)
}

fn sum(own: &OwnUse) -> Result<Exact, PricingError> {
    Ok(own.iter().flatten().try_fold(Exact::ZERO, |sum, used| sum.plus(*used))?)
}

/// Whether the parts give all of the use, so that its total need not be given.
pub(super) fn is_complete(own: &OwnUse) -> bool {
    own.iter().all(Option::is_some)
}

/// Takes a total that is not given from its parts.
pub(super) fn add_up(split: &mut Split<'_>) -> Result<(), PricingError> {
    for meter in [Meter::Heat, Meter::Water] {
        let own = own_use(split, meter)?;
        let is_missing = matches!(stated(split.first(), meter), Err(AnswerError::Missing(_)));
        for stretch in split.stretches.iter_mut().filter(|_| is_missing && is_complete(&own)) {
            let mut customer = stretch.customer.variant();
            match meter {
                Meter::Heat => customer.heat.mwh = Ok(sum(&own)?),
                Meter::Water => customer.answers.set(WATER, sum(&own)?),
            }
            work_out_cooling(&mut customer);
            stretch.customer = customer;
        }
    }
    Ok(())
}

fn stated(customer: &Customer<'_>, meter: Meter) -> Result<Exact, AnswerError> {
    match meter {
        Meter::Heat => customer.heat.mwh.clone(),
        Meter::Water => water::stated(&customer.answers),
    }
}

/// [`own_use`], held against the period's total.
pub(super) fn checked_use(split: &Split<'_>, meter: Meter) -> Result<OwnUse, PricingError> {
    let (customer, own) = (split.first(), own_use(split, meter)?);
    let (answers, lang) = (&customer.answers, customer.lang());
    if let Some(extra) = answers.for_parts.iter().find(|answer| answer.part > own.len()) {
        let message = say!(lang, ANSWER_NO_SUCH_PART, own.len());
        return Err(answers.invalid_for_part(extra.part, extra.id, &message).into());
    } else if own.iter().all(Option::is_none) {
        return Ok(own);
    }
    let (parts, total) = (sum(&own)?, stated(customer, meter)?);
    let gap = parts.minus(total)?;
    let fits = if is_complete(&own) { gap.abs() <= READING_SLACK } else { gap <= Exact::ZERO };
    if fits {
        return Ok(own);
    }
    let question = answers.question(meter.yearly());
    let [shown, total] = [parts, total].map(|figure| question.with_unit(&figure, lang));
    let last = answers.for_parts.iter().rfind(|answer| meter_of(answer.id) == Some(meter));
    let Some(&PartAnswer { part, id, .. }) = last else {
        return Err(answers
            .invalid(&BEFORE_CHANGE, &say!(lang, ANSWER_BEFORE_OVER_TOTAL, total))
            .into());
    };
    let problem =
        answers.invalid_for_part(part, id, &say!(lang, ANSWER_PARTS_DIFFER, shown, total));
    let fix = is_complete(&own).then(|| Fix {
        label: say!(lang, FIX_USE, shown),
        name: question.name.clone(),
        value: figures::plain(parts.round(6).normalize()),
    });
    Err(Problem { fix, ..problem }.into())
}

/// The customer with the temperatures that they gave for this part, if any. The plant sets the
/// supply, so the period's stands unless the part has its own.
pub(super) fn with_own_temperatures<'t>(
    customer: &Customer<'t>,
    part: usize,
) -> Option<Customer<'t>> {
    let answers = &customer.answers;
    let [supply, back, cooling] = [SUPPLY, RETURN, COOLING].map(|id| answers.for_part(part, id));
    supply.or(back).or(cooling)?;
    let mut own = customer.variant();
    if back.or(cooling).is_some() {
        let follows = back.and(cooling).is_some();
        let kept = water::temperature(answers, SUPPLY).filter(|_| !follows);
        for (id, degrees) in [(SUPPLY, kept), (RETURN, back), (COOLING, cooling)] {
            match degrees {
                Some(degrees) => own.answers.set(id, degrees),
                None => own.answers.clear(id),
            }
        }
        own.own_cooling = None;
    }
    supply.into_iter().for_each(|supply| own.answers.set(SUPPLY, supply));
    Some(own)
}

/// Returns the suspect ones among a stretch's own temperatures, each with its question as it is put
/// about that stretch.
pub(super) fn suspects<'t>(
    customer: &Customer<'t>,
    part: usize,
) -> Vec<(QuestionSpec, Suspect<'t>)> {
    let answers = &customer.answers;
    let Some(own) = with_own_temperatures(customer, part) else { return Vec::new() };
    let mut found = Vec::new();
    for suspect in doubts::find(&own) {
        let is_own =
            |id: &NumberId| id.untyped() == suspect.field && answers.for_part(part, *id).is_some();
        if let Some(id) = [SUPPLY, RETURN, COOLING].into_iter().find(is_own) {
            found.push((for_part(answers.question(id), part), suspect));
        }
    }
    found
}

/// Gives each stretch its own temperatures, or the cooling that its own water implies.
pub(super) fn apply_temperatures(
    split: &mut Split<'_>,
    parts: &[YearPart],
) -> Result<(), PricingError> {
    for (place, (stretch, of_year)) in split.stretches.iter_mut().zip(parts).enumerate() {
        let (customer, part) = (&stretch.customer, place + 1);
        let answers = &customer.answers;
        let mut own = with_own_temperatures(customer, part).unwrap_or_else(|| customer.variant());
        if let (Some(supply), Some(back)) = (own.answers.given(SUPPLY), own.answers.given(RETURN))
            && back > supply
        {
            let message = say!(answers.lang, ANSWER_RETURN_OVER_SUPPLY, supply);
            return Err(answers.invalid_for_part(part, RETURN, &message).into());
        }
        if let Some(water) = answers.for_part(part, WATER).filter(|water| !water.is_zero()) {
            let mut alone = own.variant();
            alone.shares = None;
            alone.heat.mwh =
                customer.yearly(HEAT_MWH).and_then(|year| Ok(year.times(of_year.heat.during)?));
            alone.answers.set(WATER, water);
            work_out_cooling(&mut alone);
            if alone.own_cooling.is_some() || water::temperature(&own.answers, COOLING).is_none() {
                let cooling = if_answered(alone.for_period(COOLING))?;
                cooling.into_iter().for_each(|cooling| own.answers.set(COOLING, cooling));
            }
        }
        stretch.customer = own;
    }
    Ok(())
}
