//! Divides a customer's use among the stretches of a [`Split`].

use crate::{
    customer::seasons::{self, Months},
    model::standard::Meter,
    numbers::exact::Exact,
    pricing::{
        error::PricingError,
        stretch_shares::{StretchShares, UseShare},
    },
    sections::common::split::{Split, Stretch},
};

/// The use in each stretch, in MWh or m³. It is `None` for a stretch that the customer has given no
/// figure for, and the list may be empty if they have given none.
pub(crate) type OwnUse = Vec<Option<Exact>>;

/// Returns each stretch's shares of the year. The use that the customer has not assigned to a
/// stretch is divided by the months.
pub(crate) fn stretch_shares(
    split: &Split<'_>,
    heat: &OwnUse,
    water: &OwnUse,
) -> Result<Vec<StretchShares>, PricingError> {
    let billed_months = seasons::months_of(split.billed)?;
    let heat = use_shares(split, Meter::Heat, heat, &billed_months)?;
    let first = split.first();
    let by_month = first.tariff().prices_water() && first.answers.has_months(Meter::Water);
    let follows_heat = !by_month && water.iter().all(Option::is_none);
    let water = if follows_heat {
        heat.clone()
    } else {
        use_shares(split, Meter::Water, water, &billed_months)?
    };
    let mut shares = Vec::new();
    for (index, Stretch { days, .. }) in split.stretches.iter().enumerate() {
        shares.push(StretchShares {
            time: Exact::ratio(days.count(), split.year.count())?,
            heat: heat[index],
            water: water[index],
            months: seasons::months_of(*days)?,
            billed_months,
        });
    }
    Ok(shares)
}

/// Returns each stretch's share of the year's use on one meter.
fn use_shares(
    split: &Split<'_>,
    meter: Meter,
    own: &OwnUse,
    billed: &Months,
) -> Result<Vec<UseShare>, PricingError> {
    let customer = split.first();
    let own = |index: usize| own.get(index).copied().flatten();
    let of_year = customer.share_of_use();
    if !split.has_change() {
        return Ok(vec![UseShare { during: of_year, before: Exact::ZERO }]);
    }
    // If only one stretch is unknown, it takes all the rest, and the months' weights do not
    // matter.
    let unknown_count = (0..split.stretches.len()).filter(|index| own(*index).is_none()).count();
    let by_month =
        if unknown_count > 1 { seasons::monthly_use(customer, meter, billed)? } else { *billed };
    let mut weights = Vec::new();
    let mut unknown = Exact::ZERO;
    let mut known = None;
    for (index, stretch) in split.stretches.iter().enumerate() {
        let months = seasons::within(&by_month, &seasons::months_of(stretch.days)?, billed)?;
        weights.push(Exact::sum(&months)?);
        match own(index) {
            Some(used) => known = Some(known.unwrap_or(Exact::ZERO).plus(used)?),
            None => unknown = unknown.plus(weights[index])?,
        }
    }
    // If the use of every stretch is known, their sum serves as the total, so that the shares
    // add up.
    let total = match known {
        Some(known) if unknown.is_zero() => known,
        Some(known) => customer.for_billed_days(meter.yearly())?.max(known),
        None => Exact::ONE,
    };
    let rest = total.minus(known.unwrap_or(Exact::ZERO))?;
    let mut shares = Vec::new();
    let mut before = Exact::ZERO;
    for (index, weight) in weights.into_iter().enumerate() {
        let used = match own(index) {
            Some(used) => used,
            None => rest.times(weight.share_of(unknown)?)?,
        };
        let during = used.share_of(total)?.times(of_year)?;
        shares.push(UseShare { during, before });
        before = before.plus(during)?;
    }
    Ok(shares)
}
