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
    /// The charges. A charge's version is `None` on the days when it is not in force.
    pub charges: Vec<Dated<Option<Charge>>>,
    /// The number of different [`ChargeId`]s among the charges.
    pub id_count: usize,
}

impl Schedule {
    /// Returns the charges that are in force on the day.
    pub(crate) fn on(&self, day: Date) -> impl Iterator<Item = &Charge> {
        self.charges.iter().filter_map(move |charge| charge.on(day).as_ref())
    }
}

/// The index of an `id` among those of a schedule. Several charges can have the same `id`.
pub(crate) type ChargeId = usize;

/// One `[[charge]]`, connection charge or fee, as it stands in one period.
#[derive(Clone, Debug)]
pub(crate) struct Charge {
    /// The reader gives one number to a charge and to those in the file that take over from it.
    /// Compare charges by `Tariff::key_of`, which also holds from one file to the next.
    pub key_in_file: usize,
    pub traits: ChargeTraits,
    pub label: Text,
    pub help: Text,
    pub id: Option<ChargeId>,
    /// The condition under which the charge applies. Without one, it applies to everyone.
    pub when: Option<Expr>,
    /// The author's own wording of `when`.
    pub when_text: Option<Text>,
    /// Whether the charge is left out of a statement for part of a year.
    pub full_year_only: bool,
    pub valid_to: Option<Date>,
    pub shape: Shape,
    pub minimum: Option<AmountOrShare>,
    pub maximum: Option<AmountOrShare>,
    pub kind: LineKind,
    pub vat_free: bool,
    /// Whether this unpriced connection charge may cost nothing. A switch can then be worked out
    /// without knowing its cost.
    pub may_be_free: bool,
    /// Whether the price is for one month, and so is due twelve times a year.
    pub monthly: bool,
    /// The number of years after connection at which the charge ends.
    pub years: Option<usize>,
    /// The answer that says how many times a fee was incurred.
    pub count: Option<NumberId>,
}

impl Charge {
    pub(crate) fn incentive(&self) -> Option<&Incentive> {
        if let Shape::Incentive(incentive) = &self.shape { Some(incentive) } else { None }
    }

    /// Returns whether the two have the same label, and so would look like one charge to a reader.
    /// This may decide how they are shown and what an author is warned of, but never an amount.
    pub(crate) fn is_namesake_of(&self, other: &Self, lang: Lang) -> bool {
        [Lang::Da, lang].into_iter().any(|lang| self.label.get(lang) == other.label.get(lang))
    }
}

/// What the amount of a bill's line depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum LineKind {
    /// The line depends on the metered heat or water.
    Use,
    /// The line does not change with this year's use.
    Fixed,
    /// The line depends on the return temperature or the cooling.
    Temperature,
}

/// How a charge's amount is worked out.
#[derive(Clone, Debug)]
pub(crate) enum Shape {
    /// One price, whatever the customer uses.
    Amount(Price),
    /// A quantity times a price.
    Rate(Quantity, Price),
    /// The quantity fills the tiers in turn, and each tier has its own price.
    Tiers(Quantity, Vec<Step>),
    /// The band that `by` falls in gives the price for the whole of `per`.
    Bands { per: Quantity, by: Quantity, steps: Vec<Step> },
    /// The price of the quantity depends on the month.
    Seasons(Quantity, Vec<Season>),
    /// A percentage of other charges.
    Share(Share),
    /// A surcharge or a bonus that depends on a temperature.
    Incentive(Box<Incentive>),
    /// The charge has no price of its own. Its minimum and maximum hold for the sum of these
    /// charges.
    Limit(Vec<ChargeId>),
    /// The charge is listed, but left out of the total.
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

/// What a price is multiplied by, such as the heat or the area.
#[derive(Clone, Debug)]
pub(crate) struct Quantity {
    pub formula: Expr,
    pub unit: Text,
    /// Whether the quantity builds up over the year, as heat does.
    pub metered: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Price {
    /// A price that stands on the sheet. `billed` includes VAT if the tariff's prices do, and
    /// `other` is the sheet's other column, if the file has it.
    Printed {
        billed: Decimal,
        other: Option<Decimal>,
    },
    Formula(Formula),
    /// One price for each choice of a question. It is `None` where the sheet has no price.
    By(ChoiceId, Vec<Option<Price>>),
}

/// A tier or a band.
#[derive(Clone, Debug)]
pub(crate) struct Step {
    /// The upper end of the step. The last step may have none.
    pub limit: Option<Decimal>,
    /// Whether a quantity exactly at the limit belongs to the next step.
    pub exclusive: bool,
    /// A fixed amount that is due in this band.
    pub amount: Option<Price>,
    /// The price for each unit of the quantity.
    pub price: Option<Price>,
    /// The step's range in words, such as "130–150 m²".
    pub range: Text,
}

#[derive(Clone, Debug)]
pub(crate) struct Season {
    /// The season's months, numbered from 1 to 12.
    pub months: Vec<u8>,
    pub price: Price,
    pub name: Text,
}

/// A percentage of the sum of earlier charges.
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
    /// The temperature that the incentive goes by, which is the return or the cooling.
    pub measure: NumberId,
    /// The quantity that a price per degree is multiplied by.
    pub per: Quantity,
    /// How to round to whole degrees. Without it, fractions of a degree count.
    pub rounding: Option<RoundingStrategy>,
    /// The surcharge, the bonus or both.
    pub sides: Vec<Side>,
}

/// The surcharge or the bonus of an [`Incentive`].
#[derive(Clone, Debug)]
pub(crate) struct Side {
    pub bonus: bool,
    /// Whether the side applies above its limit, rather than below it.
    pub upward: bool,
    /// The temperature past which the side applies.
    pub limit: Expr,
    /// The temperature that degrees are counted from, if that is not the limit.
    pub counted_from: Option<Expr>,
    pub rates: Vec<DegreeRate>,
    pub max_degrees: Option<Decimal>,
    pub cap: Option<AmountOrShare>,
}

/// What each degree costs or saves, within one range of temperatures.
#[derive(Clone, Debug)]
pub(crate) struct DegreeRate {
    pub rate: AmountOrShare,
    /// The temperature at which the next rate takes over.
    pub until: Option<Expr>,
}

impl Price {
    /// Returns the price as a number, if it is the same for every customer.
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
    /// Returns the meter whose monthly use spreads this quantity over the year.
    pub(crate) fn meter(&self) -> Meter {
        if matches!(self.formula, Expr::Answer(WATER)) { Meter::Water } else { Meter::Heat }
    }
}

impl Side {
    /// Returns how far `temperature` is past `from`, in the direction in which this side applies.
    pub(crate) fn past(&self, from: Exact, temperature: Exact) -> Result<Exact, ArithmeticError> {
        if self.upward { temperature.minus(from) } else { from.minus(temperature) }
    }
}
