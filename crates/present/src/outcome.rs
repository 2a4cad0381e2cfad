//! The result of any section.

use serde::Serialize;
use varmepris::{
    Answers, Basis, Bill, InputError, Insights, Instalments, Interest, Lang, Question, Section,
    Statement, Switch, Tariff,
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum Outcome {
    Bill(Bill),
    Instalments(Instalments),
    Statement(Statement),
    Basis(Basis),
    Interest(Interest),
    Switch(Switch),
    Insights(Insights),
}

/// A section of a tariff.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub tariff: &'a Tariff,
    /// A tariff that takes over inside a statement's period.
    pub next: Option<&'a Tariff>,
    pub section: Section,
    pub lang: Lang,
}

impl Job<'_> {
    pub fn questions(&self, answers: &Answers<'_>) -> Vec<Question> {
        match self.next.filter(|_| self.section == Section::Statement) {
            Some(next) => self.tariff.statement_questions(answers, next, self.lang),
            None => self.tariff.questions(self.section, answers, self.lang),
        }
    }

    pub fn run(&self, answers: &Answers<'_>) -> Result<Outcome, InputError> {
        let Self { tariff, next, lang, .. } = *self;
        Ok(match self.section {
            Section::Connect => Outcome::Bill(tariff.connect(answers, lang)?),
            Section::Fees => Outcome::Bill(tariff.fees(answers, lang)?),
            Section::Instalments => Outcome::Instalments(tariff.instalments(answers, lang)?),
            Section::Statement => Outcome::Statement(tariff.statement(answers, next, lang)?),
            Section::Basis => Outcome::Basis(tariff.basis(answers, lang)?),
            Section::Interest => Outcome::Interest(tariff.interest(answers, lang)?),
            Section::Switch => Outcome::Switch(tariff.switch(answers, lang)?),
            Section::Insights => Outcome::Insights(tariff.insights(answers, lang)?),
            _ => Outcome::Bill(tariff.bill(answers, lang)?),
        })
    }
}
