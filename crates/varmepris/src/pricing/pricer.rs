//! Collects the lines of a schedule, with the steps that every shape of charge is priced by.

use crate::{
    customer::{Customer, error::AnswerError, evaluate::evaluate},
    model::{
        charge::{AmountOrShare, Charge, ChargeId, Price, Quantity, Schedule, Share, Unpriced},
        charge_key::ChargeKey,
    },
    numbers::exact::{ArithmeticError, Exact},
    pricing::{
        error::PricingError,
        line::{LineFigures, LineSource, VatColumns},
        stretch_shares::StretchShares,
    },
};

/// A charge that applies to the customer, but has no price.
#[derive(Clone, Copy)]
pub(crate) struct UnpricedCharge<'t> {
    pub key: ChargeKey,
    pub charge: &'t Charge,
    pub reason: Unpriced,
}

/// How a yearly price is divided when only a part of the year is billed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Divided {
    ByDays,
    ByUse,
}

/// The lines that one customer has been charged so far, in one stretch or a whole year.
pub(super) struct Pricer<'a, 't> {
    pub customer: &'a Customer<'t>,
    /// The stretch that is priced, or `None` for a whole year.
    pub stretch: Option<&'a StretchShares>,
    pub lines: Vec<LineFigures<'t>>,
    pub unpriced: Vec<UnpricedCharge<'t>>,
    /// The limits that the charge being priced has yet to be held to.
    pub limits: Vec<Limit<'t>>,
    /// What the finished charges have come to, indexed by their [`ChargeId`].
    sums: Vec<VatColumns>,
}

/// The kinds of limit on a charge, in the order in which they are applied.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LimitKind {
    SurchargeCap,
    BonusCap,
    Minimum,
    Maximum,
}

/// One stretch's share of a limit on a charge.
#[derive(Clone, Copy)]
pub(super) struct Limit<'t> {
    pub kind: LimitKind,
    pub charge: &'t Charge,
    pub bound: &'t AmountOrShare,
    pub amount: VatColumns,
    /// The index of the charge's first line.
    pub first_line: usize,
}

impl<'a, 't> Pricer<'a, 't> {
    pub(super) fn new(
        customer: &'a Customer<'t>,
        schedule: &Schedule,
        stretch: Option<&'a StretchShares>,
    ) -> Self {
        let sums = vec![VatColumns::ZERO; schedule.id_count];
        Self {
            customer,
            stretch,
            lines: Vec::with_capacity(8),
            unpriced: Vec::new(),
            limits: Vec::new(),
            sums,
        }
    }

    /// Returns the size of a quantity. In a stretch, a metered quantity is only what was used in
    /// it.
    pub(super) fn size(&self, per: &Quantity) -> Result<Exact, AnswerError> {
        let yearly = evaluate(self.customer, &per.formula)?;
        match self.stretch {
            Some(stretch) if per.metered => Ok(yearly.times(stretch.used(per.meter()).during)?),
            _ => Ok(yearly),
        }
    }

    /// Returns how many times a fee was incurred. Any other charge counts once.
    pub(super) fn count(&self, charge: &Charge) -> Result<Exact, AnswerError> {
        charge.count.map_or(Ok(Exact::ONE), |count| self.customer.yearly(count))
    }

    pub(super) fn fraction(&self, share: &Share) -> Result<Exact, AnswerError> {
        Ok(evaluate(self.customer, &share.percent)?.times(Exact::PERCENT)?)
    }

    fn unit_price(&self, price: &Price, divided: Divided) -> Result<VatColumns, PricingError> {
        let customer = self.customer;
        match price {
            Price::Printed { billed, other } => {
                let excl = if customer.tariff().about.prices_include_vat { *other } else { None };
                Ok(VatColumns { billed: Exact::of(*billed), excl: excl.map(Exact::of) })
            }
            Price::Formula(formula) => {
                let scaled = match divided {
                    Divided::ByDays => customer.scaled_by_days(formula),
                    Divided::ByUse => None,
                };
                let billed = evaluate(scaled.as_ref().unwrap_or(customer), &formula.expr)?;
                Ok(VatColumns { billed, excl: None })
            }
            Price::By(id, prices) => {
                let chosen = &prices[customer.answers.get(*id)?.0];
                self.unit_price(chosen.as_ref().ok_or(PricingError::NoPrice(*id))?, divided)
            }
        }
    }

    /// Returns how many times a monthly price is due.
    fn months(&self) -> Result<Exact, ArithmeticError> {
        self.stretch.map_or(Ok(Exact::whole(12)), |stretch| Exact::sum(&stretch.months))
    }

    /// Returns a line for `size` of something at a listed price.
    pub(super) fn line(
        &self,
        charge: &'t Charge,
        source: LineSource<'t>,
        per: Option<&'t Quantity>,
        size: Exact,
        price: &'t Price,
    ) -> Result<LineFigures<'t>, PricingError> {
        let size = if charge.count.is_some() { size.times(self.count(charge)?)? } else { size };
        let is_metered = per.is_some_and(|per| per.metered);
        let divided = if is_metered { Divided::ByUse } else { Divided::ByDays };
        let mut repeats = None;
        let mut time = None;
        if charge.monthly {
            repeats = Some(self.months()?);
        } else if let Some(stretch) = self.stretch
            && !is_metered
            && stretch.time != Exact::ONE
        {
            time = Some(stretch.time);
        }
        Ok(LineFigures {
            per,
            listed_price: Some(price),
            repeats,
            time,
            ..LineFigures::new(charge, source, size, self.unit_price(price, divided)?)
        })
    }

    pub(super) fn add(&mut self, mut line: LineFigures<'t>) -> Result<(), PricingError> {
        line.key = self.customer.tariff().key_of(line.charge);
        line.settle()?;
        self.lines.push(line);
        Ok(())
    }

    /// Returns what a minimum, a maximum or a cap comes to in this stretch.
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
                    self.stretch.map_or(Exact::ONE, |stretch| stretch.time)
                };
                self.unit_price(price, Divided::ByDays)?.times(self.count(charge)?.times(time)?)?
            }
        })
    }

    /// Adds a finished charge to the sum for its id, which later charges can refer to.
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
