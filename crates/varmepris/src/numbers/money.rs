//! Amounts of money, and how numbers appear in JSON.

use crate::numbers::exact::{ArithmeticError, Exact};
use rust_decimal::Decimal;
use serde::{Serialize, Serializer};
use std::fmt;
use varmepris_words::{Lang, Show, figures};

/// An amount of money, held in whole øre.
///
/// It prints and serializes as text with a point and two decimals, such as `11312.50`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Money(i64);

impl Money {
    /// The amount 0.00.
    pub const ZERO: Self = Self(0);

    /// Returns the amount as a number with two decimals.
    pub fn decimal(self) -> Decimal {
        Decimal::new(self.0, 2)
    }

    /// Returns this amount less `other`, or `None` on overflow.
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        self.0.checked_sub(other.0).map(Self)
    }

    /// Returns this amount plus `other`, or `None` on overflow.
    pub fn checked_add(self, other: Self) -> Option<Self> {
        self.0.checked_add(other.0).map(Self)
    }

    pub(crate) fn round(amount: Exact) -> Result<Self, ArithmeticError> {
        let rounded = amount.round(2);
        let digits = i64::try_from(rounded.mantissa()).ok();
        let ore = digits.and_then(|digits| digits.checked_mul(10_i64.pow(2 - rounded.scale())));
        ore.map(Self).ok_or(ArithmeticError::Overflow)
    }

    /// Returns the amount in whole steps of so many kroner, for a sentence about an estimate.
    pub(crate) fn to_nearest(self, step: i32) -> Result<Exact, ArithmeticError> {
        let step = Exact::whole(step);
        Exact::of(self.exact().over(step)?.round(0)).times(step)
    }

    pub(crate) fn exact(self) -> Exact {
        Exact::of(self.decimal())
    }

    pub(crate) fn plus(self, other: Self) -> Result<Self, ArithmeticError> {
        self.checked_add(other).ok_or(ArithmeticError::Overflow)
    }

    pub(crate) fn minus(self, other: Self) -> Result<Self, ArithmeticError> {
        self.checked_sub(other).ok_or(ArithmeticError::Overflow)
    }

    pub(crate) fn times(self, factor: Exact) -> Result<Self, ArithmeticError> {
        Self::round(self.exact().times(factor)?)
    }
}

impl fmt::Display for Money {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&figures::plain(self.decimal()))
    }
}

impl Show for Money {
    fn show(&self, lang: Lang, out: &mut String) {
        self.decimal().show(lang, out);
    }
}

impl Serialize for Money {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        as_text(&self.decimal(), serializer)
    }
}

/// Returns a price as it is shown, with at least two decimals and at most ten.
pub(crate) fn as_price(price: Exact) -> Decimal {
    let mut price = price.round(10);
    if price.scale() < 2 {
        price.rescale(2);
    }
    price
}

pub(crate) fn as_text<S: Serializer>(number: &Decimal, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&figures::plain(*number))
}

pub(crate) fn as_optional_text<S: Serializer>(
    number: &Option<Decimal>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    number.map(figures::plain).serialize(serializer)
}
