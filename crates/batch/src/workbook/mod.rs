//! Lists that are Excel workbooks. Unlike text they are held in memory, and so have limits.

mod account_sheet;
mod formulas;
mod limits;
mod markup;
mod read;
mod sheet;
mod write;

pub(crate) use {
    read::{is_signature, open},
    write::Writer,
};
