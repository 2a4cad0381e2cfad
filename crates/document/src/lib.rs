//! A tariff file as a document that can be edited, with its prices.
//!
//! The engine reads only a file that is right. This crate reads any TOML, so that a half-made tariff
//! can be shown and mended, and it changes a file without disturbing its comments or layout.
//!
//! The crate is internal to Varmepris, and is not a stable interface.

// Each folder uses only those before it: `text`, then `tariff`, then `prices`.
mod prices;
pub mod printed;
mod tariff;
mod text;

pub use prices::{
    adjustable::{AdjustableCharge, AdjustedPrice, adjustable_charges},
    differences::{Difference, differences},
    figure::{Figure, FigureKind},
    listing::figures,
    proposal::Proposal,
    repricing::{RepricedFigure, Repricing, ground_for_rise, is_possible_rise},
};
pub use printed::read_amount;
pub use tariff::{
    charges::{Schedule, Side, StepLimit, shape_of},
    subjects::{Choice, Subject, SubjectKind, Subjects},
    units::{ChargeUnits, PriceUnit, Quantity},
    validity::Validity,
    vat::{Column, Vat},
};
pub use text::{
    document::{Assignment, Document},
    key_path::{KeyPath, Version, parent},
    toml,
};
