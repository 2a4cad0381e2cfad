//! Prices each shape of charge. Incentives have a module of their own.

use crate::{
    customer::{
        evaluate::evaluate,
        seasons::{self, WHOLE_MONTHS},
    },
    model::{
        charge::{Charge, Price, Quantity, Season, Shape, Step},
        formula::Expr,
    },
    numbers::exact::Exact,
    pricing::{
        error::{OffTheScale, PricingError},
        incentive,
        line::{LineFigures, LineSource},
        pricer::{Pricer, UnpricedCharge},
    },
};

pub(super) fn price<'t>(
    pricer: &mut Pricer<'_, 't>,
    charge: &'t Charge,
) -> Result<(), PricingError> {
    match &charge.shape {
        Shape::Amount(price) => rate(pricer, charge, LineSource::Whole, None, Exact::ONE, price),
        Shape::Rate(per, price) => {
            rate(pricer, charge, LineSource::Whole, Some(per), pricer.size(per)?, price)
        }
        Shape::Tiers(per, steps) => tiers(pricer, charge, per, steps),
        Shape::Bands { per, by, steps } => bands(pricer, charge, per, by, steps),
        Shape::Seasons(per, all) => by_season(pricer, charge, per, all),
        Shape::Share(share) => match pricer.sum_of(&share.of)? {
            sum if sum.billed.is_zero() => Ok(()),
            sum => pricer.add(LineFigures::share(charge, share, sum, pricer.fraction(share)?)),
        },
        Shape::Incentive(incentive) => incentive::price(pricer, charge, incentive),
        Shape::Limit(_) => Ok(()),
        Shape::Unpriced(reason) => {
            let key = pricer.customer.tariff().key_of(charge);
            pricer.unpriced.push(UnpricedCharge { key, charge, reason: *reason });
            Ok(())
        }
    }
}

fn rate<'t>(
    pricer: &mut Pricer<'_, 't>,
    charge: &'t Charge,
    source: LineSource<'t>,
    per: Option<&'t Quantity>,
    size: Exact,
    price: &'t Price,
) -> Result<(), PricingError> {
    if size.is_zero() { Ok(()) } else { pricer.add(pricer.line(charge, source, per, size, price)?) }
}

fn tiers<'t>(
    pricer: &mut Pricer<'_, 't>,
    charge: &'t Charge,
    per: &'t Quantity,
    tiers: &'t [Step],
) -> Result<(), PricingError> {
    // The use of earlier stretches has already filled the lowest tiers.
    let mut filled = match pricer.stretch {
        Some(stretch) if per.metered => {
            evaluate(pricer.customer, &per.formula)?.times(stretch.used(per.meter()).before)?
        }
        _ => Exact::ZERO,
    };
    let end = filled.plus(pricer.size(per)?)?;
    for tier in tiers {
        let top = tier.limit.map_or(end, |limit| Exact::of(limit).min(end));
        if let Some(price) = &tier.price
            && top > filled
        {
            rate(pricer, charge, LineSource::Tier(tier), Some(per), top.minus(filled)?, price)?;
            filled = top;
        }
    }
    if filled == end { Ok(()) } else { Err(off_the_scale(charge, per, end)) }
}

fn bands<'t>(
    pricer: &mut Pricer<'_, 't>,
    charge: &'t Charge,
    per: &'t Quantity,
    by: &'t Quantity,
    bands: &'t [Step],
) -> Result<(), PricingError> {
    let measure = evaluate(pricer.customer, &by.formula)?;
    let holds = |band: &&Step| match band.limit.map(Exact::of) {
        Some(limit) => measure < limit || (measure == limit && !band.exclusive),
        None => true,
    };
    let band = match bands.iter().find(holds) {
        Some(band) if measure >= Exact::ZERO => band,
        _ => return Err(off_the_scale(charge, by, measure)),
    };
    if let Some(amount) = &band.amount {
        rate(pricer, charge, LineSource::Band(band, by), None, Exact::ONE, amount)?;
    }
    match &band.price {
        Some(price) => {
            rate(pricer, charge, LineSource::Band(band, by), Some(per), pricer.size(per)?, price)
        }
        None => Ok(()),
    }
}

fn by_season<'t>(
    pricer: &mut Pricer<'_, 't>,
    charge: &'t Charge,
    per: &'t Quantity,
    all: &'t [Season],
) -> Result<(), PricingError> {
    let covered = pricer.stretch.map_or(&WHOLE_MONTHS, |stretch| &stretch.months);
    let billed = pricer.stretch.map_or(&WHOLE_MONTHS, |stretch| &stretch.billed_months);
    let mut weights = *covered;
    if per.metered {
        let used = seasons::monthly_use(pricer.customer, per.meter(), billed)?;
        weights = seasons::within(&used, covered, billed)?;
    }
    let size = pricer.size(per)?;
    let whole = Exact::sum(&weights)?;
    for season in all {
        let mut weight = Exact::ZERO;
        for month in &season.months {
            weight = weight.plus(weights[usize::from(month - 1)])?;
        }
        let source = LineSource::Season(season);
        if per.metered {
            let used = size.times(weight.share_of(whole)?)?;
            rate(pricer, charge, source, Some(per), used, &season.price)?;
        } else if !weight.is_zero() && !size.is_zero() {
            let line = pricer.line(charge, source, Some(per), size, &season.price)?;
            pricer.add(LineFigures { repeats: Some(weight), time: None, ..line })?;
        }
    }
    Ok(())
}

fn off_the_scale(charge: &Charge, per: &Quantity, size: Exact) -> PricingError {
    let question = if let Expr::Answer(id) = per.formula { Some(id) } else { None };
    let off = OffTheScale { charge: charge.label.clone(), size, unit: per.unit.clone(), question };
    PricingError::OffTheScale(Box::new(off))
}
