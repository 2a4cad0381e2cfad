//! A formula's text.

pub(super) mod lexer;
pub(super) mod parser;
pub(super) mod scope;
