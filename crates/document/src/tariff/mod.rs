//! What the keys of a document mean as a tariff, as far as that can be told of an unfinished one.

pub(crate) mod charges;
pub(crate) mod subjects;
pub(crate) mod units;
pub(crate) mod validity;
pub(crate) mod vat;
