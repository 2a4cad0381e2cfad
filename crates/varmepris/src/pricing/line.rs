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

/// A price or an amount, in both of the columns that a price sheet can print.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct VatColumns {
    /// The figure that is billed. It includes VAT if the tariff's prices do.
    pub billed: Exact,
    /// The figure without VAT, where the sheet bills with VAT and prints both.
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
    /// The line is for the charge's whole quantity.
    Whole,
    Tier(&'t Step),
    /// The line is for this band, which was picked by this quantity.
    Band(&'t Step, &'t Quantity),
    Season(&'t Season),
    /// The line is for the degrees of an incentive that lie past `from`.
    Degrees {
        incentive: &'t Incentive,
        side: &'t Side,
        from: Exact,
    },
    /// The temperature lies between the incentive's limits, so the line is zero.
    Neutral(&'t Incentive),
    /// The line is the correction that brings `sum` to a minimum, a maximum or a cap.
    Bound {
        bound: &'t AmountOrShare,
        limit: Exact,
        sum: Exact,
        /// Whether `limit` and `sum` are those of several stretches together.
        is_shared: bool,
    },
}

/// The charges that a line is a percentage of.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShareBase<'t> {
    pub share: &'t Share,
    /// Their sum without VAT, where the sheet prints both columns.
    pub sum_excl: Option<Exact>,
}

/// The figures of one line. Its amount is `size` × `repeats` × `time` × `price`, rounded to the
/// øre.
#[derive(Clone, Debug)]
pub(crate) struct LineFigures<'t> {
    pub charge: &'t Charge,
    /// The pricer sets this to the charge's key when it adds the line.
    pub key: ChargeKey,
    pub source: LineSource<'t>,
    /// The quantity that `size` measures. It is `None` if `size` is a count or an amount of money.
    pub per: Option<&'t Quantity>,
    pub listed_price: Option<&'t Price>,
    /// The charges whose sum `size` is, for a line whose `price` is a fraction.
    pub share: Option<ShareBase<'t>>,
    pub size: Exact,
    /// The number of degrees or months, for a price that is due for each of them.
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

    /// Returns a line for a `fraction` of other charges, which come to `sum`.
    pub(super) fn share(
        charge: &'t Charge,
        share: &'t Share,
        sum: VatColumns,
        fraction: Exact,
    ) -> Self {
        let price = VatColumns { billed: fraction, excl: None };
        Self {
            share: Some(ShareBase { share, sum_excl: sum.excl }),
            ..Self::new(charge, LineSource::Whole, sum.billed, price)
        }
    }

    fn scaled(&self, size: Exact) -> Result<Exact, ArithmeticError> {
        let mut product = size;
        for factor in self.repeats.iter().chain(&self.time) {
            product = product.times(*factor)?;
        }
        Ok(product)
    }

    pub(crate) fn quantity(&self) -> Result<Exact, ArithmeticError> {
        self.scaled(self.size)
    }

    /// Works out `amount` and `amount_excl` from the other figures.
    pub(crate) fn settle(&mut self) -> Result<(), ArithmeticError> {
        let quantity = self.quantity()?;
        self.amount = Money::round(quantity.times(self.price.billed)?)?;
        let excl = match (self.share, self.price.excl) {
            (Some(ShareBase { sum_excl: Some(sum), .. }), _) if !self.size.is_zero() => {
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
