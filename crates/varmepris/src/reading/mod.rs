//! Turns text into the checked model, and says what is wrong with it.

pub(crate) mod answer;
pub(crate) mod diagnostic;
pub(crate) mod file;
pub(crate) mod toml;

mod about;
mod charge_ids;
mod charge_keys;
mod charges;
mod dates;
mod formula;
mod incentive;
mod notes;
mod payment;
mod price;
mod questions;
mod reader;
mod shapes;
mod steps;
mod switch;
mod unit;
mod values;
