//! The shapes that a charge can have.

use crate::{
    formula::Expr,
    input::InputId,
    standard::{MONTHLY_HEAT, MONTHLY_WATER, WATER},
};
use rust_decimal::{Decimal, RoundingStrategy};
use serde::Serialize;
use varmepris_words::{Lang, Phrase, Show, Text, join, list, messages as m};

/// The charges of one section, in the file's order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Schedule {
    pub charges: Vec<Charge>,
    /// For each `id`, the labels of the charges that have it.
    pub groups: Vec<Text>,
}

/// A place in `Schedule::groups`.
pub(crate) type GroupId = usize;

#[derive(Clone, Debug)]
pub(crate) struct Charge {
    pub label: Text,
    pub help: Text,
    pub group: Option<GroupId>,
    pub when: Option<Expr>,
    pub shape: Shape,
    pub minimum: Option<Bound>,
    pub maximum: Option<Bound>,
    pub kind: LineKind,
    pub vat_free: bool,
    /// The price is for a month, so a year has twelve.
    pub monthly: bool,
    /// It ends this many years after connection.
    pub years: Option<usize>,
    /// The answer that says how many times a fee was incurred.
    pub count: Option<InputId>,
}

/// What a line of a bill follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum LineKind {
    /// Metered heat or water.
    Use,
    /// Anything that does not change with this year's use.
    Fixed,
    /// The return temperature or the cooling.
    Temperature,
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Amount(Price),
    Rate(Quantity, Price),
    /// Each part of the quantity at its own price.
    Tiers(Quantity, Vec<Step>),
    /// The step that `by` falls in prices the whole quantity.
    Bands {
        per: Quantity,
        by: Quantity,
        steps: Vec<Step>,
    },
    Seasons(Quantity, Vec<Season>),
    Share(Share),
    Incentive(Box<Incentive>),
    /// No price of its own: its minimum and maximum hold for these charges together.
    Limit(Vec<GroupId>),
    Unpriced(Unpriced),
}

/// Why a charge is listed but left out of the total.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Unpriced {
    /// The utility bills what it turns out to cost.
    ActualCost,
    /// The price is in another document.
    Elsewhere,
}

#[derive(Clone, Debug)]
pub(crate) struct Quantity {
    pub formula: Expr,
    pub unit: Text,
    pub metered: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Price {
    /// In the tariff's VAT order, and in the sheet's other column if the file has it.
    Printed {
        billed: Decimal,
        other: Option<Decimal>,
    },
    Formula(Expr),
    /// One for each choice of a question, where the sheet has one.
    By(InputId, Vec<Option<Price>>),
}

/// A tier or a band.
#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub limit: Option<Decimal>,
    /// The limit itself belongs to the next step.
    pub exclusive: bool,
    pub amount: Option<Price>,
    pub price: Option<Price>,
    /// Such as "130–150 m²".
    pub range: Text,
}

#[derive(Clone, Debug)]
pub(crate) struct Season {
    /// 1 to 12.
    pub months: Vec<u8>,
    pub price: Price,
    pub name: Text,
}

#[derive(Clone, Debug)]
pub(crate) struct Share {
    pub percent: Expr,
    pub of: Vec<GroupId>,
}

#[derive(Clone, Debug)]
pub(crate) enum Bound {
    Amount(Price),
    Share(Share),
}

#[derive(Clone, Debug)]
pub(crate) struct Incentive {
    /// The return temperature or the cooling.
    pub measure: InputId,
    /// What a price per degree is multiplied by.
    pub per: Quantity,
    /// How to make whole degrees, if fractions do not count.
    pub rounding: Option<RoundingStrategy>,
    /// The surcharge, the bonus or both.
    pub sides: Vec<Side>,
}

#[derive(Clone, Debug)]
pub(crate) struct Side {
    pub bonus: bool,
    /// It applies above its limit, not below.
    pub upward: bool,
    pub limit: Expr,
    pub counted_from: Option<Expr>,
    /// Each rate, and the temperature where the next takes over.
    pub rates: Vec<(Bound, Option<Expr>)>,
    pub max_degrees: Option<Decimal>,
    pub cap: Option<Bound>,
}

impl Schedule {
    pub(crate) fn labels(&self, groups: &[GroupId], lang: Lang) -> String {
        list(lang, groups.iter().map(|group| &self.groups[*group]), " + ")
    }
}

impl Side {
    pub(crate) fn name(&self) -> &'static Phrase {
        if self.bonus { &m::BONUS } else { &m::SURCHARGE }
    }

    /// Such as "surcharge over 37".
    pub(crate) fn describe(&self, limit: &dyn Show, lang: Lang) -> String {
        let edge = if self.upward { &m::RANGE_OVER } else { &m::RANGE_UNDER };
        join!(lang, self.name(), " ", edge.fill(lang, &[limit]))
    }
}

impl Price {
    /// The number, if the price is the same for everyone.
    pub(crate) fn printed(&self) -> Option<Decimal> {
        match self {
            Self::Printed { billed, .. } => Some(*billed),
            _ => None,
        }
    }
}

impl Quantity {
    /// The first of the twelve answers that spread this quantity over the year.
    pub(crate) fn monthly_readings(&self) -> InputId {
        if matches!(self.formula, Expr::Input(WATER)) { MONTHLY_WATER } else { MONTHLY_HEAT }
    }
}
