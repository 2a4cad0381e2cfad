//! The names of the built-in answers that a list treats specially, and that have no role of their own.
//! These names are the same under every tariff and in both languages.

pub(crate) use varmepris_present::answer::LIVING_AREA;

pub(crate) const BUSINESS_AREA: &str = "business_area_m2";
pub(crate) const ESTIMATE_FROM: &str = "estimate_from";
pub(crate) const JANUARY_HEAT: &str = "jan_mwh";
pub(crate) const WATER: &str = "water_m3";
pub(crate) const PAID: &str = "paid_on_account";
pub(crate) const PERIOD_START: &str = "period_start";
pub(crate) const PERIOD_END: &str = "period_end";
pub(crate) const READING_START: &str = "reading_start";
pub(crate) const READING_END: &str = "reading_end";
pub(crate) const READING_UNIT: &str = "reading_unit";

/// Returns whether this answer is one of the meter's two readings.
pub(crate) fn is_reading(name: &str) -> bool {
    name == READING_START || name == READING_END
}
