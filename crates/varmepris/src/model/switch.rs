//! What is assumed about district heating and its rivals, for visitors who do not know.

use crate::model::answer::{Answer, QuestionId};
use rust_decimal::Decimal;
use varmepris_words::{Date, DateArithmetic, Text};

/// The contents of a file's `[switch]`. All its amounts include VAT.
#[derive(Clone, Debug)]
pub(crate) struct SwitchAssumptions {
    pub as_of: Date,
    pub source: Text,
    pub loan_interest_percent: Option<Decimal>,
    pub loan_years: Option<Decimal>,
    /// Assumed answers to the tariff's own questions, such as the length of the service pipe.
    pub answers: Vec<(QuestionId, Answer)>,
    pub district: Installation,
    pub offer: Offer,
    /// The other ways of heating, each with its choice of `current_heating`, in the order of those
    /// choices.
    pub rivals: Vec<(&'static str, Installation)>,
}

/// The terms on which a utility connects a new customer.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Offer {
    /// The amount that is paid at once, for the connection and the unit together.
    pub now: Option<Decimal>,
    pub rent_per_month: Option<Decimal>,
    pub grant: Option<Decimal>,
    pub gas_disconnection: Option<Decimal>,
}

/// One way to heat a home.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Installation {
    /// The price of one unit of fuel.
    pub price: Option<Decimal>,
    pub upkeep: Option<Decimal>,
    pub cost: Option<Decimal>,
    pub lifetime_years: Option<Decimal>,
    /// The kWh of heat that a heat pump gives for each kWh of electricity.
    pub factor: Option<Decimal>,
    /// The share of its fuel's energy that a new boiler turns into heat.
    pub efficiency_percent: Option<Decimal>,
    /// What district heating's connection costs beyond the tariff's own prices.
    pub connection: Option<Decimal>,
}

impl SwitchAssumptions {
    /// Returns the assumptions about one way of heating. They are all `None` if the file has none.
    pub(crate) fn rival(&self, name: &str) -> Installation {
        let found = self.rivals.iter().find(|(known, _)| *known == name);
        found.map(|(_, rival)| *rival).unwrap_or_default()
    }

    /// Returns whether the assumptions are over two years old, by when fuel prices have moved too
    /// much to trust them.
    pub(crate) fn is_stale(&self, today: Date) -> bool {
        self.as_of.plus_months(24) < today
    }
}
