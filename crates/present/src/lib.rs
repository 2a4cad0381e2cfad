//! Everything between the engine and the screen that needs no browser, so it is tested natively.
//!
//! Internal: not a stable interface.

pub mod chart;
pub mod draft;
pub mod field;
pub mod form;
pub mod link;
pub mod outcome;
pub mod report;
pub mod sheet;
pub mod starter;
