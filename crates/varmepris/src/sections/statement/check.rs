//! The total on a customer's statement, held against the one worked out here.

use crate::{
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
    sections::statement::causes::{Cause, Inquiry},
};
use serde::Serialize;

/// Whether a statement's total is the expected one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct StatementCheck {
    /// The answer to `statement_total`.
    pub stated: Money,
    /// That less the total worked out here.
    pub difference: Money,
    /// The difference is at most 1.00, which rounding can account for.
    pub agrees: bool,
    /// What could explain a larger one, likeliest first.
    pub causes: Vec<Cause>,
}

pub(super) fn of(inquiry: &Inquiry<'_>) -> Result<StatementCheck, ArithmeticError> {
    let difference = inquiry.stated.minus(inquiry.bill.total)?;
    let agrees = difference.exact().abs() <= Exact::ONE;
    let causes = if agrees { Vec::new() } else { inquiry.causes() };
    Ok(StatementCheck { stated: inquiry.stated, difference, agrees, causes })
}
