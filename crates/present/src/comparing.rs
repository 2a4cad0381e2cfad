//! One form for several tariffs, and what each of them charges.

use crate::{
    field::Field,
    form::Form,
    periods::on,
    questionnaire::Questionnaire,
    report::{self, Block},
};
use varmepris::{Answers, Date, Lang, Question, Section, Tariff, compare};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ComparisonState {
    /// Every tariff's questions, each once.
    pub fields: Vec<Field>,
    pub report: Vec<Block>,
}

impl ComparisonState {
    pub fn new(tariffs: &[&Tariff], form: &Form, today: Option<Date>, lang: Lang) -> Self {
        let priced: Vec<Tariff> =
            tariffs.iter().map(|tariff| on(tariff, form.prices_on.or(today))).collect();
        let tariffs = &priced.iter().collect::<Vec<_>>();
        let mut questionnaire =
            Questionnaire::new(form, |answers| questions(tariffs, answers, lang), lang);
        let report = match compare(tariffs, &questionnaire.answers(), lang) {
            Ok(comparison) => {
                let problems = comparison.columns.iter().flat_map(|column| column.problems.clone());
                questionnaire.take_problems(problems.collect(), form, lang);
                report::comparison(&comparison, today, lang)
            }
            Err(error) => vec![Block::Warning(error.to_string())],
        };
        Self { fields: questionnaire.fields, report }
    }
}

fn questions(tariffs: &[&Tariff], answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    let mut all: Vec<Question> = Vec::new();
    for question in tariffs.iter().flat_map(|tariff| tariff.questions(Section::Bill, answers, lang))
    {
        if all.iter().all(|asked| asked.name != question.name) {
            all.push(question);
        }
    }
    all
}
