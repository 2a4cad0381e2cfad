//! Shows the engine's diagnostics in the form, and lists all that is left to do.

mod listing;
mod refusal;
mod rewording;
mod routing;

pub use listing::ListedDiagnostic;
pub(crate) use listing::list_all;
pub(crate) use refusal::{is_no_tariff_file, needs_format_2, needs_format_3};
