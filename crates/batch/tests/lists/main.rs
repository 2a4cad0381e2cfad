//! Customer lists, clean and as people save them.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers in tests fail by panicking")]

mod headings;
mod page;
mod rows;
mod support;
mod text;
mod workbooks;
