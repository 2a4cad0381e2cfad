//! What a utility assumes about district heating and its rivals, for visitors who do not know.

use crate::model::answer::{Answer, QuestionId};
use rust_decimal::Decimal;
use varmepris_words::{Date, Text};

/// Amounts include VAT.
#[derive(Clone, Debug)]
pub(crate) struct SwitchAssumptions {
    pub as_of: Date,
    pub source: Text,
    pub loan_interest_percent: Option<Decimal>,
    pub loan_years: Option<Decimal>,
    /// To the tariff's own questions, such as the length of the service pipe.
    pub answers: Vec<(QuestionId, Answer)>,
    pub district: Installation,
    /// By their choice of `current_heating`, in its order.
    pub rivals: Vec<(&'static str, Installation)>,
}

/// One way to heat a home.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Installation {
    /// Of a unit of its fuel.
    pub price: Option<Decimal>,
    pub upkeep: Option<Decimal>,
    pub cost: Option<Decimal>,
    pub lifetime_years: Option<Decimal>,
    /// A heat pump's heat per kWh of electricity.
    pub factor: Option<Decimal>,
    /// What district heating's connection costs beyond the tariff's own prices.
    pub connection: Option<Decimal>,
}

impl SwitchAssumptions {
    pub(crate) fn rival(&self, name: &str) -> Installation {
        self.rivals
            .iter()
            .find(|(known, _)| *known == name)
            .map(|rival| rival.1)
            .unwrap_or_default()
    }

    /// Fuel prices move too much to be trusted after two years.
    pub(crate) fn is_stale(&self, today: Date) -> bool {
        self.as_of.plus_months(24) < today
    }
}
