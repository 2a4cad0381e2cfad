//! Everything between the engine and the screen that needs no browser, so it is tested natively.
//!
//! Internal: not a stable interface.

pub mod calculator;
pub mod catalogue;
pub mod chart;
pub mod comparing;
pub mod field;
pub mod folds;
pub mod form;
pub mod further;
pub mod link;
pub mod list_job;
pub mod periods;
pub mod questionnaire;
pub mod report;
pub mod views;
pub mod year;
