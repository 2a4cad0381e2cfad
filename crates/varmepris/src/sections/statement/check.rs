//! Compares the total on a customer's statement with the one worked out here.

use crate::{
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
    sections::statement::causes::inquiry::Cause,
};
use serde::Serialize;

/// The outcome of comparing the total on a customer's statement with the one worked out here.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct StatementCheck {
    /// The total that the customer gave as `statement_total`.
    pub stated: Money,
    /// The stated total less the one worked out here.
    pub difference: Money,
    /// Whether the difference is at most 1.00, which rounding can account for.
    pub agrees: bool,
    /// What could explain a larger difference. The things that cannot be priced come first, and
    /// then up to three that give the stated total. There are none once lines are copied, since
    /// those show where the difference lies.
    pub causes: Vec<Cause>,
}

impl StatementCheck {
    /// Compares the two totals, without looking for causes.
    pub(super) fn new(stated: Money, total: Money) -> Result<Self, ArithmeticError> {
        let difference = stated.minus(total)?;
        let agrees = difference.exact().abs() <= Exact::ONE;
        Ok(Self { stated, difference, agrees, causes: Vec::new() })
    }
}
