//! Bars that show the size of the amounts in a table.

use super::axis::scale;
use serde::{Deserialize, Serialize};
use varmepris::{Decimal, Money};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bar {
    /// The length in percent of the longest bar. It is at least 1, so that every bar can be seen.
    pub percent: usize,
    /// Whether the amount is negative.
    pub is_credit: bool,
}

/// Returns a bar for each amount. They all start at zero, so their lengths can be compared.
pub fn bars(amounts: &[Money]) -> Vec<Bar> {
    let largest = amounts.iter().map(|amount| amount.decimal().abs()).max().unwrap_or_default();
    let bar = |amount: &Money| Bar {
        percent: scale(amount.decimal().abs(), Decimal::ZERO..largest, 100).max(1),
        is_credit: *amount < Money::ZERO,
    };
    amounts.iter().map(bar).collect()
}

/// A bar that shows how an amount divides in two.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SplitBar {
    pub first: Segment,
    pub second: Segment,
    /// The first segment's length in percent of the bar.
    pub first_percent: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Segment {
    pub label: String,
    pub amount: String,
}

impl SplitBar {
    /// Returns the length of a segment for `part`, in a bar for `whole`.
    pub(crate) fn percent(part: Money, whole: Money) -> usize {
        scale(part.decimal(), Decimal::ZERO..whole.decimal(), 100)
    }
}
