//! Works out the figures of a bill from a schedule and a customer. The `wording` layer adds the
//! words.

pub(crate) mod error;
pub(crate) mod line;
pub(crate) mod schedule;
pub(crate) mod stretch_shares;
pub(crate) mod survey;
pub(crate) mod vat;

mod incentive;
mod limits;
pub(crate) mod pricer;
mod shapes;
