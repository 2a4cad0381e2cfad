//! What a tariff is: charges, formulas, questions and terms, with every name resolved.

pub(crate) mod about;
pub(crate) mod answer;
pub(crate) mod built_in;
pub(crate) mod chain;
pub(crate) mod charge;
pub(crate) mod charge_key;
pub(crate) mod contact;
pub(crate) mod copied;
pub(crate) mod dated;
pub(crate) mod file;
pub(crate) mod formula;
pub(crate) mod limits;
pub(crate) mod names;
pub(crate) mod question;
pub(crate) mod remark;
pub(crate) mod standard;
pub(crate) mod switch;
pub(crate) mod tariff;
pub(crate) mod terms;
pub(crate) mod tool;
pub(crate) mod unit;
