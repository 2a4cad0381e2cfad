//! The short account of a list that stands before its money.
//!
//! A clerk knows these totals by heart, and so sees a slip that no rule can find.

mod largest;
mod ledger;
mod listed_rows;
mod model;
mod rows;
mod table;
mod unanswered;
mod year_tally;

pub use model::Account;
pub(crate) use {
    ledger::Ledger,
    listed_rows::{listed_rows, row_with_message},
    model::{counted, row_name},
};
