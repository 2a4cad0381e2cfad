//! The engine through its public interface. Expected figures come from a sheet, a published
//! example, or the arithmetic written beside them.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers in tests fail by panicking")]

mod answers;
mod asking;
mod cases;
mod edges;
mod files;
mod layers;
mod limits;
mod properties;
mod sections;
mod statement;
mod support;
mod visitor;
