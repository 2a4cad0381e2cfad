//! A file's TOML, before it means anything.

pub(crate) mod node;
pub(crate) mod syntax;
pub(crate) mod tree;
