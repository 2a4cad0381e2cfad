//! Prices a schedule's charges, one after another.

use crate::{
    customer::{Customer, error::AnswerError, evaluate::allows},
    model::{
        answer::NumberId,
        charge::{Charge, Schedule, Shape},
        charge_key::ChargeKey,
        dated::Dated,
        standard::TEMPERATURES,
        tariff::Tariff,
    },
    pricing::{
        error::PricingError,
        limits,
        line::LineFigures,
        pricer::{Limit, LimitKind, Pricer, UnpricedCharge},
        shapes,
        stretch_shares::StretchShares,
        vat::{Totals, totals},
    },
};
use std::slice;
use varmepris_words::Date;

/// Whether a result takes temperature incentives into account.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Incentives {
    Included,
    LeftOut,
}

/// How much of a schedule is priced.
#[derive(Clone, Copy)]
pub(crate) struct Coverage<'a> {
    /// The stretch to price. It is `None` for a whole year, and for what is paid only once.
    pub stretch: Option<&'a StretchShares>,
    pub incentives: Incentives,
    /// The year to price, counted from 1 at connection. Charges that have ended by then are left
    /// out.
    pub year: usize,
    /// A day after the file's last, when such a year is priced. Charges whose own last day lies
    /// between the two are left out.
    pub far_day: Option<Date>,
}

impl Coverage<'_> {
    pub(crate) const WHOLE: Self =
        Self { stretch: None, incentives: Incentives::Included, year: 1, far_day: None };

    fn has_ended(&self, charge: &Charge, tariff: &Tariff) -> bool {
        let is_past_its_day = |(far_day, last): (Date, Date)| {
            last < far_day && tariff.file.about.valid_to.is_some_and(|end| end < last)
        };
        charge.years.is_some_and(|years| years < self.year)
            || self.far_day.zip(charge.valid_to).is_some_and(is_past_its_day)
    }
}

/// An incentive that was left out, because a temperature is missing.
#[derive(Clone, Copy)]
pub(crate) struct SkippedIncentive<'t> {
    pub charge: &'t Charge,
    pub missing: NumberId,
}

/// The outcome of pricing a schedule for one customer.
#[derive(Default)]
pub(crate) struct PricedSchedule<'t> {
    pub lines: Vec<LineFigures<'t>>,
    pub unpriced: Vec<UnpricedCharge<'t>>,
    pub skipped: Vec<SkippedIncentive<'t>>,
    /// The incentives whose condition fails, and the charges that are waived for a part of the
    /// year.
    pub exempt: Vec<&'t Charge>,
}

impl PricedSchedule<'_> {
    /// Whether a temperature incentive applies, even if it lacks its temperature.
    pub(crate) fn has_incentive(&self) -> bool {
        !self.skipped.is_empty() || self.lines.iter().any(|line| line.charge.incentive().is_some())
    }
}

/// A stretch to price, with the customer as that stretch's tariff reads them.
pub(crate) struct StretchToPrice<'a, 't> {
    pub customer: &'a Customer<'t>,
    pub coverage: Coverage<'a>,
}

/// An error in pricing the stretch with this index.
pub(crate) struct StretchError {
    pub index: usize,
    pub error: PricingError,
}

/// A charge that has its lines, and has yet to be held to its limits.
#[derive(Clone, Copy)]
struct Waiting<'t> {
    charge: &'t Charge,
    first_line: usize,
}

/// The progress of one stretch through its schedule.
struct Run<'a, 't> {
    pricer: Pricer<'a, 't>,
    coverage: Coverage<'a>,
    /// The charges that have not been reached yet.
    rest: slice::Iter<'t, Dated<Option<Charge>>>,
    waiting: Option<Waiting<'t>>,
    skipped: Vec<SkippedIncentive<'t>>,
    exempt: Vec<&'t Charge>,
}

pub(crate) fn price<'t>(
    customer: &Customer<'t>,
    schedule: &'t Schedule,
    coverage: Coverage<'_>,
) -> Result<PricedSchedule<'t>, PricingError> {
    let mut run = Run::new(customer, schedule, coverage);
    price_in_step(slice::from_mut(&mut run)).map_err(|failed| failed.error)?;
    Ok(run.finish())
}

/// Prices the yearly charges over several stretches, which share the charges' yearly limits.
pub(crate) fn price_stretches<'t>(
    stretches: &[StretchToPrice<'_, 't>],
) -> Result<Vec<PricedSchedule<'t>>, StretchError> {
    let mut runs = Vec::new();
    for &StretchToPrice { customer, coverage } in stretches {
        runs.push(Run::new(customer, &customer.tariff().file.yearly, coverage));
    }
    price_in_step(&mut runs)?;
    Ok(runs.into_iter().map(Run::finish).collect())
}

