//! Adds up what one way of heating costs, year by year.

use crate::{
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
    sections::switch::questions::YEARS,
};
use serde::Serialize;

/// What one way of heating costs, with VAT.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct OptionCosts {
    /// The cost of fuel, electricity or district heating.
    pub energy: Money,
    /// The cost of servicing, and of renting the unit.
    pub upkeep: Money,
    /// The cost of the connection and of installations as they are bought and replaced, less any
    /// grant.
    pub outlay: Money,
    /// The interest on loans for the outlay.
    pub interest: Money,
    /// The value of the last installation at the end, which is its price times the share of its
    /// life that is left.
    pub value_left: Money,
    /// The sum of the four costs, less `value_left`.
    pub total: Money,
}

impl OptionCosts {
    /// Returns the costs of an average year. Each cost is rounded, and the total is the sum of the
    /// rounded ones.
    pub(super) fn per_year(&self) -> Result<Self, ArithmeticError> {
        let one_year = Exact::ratio(1, YEARS as i32)?;
        let costs = Self {
            energy: self.energy.times(one_year)?,
            upkeep: self.upkeep.times(one_year)?,
            outlay: self.outlay.times(one_year)?,
            interest: self.interest.times(one_year)?,
            value_left: self.value_left.times(one_year)?,
            total: Money::ZERO,
        };
        Ok(Self { total: costs.sum()?, ..costs })
    }

    fn sum(&self) -> Result<Money, ArithmeticError> {
        self.energy
            .plus(self.upkeep)?
            .plus(self.outlay)?
            .plus(self.interest)?
            .minus(self.value_left)
    }
}

/// The terms of a loan that is repaid in equal yearly payments.
#[derive(Clone, Copy)]
pub(super) struct Loan {
    pub rate: Exact,
    /// The term of the loan. Without one, it runs for the lifetime of what it buys.
    pub years: Option<usize>,
}

/// The payments for one way of heating. In each list, index 0 is what is paid at once, and index 1
/// what is paid in the first year.
#[derive(Default)]
pub(super) struct Ledger {
    energy: [Money; YEARS + 1],
    upkeep: [Money; YEARS + 1],
    outlay: [Money; YEARS + 1],
    interest: [Money; YEARS + 1],
    value_left: Money,
}

impl Ledger {
    /// Starts a ledger with the running costs. `energy` gives the cost in a year that is counted
    /// from 1.
    pub(super) fn new(energy: &dyn Fn(usize) -> Money, upkeep: Money) -> Self {
        let mut ledger = Self::default();
        for year in 1..=YEARS {
            ledger.energy[year] = energy(year);
            ledger.upkeep[year] = upkeep;
        }
        ledger
    }

    /// Buys an installation after `first` years, and again each time that it wears out.
    pub(super) fn buy(
        &mut self,
        cost: Money,
        first: usize,
        lifetime: usize,
        loan: Loan,
    ) -> Result<(), ArithmeticError> {
        for year in (first..YEARS).step_by(lifetime.max(1)) {
            self.outlay[year] = self.outlay[year].plus(cost)?;
            self.borrow(cost, year, loan.years.unwrap_or(lifetime), loan.rate)?;
            let left = (year + lifetime).saturating_sub(YEARS);
            let value = cost.times(Exact::ratio(left as i32, lifetime as i32)?)?;
            self.value_left = self.value_left.plus(value)?;
        }
        Ok(())
    }

    /// Adds the interest on an annuity loan that is taken out after `taken` years.
    fn borrow(
        &mut self,
        mut owed: Money,
        taken: usize,
        years: usize,
        rate: Exact,
    ) -> Result<(), ArithmeticError> {
        if rate.is_zero() {
            return Ok(());
        }
        let mut discount = Exact::ONE;
        for _ in 0..years {
            discount = Exact::of(discount.over(Exact::ONE.plus(rate)?)?.round(24));
        }
        let payment = owed.times(rate.over(Exact::ONE.minus(discount)?)?)?;
        for paid in self.interest.iter_mut().skip(taken + 1).take(years) {
            let interest = owed.times(rate)?;
            *paid = paid.plus(interest)?;
            owed = owed.plus(interest)?.minus(payment)?;
        }
        Ok(())
    }

    /// Returns the costs over all the years, and the running total at the start and after each
    /// year.
    pub(super) fn close(&self) -> Result<(OptionCosts, Vec<Money>), ArithmeticError> {
        let mut costs = OptionCosts::default();
        let mut running_totals = Vec::new();
        for year in 0..=YEARS {
            costs.energy = costs.energy.plus(self.energy[year])?;
            costs.upkeep = costs.upkeep.plus(self.upkeep[year])?;
            costs.outlay = costs.outlay.plus(self.outlay[year])?;
            costs.interest = costs.interest.plus(self.interest[year])?;
            running_totals.push(costs.sum()?);
        }
        costs.value_left = self.value_left;
        costs.total = costs.sum()?;
        Ok((costs, running_totals))
    }
}
