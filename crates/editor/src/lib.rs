//! A tariff file as a form. The file's text is the one document: the form is drawn from it, and
//! every control edits it. Nothing here needs a browser.
//!
//! Internal: not a stable interface.

mod document;
mod draft;
mod editor;
mod findings;
mod form;
mod formulas;
mod part;
mod printed;
mod repricing;
mod screen;

pub use draft::{Draft, Work};
pub use editor::{Context, Editor, Response};
pub use findings::Finding;
pub use part::{Action, Control, Field, Group, GroupKind, Kept, Part, Remark};
pub use printed::figure::read_amount;
pub use repricing::{AdjustableCharge, adjustable_charges};
pub use screen::Screen;
