//! Finds how long district heating's yearly saving takes to cover the outlay.

use crate::{
    numbers::{exact::Exact, money::Money},
    pricing::error::PricingError,
    sections::switch::periods::SwitchPeriod,
};
use rust_decimal::{Decimal, RoundingStrategy};

/// Returns the number of years after which the savings cover the outlay for good. A year's `rent`
/// for the unit is taken off each saving.
pub(super) fn payback(
    outlay: Money,
    rent: Money,
    periods: &[SwitchPeriod],
) -> Result<Option<Decimal>, PricingError> {
    let mut owed = outlay.exact();
    let mut covered = if owed <= Exact::ZERO { Some(Exact::ZERO) } else { None };
    for period in periods {
        let saving = period.saving.minus(rent)?.exact();
        let before = Exact::whole(period.first_year as i32 - 1);
        let owed_after = match period.last_year {
            Some(last) => owed.minus(saving.times(Exact::whole(last as i32).minus(before)?)?)?,
            None if saving.is_zero() => owed,
            // The last period has no end, so only the sign of its saving matters.
            None => saving.negated(),
        };
        if owed_after > Exact::ZERO {
            covered = None;
        } else if covered.is_none() {
            covered = Some(before.plus(owed.over(saving)?)?);
        }
        owed = owed_after;
    }
    Ok(covered.map(|years| years.round_by(1, RoundingStrategy::AwayFromZero).normalize()))
}
