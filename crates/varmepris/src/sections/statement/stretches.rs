//! The use and the temperatures that a customer gives for each stretch of a statement.

use crate::{
    customer::{
        Customer,
        answers::StretchAnswer,
        doubts::{self, doubt::UnwordedDoubt},
        error::{AnswerError, Fix, if_answered},
        evaluate::work_out_cooling,
        heat::per_mwh,
        seasons::READING_SLACK,
        water,
    },
    model::{
        answer::NumberId,
        question::QuestionSpec,
        standard::{COOLING, HEAT_MWH, HEAT_UNITS, Meter, RETURN, SUPPLY, WATER, for_stretch},
    },
    numbers::exact::Exact,
    pricing::{error::PricingError, stretch_shares::StretchShares},
    sections::{
        common::{split::Split, use_by_stretch::OwnUse},
        statement::questions::BEFORE_CHANGE,
    },
};
use varmepris_words::{figures, say};

fn meter_of(id: NumberId) -> Option<Meter> {
    if id == WATER {
        Some(Meter::Water)
    } else if HEAT_UNITS.contains(&id) {
        Some(Meter::Heat)
    } else {
        None
    }
}

/// Returns the use that the customer has given for each stretch.
pub(super) fn own_use(split: &Split<'_>, meter: Meter) -> Result<OwnUse, PricingError> {
    let answers = &split.first().answers;
    let mut own = vec![None; split.stretches.len()];
    if meter == Meter::Heat && split.has_change() {
        own[0] = answers.given(&BEFORE_CHANGE).map(Exact::of);
    }
    for &StretchAnswer { stretch, id, number } in &answers.for_stretches {
        if meter_of(id) != Some(meter) {
            continue;
        }
        let Some(used) = own.get_mut(stretch - 1) else { continue };
        let earlier = used.replace(Exact::of(number).over(per_mwh(id))?);
        if earlier.is_some() {
            let message = say!(answers.lang, ANSWER_TWICE);
            return Err(answers.invalid_for_stretch(stretch, id, &message).into());
        }
    }
    Ok(own)
}

fn sum(own: &OwnUse) -> Result<Exact, PricingError> {
    Ok(own.iter().flatten().try_fold(Exact::ZERO, |sum, used| sum.plus(*used))?)
}

/// Returns whether the use of every stretch is given, so that the total need not be.
pub(super) fn is_complete(own: &OwnUse) -> bool {
    own.iter().all(Option::is_some)
}

