//! These modules turn the text of a formula into an expression whose names and types are checked.

pub(crate) mod error;
pub(crate) mod lexer;
pub(super) mod parser;
pub(super) mod scope;
