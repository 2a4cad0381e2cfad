//! What sections are built from. A section uses these, and never another section.

pub(crate) mod bill;
pub(crate) mod definition;
pub(crate) mod parts;
pub(crate) mod payments;
pub(crate) mod readings;
pub(crate) mod remarks;
pub(crate) mod split;
