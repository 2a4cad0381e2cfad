//! Holds the workspace to the layers in docs/architecture.md.
//!
//! `workspace` lists the crates, `source` reads their modules, and `graph` works out which module
//! uses which. The rules are in `crates`, `circles` and `engine`.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers in tests fail by panicking")]

mod circles;
mod crates;
mod engine;
mod graph;
mod source;
mod workspace;
