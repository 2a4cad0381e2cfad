//! Makes the static site from tariffs and a build. `varmepris site` and `cargo xtask serve` write it.
//!
//! This crate is internal to Varmepris, and its interface may change in any release.

mod calculator;
mod collection;
mod pages;
mod site;
mod utilities;

pub use collection::{Collection, SiteTariff, page_id};
pub use site::{Publisher, Site};
pub use utilities::{Utility, read_utilities, write_utilities};
