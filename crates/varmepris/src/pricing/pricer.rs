//! The lines of a schedule so far, and the steps that every shape of charge is priced with.

use crate::{
    customer::{Customer, error::AnswerError, evaluate::evaluate},
    model::charge::{AmountOrShare, Charge, ChargeId, Price, Quantity, Schedule, Share, Unpriced},
    numbers::exact::{ArithmeticError, Exact},
    pricing::{
        error::PricingError,
        line::{LineFigures, LineSource, VatColumns},
        year_part::YearPart,
    },
};

pub(super) struct Pricer<'a, 't> {
    pub customer: &'a Customer<'t>,
    pub part: Option<&'a YearPart>,
    pub lines: Vec<LineFigures<'t>>,
    pub unpriced: Vec<(&'t Charge, Unpriced)>,
    /// The limits that the charge being priced has yet to be held to.
    pub limits: Vec<Limit<'t>>,
    /// What the charges of each id have come to.
    sums: Vec<VatColumns>,
}

/// A charge's limits, in the order that they are applied.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LimitKind {
    SurchargeCap,
    BonusCap,
    Minimum,
    Maximum,
}

/// A limit as it stands for one part of a year.
#[derive(Clone, Copy)]
pub(super) struct Limit<'t> {
    pub kind: LimitKind,
    pub charge: &'t Charge,
    pub bound: &'t AmountOrShare,
    pub amount: VatColumns,
    pub first_line: usize,
}

impl<'a, 't> Pricer<'a, 't> {
    pub(super) fn new(
        customer: &'a Customer<'t>,
        schedule: &Schedule,
        part: Option<&'a YearPart>,
    ) -> Self {
        let sums = vec![VatColumns::ZERO; schedule.id_count];
        Self {
            customer,
            part,
            lines: Vec::with_capacity(8),
            unpriced: Vec::new(),
            limits: Vec::new(),
            sums,
        }
    }

    /// What was used in the part of the year, or else the year's figure.
    pub(super) fn size(&self, per: &Quantity) -> Result<Exact, AnswerError> {
        let yearly = evaluate(self.customer, &per.formula)?;
        match self.part {
            Some(part) if per.metered => Ok(yearly.times(part.used(per.meter()).during)?),
            _ => Ok(yearly),
        }
    }

    pub(super) fn count(&self, charge: &Charge) -> Result<Exact, AnswerError> {
        charge.count.map_or(Ok(Exact::ONE), |count| self.customer.yearly(count))
    }

    pub(super) fn fraction(&self, share: &Share) -> Result<Exact, AnswerError> {
        Ok(evaluate(self.customer, &share.percent)?.times(Exact::PERCENT)?)
    }

    fn unit_price(&self, price: &Price, by_days: bool) -> Result<VatColumns, PricingError> {
        let customer = self.customer;
        match price {
            Price::Printed { billed, other } => Ok(VatColumns {
                billed: Exact::of(*billed),
                excl: other.filter(|_| customer.tariff().about.prices_include_vat).map(Exact::of),
            }),
            Price::Formula(formula) => {
                let scaled = customer.scaled_by_days(formula).filter(|_| by_days);
                let billed = evaluate(scaled.as_ref().unwrap_or(customer), &formula.expr)?;
                Ok(VatColumns { billed, excl: None })
            }
            Price::By(id, prices) => {
                let chosen = &prices[customer.answers.get(*id)?.0];
                self.unit_price(chosen.as_ref().ok_or(PricingError::NoPrice(*id))?, by_days)
            }
        }
    }

    /// How many times a monthly price is due.
    fn months(&self) -> Result<Exact, ArithmeticError> {
        self.part.map_or(Ok(Exact::whole(12)), |part| Exact::sum(&part.months))
    }

    /// A line for `size` of something at a listed price.
    pub(super) fn line(
        &self,
        charge: &'t Charge,
        source: LineSource<'t>,
        per: Option<&'t Quantity>,
        size: Exact,
        price: &'t Price,
    ) -> Result<LineFigures<'t>, PricingError> {
        let size = if charge.count.is_some() { size.times(self.count(charge)?)? } else { size };
        let by_days = !per.is_some_and(|per| per.metered);
        let time = self.part.map(|part| part.time).filter(|_| by_days && !charge.monthly);
        Ok(LineFigures {
            per,
            listed_price: Some(price),
            repeats: charge.monthly.then(|| self.months()).transpose()?,
            time: time.filter(|time| *time != Exact::ONE),
            ..LineFigures::new(charge, source, size, self.unit_price(price, by_days)?)
        })
    }

    pub(super) fn add(&mut self, mut line: LineFigures<'t>) -> Result<(), PricingError> {
        line.key = self.customer.tariff().key_of(line.charge);
        line.settle()?;
        self.lines.push(line);
        Ok(())
    }

    pub(super) fn bound(
        &self,
        charge: &Charge,
        bound: &AmountOrShare,
    ) -> Result<VatColumns, PricingError> {
        Ok(match bound {
            AmountOrShare::Share(share) => self.sum_of(&share.of)?.times(self.fraction(share)?)?,
            AmountOrShare::Amount(price) => {
                let time = if charge.monthly {
                    self.months()?.over(Exact::whole(12))?
                } else {
                    self.part.map_or(Exact::ONE, |part| part.time)
                };
                self.unit_price(price, true)?.times(self.count(charge)?.times(time)?)?
            }
        })
    }

    /// Counts a finished charge under its id, for later charges to refer to.
    pub(super) fn record(
        &mut self,
        charge: &Charge,
        first_line: usize,
    ) -> Result<(), ArithmeticError> {
        if let Some(id) = charge.id {
            self.sums[id] = self.sums[id].plus(self.sum_since(first_line)?)?;
        }
        Ok(())
    }

    pub(super) fn sum_of(&self, ids: &[ChargeId]) -> Result<VatColumns, ArithmeticError> {
        ids.iter().try_fold(VatColumns::ZERO, |sum, id| sum.plus(self.sums[*id]))
    }

    pub(super) fn sum_since(&self, first_line: usize) -> Result<VatColumns, ArithmeticError> {
        let lines = &self.lines[first_line..];
        lines.iter().try_fold(VatColumns::ZERO, |sum, line| sum.plus(line.amounts()))
    }
}
