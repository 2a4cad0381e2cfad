//! Reads and asks for the figures that a customer copies.

use crate::{
    customer::{
        Customer,
        answers::Answers,
        bad_answer,
        error::{Problem, ProblemKind},
    },
    model::{answer::AnswerType, copied, question::Group},
    numbers::exact::Exact,
    reading::answer::read_answer,
    wording::question::Question,
};
use rust_decimal::Decimal;
use varmepris_words::say;

/// The customer, and the answers that their copied figures are among.
#[derive(Clone, Copy)]
pub(crate) struct Figures<'a> {
    pub customer: &'a Customer<'a>,
    pub answers: &'a Answers<'a>,
}

/// A figure that can be copied.
pub(crate) struct Figure {
    pub name: String,
    pub label: String,
    /// Whether it is an amount or a price, and not a quantity.
    pub is_money: bool,
}

impl Figures<'_> {
    /// Returns the names of the figures that are given.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        let names = self.answers.iter().map(|(name, _)| *name);
        names.filter(|name| self.customer.tariff().is_copied_figure(name))
    }

    fn unit(&self, figure: &Figure) -> &str {
        if figure.is_money { self.customer.tariff().about.currency_symbol() } else { "" }
    }

    /// Returns the figure, if it is given.
    pub(super) fn read(&self, figure: &Figure) -> Result<Option<Exact>, Problem> {
        let mut given = self.answers.iter().filter(|(name, _)| *name == figure.name);
        let Some((name, text)) = given.next() else { return Ok(None) };
        let lang = self.customer.lang();
        let spec = copied::spec(name, &figure.label, self.unit(figure));
        let invalid = |message: &str| Problem::about(&spec, ProblemKind::Invalid, message, lang);
        if given.next().is_some() {
            return Err(invalid(&say!(lang, ANSWER_TWICE)));
        }
        let answer =
            read_answer(&spec, text).map_err(|why| invalid(&bad_answer::message(&why, lang)))?;
        Ok(Decimal::of(answer).map(Exact::of))
    }

    pub(super) fn question(&self, figure: &Figure, group: Group, help: String) -> Question {
        let spec = copied::spec(&figure.name, &figure.label, self.unit(figure));
        Question { group, help, ..Question::plain(&spec, self.customer.lang()) }
    }
}
