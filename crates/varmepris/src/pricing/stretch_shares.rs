//! How much of a year's charges falls in one stretch.

use crate::{customer::seasons::Months, model::standard::Meter, numbers::exact::Exact};

/// One stretch's shares of the year's days, heat and water.
///
/// Pricing scales a whole year's quantities down by these. The customer's `PartOfYear` goes the
/// other way, and scales their answers up to a whole year.
#[derive(Clone, Debug)]
pub(crate) struct StretchShares {
    /// The stretch's share of the year's days.
    pub time: Exact,
    pub heat: UseShare,
    pub water: UseShare,
    /// The share of each month that the stretch covers.
    pub months: Months,
    /// The share of each month that all the stretches cover together.
    pub billed_months: Months,
}

/// How much of the year's heat or water was used in a stretch, and before it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct UseShare {
    /// The share that was used in the stretch.
    pub during: Exact,
    /// The share that earlier stretches used, which has already filled the lowest tiers.
    pub before: Exact,
}

impl StretchShares {
    pub(crate) fn used(&self, meter: Meter) -> UseShare {
        match meter {
            Meter::Heat => self.heat,
            Meter::Water => self.water,
        }
    }
}
