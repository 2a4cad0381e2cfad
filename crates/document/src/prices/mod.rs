//! Finds a document's prices, and changes many of them at once: from a date, or to reach a revenue.

pub(crate) mod adjustable;
pub(crate) mod differences;
pub(crate) mod figure;
pub(crate) mod listing;
pub(crate) mod proposal;
pub(crate) mod repricing;
