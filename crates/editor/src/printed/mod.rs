//! Reads what a tariff sheet prints: figures with their units, dates, months and tables.

pub(crate) mod dates;
pub(crate) mod figure;
pub(crate) mod table;
