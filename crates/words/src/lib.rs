//! This crate holds what Varmepris says, and reads numbers, dates and files as people write them.
//!
//! It is internal: only the items that the `varmepris` crate documents are a stable interface.

mod date;
mod decode;
pub mod figures;
mod lang;
pub mod messages;
mod phrase;
mod sentence;
pub mod show;
mod suggest;
mod text;
pub mod typed;

pub use date::{Date, DateArithmetic};
pub use decode::{decode, decode_unmarked, stray_byte_lines};
pub use lang::Lang;
pub use phrase::Phrase;
pub use sentence::{and_list, capitalised, lowered};
pub use show::{Show, concat, list, with_unit};
pub use suggest::{did_you_mean, edits_between, nearest};
pub use text::Text;
