//! The statement whose total is in question, and the causes that can be found for the difference.

use crate::{
    customer::{Customer, answers::Answers},
    model::answer::NumberId,
    numbers::{
        exact::{Exact, decimal},
        money::Money,
    },
    sections::{
        common::{bill::Bill, heating_year::PERIOD_START, split::Split},
        statement::{
            questions::{PERIOD_END, YEAR},
            search::{Trial, gap},
        },
    },
};
use serde::Serialize;
use varmepris_words::{Date, DateArithmetic};

/// A possible reason why the total on a customer's statement differs from the one worked out here.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Cause {
    /// The kind of cause.
    pub kind: CauseKind,
    /// The cause in words, for the customer.
    pub explanation: String,
    /// The name of the answer that was changed to find this cause, or of one that is missing.
    pub name: Option<String>,
    /// The value that the answer was changed to.
    pub value: Option<String>,
    /// The total that the cause leads to, or `None` if it cannot be priced.
    pub total: Option<Money>,
    /// Whether `total` is the stated total but for rounding, and is unlikely to be so by chance.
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
    /// A temperature that an incentive lacks, if there is one.
    pub missing_temperature: Option<NumberId>,
    pub stated: Money,
    /// Returns the statement's total for other answers, if the tariff has prices for all its days.
    pub price: &'a dyn Fn(&Answers<'_>) -> Option<Money>,
}

impl Inquiry<'_> {
    pub(super) fn customer(&self) -> &Customer<'_> {
        self.split.first()
    }

    /// Returns whether the bill leaves out something that cannot be priced. That may well go by the
    /// heat, and any difference could then be taken for another use of heat.
    pub(super) fn is_incomplete(&self) -> bool {
        self.missing_temperature.is_some() || !self.bill.not_included.is_empty()
    }

    fn is_in_whole_kroner(&self) -> bool {
        Exact::of(self.stated.exact().round(0)) == self.stated.exact()
    }

    /// Returns whether a total is the stated one, allowing for lines that are rounded another way,
    /// or for a total stated in whole kroner.
    pub(super) fn fits(&self, total: Money) -> bool {
        let slack = Exact::of(decimal(if self.is_in_whole_kroner() { 50 } else { 5 }, 2));
        gap(total, self.stated).is_some_and(|gap| gap.exact() <= slack)
    }

    /// Returns whether a total that a search has found is evidence. Some step of a search always
    /// comes near, so it must come a hundred times nearer than the steps are apart.
    pub(super) fn is_evidence(
        &self,
        found: Trial,
        total_at: &dyn Fn(i32) -> Option<Money>,
    ) -> bool {
        let least_spacing = || {
            if self.is_in_whole_kroner() {
                return Some(Exact::whole(100));
            }
            // The totals that fit as well as this one span twice its gap, and one øre.
            let twice_gap = gap(found.total, self.stated)?.exact().times(Exact::whole(200)).ok()?;
            twice_gap.plus(Exact::ONE).ok()
        };
        let is_far_enough = |(spacing, least): (Money, Exact)| spacing.exact() >= least;
        self.fits(found.total)
            && found.spacing(total_at).zip(least_spacing()).is_some_and(is_far_enough)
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
        self.total_replacing(&[name], name, value)
    }

    /// Returns the total of the whole heating year that begins on `first`, without the answers that
    /// are `left_out`.
    pub(super) fn total_of_year(&self, first: Date, left_out: &[NumberId]) -> Option<Money> {
        let answers = &self.customer().answers;
        let start = &*answers.question(&PERIOD_START).name;
        let mut replaced =
            vec![start, &answers.question(&PERIOD_END).name, &answers.question(&YEAR).name];
        replaced.extend(left_out.iter().map(|id| &*answers.question(*id).name));
        self.total_replacing(&replaced, start, &first.iso())
    }

    /// Returns the statement's total with one answer in place of those with the `replaced` names.
    fn total_replacing(&self, replaced: &[&str], name: &str, value: &str) -> Option<Money> {
        let mut answers = self.answers.to_vec();
        answers.retain(|(other, _)| !replaced.contains(other));
        answers.push((name, value));
        (self.price)(&answers)
    }
}
