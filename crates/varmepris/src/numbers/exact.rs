//! Checked arithmetic that puts off division.
//!
//! A GJ is 1/3.6 MWh, which no decimal holds. Carrying the divisor along until a line is rounded
//! keeps a half øre exactly half, and a tier's edge exactly on the edge.

use rust_decimal::{Decimal, RoundingStrategy};
use std::cmp::Ordering;
use varmepris_words::{Lang, Show};

/// Why a calculation has no result.
///
/// It is 32 bits wide, like the payloads of the errors that wrap it, so passing it on is a plain
/// copy.
#[derive(Clone, Copy, Debug)]
#[repr(u32)]
pub(crate) enum ArithmeticError {
    Overflow,
    DivisionByZero,
}

/// A fraction with a decimal numerator and a whole divisor, which is never zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Exact {
    numerator: Decimal,
    divisor: u32,
}

/// Returns `digits` × 10^-`scale`. It can be used in constants.
pub(crate) const fn decimal(digits: i32, scale: u32) -> Decimal {
    Decimal::from_parts(digits.unsigned_abs(), 0, 0, digits < 0, scale)
}

impl Exact {
    pub(crate) const ZERO: Self = Self::whole(0);
    pub(crate) const ONE: Self = Self::whole(1);
    pub(crate) const PERCENT: Self = Self::of(decimal(1, 2));

    pub(crate) const fn of(numerator: Decimal) -> Self {
        Self { numerator, divisor: 1 }
    }

    pub(crate) const fn whole(number: i32) -> Self {
        Self::of(decimal(number, 0))
    }

    pub(crate) fn ratio(part: i32, whole: i32) -> Result<Self, ArithmeticError> {
        Self::whole(part).over(Self::whole(whole))
    }

    pub(crate) fn is_zero(self) -> bool {
        self.numerator.is_zero()
    }

    pub(crate) fn negated(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }

    pub(crate) fn plus(self, other: Self) -> Result<Self, ArithmeticError> {
        let exact = || {
            if self.divisor == other.divisor {
                let numerator = add(self.numerator, other.numerator)?;
                return Some(Self { numerator, ..self });
            }
            let common = gcd(self.divisor.into(), other.divisor.into()) as u32;
            let left = multiply(self.numerator, (other.divisor / common).into())?;
            let right = multiply(other.numerator, (self.divisor / common).into())?;
            let divisor = self.divisor.checked_mul(other.divisor / common)?;
            Some(Self { numerator: add(left, right)?, divisor })
        };
        exact().map_or_else(|| self.to_28_digits(other, add), Ok)
    }

    pub(crate) fn minus(self, other: Self) -> Result<Self, ArithmeticError> {
        self.plus(other.negated())
    }

    pub(crate) fn times(self, other: Self) -> Result<Self, ArithmeticError> {
        let divisor = u64::from(self.divisor) * u64::from(other.divisor);
        let exact = multiply(self.numerator, other.numerator).and_then(|n| reduced(n, divisor));
        exact.map_or_else(|| self.to_28_digits(other, multiply), Ok)
    }

    pub(crate) fn over(self, other: Self) -> Result<Self, ArithmeticError> {
        if other.is_zero() {
            return Err(ArithmeticError::DivisionByZero);
        }
        let exact = || {
            let by = other.numerator.normalize();
            let digits = u64::try_from(by.mantissa().unsigned_abs()).ok()?;
            let factor = 10_u64.checked_pow(by.scale())?.checked_mul(other.divisor.into())?;
            let numerator = multiply(self.numerator, factor.into())?;
            let signed = if by.is_sign_negative() { -numerator } else { numerator };
            reduced(signed, digits.checked_mul(self.divisor.into())?)
        };
        exact().map_or_else(|| self.to_28_digits(other, Decimal::checked_div), Ok)
    }

    /// Returns this number divided by `whole`, or zero if `whole` is zero.
    pub(crate) fn share_of(self, whole: Self) -> Result<Self, ArithmeticError> {
        if whole.is_zero() { Ok(Self::ZERO) } else { self.over(whole) }
    }

