//! The engine through its public interface. Expected figures come from a sheet, a published
//! example, or the arithmetic written beside them.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers in tests fail by panicking")]

mod answers;
mod asking;
mod cases;
mod changes;
mod checking;
mod choosing;
mod contact;
mod cooling;
mod copying;
mod dated;
mod diagnostics;
mod doubts;
mod edges;
mod estimates;
mod files;
mod forecast;
mod identity;
mod limits;
mod meaning;
mod part_year;
mod properties;
mod rewording;
mod sections;
mod sheets;
mod statement;
mod support;
mod switching;
mod visitor;
mod water;
mod wording;
