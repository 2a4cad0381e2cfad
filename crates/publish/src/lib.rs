//! Makes the folder that a utility puts on its website. The command writes it, and the editor zips it.
//!
//! This crate is internal to Varmepris, and its interface may change in any release.

mod archive;
mod build;
mod bundled;
mod logo;
mod looks;
mod names;
mod pages;
mod publication;
mod ready_page;
mod wordpress;

pub use archive::{File, Moment, zip};
pub use build::{
    BUILT_FILES, Build, EXAMPLE_PAGE, IFRAME_PAGE, OFFLINE_PAGE, is_built_file, rewritten,
    site_files,
};
pub use bundled::{UTILITIES_FILE, bundled_tariffs};
pub use logo::{BadLogo, Logo, MAX_LOGO_BYTES};
pub use looks::{DEFAULT_ACCENT, Looks, is_colour};
pub use names::{file_stem, slug, tariff_file, without_year};
pub use pages::{Owner, with_default_tariff, with_tariffs};
pub use publication::{INSTRUCTIONS, Publication, SHEETS_FOLDER};
pub use ready_page::READY_PAGE;
