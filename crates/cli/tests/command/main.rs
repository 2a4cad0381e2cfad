//! The command as a user runs it.
#![allow(clippy::unwrap_used, reason = "helpers in tests fail by panicking")]

mod answers;
#[cfg(unix)]
mod files;
mod lists;
mod papers;
mod regulator;
mod site;
mod support;
