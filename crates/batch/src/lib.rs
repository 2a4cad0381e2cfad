//! Prices a customer list, which may be text or a workbook. Each row that goes in comes out again
//! with its amounts.
//!
//! A list passes through these modules:
//!
//! 1. `text` or `workbook` opens it. `header`, `headings` and `columns` settle which column holds which answer.
//! 2. `survey` reads it once, and finds the rows that are sums, headings or repeats.
//! 3. `pipeline` reads it again, and has `outcome` price its rows on every core. There, `cells` turns
//!    cells into answers, and `row` gives those to the engine.
//! 4. `output` writes the rows in their order, and keeps the sums for `account`, `summary` and `impact`.
//!
//! `letters` and `board` take a list the same way, and do more with each row once it is priced.
//!
//! This crate is internal to Varmepris, and its interface may change in any release.

mod accepted_row;
mod account;
mod added_columns;
mod answer_names;
mod board;
mod cell_format;
mod cells;
mod columns;
mod foreign;
mod header;
mod headings;
mod impact;
mod job;
mod letters;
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
mod row_answers;
mod run;
mod solve;
mod spelling;
mod standing;
mod summary;
mod survey;
mod text;
mod workbook;
mod years;

pub use account::Account;
pub use board::BoardPaper;
pub use impact::Impact;
pub use job::carry_out;
pub use letters::{LettersSummary, Mailing};
pub use request::{Batch, Error, Format, Input, Listener};
pub use revenue::Revenue;
pub use solve::{Goal, Solution};
pub use summary::Summary;
