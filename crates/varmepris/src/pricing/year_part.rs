//! A part of a year, as pricing needs it.

use crate::{customer::seasons::Months, numbers::exact::Exact};

#[derive(Clone, Debug)]
pub(crate) struct YearPart {
    /// Its share of the year's days.
    pub time: Exact,
    /// Its share of the year's use.
    pub used: Exact,
    /// The share of the year's use that has already filled tiers.
    pub used_before: Exact,
    /// How much of each month it covers.
    pub months: Months,
    /// How much of each month the answers cover.
    pub period: Months,
}
