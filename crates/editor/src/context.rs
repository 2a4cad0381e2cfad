//! What the editor needs to know of the world around it.

use varmepris::{Date, Lang};

#[derive(Clone, Copy)]
pub struct Context {
    /// The form is in this language, and typed numbers are read as it writes them.
    pub lang: Lang,
    pub today: Option<Date>,
}
