//! Prices a temperature incentive.

use crate::{
    customer::evaluate::evaluate,
    model::charge::{AmountOrShare, Charge, DegreeRate, Incentive, Side},
    numbers::exact::Exact,
    pricing::{
        error::PricingError,
        limits,
        line::{LineFigures, LineSource, VatColumns},
        pricer::{Limit, LimitKind, Pricer},
    },
};

/// Adds the lines of the side that applies. If neither does, it adds a line of zero that says so.
pub(super) fn price<'t>(
    pricer: &mut Pricer<'_, 't>,
    charge: &'t Charge,
    incentive: &'t Incentive,
) -> Result<(), PricingError> {
    let measured = pricer.customer.yearly(incentive.measure)?;
    let first_line = pricer.lines.len();
    for side in &incentive.sides {
        let limit = evaluate(pricer.customer, &side.limit)?;
        if side.past(limit, measured)? > Exact::ZERO {
            let from = match &side.counted_from {
                Some(from) => evaluate(pricer.customer, from)?,
                None => limit,
            };
            degrees(pricer, charge, incentive, side, from, measured)?;
            cap(pricer, charge, side, first_line)?;
            break;
        }
    }
    if pricer.lines.len() > first_line {
        return Ok(());
    }
    pricer.add(LineFigures::new(
        charge,
        LineSource::Neutral(incentive),
        Exact::ZERO,
        VatColumns::ZERO,
    ))
}

/// Adds a line for each of the side's rates that the degrees from `start` to `measured` reach.
fn degrees<'t>(
    pricer: &mut Pricer<'_, 't>,
    charge: &'t Charge,
    incentive: &'t Incentive,
    side: &'t Side,
    start: Exact,
    measured: Exact,
) -> Result<(), PricingError> {
    let mut total = side.past(start, measured)?;
    if let Some(rounding) = incentive.rounding {
        total = Exact::of(total.round_by(0, rounding));
    }
    let total = side.max_degrees.map_or(total, |most| total.min(Exact::of(most)));
    let mut counted = Exact::ZERO;
    let mut from = start;
    for DegreeRate { rate, until } in &side.rates {
        let until = until.as_ref().map(|until| evaluate(pricer.customer, until)).transpose()?;
        let reach = match until {
            Some(until) => side.past(start, until)?,
            None => total,
        };
        let top = reach.min(total);
        if top <= counted {
            continue;
        }
        let source = LineSource::Degrees { incentive, side, from };
        let line = match rate {
            AmountOrShare::Amount(price) => {
                let per = &incentive.per;
                pricer.line(charge, source, Some(per), pricer.size(per)?, price)?
            }
            AmountOrShare::Share(share) => {
                let sum = pricer.sum_of(&share.of)?;
                let fraction = pricer.fraction(share)?;
                LineFigures { source, ..LineFigures::share(charge, share, sum, fraction) }
            }
        };
        let price = if side.bonus { line.price.negated() } else { line.price };
        pricer.add(LineFigures { repeats: Some(top.minus(counted)?), price, ..line })?;
        counted = top;
        from = until.unwrap_or(from);
    }
    Ok(())
}

/// Notes the side's cap, if it has one, as a limit on the lines from `first_line` on.
fn cap<'t>(
    pricer: &mut Pricer<'_, 't>,
    charge: &'t Charge,
    side: &'t Side,
    first_line: usize,
) -> Result<(), PricingError> {
    let Some(bound) = &side.cap else { return Ok(()) };
    let amount = pricer.bound(charge, bound)?;
    let kind = if side.bonus { LimitKind::BonusCap } else { LimitKind::SurchargeCap };
    let amount = if side.bonus { amount.negated() } else { amount };
    pricer.limits.push(Limit { kind, charge, bound, amount, first_line });
    match bound {
        // A percentage limits the rate and not the year's amount, so each stretch is held to it by
        // itself.
        AmountOrShare::Share(_) => limits::apply(&mut [pricer], kind),
        AmountOrShare::Amount(_) => Ok(()),
    }
}
