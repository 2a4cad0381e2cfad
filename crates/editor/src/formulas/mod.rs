//! The formulas that the form has controls for, taken apart and put together again. Any other
//! formula is shown as it is written.

pub(crate) mod area;
pub(crate) mod condition;
pub(crate) mod limit;
pub(crate) mod pattern;
