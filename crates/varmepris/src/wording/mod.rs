//! Puts lines, questions, prices, formulas and diagnostics into words.

pub(crate) mod charge;
pub(crate) mod definitions;
pub(crate) mod diagnostic;
pub(crate) mod estimate;
pub(crate) mod exemption;
mod explanation;
pub(crate) mod formula;
pub(crate) mod labels;
pub(crate) mod line;
pub(crate) mod problems;
pub(crate) mod question;
pub(crate) mod table;
pub(crate) mod terms;
