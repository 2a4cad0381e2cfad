//! A tariff file as a form. The file's text is the one document: the form is drawn from it, and
//! every control edits it. Nothing here needs a browser.
//!
//! The crate is internal to Varmepris, and is not a stable interface.

mod baseline;
mod context;
mod control;
mod diagnostics;
mod draft;
mod editor;
mod edits;
mod effect;
mod event;
mod file_format;
mod form;
mod formulas;
mod found_price;
mod losses;
mod printed;
mod reason;
mod replacing;
mod screen;
mod stored;

pub use context::Context;
pub use control::{
    Action, Control, ControlDiagnostic, Field, FieldKind, FieldOption, Group, GroupKind, Kept,
};
pub use diagnostics::ListedDiagnostic;
pub use draft::{Draft, work::Work};
pub use editor::{Editor, TEXT_AREA};
pub use event::{Event, Response};
pub use found_price::FoundPrice;
pub use screen::{Screen, Way};
pub use stored::read_draft;
