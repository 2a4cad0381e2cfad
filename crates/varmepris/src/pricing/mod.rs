//! Figures from a schedule and a customer. Nothing here has words: `wording` adds them.

pub(crate) mod error;
pub(crate) mod line;
pub(crate) mod schedule;
pub(crate) mod survey;
pub(crate) mod vat;
pub(crate) mod year_part;

mod incentive;
mod limits;
mod pricer;
mod shapes;
