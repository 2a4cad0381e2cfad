//! The site's many tariffs: finding one, and ranking them all.

mod built_in;
mod file;
mod index;
mod ranked_bars;
mod ranking;
mod search;
mod spelling;

pub use built_in::{OWN_PRICES, home, own_prices};
pub use file::TariffFile;
pub(crate) use file::known_to;
pub use index::{Entry, Standing, Town, read_index, write_index};
pub use ranked_bars::{RankedBar, Ranking};
pub use ranking::Contenders;
pub use search::{Found, by_name, search};
pub(crate) use spelling::danish_order;
