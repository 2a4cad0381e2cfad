//! Checked decimal arithmetic, and money.

pub(crate) mod exact;
pub(crate) mod money;
