//! Results as headlines, tables and notes. The page and the command draw the same blocks.

pub(crate) mod answers;
pub(crate) mod blocks;
pub(crate) mod caveats;
mod comparison;
pub(crate) mod history;
pub(crate) mod itemised;
pub(crate) mod pictures;
pub(crate) mod price_list;
pub(crate) mod reporter;
pub(crate) mod verdict;

pub use answers::answers;
pub use blocks::{Block, Headline, Row, Table};
pub use caveats::{is_copied_from_sheet, period_of, period_warning, provenance};
pub use comparison::comparison;
pub use price_list::price_list;
pub use reporter::{Reporter, change};
