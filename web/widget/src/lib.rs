//! The calculator as a Leptos component. It shows what `varmepris-present` works out.
//!
//! Internal: the stable interface is the `<varmepris-calculator>` element.

mod blocks;
mod calculator;
mod charts;
mod events;

mod fields;
mod mount;
mod sections;
pub mod view;

pub use blocks::blocks;
pub use calculator::{Calculator, Setup};
pub use fields::{Inputs, among};
