//! Makes what a utility sends out from its tariff: the sheet, the notice and the letters.
//!
//! A paper is one HTML file with no script and nothing to fetch, which prints on A4. The command and
//! the staff's pages both make theirs here. This crate is internal to Varmepris, and its interface
//! may change in any release.

mod caveats;
mod change;
mod comparison;
mod homes;
mod letter;
mod notice;
mod paper;
mod price_rows;
mod reminder;
mod rise;
mod sheet;

pub use change::PriceChange;
pub use homes::Homes;
pub use letter::{Addressee, Letter, Letters};
pub use notice::notice;
pub use paper::{Made, Paper, refuse_estimate};
pub use reminder::Reminder;
pub use sheet::{SheetOptions, published_sheets, sheet};
pub use varmepris_html::Html;
