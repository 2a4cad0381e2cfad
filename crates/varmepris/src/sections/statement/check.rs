//! Compares the total on a customer's statement with the one worked out here.

use crate::{
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
    sections::statement::causes::{
        self,
        inquiry::{Cause, Inquiry},
    },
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
    /// Up to three things that could explain a larger difference, with the likeliest first.
    pub causes: Vec<Cause>,
}

pub(super) fn of(inquiry: &Inquiry<'_>) -> Result<StatementCheck, ArithmeticError> {
    let difference = inquiry.stated.minus(inquiry.bill.total)?;
    let agrees = difference.exact().abs() <= Exact::ONE;
    let causes = if agrees { Vec::new() } else { causes::find(inquiry) };
    Ok(StatementCheck { stated: inquiry.stated, difference, agrees, causes })
}
