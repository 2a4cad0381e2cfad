//! Customer lists, clean and as people save them.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers in tests fail by panicking")]

mod account;
mod cells;
mod headings;
mod page;
mod papers;
mod rows;
mod sums;
mod sums_at_random;
mod support;
mod text;
mod workbooks;
