//! The papers that come from a tariff alone.
#![allow(clippy::unwrap_used, reason = "helpers in tests fail by panicking")]

mod letters;
mod notice;
mod reminder;
mod sheet;
mod support;
