//! Holds a charge to its minimum, maximum or cap.

use crate::{
    model::charge::Shape,
    numbers::exact::Exact,
    pricing::{
        error::PricingError,
        line::{LineFigures, LineSource, VatColumns},
        pricer::{Limit, LimitKind, Pricer},
    },
};

pub(super) const KINDS: [LimitKind; 4] =
    [LimitKind::SurchargeCap, LimitKind::BonusCap, LimitKind::Minimum, LimitKind::Maximum];

/// A stretch whose lines are past its own share of a limit.
struct Overshoot<'p, 'a, 't> {
    pricer: &'p mut Pricer<'a, 't>,
    own: Limit<'t>,
    /// What would bring the stretch's lines to its share of the limit.
    gap: VatColumns,
}

/// Applies one kind of limit to all the stretches together, given a pricer for each.
///
/// A change of prices must not turn a yearly limit into one for each season. So the limit is tested
/// against the sum of the stretches, and the correction is divided among those that are past their
/// own share of it.
pub(super) fn apply(
    pricers: &mut [&mut Pricer<'_, '_>],
    kind: LimitKind,
) -> Result<(), PricingError> {
    let is_maximum = matches!(kind, LimitKind::SurchargeCap | LimitKind::Maximum);
    let is_past = |gap: Exact| if is_maximum { gap < Exact::ZERO } else { gap > Exact::ZERO };
    let mut limit = VatColumns::ZERO;
    let mut sum = Exact::ZERO;
    let mut stretch_count = 0;
    let mut overshoots = Vec::new();
    let mut gaps = Exact::ZERO;
    for pricer in pricers {
        let Some(index) = pricer.limits.iter().position(|own| own.kind == kind) else { continue };
        let own = pricer.limits.swap_remove(index);
        let mut own_sum = pricer.sum_since(own.first_line)?;
        if let Shape::Limit(ids) = &own.charge.shape {
            own_sum = own_sum.plus(pricer.sum_of(ids)?)?;
        }
        // A stretch's share is the growth of the rounded running limit, so the shares add up to the
        // øre.
        let before = limit.rounded()?.negated();
        limit = limit.plus(own.amount)?;
        let gap = limit.rounded()?.plus(before)?.plus(own_sum.negated())?;
        stretch_count += 1;
        sum = sum.plus(own_sum.billed)?;
        if is_past(gap.billed) {
            gaps = gaps.plus(gap.billed)?;
            overshoots.push(Overshoot { pricer, own, gap });
        }
    }
    if overshoots.is_empty() {
        return Ok(());
    }
    let limit = limit.rounded()?.billed;
    let correction = limit.minus(sum)?;
    if !is_past(correction) {
        return Ok(());
    }
    for Overshoot { pricer, own, gap } in overshoots {
        let source =
            LineSource::Bound { bound: own.bound, limit, sum, is_shared: stretch_count > 1 };
        let price =
            if correction == gaps { gap } else { gap.times(correction.over(gaps)?)?.rounded()? };
        pricer.add(LineFigures::new(own.charge, source, Exact::ONE, price))?;
    }
    Ok(())
}
