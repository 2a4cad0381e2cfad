//! Lists that are Excel workbooks. Unlike text they are held in memory, and so have limits.

mod limits;
mod read;
mod write;

pub(crate) use {
    read::{is_signature, open},
    write::Writer,
};
