//! The statement whose total is in question, and the causes that can be found for the difference.

use crate::{
    customer::{Customer, answers::Answers},
    model::remark::{Remark, RemarkKind},
    numbers::{
        exact::{Exact, decimal},
        money::Money,
    },
    sections::{
        common::{bill::Bill, split::Split},
        statement::search::gap,
    },
};
use serde::Serialize;

/// A possible reason why the total on a customer's statement differs from the one worked out here.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Cause {
    /// The kind of cause.
    pub kind: CauseKind,
    /// The cause in words, for the customer.
    pub explanation: String,
    /// The name of the answer that was changed to find this cause, if one was.
    pub name: Option<String>,
    /// The value that the answer was changed to.
    pub value: Option<String>,
    /// The total that the cause leads to, or `None` if it cannot be priced.
    pub total: Option<Money>,
    /// Whether `total` is the stated total but for rounding, and not just near it.
    pub is_exact: bool,
}

/// The kinds of [`Cause`], with the likeliest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CauseKind {
    /// The stated figure is not the total, but the total without VAT, the balance or what was paid.
    OtherFigure,
    /// The statement has a fee, or a charge that a flag, choice or count brings in or takes out.
    Charge,
    /// A temperature is missing, or differs from the utility's.
    Temperature,
    /// The utility has another area, or another size that a charge goes by.
    Area,
    /// The statement is for a part of the year, or for another year.
    Period,
    /// The utility has measured another use of heat or water.
    Use,
}

/// The most fees, answers or choices that are tried. It bounds the work for a very large tariff.
pub(super) const MOST_TRIED: usize = 24;
/// The most times that one fee is taken to be on a statement.
pub(super) const MOST_FEES: i32 = 3;

/// A statement as it was worked out here, and the total that the customer says it has.
pub(crate) struct Inquiry<'a> {
    pub split: &'a Split<'a>,
    pub answers: &'a Answers<'a>,
    pub bill: &'a Bill,
    pub stated: Money,
    /// Returns the statement's total for other answers.
    pub price: &'a dyn Fn(&Answers<'_>) -> Option<Money>,
}

impl Inquiry<'_> {
    pub(super) fn customer(&self) -> &Customer<'_> {
        self.split.first()
    }

    pub(super) fn missing_temperature(&self) -> Option<&Remark> {
        self.bill.remarks.iter().find(|remark| remark.kind == RemarkKind::MissingTemperature)
    }

    /// Returns whether a total is the stated one, allowing for lines that are rounded another way,
    /// or for a total stated in whole kroner.
    pub(super) fn fits(&self, total: Money) -> bool {
        let is_whole = Exact::of(self.stated.exact().round(0)) == self.stated.exact();
        let slack = Exact::of(decimal(if is_whole { 50 } else { 5 }, 2));
        gap(total, self.stated).is_some_and(|gap| gap.exact() <= slack)
    }

    pub(super) fn cause(
        &self,
        kind: CauseKind,
        explanation: String,
        total: Option<Money>,
    ) -> Cause {
        let is_exact = total.is_some_and(|total| self.fits(total));
        Cause { kind, explanation, name: None, value: None, total, is_exact }
    }

    /// Returns the statement's total with one answer changed.
    pub(super) fn total_with(&self, name: &str, value: &str) -> Option<Money> {
        let mut answers = self.answers.to_vec();
        answers.retain(|(other, _)| *other != name);
        answers.push((name, value));
        (self.price)(&answers)
    }
}
