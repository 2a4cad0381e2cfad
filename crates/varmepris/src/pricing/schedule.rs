//! Prices a schedule's charges, one after another.

use crate::{
    customer::{Customer, error::AnswerError, evaluate::allows},
    model::{
        answer::NumberId,
        charge::{Charge, Schedule, Shape, Unpriced},
        charge_key::ChargeKey,
        dated::Dated,
        standard::TEMPERATURES,
    },
    pricing::{
        error::PricingError,
        limits,
        line::LineFigures,
        pricer::{Limit, LimitKind, Pricer},
        shapes,
        vat::{Totals, totals},
        year_part::YearPart,
    },
};
use std::slice;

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
    /// Incentives whose condition fails, and charges that are waived.
    pub exempt: Vec<&'t Charge>,
}

/// A schedule on its way through the pricer.
struct Run<'a, 't> {
    pricer: Pricer<'a, 't>,
    coverage: Coverage<'a>,
    rest: slice::Iter<'t, Dated<Option<Charge>>>,
    /// A charge that has its lines, from this one on, and waits to be held to its limits.
    waiting: Option<(&'t Charge, usize)>,
    skipped: Vec<(&'t Charge, NumberId)>,
    exempt: Vec<&'t Charge>,
}

pub(crate) fn price<'t>(
    customer: &Customer<'t>,
    schedule: &'t Schedule,
    coverage: Coverage<'_>,
) -> Result<PricedSchedule<'t>, PricingError> {
    let mut run = Run::new(customer, schedule, coverage);
    price_in_step(slice::from_mut(&mut run)).map_err(|(_, error)| error)?;
    Ok(run.finish())
}

/// The yearly charges over the parts of one period. An error comes with the place of its part.
pub(crate) fn price_parts<'a, 't>(
    parts: &[(&'a Customer<'t>, Coverage<'a>)],
) -> Result<Vec<PricedSchedule<'t>>, (usize, PricingError)> {
    let mut runs = Vec::new();
    for &(customer, coverage) in parts {
        runs.push(Run::new(customer, &customer.tariff().file.yearly, coverage));
    }
    price_in_step(&mut runs)?;
    Ok(runs.into_iter().map(Run::finish).collect())
}

/// Each run stops at a charge with a limit, and the runs that stand at the same charge share that limit.
fn price_in_step(runs: &mut [Run<'_, '_>]) -> Result<(), (usize, PricingError)> {
    loop {
        for (index, run) in runs.iter_mut().enumerate() {
            run.advance().map_err(|error| (index, error))?;
        }
        let Some(key) = next_to_hold(runs) else { return Ok(()) };
        hold_to_limits(runs, key).map_err(|error| (0, error))?;
    }
}

/// Returns the charge whose limits to apply now. A charge that another run has yet to reach must
/// wait, so the charge that holds that run up goes first.
fn next_to_hold(runs: &[Run<'_, '_>]) -> Option<ChargeKey> {
    let mut key = runs.iter().find_map(Run::waiting_key)?;
    // Files that have two limited charges in opposite orders wait for one another, so the search
    // is bounded. The result then has a warning.
    for _ in 1..runs.len() {
        let is_behind = |run: &&Run<'_, '_>| run.waiting_key() != Some(key) && run.has_ahead(key);
        let Some(earlier) = runs.iter().find(is_behind).and_then(Run::waiting_key) else { break };
        key = earlier;
    }
    Some(key)
}

fn hold_to_limits(runs: &mut [Run<'_, '_>], key: ChargeKey) -> Result<(), PricingError> {
    let mut pricers = Vec::new();
    let mut charges = Vec::new();
    for run in runs.iter_mut().filter(|run| run.waiting_key() == Some(key)) {
        charges.extend(run.waiting.take());
        pricers.push(&mut run.pricer);
    }
    for kind in limits::KINDS {
        limits::apply(&mut pricers, kind)?;
    }
    for (pricer, (charge, first_line)) in pricers.into_iter().zip(charges) {
        pricer.record(charge, first_line)?;
    }
    Ok(())
}

impl<'a, 't> Run<'a, 't> {
    fn new(customer: &'a Customer<'t>, schedule: &'t Schedule, coverage: Coverage<'a>) -> Self {
        Self {
            pricer: Pricer::new(customer, schedule, coverage.part),
            coverage,
            rest: schedule.charges.iter(),
            waiting: None,
            skipped: Vec::new(),
            exempt: Vec::new(),
        }
    }

    fn waiting_key(&self) -> Option<ChargeKey> {
        let (charge, _) = self.waiting?;
        Some(self.pricer.customer.tariff().key_of(charge))
    }

    /// Whether the run has yet to reach the charge, and will then find a limit on it.
    fn has_ahead(&self, key: ChargeKey) -> bool {
        let tariff = self.pricer.customer.tariff();
        let mut ahead = self.rest.clone().filter_map(|versions| versions.on(tariff.day()).as_ref());
        ahead.any(|charge| charge.traits.has_limit && tariff.key_of(charge) == key)
    }

    fn advance(&mut self) -> Result<(), PricingError> {
        while self.waiting.is_none()
            && let Some(dated) = self.rest.next()
        {
            let Some(charge) = dated.on(self.pricer.customer.tariff().day()) else { continue };
            let is_incentive = charge.incentive().is_some();
            let has_ended = charge.years.is_some_and(|years| years < self.coverage.year);
            if has_ended || (is_incentive && !self.coverage.with_incentives) {
                continue;
            }
            let first_line = self.pricer.lines.len();
            if let Err(error) = self.price(charge, first_line) {
                let lacking = lacking_temperature(&error).filter(|_| is_incentive).ok_or(error)?;
                self.pricer.lines.truncate(first_line);
                self.pricer.limits.clear();
                self.skipped.push((charge, lacking));
            }
        }
        Ok(())
    }

    fn price(&mut self, charge: &'t Charge, first_line: usize) -> Result<(), PricingError> {
        let pricer = &mut self.pricer;
        if is_waived(pricer.customer, charge) {
            self.exempt.push(charge);
            return Ok(());
        } else if pricer.count(charge)?.is_zero() || !allows(pricer.customer, charge.when.as_ref())?
        {
            self.exempt.extend(charge.incentive().map(|_| charge));
            return Ok(());
        }
        shapes::price(pricer, charge)?;
        for (bound, kind) in
            [(&charge.minimum, LimitKind::Minimum), (&charge.maximum, LimitKind::Maximum)]
        {
            if let Some(bound) =
                bound.as_ref().filter(|_| !matches!(charge.shape, Shape::Unpriced(_)))
            {
                let amount = pricer.bound(charge, bound)?;
                pricer.limits.push(Limit { kind, charge, bound, amount, first_line });
            }
        }
        match pricer.limits.is_empty() {
            true => pricer.record(charge, first_line)?,
            false => self.waiting = Some((charge, first_line)),
        }
        Ok(())
    }

    fn finish(self) -> PricedSchedule<'t> {
        let Self { pricer: Pricer { lines, unpriced, .. }, skipped, exempt, .. } = self;
        PricedSchedule { lines, unpriced, skipped, exempt }
    }
}

/// The charge is for whole years only, and this is part of one.
pub(crate) fn is_waived(customer: &Customer<'_>, charge: &Charge) -> bool {
    charge.full_year_only && customer.shares.is_some()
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
