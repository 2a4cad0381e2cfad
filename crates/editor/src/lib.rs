//! A tariff file as a form. The file's text is the one document: the form is drawn from it, and
//! every control edits it. Nothing here needs a browser.
//!
//! Internal: not a stable interface.

mod control;
mod document;
mod draft;
mod editor;
mod findings;
mod form;
mod formulas;
mod printed;
mod repricing;
mod screen;

pub use control::{Action, Control, ControlDiagnostic, Field, FieldKind, Group, GroupKind, Kept};
pub use draft::{Draft, Work};
pub use editor::{Context, Editor, Response};
pub use findings::Finding;
pub use screen::Screen;
