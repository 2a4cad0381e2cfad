//! What the site's pages say, and where their links lead.
//!
//! Each page is drawn twice from this: as plain HTML when the site is written, and by the script
//! that takes over in the browser.

mod articles;
mod page;
mod utility;
mod visit;

pub use articles::{Host, Passage, Teaser};
pub use page::Page;
pub use utility::{Signpost, description, facts, heading};
pub use visit::{Document, Tab, Visit};
