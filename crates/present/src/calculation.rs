//! Works out any section of a tariff.

use crate::{form::Form, questionnaire::Questionnaire};
use serde::Serialize;
use varmepris::{
    About, Answers, Basis, Bill, Forecast, InputError, Insights, Instalments, Interest, Lang,
    Question, Section, Statement, Switch, Tariff,
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum SectionResult {
    Bill(Bill),
    Instalments(Instalments),
    Statement(Statement),
    Basis(Basis),
    Interest(Interest),
    Switch(Switch),
    Insights(Insights),
    Forecast(Forecast),
}

/// A section of a tariff.
#[derive(Clone, Copy)]
pub struct Calculation<'a> {
    pub tariff: &'a Tariff,
    pub section: Section,
    pub lang: Lang,
}

/// A form's fields together with their result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SectionState {
    /// Of the prices that it is worked out at.
    pub about: About,
    pub questionnaire: Questionnaire,
    /// The result, or why there is none.
    pub result: Result<SectionResult, String>,
}

impl SectionState {
    pub(crate) fn is_estimate(&self) -> bool {
        self.bill().is_some_and(|bill| bill.estimate.is_some())
    }

    pub fn bill(&self) -> Option<&Bill> {
        if let Ok(SectionResult::Bill(bill)) = &self.result { Some(bill) } else { None }
    }
}

impl Calculation<'_> {
    pub fn state(&self, form: &Form) -> SectionState {
        let mut questionnaire =
            Questionnaire::new(form, |answers| self.questions(answers), self.lang);
        let result = self.run(&questionnaire.answers());
        let result =
            result.map_err(|error| questionnaire.take_problems(error.problems, form, self.lang));
        SectionState { about: self.tariff.about().clone(), questionnaire, result }
    }

    pub fn questions(&self, answers: &Answers<'_>) -> Vec<Question> {
        self.tariff.questions(self.section, answers, self.lang)
    }

    pub fn run(&self, answers: &Answers<'_>) -> Result<SectionResult, InputError> {
        let Self { tariff, lang, .. } = *self;
        Ok(match self.section {
            Section::Connect => SectionResult::Bill(tariff.connect(answers, lang)?),
            Section::Fees => SectionResult::Bill(tariff.fees(answers, lang)?),
            Section::Instalments => SectionResult::Instalments(tariff.instalments(answers, lang)?),
            Section::Statement => SectionResult::Statement(tariff.statement(answers, None, lang)?),
            Section::Basis => SectionResult::Basis(tariff.basis(answers, lang)?),
            Section::Interest => SectionResult::Interest(tariff.interest(answers, lang)?),
            Section::Switch => SectionResult::Switch(tariff.switch(answers, lang)?),
            Section::Insights => SectionResult::Insights(tariff.insights(answers, lang)?),
            Section::Forecast => SectionResult::Forecast(tariff.forecast(answers, lang)?),
            _ => SectionResult::Bill(tariff.bill(answers, lang)?),
        })
    }
}
