//! Prices a schedule of charges. This yields figures only; `explain` adds the words.

mod explain;
mod incentive;
mod row;
mod shapes;
mod vat;

pub use explain::Line;
pub(crate) use row::{Basis as RowBasis, Row, Slice};
pub use vat::Totals;
pub(crate) use vat::{Sums, totals};

use crate::{
    charge::{Bound, Charge, GroupId, Price, Schedule, Shape, Share, Unpriced},
    error::{ProblemKind, Stop},
    exact::Exact,
    facts::Facts,
    input::InputId,
    standard::{COOLING, WATER},
};
use row::Columns;

use varmepris_words::say;

#[derive(Default)]
pub(crate) struct Priced<'t> {
    pub rows: Vec<Row<'t>>,
    pub unpriced: Vec<(&'t Charge, Unpriced)>,
    /// Incentives that were left out, each with a temperature that it lacks.
    pub skipped: Vec<(&'t Charge, InputId)>,
}

struct Pricer<'a, 't> {
    facts: &'a Facts<'t>,
    slice: Option<&'a Slice>,
    /// What each group of charges has come to so far.
    sums: Vec<Columns>,
    priced: Priced<'t>,
}

impl<'t> Facts<'t> {
    pub(crate) fn price(
        &self,
        schedule: &'t Schedule,
        slice: Option<&Slice>,
        with_temperature: bool,
    ) -> Result<Priced<'t>, Stop> {
        let mut pricer = Pricer {
            facts: self,
            slice,
            sums: vec![Columns::ZERO; schedule.groups.len()],
            priced: Priced { rows: Vec::with_capacity(8), ..Priced::default() },
        };
        for charge in &schedule.charges {
            let is_incentive = matches!(charge.shape, Shape::Incentive(_));
            if charge.years.is_some_and(|years| years < self.year)
                || (is_incentive && !with_temperature)
            {
                continue;
            }
            let first_row = pricer.priced.rows.len();
            match pricer.charge(charge) {
                Err(Stop::Missing(lacking @ COOLING..=WATER)) if is_incentive => {
                    pricer.priced.rows.truncate(first_row);
                    pricer.priced.skipped.push((charge, lacking));
                }
                result => result?,
            }
        }
        Ok(pricer.priced)
    }

    pub(crate) fn yearly_totals(&self) -> Result<Totals, Stop> {
        totals(&self.tariff.about, &self.price(&self.tariff.yearly, None, true)?.rows)
    }
}

impl<'t> Pricer<'_, 't> {
    fn charge(&mut self, charge: &'t Charge) -> Result<(), Stop> {
        if let Some(count) = charge.count
            && self.facts.value(count)?.is_zero()
        {
            return Ok(());
        }
        if !self.facts.allows(charge.when.as_ref())? {
            return Ok(());
        }
        let first_row = self.priced.rows.len();
        self.shape(charge)?;
        for (bound, is_maximum) in [(&charge.minimum, false), (&charge.maximum, true)] {
            let Some(bound) = bound else { continue };
            let mut sum = self.sum_since(first_row)?;
            match &charge.shape {
                Shape::Limit(groups) => sum = sum.plus(self.sum_of(groups)?)?,
                Shape::Unpriced(_) => continue,
                _ => {}
            }
            let limit = self.bound(charge, bound)?;
            self.hold_to(charge, bound, limit, sum, is_maximum)?;
        }
        if let Some(group) = charge.group {
            self.sums[group] = self.sums[group].plus(self.sum_since(first_row)?)?;
        }
        Ok(())
    }

    /// Adds the line that brings `sum` to `limit`, if it is on the wrong side of it.
    fn hold_to(
        &mut self,
        charge: &'t Charge,
        bound: &'t Bound,
        limit: Columns,
        sum: Columns,
        is_maximum: bool,
    ) -> Result<(), Stop> {
        if if is_maximum { sum.billed <= limit.billed } else { sum.billed >= limit.billed } {
            return Ok(());
        }
        let basis = RowBasis::Bound { bound, limit: limit.billed, sum: sum.billed };
        self.add(Row::new(charge, basis, Exact::ONE, limit.plus(sum.negated())?))
    }

    /// In whole øre, so that the lines can add up to it.
    fn bound(&self, charge: &Charge, bound: &Bound) -> Result<Columns, Stop> {
        match bound {
            Bound::Share(share) => self.sum_of(&share.of)?.times(self.fraction(share)?)?,
            Bound::Amount(price) => {
                let time = self.slice.map_or(Exact::ONE, |slice| slice.time);
                self.unit_price(price)?.times(self.count(charge)?.times(time)?)?
            }
        }
        .rounded()
    }

    fn count(&self, charge: &Charge) -> Result<Exact, Stop> {
        charge.count.map_or(Ok(Exact::ONE), |count| self.facts.value(count))
    }

    fn fraction(&self, share: &Share) -> Result<Exact, Stop> {
        self.facts.eval(&share.percent)?.times(Exact::PERCENT)
    }

    fn sum_of(&self, groups: &[GroupId]) -> Result<Columns, Stop> {
        groups.iter().try_fold(Columns::ZERO, |sum, group| sum.plus(self.sums[*group]))
    }

    fn sum_since(&self, first_row: usize) -> Result<Columns, Stop> {
        let rows = &self.priced.rows[first_row..];
        rows.iter().try_fold(Columns::ZERO, |sum, row| sum.plus(row.amounts()))
    }

    fn unit_price(&self, price: &Price) -> Result<Columns, Stop> {
        let (facts, lang) = (self.facts, self.facts.lang);
        match price {
            Price::Printed { billed, other } => Ok(Columns {
                billed: Exact::of(*billed),
                excl: other.filter(|_| facts.tariff.about.prices_include_vat).map(Exact::of),
            }),
            Price::Formula(formula) => Ok(Columns { billed: facts.eval(formula)?, excl: None }),
            Price::By(id, prices) => {
                let (input, choice) = (&facts.tariff.inputs[*id], facts.choice(*id)?);
                self.unit_price(prices[choice].as_ref().ok_or_else(|| {
                    let message = say!(lang, ANSWER_NO_PRICE, input.choices[choice].1);
                    input.problem(ProblemKind::NotPriced, lang, &message)
                })?)
            }
        }
    }

    fn add(&mut self, mut row: Row<'t>) -> Result<(), Stop> {
        row.settle()?;
        self.priced.rows.push(row);
        Ok(())
    }
}
