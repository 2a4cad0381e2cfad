//! The charts' geometry: bars from a true zero, lines, and the round axes that both stand on.

mod axis;
mod lines;

pub use lines::{Label, LineChart, Stroke, VIEW_BOX};
pub(crate) use {
    axis::{Axis, hundredths},
    lines::{Band, Plot, Series},
};

use serde::{Deserialize, Serialize};
use varmepris::{Decimal, Money};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bar {
    /// Of the longest.
    pub percent: usize,
    pub is_credit: bool,
}

/// One for each amount, from a true zero.
pub fn bars(amounts: &[Money]) -> Vec<Bar> {
    let largest = amounts.iter().map(|amount| amount.decimal().abs()).max().unwrap_or_default();
    let bar = |amount: &Money| Bar {
        percent: axis::scale(amount.decimal().abs(), (Decimal::ZERO, largest), 100).max(1),
        is_credit: *amount < Money::ZERO,
    };
    amounts.iter().map(bar).collect()
}
