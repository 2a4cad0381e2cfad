//! A bill's line before it has words.

use crate::{
    model::{
        charge::{AmountOrShare, Charge, Incentive, Price, Quantity, Season, Share, Side, Step},
        charge_key::ChargeKey,
    },
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
};

/// A figure in the column that is billed, and without VAT where the sheet prints both.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct VatColumns {
    pub billed: Exact,
    pub excl: Option<Exact>,
}

impl VatColumns {
    pub(super) const ZERO: Self = Self { billed: Exact::ZERO, excl: Some(Exact::ZERO) };

    fn map(
        self,
        change: impl Fn(Exact) -> Result<Exact, ArithmeticError>,
    ) -> Result<Self, ArithmeticError> {
        Ok(Self { billed: change(self.billed)?, excl: self.excl.map(change).transpose()? })
    }

    pub(crate) fn plus(self, other: Self) -> Result<Self, ArithmeticError> {
        let excl = self.excl.zip(other.excl).map(|(own, other)| own.plus(other));
        Ok(Self { billed: self.billed.plus(other.billed)?, excl: excl.transpose()? })
    }

    pub(super) fn times(self, factor: Exact) -> Result<Self, ArithmeticError> {
        self.map(|figure| figure.times(factor))
    }

    pub(super) fn negated(self) -> Self {
        Self { billed: self.billed.negated(), excl: self.excl.map(Exact::negated) }
    }

    pub(super) fn rounded(self) -> Result<Self, ArithmeticError> {
        self.map(|figure| Ok(Money::round(figure)?.exact()))
    }
}

/// Where a line's quantity and price come from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum LineSource<'t> {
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
    /// What brings `sum` to a minimum, a maximum or a cap. Where the prices change, both may be for
    /// the whole period.
    Bound {
        bound: &'t AmountOrShare,
        limit: Exact,
        sum: Exact,
        is_shared: bool,
    },
}

/// `size` × `repeats` × `time` × `price`.
#[derive(Clone, Debug)]
pub(crate) struct LineFigures<'t> {
    pub charge: &'t Charge,
    /// The pricer sets this to the charge's key when it adds the line.
    pub key: ChargeKey,
    pub source: LineSource<'t>,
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
    pub price: VatColumns,
    pub amount: Money,
    pub amount_excl: Option<Money>,
}

impl<'t> LineFigures<'t> {
    pub(super) fn new(
        charge: &'t Charge,
        source: LineSource<'t>,
        size: Exact,
        price: VatColumns,
    ) -> Self {
        Self {
            charge,
            key: ChargeKey(charge.key_in_file),
            source,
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
        sum: VatColumns,
        fraction: Exact,
    ) -> Self {
        let price = VatColumns { billed: fraction, excl: None };
        Self {
            share: Some((share, sum.excl)),
            ..Self::new(charge, LineSource::Whole, sum.billed, price)
        }
    }

    fn scaled(&self, size: Exact) -> Result<Exact, ArithmeticError> {
        self.repeats
            .iter()
            .chain(&self.time)
            .try_fold(size, |product, factor| product.times(*factor))
    }

    pub(crate) fn quantity(&self) -> Result<Exact, ArithmeticError> {
        self.scaled(self.size)
    }

    /// Works out the amounts.
    pub(crate) fn settle(&mut self) -> Result<(), ArithmeticError> {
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

    pub(super) fn amounts(&self) -> VatColumns {
        VatColumns { billed: self.amount.exact(), excl: self.amount_excl.map(Money::exact) }
    }
}
