//! The file as TOML: how to find a value in the text, and how to change it.

mod comments;
pub(crate) mod document;
pub(crate) mod key_path;
mod structure;
pub mod toml;
mod tree;
