//! The site's many tariffs: finding one, and ranking them all.

mod built_in;
mod index;
mod ranking;
mod search;

pub use built_in::{OWN_PRICES, home, own_prices};
pub use index::{Entry, Standing, Town, read_index, write_index};
pub use ranking::{Contenders, RankedBar, Ranking};
pub(crate) use search::danish_order;
pub use search::{Found, by_name, search};

use std::sync::Arc;
use varmepris::{Answers, Tariff};

/// Leaves out the answers that were given to other tariffs.
pub(crate) fn known_to<'a>(tariff: &Tariff, answers: &Answers<'a>) -> Vec<(&'a str, &'a str)> {
    answers.iter().copied().filter(|(name, _)| tariff.knows(name)).collect()
}

/// A tariff, and its name in links.
#[derive(Clone)]
pub struct TariffFile {
    pub id: String,
    pub tariff: Arc<Tariff>,
}

/// The very same file, not one that reads alike.
impl PartialEq for TariffFile {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && Arc::ptr_eq(&self.tariff, &other.tariff)
    }
}
