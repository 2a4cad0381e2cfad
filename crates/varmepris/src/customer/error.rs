//! Why answers could not be priced.

use crate::{
    model::{answer::QuestionId, question::QuestionSpec},
    numbers::exact::ArithmeticError,
    reading::diagnostic::write_lines,
};
use serde::Serialize;
use std::fmt;
use varmepris_words::Lang;

/// An error that lists everything that is wrong with a set of answers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct InputError {
    /// The problems, of which there is at least one.
    pub problems: Vec<Problem>,
}

/// One thing that is wrong with the answers, and the field that it is about.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Problem {
    /// The name of the answer at fault, or `None` if no single answer is.
    pub field: Option<String>,
    /// The kind of problem.
    pub kind: ProblemKind,
    /// A message for the customer, which gives the field's label, what is wrong and the remedy.
    pub message: String,
    /// An answer that would solve the problem, if one is known.
    pub fix: Option<Fix>,
}

/// The kinds of [`Problem`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ProblemKind {
    /// A required answer was not given.
    Missing,
    /// An answer is unreadable, out of range or at odds with another.
    Invalid,
    /// The tariff knows no answer by that name.
    Unknown,
    /// The tariff has no price or rule for what was asked.
    NotPriced,
}

/// A replacement answer that a form can offer with a button.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Fix {
    /// The text of the button.
    pub label: String,
    /// The name of the answer to set. An answer about the heat replaces the heat given in any other
    /// unit.
    pub name: String,
    /// The value to set. If it is empty, the answer is to be taken away.
    pub value: String,
}

impl Problem {
    pub(crate) fn new(kind: ProblemKind, field: Option<&str>, message: String) -> Self {
        Self { field: field.map(str::to_owned), kind, message, fix: None }
    }

    pub(crate) fn about(
        question: &QuestionSpec,
        kind: ProblemKind,
        message: &str,
        lang: Lang,
    ) -> Self {
        Self::new(kind, Some(&question.name), question.labelled(message, lang))
    }

    /// Returns a problem that no single answer is to blame for.
    pub(crate) fn not_priced(message: String) -> Self {
        Self::new(ProblemKind::NotPriced, None, message)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(field) = &self.field {
            write!(formatter, "{field}: ")?;
        }
        formatter.write_str(&self.message)
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_lines(&self.problems, formatter)
    }
}

impl std::error::Error for InputError {}

impl From<Problem> for InputError {
    fn from(problem: Problem) -> Self {
        Self { problems: vec![problem] }
    }
}

/// Why the answers give no figure. Only a refusal is worded at once, because callers often expect
/// the other errors and never show them.
#[derive(Clone, Debug)]
pub(crate) enum AnswerError {
    Missing(QuestionId),
    Arithmetic(ArithmeticError),
    Refused(Box<Problem>),
}

impl From<ArithmeticError> for AnswerError {
    fn from(error: ArithmeticError) -> Self {
        Self::Arithmetic(error)
    }
}

impl From<Problem> for AnswerError {
    fn from(problem: Problem) -> Self {
        Self::Refused(Box::new(problem))
    }
}

/// Turns the error for a missing answer into `None`, and passes any other error on.
pub(crate) fn if_answered<T>(result: Result<T, AnswerError>) -> Result<Option<T>, AnswerError> {
    match result {
        Err(AnswerError::Missing(_)) => Ok(None),
        other => other.map(Some),
    }
}
