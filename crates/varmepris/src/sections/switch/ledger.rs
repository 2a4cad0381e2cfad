//! What one way of heating costs, year by year.

use crate::{
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
    sections::switch::questions::YEARS,
};
use serde::Serialize;

/// An option's costs, with VAT. The total is the first four less `value_left`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct OptionCosts {
    /// Fuel, electricity or district heating.
    pub energy: Money,
    /// Servicing.
    pub upkeep: Money,
    /// The connection, and installations as they are bought and replaced.
    pub outlay: Money,
    /// On loans for the outlay.
    pub interest: Money,
    /// The part of the last installation's life that is left, at its price.
    pub value_left: Money,
    /// What it all comes to.
    pub total: Money,
}

impl OptionCosts {
    /// The parts are rounded, and their sum is the total.
    pub(super) fn per_year(&self) -> Result<Self, ArithmeticError> {
        let mut parts = [self.energy, self.upkeep, self.outlay, self.interest, self.value_left];
        for part in &mut parts {
            *part = part.times(Exact::ratio(1, YEARS as i32)?)?;
        }
        Self::of(parts)
    }

    fn of(
        [energy, upkeep, outlay, interest, value_left]: [Money; 5],
    ) -> Result<Self, ArithmeticError> {
        let total = energy.plus(upkeep)?.plus(outlay)?.plus(interest)?.minus(value_left)?;
        Ok(Self { energy, upkeep, outlay, interest, value_left, total })
    }
}

/// Repaid in equal yearly payments.
#[derive(Clone, Copy)]
pub(super) struct Loan {
    pub rate: Exact,
    /// Without them, it runs as long as what it buys.
    pub years: Option<usize>,
}

/// Each list has what is paid at once, and then in each year.
#[derive(Default)]
pub(super) struct Ledger {
    energy: [Money; YEARS + 1],
    upkeep: [Money; YEARS + 1],
    outlay: [Money; YEARS + 1],
    interest: [Money; YEARS + 1],
    value_left: Money,
}

impl Ledger {
    /// `energy` is asked for each year, counted from 1.
    pub(super) fn new(energy: &dyn Fn(usize) -> Money, upkeep: Money) -> Self {
        let mut ledger = Self::default();
        for year in 1..=YEARS {
            (ledger.energy[year], ledger.upkeep[year]) = (energy(year), upkeep);
        }
        ledger
    }

    /// Buys after `first` years, and again each time it wears out.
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
            (*paid, owed) = (paid.plus(interest)?, owed.plus(interest)?.minus(payment)?);
        }
        Ok(())
    }

    /// The costs, and what has been paid at the start and after each year.
    pub(super) fn close(&self) -> Result<(OptionCosts, Vec<Money>), ArithmeticError> {
        let (mut sums, mut running) = ([Money::ZERO; 5], Vec::new());
        for year in 0..=YEARS {
            for (sum, list) in
                sums.iter_mut().zip([&self.energy, &self.upkeep, &self.outlay, &self.interest])
            {
                *sum = sum.plus(list[year])?;
            }
            running.push(OptionCosts::of(sums)?.total);
        }
        sums[4] = self.value_left;
        Ok((OptionCosts::of(sums)?, running))
    }
}
