//! Finds what better cooling would save, or why that cannot be told.

use crate::{
    customer::{Customer, water::ASSUMED_COOLING},
    model::{answer::NumberId, standard::COOLING},
    numbers::{exact::Exact, money::Money},
    pricing::{error::PricingError, schedule::PricedSchedule},
    sections::insights::curve::{Curve, total_at},
};
use rust_decimal::Decimal;
use serde::Serialize;

/// What the customer would save in a year by cooling the water better. Amounts include VAT.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Cooling {
    /// What the tariff charges for poor cooling.
    pub charge: CoolingCharge,
    /// The name of a temperature that is needed to tell the customer's own saving, if one is.
    pub missing: Option<String>,
    /// The temperature to aim for, unless the customer's is as good. It is the limit of the surcharge,
    /// or an ordinary cooling where only the water is priced.
    #[serde(serialize_with = "crate::numbers::money::as_optional_text")]
    pub target: Option<Decimal>,
    /// What reaching `target` would save.
    pub saving_at_target: Option<Money>,
    /// What the first degree that changes the price would save. It is `None` if none does.
    pub saving_per_degree: Option<Money>,
    /// The temperature from which that degree counts, unless it is the customer's own.
    #[serde(serialize_with = "crate::numbers::money::as_optional_text")]
    pub counts_from: Option<Decimal>,
}

/// The ways in which a tariff can charge for poor cooling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CoolingCharge {
    /// It has a surcharge or a bonus that follows a temperature, and may price the water too.
    Incentive,
    /// It prices the circulated water.
    Water,
    /// It has neither, but has a charge with no price that could be one of them.
    Unknown,
    /// It has no such charge for this customer.
    None,
}

/// `measure` is the temperature that the price depends on, if there is one.
pub(super) fn cooling(
    customer: &Customer<'_>,
    priced: &PricedSchedule<'_>,
    measure: Option<NumberId>,
    curve: Option<&Curve>,
) -> Result<Cooling, PricingError> {
    let charge = match measure {
        _ if priced.has_incentive() => CoolingCharge::Incentive,
        Some(_) => CoolingCharge::Water,
        None if customer.tariff().about.estimate => CoolingCharge::Unknown,
        None if priced.unpriced.is_empty() => CoolingCharge::None,
        None => CoolingCharge::Unknown,
    };
    let missing = priced.skipped.first().map(|skipped| skipped.missing);
    let missing = missing.or(measure.filter(|id| customer.lacks(id.untyped())));
    let mut cooling = Cooling {
        charge,
        missing: missing.map(|id| customer.answers.question(id).name.clone()),
        target: None,
        saving_at_target: None,
        saving_per_degree: None,
        counts_from: None,
    };
    if let Some((measure, curve)) = measure.zip(curve) {
        add_savings(&mut cooling, customer, measure, curve)?;
    }
    Ok(cooling)
}

fn add_savings(
    cooling: &mut Cooling,
    customer: &Customer<'_>,
    measure: NumberId,
    curve: &Curve,
) -> Result<(), PricingError> {
    let more_is_better = measure == COOLING;
    let step = Exact::whole(if more_is_better { 1 } else { -1 });
    let total_at = |degrees| total_at(customer, measure, degrees);
    let (poor_end, good_end) = match curve.neutral {
        Some(band) if more_is_better => (band.from, band.to),
        Some(band) => (band.to, band.from),
        None => (None, None),
    };
    let [poor_end, good_end] = [poor_end, good_end].map(|end| Some(Exact::of(end?.degrees)));
    let target =
        if cooling.charge == CoolingCharge::Water { Some(ASSUMED_COOLING) } else { poor_end };

    if let Some((own, target)) = curve.current.zip(target)
        && let Some(at_target) = total_at(target)?
        && at_target < own.total
        && (Exact::of(own.degrees) < target) == more_is_better
    {
        cooling.target = Some(target.decimal());
        cooling.saving_at_target = Some(own.total.minus(at_target)?);
    }

    // The customer's next degree may be worth nothing, past a cap or between the limits. The one
    // that counts is then the last before the surcharge ends, or the first that earns a bonus.
    let own = customer.yearly(measure).ok();
    if own.is_none() {
        cooling.target = target.map(Exact::decimal);
    }
    let is_short_of_target = cooling.target.is_some();
    let before_target =
        if is_short_of_target { target.and_then(|at| at.minus(step).ok()) } else { None };
    let is_ahead = |end: &Exact| own.is_none_or(|own| (own < *end) == more_is_better);
    for from in [own, before_target, good_end.filter(is_ahead)].into_iter().flatten() {
        if let Some((poorer, better)) = total_at(from)?.zip(total_at(from.plus(step)?)?)
            && better < poorer
        {
            cooling.saving_per_degree = Some(poorer.minus(better)?);
            cooling.counts_from = if Some(from) == own { None } else { Some(from.decimal()) };
            break;
        }
    }
    Ok(())
}
