//! Two tariffs that belong to no utility.
//!
//! They are ordinary tariff files, so the engine gives them forms, links and messages like any other.

use varmepris::{
    Date, Lang, Tariff,
    internal::{TariffInternals, open},
};
use varmepris_words::messages as m;

/// The id of [`own_prices`] in links.
pub const OWN_PRICES: &str = "own-prices";

/// Returns a tariff that asks for its prices, for a visitor whose utility is not listed.
pub fn own_prices(today: Date, lang: Lang) -> Option<Tariff> {
    let name = m::OWN_PRICES_NAME.get(lang);
    let top = format!("utility = \"{name}\"\nvalid_from = {today}\n");
    Some(open(&(top + include_str!("own-prices.toml"))).ok()?.as_customers_own())
}

/// Returns a tariff whose questions are what the ranking needs to know about a home. Its prices are
/// never shown.
pub fn home() -> Option<Tariff> {
    open(include_str!("home.toml")).ok()
}
