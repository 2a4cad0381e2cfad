//! An answer to a question, and the names of the built-in answers that this crate refers to.

/// The answer that says what the year's heat is estimated from.
pub(crate) const ESTIMATE_FROM: &str = "estimate_from";
/// The choice of [`ESTIMATE_FROM`] for a visitor who knows their heat.
pub(crate) const NO_ESTIMATE: &str = "none";
/// The choice of [`ESTIMATE_FROM`] that goes by the home's area. The remaining choices are fuels.
pub(crate) const FROM_AREA: &str = "area";
pub const LIVING_AREA: &str = "living_area_m2";
pub(crate) const CURRENT_HEATING: &str = "current_heating";
pub(crate) const COOLING: &str = "cooling_c";
pub(crate) const RETURN: &str = "return_c";
pub(crate) const SUPPLY: &str = "supply_c";
pub(crate) const WATER: &str = "water_m3";
pub(crate) const STATED_TOTAL: &str = "statement_total";
pub(crate) const PAID: &str = "paid_on_account";
pub(crate) const PLANNED: &str = "planned_on_account";

/// A value for the question with this name, written as links and the engine write it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    pub name: String,
    pub value: String,
}

impl Answer {
    pub(crate) fn new(name: &str, value: &str) -> Self {
        Self { name: name.to_owned(), value: value.to_owned() }
    }

    /// Returns the name and the value, which is how the engine takes an answer.
    pub(crate) fn as_pair(&self) -> (&str, &str) {
        (&self.name, &self.value)
    }
}
