//! What a utility publishes: the folder for its website, which the command writes and the editor zips.
//!
//! Internal: not a stable interface.

mod archive;
mod bundled;
mod looks;
mod names;
mod pages;
mod publication;
mod wordpress;

pub use archive::{Moment, zip};
pub use bundled::bundled_tariffs;
pub use looks::{DEFAULT_ACCENT, Looks, is_colour};
pub use names::{file_stem, tariff_file, without_year};
pub use pages::{Owner, with_default_tariff, with_tariffs};
pub use publication::{BUILT_FILES, Build, INSTRUCTIONS, Publication};

/// A path with `/` between its parts, and the contents.
pub type File = (String, Vec<u8>);
