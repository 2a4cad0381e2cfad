//! This layer takes a tariff file as a whole: it opens it, checks it, and lists its prices.

pub(crate) mod check;
pub(crate) mod examples;
pub(crate) mod inspection;
pub(crate) mod parse;
pub(crate) mod price_list;
pub(crate) mod refusal;
pub(crate) mod typed_diagnostic;

mod changes;
mod diagnostics;
mod figures;
mod reach;
mod warnings;
mod written_charge;
