//! The site's many tariffs: which one speaks for a utility, finding one, and ranking them all.

mod built_in;
mod file;
mod index;
mod query;
mod ranked_bars;
mod ranking;
mod register;
mod search;
mod spelling;
mod spread;
mod starting_prices;
mod town;

pub use built_in::{OWN_PRICES, home, own_prices};
pub use file::TariffFile;
pub(crate) use file::known_to;
pub use index::{Entry, Prices, Source, Standing, read_index, write_index};
pub use ranked_bars::{RankedBar, Ranking, Rows};
pub use ranking::{Contenders, RankedHome};
pub use register::Register;
pub use search::{Found, Results};
pub(crate) use spelling::danish_order;
pub use spread::{Overview, Spread};
pub(crate) use starting_prices::starting_prices;
pub use town::Town;
