//! The editor's form, used as a clerk uses it but without a browser.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers in tests fail by panicking")]

mod announced;
mod clerk;
mod drafts;
mod files;
mod format;
mod keeping;
mod new_prices;
mod reasons;
mod sheets;
mod slips;
