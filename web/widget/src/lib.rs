//! The calculator as Leptos components. They show what `varmepris-present` works out.
//!
//! Signals and memos here are the `Arc` kinds. An effect inside a view that has just been removed
//! can still run once, and reading a disposed signal would take down every widget on the page.
//!
//! Internal: the stable interface is the `<varmepris-calculator>` element.
#![allow(unreachable_pub, reason = "the component macro makes public helpers")]

mod binding;
mod calculator;
mod chart;
mod controls;
mod elements;
mod events;
mod fields;
mod focus;
mod folds;
mod for_each;
mod header;
mod memos;
mod report;
mod section;
mod year;

pub use binding::FormBinding;
pub use calculator::Calculator;
pub use elements::{Button, Options, Paragraph};
pub use fields::{FieldFold, Fields};
pub use memos::{derive, memo};
pub use report::Report;
