//! The calculator as Leptos views. They show what `varmepris-present` works out.
//!
//! Signals and memos here are the `Arc` kinds. An effect inside a view that has just been removed
//! can still run once, and reading a disposed signal would take down every widget on the page.
//!
//! Internal: the stable interface is the `<varmepris-calculator>` element.
#![allow(unreachable_pub, reason = "the component macro makes public helpers")]

mod binding;
mod calculator;
mod card;
mod chart;
mod components;
mod controls;
mod elements;
mod events;
mod fields;
mod focus;
mod folds;
mod for_each;
mod frame;
mod help;
mod memos;
mod report;
mod section;
mod state;
mod tag;
mod year;

pub use binding::FormBinding;
pub use calculator::calculator;
pub use card::card;
pub use components::{Button, Options, Paragraph, Report};
pub use fields::FieldSet;
pub use memos::{derive, memo};
pub use tag::{Tag, svg_tag, tag};
