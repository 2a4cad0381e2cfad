//! One Leptos view for every kind of HTML element.
//!
//! The `view!` macro makes a type for each piece of markup, and each type brings its own code for
//! drawing and updating. A [`Tag`] holds its markup as data, so the download has that code once.
//! It also goes on updating a text that the browser's translator has replaced, which `view!` does not.

mod drawn;
mod markup;

pub use markup::{Tag, svg_tag, tag};
pub(crate) use markup::{div, or_nothing};
