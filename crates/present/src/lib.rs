//! Everything between the engine and the screen that needs no browser, so it is tested natively.
//!
//! A [`form::Form`] holds what the visitor has answered. A [`calculator::Setup`] turns it into
//! [`field::Field`]s to fill in and [`report::Block`]s to read, which the widget then draws.
//!
//! This crate is internal to Varmepris, and its interface may change in any release.

pub mod answer;
pub mod calculator;
pub mod card;
pub mod catalogue;
pub mod chart;
pub mod comparing;
mod examples;
pub mod field;
pub mod folds;
pub mod form;
pub mod further;
pub mod guide;
pub mod link;
pub mod list_job;
pub mod periods;
pub mod questionnaire;
pub mod reach;
pub mod report;
mod shares;
pub mod site;
pub mod views;
pub mod year;
