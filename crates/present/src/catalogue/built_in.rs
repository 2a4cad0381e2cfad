//! Two tariff files that are no utility's. As files, they get forms, links and messages from the engine.

use varmepris::{Date, Lang, Tariff, internal::open};
use varmepris_words::messages as m;

/// The id of [`own_prices`] in links.
pub const OWN_PRICES: &str = "own-prices";

/// A tariff whose three prices are answers, for a visitor whose utility is missing.
pub fn own_prices(today: Date, lang: Lang) -> Option<Tariff> {
    let name = m::OWN_PRICES_NAME.get(lang);
    let top = format!("utility = \"{name}\"\nvalid_from = {today}\n");
    open(&(top + include_str!("own-prices.toml"))).ok()
}

/// Asks what the ranking needs to know of a home.
pub fn home() -> Option<Tariff> {
    open(include_str!("home.toml")).ok()
}
