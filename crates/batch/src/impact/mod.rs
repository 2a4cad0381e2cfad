//! What a list's customers pay by charge, and who gains and loses by other prices.

mod by_charge;
mod histogram;
pub(crate) mod report;
pub(crate) mod tally;

use crate::{account::Account, revenue::Revenue};
use by_charge::ChargeRevenue;
use histogram::Bin;
use serde::Serialize;
use std::cmp::Reverse;
use varmepris::{Decimal, Money};

/// What `varmepris impact` reports. "Before" is the batch's own tariff, and "after" the other one.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Impact {
    pub account: Account,
    pub currency: String,
    /// The number of rows that were priced.
    pub priced: usize,
    /// The number of rows with an error.
    pub failed: usize,
    /// The number of rows with a warning.
    pub warned: usize,
    pub before: Revenue,
    pub after: Option<Revenue>,
    /// The revenue of each charge, without VAT.
    pub by_charge: Vec<ChargeRevenue>,
    /// The customers, counted by the change in their total.
    pub histogram: Vec<Bin>,
    /// The largest rises in money, with the largest first.
    pub hardest_hit: Vec<Hit>,
    /// The largest rises in percent, with the largest first.
    pub hardest_hit_in_percent: Vec<Hit>,
    /// The first rows with errors. The priced list has them all.
    pub errors: Vec<FlaggedRow>,
    /// The first rows with warnings. The priced list has them all.
    pub warnings: Vec<FlaggedRow>,
    /// Each of these says why an incentive was left out, and for how many rows.
    pub notes: Vec<String>,
    /// The headings for the figures before and after, each with its year.
    #[serde(skip)]
    pub(crate) sides: [String; 2],
}

impl Impact {
    /// Returns the same with at most `most` charges. The smallest then share the last row.
    pub(crate) fn with_at_most_charges(&self, most: usize, label_for_rest: &str) -> Self {
        let mut short = self.clone();
        if short.by_charge.len() > most {
            short
                .by_charge
                .sort_by_key(|charge| Reverse(charge.before.abs().max(charge.after.abs())));
            let rest = short.by_charge.split_off(most - 1);
            let sum = |side: fn(&ChargeRevenue) -> Decimal| {
                rest.iter().map(side).fold(Decimal::ZERO, Decimal::saturating_add)
            };
            short.by_charge.push(ChargeRevenue {
                label: label_for_rest.to_owned(),
                before: sum(|charge| charge.before),
                after: sum(|charge| charge.after),
            });
        }
        short
    }
}

/// A customer whose total rises.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Hit {
    /// Rows are counted from 1 under the header, and empty rows are not counted.
    pub row: usize,
    /// The row's number as a spreadsheet shows it, which is what the report gives.
    #[serde(skip)]
    pub line: usize,
    pub customer: String,
    pub before: Money,
    pub after: Money,
}

/// A row with an error or a warning.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct FlaggedRow {
    /// It is counted as in [`Hit::row`].
    pub row: usize,
    #[serde(skip)]
    pub line: usize,
    pub customer: String,
    pub message: String,
    /// The account has the rows that are left out, so the report does not list them again.
    #[serde(skip)]
    pub is_left_out: bool,
}
