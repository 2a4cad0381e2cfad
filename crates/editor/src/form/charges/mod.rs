//! The fields of one charge.

mod bounds;
pub(super) mod charge;
pub(super) mod condition;
mod incentive;
mod limit_tables;
mod limits;
mod price;
mod quantity;
mod references;
mod steps;
mod subjects;
