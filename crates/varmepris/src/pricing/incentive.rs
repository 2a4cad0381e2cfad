//! The lines of a temperature incentive.

use crate::{
    customer::evaluate::evaluate,
    model::charge::{AmountOrShare, Charge, Incentive, Side},
    numbers::exact::Exact,
    pricing::{
        error::PricingError,
        limits,
        line::{LineFigures, LineSource, VatColumns},
        pricer::{Limit, LimitKind, Pricer},
    },
};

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
            let from = side
                .counted_from
                .as_ref()
                .map_or(Ok(limit), |from| evaluate(pricer.customer, from))?;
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
    let (mut counted, mut from) = (Exact::ZERO, start);
    for (rate, until) in &side.rates {
        let until = until.as_ref().map(|until| evaluate(pricer.customer, until)).transpose()?;
        let top = until.map_or(Ok(total), |until| side.past(start, until))?.min(total);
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
                let line = LineFigures::share(
                    charge,
                    share,
                    pricer.sum_of(&share.of)?,
                    pricer.fraction(share)?,
                );
                LineFigures { source, ..line }
            }
        };
        let price = if side.bonus { line.price.negated() } else { line.price };
        pricer.add(LineFigures { repeats: Some(top.minus(counted)?), price, ..line })?;
        (counted, from) = (top, until.unwrap_or(from));
    }
    Ok(())
}

fn cap<'t>(
    pricer: &mut Pricer<'_, 't>,
    charge: &'t Charge,
    side: &'t Side,
    first_line: usize,
) -> Result<(), PricingError> {
    let Some(bound) = &side.cap else { return Ok(()) };
    let amount = pricer.bound(charge, bound)?;
    let (kind, amount) = match side.bonus {
        true => (LimitKind::BonusCap, amount.negated()),
        false => (LimitKind::SurchargeCap, amount),
    };
    pricer.limits.push(Limit { kind, charge, bound, amount, first_line });
    match bound {
        // A percentage caps the rate, and so holds for each part of a year by itself.
        AmountOrShare::Share(_) => limits::apply(&mut [pricer], kind),
        AmountOrShare::Amount(_) => Ok(()),
    }
}
