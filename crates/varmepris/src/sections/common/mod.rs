//! What sections are built from. A section uses these, and never another section.

pub(crate) mod bill;
pub(crate) mod charge_table;
pub(crate) mod definition;
pub(crate) mod grounds;
pub(crate) mod heating_year;
pub(crate) mod on_answers;
pub(crate) mod on_charges;
pub(crate) mod on_days;
pub(crate) mod on_tariff;
pub(crate) mod parts;
pub(crate) mod payments;
pub(crate) mod quantities;
pub(crate) mod readings;
pub(crate) mod remarks;
pub(crate) mod split;
pub(crate) mod use_by_stretch;
pub(crate) mod year;