    pub(crate) fn sum(terms: &[Self]) -> Result<Self, ArithmeticError> {
        terms.iter().try_fold(Self::ZERO, |sum, term| sum.plus(*term))
    }

    /// Applies `operation` to plain 28-digit decimals, for when the exact fraction would overflow.
    fn to_28_digits(
        self,
        other: Self,
        operation: fn(Decimal, Decimal) -> Option<Decimal>,
    ) -> Result<Self, ArithmeticError> {
        operation(self.decimal(), other.decimal()).map(Self::of).ok_or(ArithmeticError::Overflow)
    }

    pub(crate) fn decimal(self) -> Decimal {
        match self.divisor {
            1 => self.numerator,
            // Dividing by a whole number above one cannot fail.
            divisor => self.numerator.checked_div(divisor.into()).unwrap_or_default(),
        }
    }

    /// Rounds to this many decimal places, with halves going away from zero.
    pub(crate) fn round(self, decimals: u32) -> Decimal {
        self.round_by(decimals, RoundingStrategy::MidpointAwayFromZero)
    }

    pub(crate) fn round_by(self, decimals: u32, strategy: RoundingStrategy) -> Decimal {
        self.decimal().round_dp_with_strategy(decimals, strategy)
    }

    pub(crate) fn min(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    pub(crate) fn max(self, other: Self) -> Self {
        if other > self { other } else { self }
    }

    pub(crate) fn abs(self) -> Self {
        Self { numerator: self.numerator.abs(), ..self }
    }
}

// `Decimal` inlines these at every use. Behind a function, the download has one copy of each.
fn add(left: Decimal, right: Decimal) -> Option<Decimal> {
    left.checked_add(right)
}

fn multiply(left: Decimal, right: Decimal) -> Option<Decimal> {
    left.checked_mul(right)
}

/// Returns the fraction in its lowest terms, or `None` if its divisor is still too large.
fn reduced(numerator: Decimal, divisor: u64) -> Option<Exact> {
    if divisor == 1 {
        return Some(Exact::of(numerator));
    }
    let digits = numerator.mantissa();
    let common = gcd(divisor, (digits.unsigned_abs() % u128::from(divisor)) as u64);
    let numerator =
        Decimal::try_from_i128_with_scale(digits / i128::from(common), numerator.scale());
    Some(Exact { numerator: numerator.ok()?, divisor: (divisor / common).try_into().ok()? })
}

fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

impl From<bool> for Exact {
    fn from(flag: bool) -> Self {
        if flag { Self::ONE } else { Self::ZERO }
    }
}

impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Exact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        if self.divisor == other.divisor {
            return Some(self.numerator.cmp(&other.numerator));
        }
        // Multiplying across is quicker than dividing.
        let left = multiply(self.numerator, other.divisor.into());
        let crossed = left.zip(multiply(other.numerator, self.divisor.into()));
        let (left, right) = crossed.unwrap_or_else(|| (self.decimal(), other.decimal()));
        Some(left.cmp(&right))
    }
}

/// Six decimals are enough to recompute a line to the øre at any real price.
impl Show for Exact {
    fn show(&self, lang: Lang, out: &mut String) {
        self.round(6).normalize().show(lang, out);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_third_times_a_price_lands_exactly_on_the_half() {
        let third = Exact::of(decimal(12, 1)).over(Exact::of(decimal(36, 1))).unwrap();
        assert_eq!(third.times(Exact::of(decimal(15, 3))).unwrap().round(2), decimal(1, 2));
        assert_eq!(third.plus(Exact::ratio(4, 6).unwrap()).unwrap(), Exact::ONE);
    }

    #[test]
    fn halves_round_away_from_zero() {
        assert_eq!(Exact::of(decimal(125, 3)).round(2), decimal(13, 2));
        assert_eq!(Exact::of(decimal(-125, 3)).round(2), decimal(-13, 2));
    }

    #[test]
    fn overflow_and_zero_are_errors() {
        assert!(matches!(
            Exact::of(Decimal::MAX).times(Exact::whole(2)),
            Err(ArithmeticError::Overflow)
        ));
        assert!(matches!(Exact::ONE.over(Exact::ZERO), Err(ArithmeticError::DivisionByZero)));
    }
}
