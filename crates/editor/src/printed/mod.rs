//! Reads dates, months and tables as a tariff sheet prints them.

pub(crate) mod dates;
pub(crate) mod table;
