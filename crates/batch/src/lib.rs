//! Prices a customer list, which may be text or a workbook. Each row that goes in comes out again
//! with its amounts.
//!
//! A list passes through these modules:
//!
//! 1. `text` or `workbook` opens it. `headings` and `columns` settle which column holds which answer.
//! 2. `pipeline` reads its rows, and has `outcome` price them on every core. There, `cells` turns
//!    cells into answers, and `row` gives those to the engine.
//! 3. `output` writes the rows in their order, and keeps the sums for `summary` and `impact`.
//!
//! This crate is internal to Varmepris, and its interface may change in any release.

mod answer_names;
mod cells;
mod columns;
mod headings;
mod impact;
mod job;
mod list;
mod lot;
mod outcome;
mod output;
mod pipeline;
mod preview;
mod record;
mod request;
mod revenue;
mod row;
mod run;
mod solve;
mod spelling;
mod summary;
mod text;
mod totals_row;
mod workbook;

pub use impact::Impact;
pub use job::carry_out;
pub use request::{Batch, Error, Format, Listener};
pub use revenue::Revenue;
pub use solve::{Goal, Solution};
pub use summary::Summary;
