//! A part of a year, as pricing needs it.

use crate::{customer::seasons::Months, model::standard::Meter, numbers::exact::Exact};

#[derive(Clone, Debug)]
pub(crate) struct YearPart {
    /// Its share of the year's days.
    pub time: Exact,
    pub heat: Used,
    pub water: Used,
    /// How much of each month it covers.
    pub months: Months,
    /// How much of each month the answers cover.
    pub period: Months,
}

/// Shares of the year's use.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Used {
    pub during: Exact,
    /// What has already filled tiers.
    pub before: Exact,
}

impl YearPart {
    pub(crate) fn used(&self, meter: Meter) -> Used {
        match meter {
            Meter::Heat => self.heat,
            Meter::Water => self.water,
        }
    }
}
