//! The means of drawing a form: fields, entries and rows that are tied to paths in the document.

pub(super) mod ask;
pub(crate) mod builder;
pub(super) mod entry;
pub(super) mod fields;
pub(super) mod kept;
pub(super) mod numbers;
pub(super) mod rows;
pub(crate) mod setting;
pub(super) mod texts;
pub(super) mod versions;
