//! This layer turns the text of a tariff file into the checked model.
//!
//! It is given no language. What it finds wrong is a `DiagnosticKind` with typed arguments, which
//! `wording::diagnostic` puts into words.

pub(crate) mod answer;
pub(crate) mod diagnostic;
pub(crate) mod diagnostic_kind;
pub(crate) mod file;
pub(crate) mod formula;
pub(crate) mod questions;
pub(crate) mod raw_diagnostic;
pub(crate) mod shapes;
pub(crate) mod switch;
pub(crate) mod toml;
pub(crate) mod unit;

mod about;
mod charge_ids;
mod charge_keys;
mod charges;
mod contact;
mod dates;
mod incentive;
mod notes;
mod payment;
mod price;
mod reader;
mod steps;
mod tables;
mod values;
