//! A bill's line before it has words.

use crate::{
    charge::{Bound, Charge, Incentive, Price, Quantity, Season, Share, Side, Step},
    error::Stop,
    exact::Exact,
    money::Money,
    seasons::Months,
};

/// A figure in the column that is billed, and without VAT where the sheet prints both.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Columns {
    pub billed: Exact,
    pub excl: Option<Exact>,
}

impl Columns {
    pub(super) const ZERO: Self = Self { billed: Exact::ZERO, excl: Some(Exact::ZERO) };

    fn map(self, change: &dyn Fn(Exact) -> Result<Exact, Stop>) -> Result<Self, Stop> {
        Ok(Self { billed: change(self.billed)?, excl: self.excl.map(change).transpose()? })
    }

    pub(super) fn plus(self, other: Self) -> Result<Self, Stop> {
        let excl = self.excl.zip(other.excl).map(|(own, other)| own.plus(other));
        Ok(Self { billed: self.billed.plus(other.billed)?, excl: excl.transpose()? })
    }

    pub(super) fn times(self, factor: Exact) -> Result<Self, Stop> {
        self.map(&|figure| figure.times(factor))
    }

    pub(super) fn negated(self) -> Self {
        Self { billed: self.billed.negated(), excl: self.excl.map(Exact::negated) }
    }

    pub(super) fn rounded(self) -> Result<Self, Stop> {
        self.map(&|figure| Ok(Money::round(figure)?.exact()))
    }
}

/// The part of a year that is priced.
#[derive(Clone, Debug)]
pub(crate) struct Slice {
    /// Its share of the year's days.
    pub time: Exact,
    /// Its share of the year's use.
    pub used: Exact,
    /// The share of the year's use that has already filled tiers.
    pub used_before: Exact,
    /// How much of each month it covers.
    pub months: Months,
    /// How much of each month the answers cover.
    pub period: Months,
}

/// Where a row's quantity and price come from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Basis<'t> {
    Whole,
    Tier(&'t Step),
    Band(&'t Step, &'t Quantity),
    Season(&'t Season),

    /// Degrees past `from`.
    Degrees {
        incentive: &'t Incentive,
        side: &'t Side,
        from: Exact,
    },
    Neutral(&'t Incentive),
    Bound {
        bound: &'t Bound,
        limit: Exact,
        sum: Exact,
    },
}

/// `size` × `repeats` × `time` × `price`.
#[derive(Clone, Debug)]
pub(crate) struct Row<'t> {
    pub charge: &'t Charge,
    pub basis: Basis<'t>,
    /// What `size` is a measure of, unless it is a count or an amount.
    pub per: Option<&'t Quantity>,
    pub listed_price: Option<&'t Price>,
    /// Set when `size` is the sum of these charges and `price` a fraction.
    pub share: Option<(&'t Share, Option<Exact>)>,
    pub size: Exact,
    /// Degrees or months.
    pub repeats: Option<Exact>,
    /// The share of a year, for a charge that goes by days.
    pub time: Option<Exact>,
    pub price: Columns,
    pub amount: Money,
    pub amount_excl: Option<Money>,
}

impl<'t> Row<'t> {
    pub(super) fn new(charge: &'t Charge, basis: Basis<'t>, size: Exact, price: Columns) -> Self {
        Self {
            charge,
            basis,
            per: None,
            listed_price: None,
            share: None,
            size,
            repeats: None,
            time: None,
            price,
            amount: Money::ZERO,
            amount_excl: None,
        }
    }

    /// A fraction of other charges.
    pub(super) fn share(
        charge: &'t Charge,
        share: &'t Share,
        sum: Columns,
        fraction: Exact,
    ) -> Self {
        let price = Columns { billed: fraction, excl: None };
        Self {
            share: Some((share, sum.excl)),
            ..Self::new(charge, Basis::Whole, sum.billed, price)
        }
    }

    fn scaled(&self, size: Exact) -> Result<Exact, Stop> {
        self.repeats
            .iter()
            .chain(&self.time)
            .try_fold(size, |product, factor| product.times(*factor))
    }

    pub(crate) fn quantity(&self) -> Result<Exact, Stop> {
        self.scaled(self.size)
    }

    /// Works out the amounts.
    pub(crate) fn settle(&mut self) -> Result<(), Stop> {
        let quantity = self.quantity()?;
        self.amount = Money::round(quantity.times(self.price.billed)?)?;
        let excl = match (self.share, self.price.excl) {
            (Some((_, Some(sum))), _) if !self.size.is_zero() => {
                Some(self.scaled(sum)?.times(self.price.billed)?)
            }
            (None, Some(price)) => Some(quantity.times(price)?),
            _ => None,
        };
        self.amount_excl = excl.map(Money::round).transpose()?;
        Ok(())
    }

    pub(super) fn amounts(&self) -> Columns {
        Columns { billed: self.amount.exact(), excl: self.amount_excl.map(Money::exact) }
    }
}