/// Takes all the runs to their end. Each run stops at a charge with a limit, and the runs that
/// stand at the same charge are held to that limit together.
fn price_in_step(runs: &mut [Run<'_, '_>]) -> Result<(), StretchError> {
    loop {
        for (index, run) in runs.iter_mut().enumerate() {
            run.advance().map_err(|error| StretchError { index, error })?;
        }
        let Some(key) = next_to_hold(runs) else { return Ok(()) };
        hold_to_limits(runs, key).map_err(|error| StretchError { index: 0, error })?;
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
    for (pricer, Waiting { charge, first_line }) in pricers.into_iter().zip(charges) {
        pricer.record(charge, first_line)?;
    }
    Ok(())
}

impl<'a, 't> Run<'a, 't> {
    fn new(customer: &'a Customer<'t>, schedule: &'t Schedule, coverage: Coverage<'a>) -> Self {
        Self {
            pricer: Pricer::new(customer, schedule, coverage.stretch),
            coverage,
            rest: schedule.charges.iter(),
            waiting: None,
            skipped: Vec::new(),
            exempt: Vec::new(),
        }
    }

    fn waiting_key(&self) -> Option<ChargeKey> {
        let charge = self.waiting?.charge;
        Some(self.pricer.customer.tariff().key_of(charge))
    }

    /// Returns whether the run has yet to reach the charge, and will then find a limit on it.
    fn has_ahead(&self, key: ChargeKey) -> bool {
        let tariff = self.pricer.customer.tariff();
        let mut ahead = self.rest.clone().filter_map(|versions| versions.on(tariff.day()).as_ref());
        ahead.any(|charge| charge.traits.has_limit && tariff.key_of(charge) == key)
    }

    /// Prices charges until one has to wait for its limits, or there are no more.
    fn advance(&mut self) -> Result<(), PricingError> {
        while self.waiting.is_none()
            && let Some(dated) = self.rest.next()
        {
            let Some(charge) = dated.on(self.pricer.customer.tariff().day()) else { continue };
            let is_incentive = charge.incentive().is_some();
            let has_ended = self.coverage.has_ended(charge, self.pricer.customer.tariff());
            if has_ended || (is_incentive && self.coverage.incentives == Incentives::LeftOut) {
                continue;
            }
            let first_line = self.pricer.lines.len();
            if let Err(error) = self.price(charge, first_line) {
                let missing = match lacking_temperature(&error) {
                    Some(missing) if is_incentive => missing,
                    _ => return Err(error),
                };
                self.pricer.lines.truncate(first_line);
                self.pricer.limits.clear();
                self.skipped.push(SkippedIncentive { charge, missing });
            }
        }
        Ok(())
    }

    fn price(&mut self, charge: &'t Charge, first_line: usize) -> Result<(), PricingError> {
        let pricer = &mut self.pricer;
        if is_waived(pricer.customer, charge) {
            self.exempt.push(charge);
            return Ok(());
        }
        if pricer.count(charge)?.is_zero() || !allows(pricer.customer, charge.when.as_ref())? {
            if charge.incentive().is_some() {
                self.exempt.push(charge);
            }
            return Ok(());
        }
        shapes::price(pricer, charge)?;
        let is_priced = !matches!(charge.shape, Shape::Unpriced(_));
        let bounds = [(&charge.minimum, LimitKind::Minimum), (&charge.maximum, LimitKind::Maximum)];
        for (bound, kind) in bounds {
            if is_priced && let Some(bound) = bound {
                let amount = pricer.bound(charge, bound)?;
                pricer.limits.push(Limit { kind, charge, bound, amount, first_line });
            }
        }
        if pricer.limits.is_empty() {
            pricer.record(charge, first_line)?;
        } else {
            self.waiting = Some(Waiting { charge, first_line });
        }
        Ok(())
    }

    fn finish(self) -> PricedSchedule<'t> {
        let Self { pricer: Pricer { lines, unpriced, .. }, skipped, exempt, .. } = self;
        PricedSchedule { lines, unpriced, skipped, exempt }
    }
}

/// Returns whether the charge is for whole years only, and the customer is billed for less.
pub(crate) fn is_waived(customer: &Customer<'_>, charge: &Charge) -> bool {
    charge.full_year_only && customer.part_of_year.is_some()
}

/// Prices a schedule, and returns only its totals.
pub(crate) fn price_totals<'t>(
    customer: &Customer<'t>,
    schedule: &'t Schedule,
    coverage: Coverage<'_>,
) -> Result<Totals, PricingError> {
    let priced = price(customer, schedule, coverage)?;
    Ok(totals(&customer.tariff().about, &priced.lines)?)
}

fn lacking_temperature(error: &PricingError) -> Option<NumberId> {
    let PricingError::Answer(AnswerError::Missing(missing)) = error else { return None };
    TEMPERATURES.into_iter().find(|temperature| temperature.untyped() == *missing)
}
