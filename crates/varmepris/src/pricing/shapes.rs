//! The rows of each shape of charge, but for incentives.

use super::{
    Pricer,
    row::{Basis, Row},
};
use crate::{
    charge::{Charge, Price, Quantity, Season, Shape, Step},
    error::{ProblemKind, Stop},
    exact::Exact,
    formula::Expr,
    input::with_unit,
    seasons::{self, WHOLE_MONTHS},
    standard::HEAT_UNITS,
};
use varmepris_words::say;

impl<'t> Pricer<'_, 't> {
    pub(super) fn shape(&mut self, charge: &'t Charge) -> Result<(), Stop> {
        match &charge.shape {
            Shape::Amount(price) => self.rate(charge, Basis::Whole, None, Exact::ONE, price),
            Shape::Rate(per, price) => {
                self.rate(charge, Basis::Whole, Some(per), self.size(per)?, price)
            }
            Shape::Tiers(per, tiers) => self.tiers(charge, per, tiers),
            Shape::Bands { per, by, steps } => self.bands(charge, per, by, steps),
            Shape::Seasons(per, seasons) => self.seasons(charge, per, seasons),
            Shape::Share(share) => match self.sum_of(&share.of)? {
                sum if sum.billed.is_zero() => Ok(()),
                sum => self.add(Row::share(charge, share, sum, self.fraction(share)?)),
            },
            Shape::Incentive(incentive) => self.incentive(charge, incentive),
            Shape::Limit(_) => Ok(()),
            Shape::Unpriced(reason) => {
                self.priced.unpriced.push((charge, *reason));
                Ok(())
            }
        }
    }

    /// What was used in the slice, or else the year's figure.
    pub(super) fn size(&self, per: &Quantity) -> Result<Exact, Stop> {
        let yearly = self.facts.eval(&per.formula)?;
        match self.slice {
            Some(slice) if per.metered => yearly.times(slice.used),
            _ => Ok(yearly),
        }
    }

    pub(super) fn row(
        &self,
        charge: &'t Charge,
        basis: Basis<'t>,
        per: Option<&'t Quantity>,
        size: Exact,
        price: &'t Price,
    ) -> Result<Row<'t>, Stop> {
        let size = if charge.count.is_some() { size.times(self.count(charge)?)? } else { size };
        let by_days = !per.is_some_and(|per| per.metered);
        Ok(Row {
            per,
            listed_price: Some(price),
            repeats: charge.monthly.then_some(Exact::whole(12)),
            time: self.slice.map(|slice| slice.time).filter(|time| by_days && *time != Exact::ONE),
            ..Row::new(charge, basis, size, self.unit_price(price)?)
        })
    }

    fn rate(
        &mut self,
        charge: &'t Charge,
        basis: Basis<'t>,
        per: Option<&'t Quantity>,
        size: Exact,
        price: &'t Price,
    ) -> Result<(), Stop> {
        if size.is_zero() { Ok(()) } else { self.add(self.row(charge, basis, per, size, price)?) }
    }

    fn tiers(
        &mut self,
        charge: &'t Charge,
        per: &'t Quantity,
        tiers: &'t [Step],
    ) -> Result<(), Stop> {
        let mut filled = match self.slice {
            Some(slice) if per.metered => {
                self.facts.eval(&per.formula)?.times(slice.used_before)?
            }
            _ => Exact::ZERO,
        };
        let end = filled.plus(self.size(per)?)?;
        for tier in tiers {
            let top = tier.limit.map_or(end, |limit| Exact::of(limit).min(end));
            if let Some(price) = tier.price.as_ref().filter(|_| top > filled) {
                self.rate(charge, Basis::Tier(tier), Some(per), top.minus(filled)?, price)?;
                filled = top;
            }
        }
        if filled == end { Ok(()) } else { Err(self.off_the_scale(charge, per, end)) }
    }

    fn bands(
        &mut self,
        charge: &'t Charge,
        per: &'t Quantity,
        by: &'t Quantity,
        bands: &'t [Step],
    ) -> Result<(), Stop> {
        let measure = self.facts.eval(&by.formula)?;
        let holds = |band: &&Step| match band.limit.map(Exact::of) {
            Some(limit) => measure < limit || (measure == limit && !band.exclusive),
            None => true,
        };
        let band = bands.iter().find(holds).filter(|_| measure >= Exact::ZERO);
        let band = band.ok_or_else(|| self.off_the_scale(charge, by, measure))?;
        if let Some(amount) = &band.amount {
            self.rate(charge, Basis::Band(band, by), None, Exact::ONE, amount)?;
        }
        match &band.price {
            Some(price) => {
                self.rate(charge, Basis::Band(band, by), Some(per), self.size(per)?, price)
            }
            None => Ok(()),
        }
    }

    fn seasons(
        &mut self,
        charge: &'t Charge,
        per: &'t Quantity,
        all: &'t [Season],
    ) -> Result<(), Stop> {
        let (covered, period) = self
            .slice
            .map_or((&WHOLE_MONTHS, &WHOLE_MONTHS), |slice| (&slice.months, &slice.period));
        let mut weights = *covered;
        if per.metered {
            let used = self.facts.monthly_use(per.monthly_readings(), period)?;
            for month in 0..12 {
                weights[month] =
                    used[month].times(seasons::share(covered[month], period[month])?)?;
            }
        }
        let (size, whole) = (self.size(per)?, seasons::sum(&weights)?);
        for season in all {
            let mut weight = Exact::ZERO;
            for month in &season.months {
                weight = weight.plus(weights[usize::from(month - 1)])?;
            }
            let basis = Basis::Season(season);
            if per.metered {
                let used = size.times(seasons::share(weight, whole)?)?;
                self.rate(charge, basis, Some(per), used, &season.price)?;
            } else if !weight.is_zero() && !size.is_zero() {
                let row = self.row(charge, basis, Some(per), size, &season.price)?;
                self.add(Row { repeats: Some(weight), time: None, ..row })?;
            }
        }
        Ok(())
    }

    /// The quantity is negative, or past the sheet's last step.
    fn off_the_scale(&self, charge: &Charge, per: &Quantity, size: Exact) -> Stop {
        let lang = self.facts.lang;
        let size = with_unit(&size, per.unit.get(lang), lang);
        let message = say!(lang, ANSWER_OFF_THE_SCALE, charge.label, size);
        let Expr::Input(id) = per.formula else { return Stop::not_priced(message) };
        let id = if HEAT_UNITS.contains(&id) { self.facts.heat_unit } else { id };
        self.facts.tariff.inputs[id].problem(ProblemKind::NotPriced, lang, &message).into()
    }
}
