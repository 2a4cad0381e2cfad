//! Changes to the document that touch more than one key. They know nothing of the form.

pub(crate) mod limits;
pub(crate) mod presets;
pub(crate) mod questions;
pub(crate) mod references;
pub(crate) mod reshape;
pub(crate) mod tables;
