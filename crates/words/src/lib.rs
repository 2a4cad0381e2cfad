//! What Varmepris says, and how it reads what people write.
//!
//! Internal: only the items that the `varmepris` crate re-exports are a stable interface.

mod date;
mod decode;
pub mod figures;
mod lang;
pub mod messages;
mod sentence;
mod suggest;
pub mod typed;

pub use date::Date;
pub use decode::{decode, decode_unmarked, stray_byte_lines};
pub use lang::{Lang, Phrase, Show, Text, concat, list, with_unit};
pub use sentence::{and_list, capitalised, lowered};
pub use suggest::{did_you_mean, nearest};

/// False in the widget and the site, which then skip the work of explaining a tariff's faults.
pub const HELPS_AUTHORS: bool = !cfg!(feature = "for-visitors");
