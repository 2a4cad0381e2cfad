//! Results as headlines, tables and notes. The page and the command draw the same blocks.

pub(crate) mod blocks;
mod comparison;
mod history;
pub(crate) mod itemised;
pub(crate) mod lists;
pub(crate) mod reporter;

pub use blocks::{Block, Headline, Row, Table};
pub use comparison::comparison;
pub use lists::{answers, period_warning, price_list, provenance};
pub use reporter::{Reporter, change};
