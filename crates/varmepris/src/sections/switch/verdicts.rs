//! Judges district heating against each rival, as far as the figures can settle it.

use crate::{
    customer::Customer,
    model::{answer::TypedId, unit::Dimension},
    numbers::{
        exact::{ArithmeticError, Exact, decimal},
        money::Money,
    },
    pricing::error::PricingError,
    sections::switch::options::OptionKind,
};
use serde::Serialize;

/// Typical costs are taken to be this far off, as a share of them.
const TYPICAL_ERROR: Exact = Exact::of(decimal(1, 1));
/// Even with the customer's own figures, a difference under this share of the cost settles nothing.
const LEAST_DIFFERENCE: Exact = Exact::of(decimal(2, 2));

/// How district heating fares against one other option over the twenty years.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Verdict {
    /// The option that district heating is set against.
    pub rival: OptionKind,
    /// How district heating fares.
    pub outcome: Outcome,
    /// The most that connecting may cost for district heating to be the cheaper. It is `None` if
    /// even a free connection would not do.
    pub break_even_connection: Option<Money>,
}

/// How the cost of district heating compares with another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Outcome {
    /// District heating costs less.
    Cheaper,
    /// The difference is too small for the figures to settle.
    AboutTheSame,
    /// District heating costs more.
    Dearer,
    /// District heating costs less so far, but the price of connecting is not known.
    DependsOnConnection,
}

/// A cost, and what it would be if the typical figures in it were too low.
#[derive(Clone, Copy)]
pub(super) struct Cost {
    pub expected: Money,
    pub high: Money,
}

impl Outcome {
    pub(super) fn of(district: Cost, rival: Cost) -> Result<Self, ArithmeticError> {
        let error = |cost: Cost| cost.high.minus(cost.expected);
        let of_typical = error(district)?.plus(error(rival)?)?;
        let unsettled = of_typical.max(rival.expected.times(LEAST_DIFFERENCE)?);
        let saving = rival.expected.minus(district.expected)?;
        Ok(if saving.exact().abs() <= unsettled.exact() {
            Self::AboutTheSame
        } else if saving > Money::ZERO {
            Self::Cheaper
        } else {
            Self::Dearer
        })
    }
}

/// Returns the customer with every typical price raised by as much as it may be off.
pub(super) fn with_high_costs<'t>(customer: &Customer<'t>) -> Result<Customer<'t>, PricingError> {
    let questions = &customer.tariff().file.questions;
    let mut high = customer.variant();
    for &id in &customer.typical {
        if let TypedId::Number(id) = questions.typed(id)
            && matches!(questions[id].dimension, Dimension::Money | Dimension::UnitPrice)
        {
            let price = customer.answers.number(id)?;
            high.answers.set(id, price.plus(price.times(TYPICAL_ERROR)?)?);
        }
    }
    Ok(high)
}
