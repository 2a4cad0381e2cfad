//! The few figures by which a utility knows its customers.

use crate::{
    customer::Customer,
    model::standard::{BUSINESS_AREA, LIVING_AREA},
};
use rust_decimal::Decimal;

/// A customer's heat and areas, as they were priced. A figure that is not known is zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Quantities {
    /// The heat of the billed days, whichever answers gave it.
    pub heat_mwh: Decimal,
    /// The living area.
    pub living_area_m2: Decimal,
    /// The business area.
    pub business_area_m2: Decimal,
}

impl Quantities {
    pub(crate) fn of(customer: &Customer<'_>) -> Self {
        Self {
            heat_mwh: customer.heat.mwh.as_ref().map_or(Decimal::ZERO, |mwh| mwh.decimal()),
            living_area_m2: customer.answers.given(LIVING_AREA).unwrap_or_default(),
            business_area_m2: customer.answers.given(BUSINESS_AREA).unwrap_or_default(),
        }
    }
}