/// Sets a missing total of heat or water to the sum of the stretches, if they are all given.
pub(super) fn add_up(split: &mut Split<'_>) -> Result<(), PricingError> {
    for meter in [Meter::Heat, Meter::Water] {
        let own = own_use(split, meter)?;
        let is_missing = matches!(stated(split.first(), meter), Err(AnswerError::Missing(_)));
        if !is_missing || !is_complete(&own) {
            continue;
        }
        for stretch in &mut split.stretches {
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

/// Returns [`own_use`], after checking that its stretches exist and that it fits the total use.
pub(super) fn checked_use(split: &Split<'_>, meter: Meter) -> Result<OwnUse, PricingError> {
    let customer = split.first();
    let own = own_use(split, meter)?;
    let answers = &customer.answers;
    let lang = customer.lang();
    if let Some(extra) = answers.for_stretches.iter().find(|answer| answer.stretch > own.len()) {
        let message = say!(lang, ANSWER_NO_SUCH_PART, own.len());
        return Err(answers.invalid_for_stretch(extra.stretch, extra.id, &message).into());
    }
    if own.iter().all(Option::is_none) {
        return Ok(own);
    }
    let in_stretches = sum(&own)?;
    let total = stated(customer, meter)?;
    let gap = in_stretches.minus(total)?;
    let fits = if is_complete(&own) { gap.abs() <= READING_SLACK } else { gap <= Exact::ZERO };
    if fits {
        return Ok(own);
    }
    let question = answers.question(meter.yearly());
    let shown = question.with_unit(&in_stretches, lang);
    let total = question.with_unit(&total, lang);
    let last = answers.for_stretches.iter().rfind(|answer| meter_of(answer.id) == Some(meter));
    let Some(&StretchAnswer { stretch, id, .. }) = last else {
        let message = say!(lang, ANSWER_BEFORE_OVER_TOTAL, total);
        return Err(answers.invalid(&BEFORE_CHANGE, &message).into());
    };
    let message = say!(lang, ANSWER_PARTS_DIFFER, shown, total);
    let mut problem = answers.invalid_for_stretch(stretch, id, &message);
    if is_complete(&own) {
        problem.fix = Some(Fix {
            label: say!(lang, FIX_USE, shown),
            name: question.name.clone(),
            value: figures::plain(in_stretches.round(6).normalize()),
        });
    }
    Err(problem.into())
}

/// Returns the customer with the temperatures that they gave for this stretch, or `None` if they
/// gave none.
///
/// The plant sets the supply, so the statement's supply also holds in the stretch, unless the
/// stretch's own answers give another.
pub(super) fn with_own_temperatures<'t>(
    customer: &Customer<'t>,
    stretch: usize,
) -> Option<Customer<'t>> {
    let answers = &customer.answers;
    let [supply, back, cooling] =
        [SUPPLY, RETURN, COOLING].map(|id| answers.for_stretch(stretch, id));
    if supply.is_none() && back.is_none() && cooling.is_none() {
        return None;
    }
    let mut own = customer.variant();
    if back.is_some() || cooling.is_some() {
        let supply_follows = back.is_some() && cooling.is_some();
        let kept = if supply_follows { None } else { water::temperature(answers, SUPPLY) };
        for (id, degrees) in [(SUPPLY, kept), (RETURN, back), (COOLING, cooling)] {
            match degrees {
                Some(degrees) => own.answers.set(id, degrees),
                None => own.answers.clear(id),
            }
        }
        own.own_cooling = None;
    }
    if let Some(supply) = supply {
        own.answers.set(SUPPLY, supply);
    }
    Some(own)
}

/// A doubt about one stretch's temperature, and the question as it is put about that stretch.
pub(super) struct StretchDoubt<'t> {
    pub question: QuestionSpec,
    pub doubt: UnwordedDoubt<'t>,
}

/// Returns the doubts about the temperatures that were given for the stretch with this number.
pub(super) fn own_doubts<'t>(customer: &Customer<'t>, stretch: usize) -> Vec<StretchDoubt<'t>> {
    let answers = &customer.answers;
    let Some(own) = with_own_temperatures(customer, stretch) else { return Vec::new() };
    let mut found = Vec::new();
    for doubt in doubts::find(&own) {
        let is_own = |id: &NumberId| {
            id.untyped() == doubt.field && answers.for_stretch(stretch, *id).is_some()
        };
        if let Some(id) = [SUPPLY, RETURN, COOLING].into_iter().find(is_own) {
            found
                .push(StretchDoubt { question: for_stretch(answers.question(id), stretch), doubt });
        }
    }
    found
}

/// Gives each stretch its own temperatures, or the cooling that its own water implies.
pub(super) fn apply_temperatures(
    split: &mut Split<'_>,
    shares: &[StretchShares],
) -> Result<(), PricingError> {
    for (index, (stretch, of_year)) in split.stretches.iter_mut().zip(shares).enumerate() {
        let number = index + 1;
        let customer = &stretch.customer;
        let answers = &customer.answers;
        let mut own = with_own_temperatures(customer, number).unwrap_or_else(|| customer.variant());
        if let Some(supply) = own.answers.given(SUPPLY)
            && let Some(back) = own.answers.given(RETURN)
            && back > supply
        {
            let message = say!(answers.lang, ANSWER_RETURN_OVER_SUPPLY, supply);
            return Err(answers.invalid_for_stretch(number, RETURN, &message).into());
        }
        if let Some(water) = answers.for_stretch(number, WATER)
            && !water.is_zero()
        {
            // This copy has only the stretch's own heat and water, which its cooling follows from.
            let mut alone = own.variant();
            alone.part_of_year = None;
            alone.heat.mwh =
                customer.yearly(HEAT_MWH).and_then(|year| Ok(year.times(of_year.heat.during)?));
            alone.answers.set(WATER, water);
            work_out_cooling(&mut alone);
            let goes_by_water =
                alone.own_cooling.is_some() || water::temperature(&own.answers, COOLING).is_none();
            if goes_by_water && let Some(cooling) = if_answered(alone.for_billed_days(COOLING))? {
                own.answers.set(COOLING, cooling);
            }
        }
        stretch.customer = own;
    }
    Ok(())
}
