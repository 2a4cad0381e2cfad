//! The shapes that a charge can have.

use crate::model::{
    answer::{ChoiceId, NumberId},
    charge_key::ChargeTraits,
    dated::Dated,
    formula::{Expr, Formula},
    standard::{Meter, WATER},
    terms::Topic,
};
use crate::numbers::exact::{ArithmeticError, Exact};
use rust_decimal::{Decimal, RoundingStrategy};
use serde::Serialize;
use varmepris_words::{Date, Lang, Text};

/// The charges of one topic, in the file's order.
#[derive(Clone, Debug)]
pub(crate) struct Schedule {
    pub topic: Topic,
    /// `None` on the days that a charge is not in force.
    pub charges: Vec<Dated<Option<Charge>>>,
    pub id_count: usize,
}

impl Schedule {
    /// Returns the charges that are in force on the day.
    pub(crate) fn on(&self, day: Date) -> impl Iterator<Item = &Charge> {
        self.charges.iter().filter_map(move |charge| charge.on(day).as_ref())
    }
}

/// An `id` that one or more charges have, counted from 0.
pub(crate) type ChargeId = usize;

#[derive(Clone, Debug)]
pub(crate) struct Charge {
    /// The reader gives one number to a charge and to those in the file that take over from it.
    /// Compare charges by `Tariff::key_of`, which also holds from one file to the next.
    pub key_in_file: usize,
    pub traits: ChargeTraits,
    pub label: Text,
    pub help: Text,
    pub id: Option<ChargeId>,
    pub when: Option<Expr>,
    /// `when` in the author's own words.
    pub when_text: Option<Text>,
    /// It is left out of a statement for part of a year.
    pub full_year_only: bool,
    pub valid_to: Option<Date>,
    pub shape: Shape,
    pub minimum: Option<AmountOrShare>,
    pub maximum: Option<AmountOrShare>,
    pub kind: LineKind,
    pub vat_free: bool,
    /// An unpriced connection charge that perhaps costs nothing, so a switch can do without its cost.
    pub may_be_free: bool,
    /// The price is for a month, so a year has twelve.
    pub monthly: bool,
    /// It ends this many years after connection.
    pub years: Option<usize>,
    /// The answer that says how many times a fee was incurred.
    pub count: Option<NumberId>,
}

impl Charge {
    pub(crate) fn incentive(&self) -> Option<&Incentive> {
        if let Shape::Incentive(incentive) = &self.shape { Some(incentive) } else { None }
    }

    /// Whether the two would look like one charge to a reader. This may decide how they are shown,
    /// and what an author is warned of, but never an amount.
    pub(crate) fn is_namesake_of(&self, other: &Self, lang: Lang) -> bool {
        [Lang::Da, lang].into_iter().any(|lang| self.label.get(lang) == other.label.get(lang))
    }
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
    Limit(Vec<ChargeId>),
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
    Formula(Formula),
    /// One for each choice of a question, where the sheet has one.
    By(ChoiceId, Vec<Option<Price>>),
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
    pub of: Vec<ChargeId>,
}

#[derive(Clone, Debug)]
pub(crate) enum AmountOrShare {
    Amount(Price),
    Share(Share),
}

#[derive(Clone, Debug)]
pub(crate) struct Incentive {
    /// The return temperature or the cooling.
    pub measure: NumberId,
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
    pub rates: Vec<(AmountOrShare, Option<Expr>)>,
    pub max_degrees: Option<Decimal>,
    pub cap: Option<AmountOrShare>,
}

impl Price {
    /// The number, if the price is the same for everyone.
    pub(crate) fn printed(&self) -> Option<Decimal> {
        match self {
            Self::Printed { billed, .. } => Some(*billed),
            _ => None,
        }
    }

    pub(crate) fn has_formula(&self) -> bool {
        match self {
            Self::Printed { .. } => false,
            Self::Formula(_) => true,
            Self::By(_, prices) => prices.iter().flatten().any(Self::has_formula),
        }
    }
}

impl Quantity {
    /// The meter whose months spread this quantity over the year.
    pub(crate) fn meter(&self) -> Meter {
        if matches!(self.formula, Expr::Answer(WATER)) { Meter::Water } else { Meter::Heat }
    }
}

impl Side {
    /// How far `temperature` is past `from`, in the direction that this side applies.
    pub(crate) fn past(&self, from: Exact, temperature: Exact) -> Result<Exact, ArithmeticError> {
        if self.upward { temperature.minus(from) } else { from.minus(temperature) }
    }
}
