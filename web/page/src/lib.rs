//! What the visitor's site and the staff's pages share.
//!
//! This crate is internal to Varmepris, and its interface may change in any release.
#![allow(unreachable_pub, reason = "the component macro makes public helpers")]

mod browser;
mod buttons;
mod calculator;
mod files;

pub use browser::{Browser, StoredBrowser};
pub use buttons::{CopyButton, ReportingButton};
pub use calculator::ShadowCalculator;
pub use files::{CheckedTariffField, FileField, TariffField, tariff_name};
