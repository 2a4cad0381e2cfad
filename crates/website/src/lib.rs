//! Makes the static site from tariffs and a build. `varmepris site` and `cargo xtask serve` write it.
//!
//! This crate is internal to Varmepris, and its interface may change in any release.

mod calculator;
mod collection;
mod id;
mod pages;
mod publisher;
mod site;
mod utilities;

pub use collection::{Collection, SiteTariff};
pub use id::page_id;
pub use publisher::Publisher;
pub use site::Site;
pub use utilities::{Utility, read_utilities, write_utilities};
