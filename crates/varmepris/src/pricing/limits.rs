//! Holds a charge to its minimum, maximum or cap.

use crate::{
    model::charge::Shape,
    numbers::exact::Exact,
    pricing::{
        error::PricingError,
        line::{LineFigures, LineSource, VatColumns},
        pricer::{LimitKind, Pricer},
    },
};

pub(super) const KINDS: [LimitKind; 4] =
    [LimitKind::SurchargeCap, LimitKind::BonusCap, LimitKind::Minimum, LimitKind::Maximum];

/// Applies one kind of limit to the parts of a period together, so that a change of prices does not
/// turn a yearly limit into one for each season. The parts that are past their own share of it get
/// the correction, in proportion.
pub(super) fn apply(
    pricers: &mut [&mut Pricer<'_, '_>],
    kind: LimitKind,
) -> Result<(), PricingError> {
    let is_maximum = matches!(kind, LimitKind::SurchargeCap | LimitKind::Maximum);
    let is_past = |gap: Exact| if is_maximum { gap < Exact::ZERO } else { gap > Exact::ZERO };
    let (mut limit, mut sum) = (VatColumns::ZERO, Exact::ZERO);
    let (mut parts, mut past, mut gaps) = (0, Vec::new(), Exact::ZERO);
    for pricer in pricers {
        let Some(place) = pricer.limits.iter().position(|own| own.kind == kind) else { continue };
        let own = pricer.limits.swap_remove(place);
        let mut own_sum = pricer.sum_since(own.first_line)?;
        if let Shape::Limit(ids) = &own.charge.shape {
            own_sum = own_sum.plus(pricer.sum_of(ids)?)?;
        }
        // In whole øre, so that the lines can add up to it.
        let before = limit.rounded()?.negated();
        limit = limit.plus(own.amount)?;
        let gap = limit.rounded()?.plus(before)?.plus(own_sum.negated())?;
        (parts, sum) = (parts + 1, sum.plus(own_sum.billed)?);
        if is_past(gap.billed) {
            gaps = gaps.plus(gap.billed)?;
            past.push((pricer, own, gap));
        }
    }
    if past.is_empty() {
        return Ok(());
    }
    let limit = limit.rounded()?.billed;
    let correction = limit.minus(sum)?;
    for (pricer, own, gap) in past.into_iter().filter(|_| is_past(correction)) {
        let source = LineSource::Bound { bound: own.bound, limit, sum, is_shared: parts > 1 };
        let price =
            if correction == gaps { gap } else { gap.times(correction.over(gaps)?)?.rounded()? };
        pricer.add(LineFigures::new(own.charge, source, Exact::ONE, price))?;
    }
    Ok(())
}
