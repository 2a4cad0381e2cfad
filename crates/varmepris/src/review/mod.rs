//! A tariff file taken as a whole: opened, checked, and read back as a price list.

pub(crate) mod check;
pub(crate) mod examples;
pub(crate) mod price_list;

mod changes;
mod lints;
mod parse;
mod reach;
