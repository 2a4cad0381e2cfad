//! Why a customer could not be priced.

use crate::{
    customer::error::{AnswerError, Problem},
    model::answer::{ChoiceId, NumberId},
    numbers::exact::{ArithmeticError, Exact},
};
use varmepris_words::Text;

#[derive(Debug)]
pub(crate) enum PricingError {
    Answer(AnswerError),
    /// The sheet has no price for what the customer chose in this question.
    NoPrice(ChoiceId),
    OffTheScale(Box<OffTheScale>),
}

/// The error that a quantity is negative, or past the sheet's last tier or band.
#[derive(Debug)]
pub(crate) struct OffTheScale {
    /// The label of the charge.
    pub charge: Text,
    pub size: Exact,
    pub unit: Text,
    /// The question to blame, if the quantity is simply one answer.
    pub question: Option<NumberId>,
}

impl From<AnswerError> for PricingError {
    fn from(error: AnswerError) -> Self {
        Self::Answer(error)
    }
}

impl From<ArithmeticError> for PricingError {
    fn from(error: ArithmeticError) -> Self {
        Self::Answer(error.into())
    }
}

impl From<Problem> for PricingError {
    fn from(problem: Problem) -> Self {
        Self::Answer(problem.into())
    }
}
