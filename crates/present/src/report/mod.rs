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

pub use answers::{answer_in_words, answers};
pub use blocks::{Block, Headline, NO_FIGURE, Row, Table};
pub use caveats::{is_copied_from_sheet, period_of, period_warning, provenance};
pub use comparison::comparison;
pub use itemised::lines as itemised_lines;
pub use price_list::{look_up_table, price_list};
pub use reporter::{Reporter, change, change_cells, signed, signed_percent, to_nearest_kwh};
