//! Prices a schedule's charges, one after another.

use crate::{
    customer::{Customer, error::AnswerError, evaluate::allows},
    model::{
        answer::NumberId,
        charge::{Charge, Schedule, Shape, Unpriced},
        standard::TEMPERATURES,
    },
    pricing::{
        error::PricingError,
        line::LineFigures,
        pricer::Pricer,
        shapes,
        vat::{Totals, totals},
        year_part::YearPart,
    },
};

/// How much of a schedule is priced.
#[derive(Clone, Copy)]
pub(crate) struct Coverage<'a> {
    /// `None` for a whole year, and for what is paid once.
    pub part: Option<&'a YearPart>,
    pub with_incentives: bool,
    /// Counted from 1 at connection, for charges that end.
    pub year: usize,
}

impl Coverage<'_> {
    pub(crate) const WHOLE: Self = Self { part: None, with_incentives: true, year: 1 };
}

#[derive(Default)]
pub(crate) struct PricedSchedule<'t> {
    pub lines: Vec<LineFigures<'t>>,
    pub unpriced: Vec<(&'t Charge, Unpriced)>,
    /// Incentives that were left out, each with a temperature that it lacks.
    pub skipped: Vec<(&'t Charge, NumberId)>,
}

pub(crate) fn price<'t>(
    customer: &Customer<'t>,
    schedule: &'t Schedule,
    coverage: Coverage<'_>,
) -> Result<PricedSchedule<'t>, PricingError> {
    let mut pricer = Pricer::new(customer, schedule, coverage.part);
    let mut skipped = Vec::new();
    for charge in &schedule.charges {
        let is_incentive = charge.incentive().is_some();
        let has_ended = charge.years.is_some_and(|years| years < coverage.year);
        if has_ended || (is_incentive && !coverage.with_incentives) {
            continue;
        }
        let first_line = pricer.lines.len();
        if let Err(error) = price_charge(&mut pricer, charge) {
            let lacking = lacking_temperature(&error).filter(|_| is_incentive).ok_or(error)?;
            pricer.lines.truncate(first_line);
            skipped.push((charge, lacking));
        }
    }
    Ok(PricedSchedule { lines: pricer.lines, unpriced: pricer.unpriced, skipped })
}

/// The totals alone.
pub(crate) fn price_totals<'t>(
    customer: &Customer<'t>,
    schedule: &'t Schedule,
    coverage: Coverage<'_>,
) -> Result<Totals, PricingError> {
    Ok(totals(&customer.tariff().about, &price(customer, schedule, coverage)?.lines)?)
}

fn lacking_temperature(error: &PricingError) -> Option<NumberId> {
    let PricingError::Answer(AnswerError::Missing(missing)) = error else { return None };
    TEMPERATURES.into_iter().find(|temperature| temperature.untyped() == *missing)
}

fn price_charge<'t>(pricer: &mut Pricer<'_, 't>, charge: &'t Charge) -> Result<(), PricingError> {
    if pricer.count(charge)?.is_zero() || !allows(pricer.customer, charge.when.as_ref())? {
        return Ok(());
    }
    let first_line = pricer.lines.len();
    shapes::price(pricer, charge)?;
    for (bound, is_maximum) in [(&charge.minimum, false), (&charge.maximum, true)] {
        let Some(bound) = bound else { continue };
        let mut sum = pricer.sum_since(first_line)?;
        match &charge.shape {
            Shape::Limit(ids) => sum = sum.plus(pricer.sum_of(ids)?)?,
            Shape::Unpriced(_) => continue,
            _ => {}
        }
        let limit = pricer.bound(charge, bound)?;
        pricer.hold_to(charge, bound, limit, sum, is_maximum)?;
    }
    Ok(pricer.record(charge, first_line)?)
}
