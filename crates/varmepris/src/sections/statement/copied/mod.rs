//! Checks the lines that a customer copies from their statement: against ours, or by their own
//! arithmetic.

pub(super) mod beside;
pub(super) mod extra;
pub(super) mod figures;
pub(super) mod ours;

use crate::numbers::{
    exact::{Exact, decimal},
    money::Money,
};
use rust_decimal::Decimal;
use serde::Serialize;

/// What was found in the lines that a customer has copied from their statement.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct CopiedLines {
    /// The lines that were copied.
    pub lines: Vec<CopiedLine>,
    /// What the statement comes to with VAT, by the copied lines and by ours for the rest.
    pub total: Money,
    /// Whether that is `statement_total`, if it was given.
    pub adds_up: Option<bool>,
}

/// One line of a customer's statement.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct CopiedLine {
    /// The name of the answer that gave its amount.
    pub name: String,
    /// The line's name.
    pub label: String,
    /// The amount on the customer's statement.
    pub stated: Money,
    /// The amount that it should have, with or without VAT as `stated` is, if that can be told.
    pub expected: Option<Money>,
    /// Whether the two agree but for rounding, if that can be told.
    pub agrees: Option<bool>,
    /// The quantity that would give `stated` at our price. For an incentive it is the degrees.
    #[serde(serialize_with = "crate::numbers::money::as_optional_text")]
    pub quantity: Option<Decimal>,
    /// The price that would give `stated` for our quantity.
    #[serde(serialize_with = "crate::numbers::money::as_optional_text")]
    pub price: Option<Decimal>,
    /// What was found, in words.
    pub explanation: String,
}

impl CopiedLine {
    /// Returns a line that is judged by its amount, and not yet explained.
    fn new(name: &str, label: &str, stated: Money, expected: Option<Money>) -> Self {
        Self {
            name: name.to_owned(),
            label: label.to_owned(),
            stated,
            expected,
            agrees: expected.map(|expected| is_near(stated, expected)),
            quantity: None,
            price: None,
            explanation: String::new(),
        }
    }
}

/// Returns whether two amounts differ by at most 1.00 or 0.05 %. A price that is rounded with VAT
/// in one place and without it in another can account for that.
fn is_near(one: Money, other: Money) -> bool {
    let slack = other.exact().abs().times(Exact::of(decimal(5, 4))).unwrap_or(Exact::ONE);
    one.checked_sub(other).is_some_and(|gap| gap.exact().abs() <= slack.max(Exact::ONE))
}
