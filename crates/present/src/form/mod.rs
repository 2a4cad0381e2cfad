//! What the visitor has answered.
//!
//! The meaning of a number is settled when it is typed, so a later change of language cannot turn
//! its decimal mark into a thousands separator.

mod answers;
mod hints;
mod homes;
mod own_prices;
mod typing;

pub use answers::Form;
pub use homes::{STANDARD_FLAT, STANDARD_HOUSE, StandardHome};
pub(crate) use own_prices::{AREA_PRICE, HEAT_PRICE, HEAT_PRICE_PER, YEARLY_PRICE};
