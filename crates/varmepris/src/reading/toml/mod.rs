//! These modules read a file as TOML, without knowing what a tariff is.

pub(crate) mod node;
pub(crate) mod path;
pub(crate) mod slips;
pub(crate) mod syntax;
pub(crate) mod tree;
