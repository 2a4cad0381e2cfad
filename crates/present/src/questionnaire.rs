//! The fields that a visitor is shown, filled in from their form.

use crate::{
    field::{Field, Hint},
    form::Form,
    report::Block,
};
use varmepris::{Answers, Lang, Problem, ProblemKind, Question};
use varmepris_words::{join, list, say};

/// The questions that apply, and the answers to them alone. An answer whose question has gone
/// out of sight is kept in the form, but can neither change nor block the result.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Questionnaire {
    pub fields: Vec<Field>,
    answers: Vec<(String, String)>,
}

impl Questionnaire {
    pub fn new(form: &Form, ask: impl Fn(&Answers<'_>) -> Vec<Question>, lang: Lang) -> Self {
        let mut questions = ask(&form.answers());
        let unanswered = questions.iter().filter(|question| form.value(&question.name).is_none());
        let examples: Vec<(String, String)> = unanswered
            .filter_map(|question| Some((question.name.clone(), question.example.clone()?)))
            .collect();
        let mut answers = form.answers();
        if !examples.is_empty() {
            answers.extend(borrowed(&examples));
            questions = ask(&answers);
        }
        // An answer that is out of sight must not cast doubt on another.
        if questions.iter().any(|question| question.doubt.is_some()) {
            answers.retain(|(name, _)| questions.iter().any(|asked| asked.name == *name));
            questions = ask(&answers);
        }
        let mut questionnaire = Self::default();
        for question in questions {
            let mut field = Field::asking(question, lang);
            form.fill(&mut field, lang);
            let example =
                examples.iter().find(|(name, _)| *name == field.name).map(|(_, value)| &**value);
            if let Some(example) = example {
                (field.text, field.is_example) = (field.display(example, lang), true);
            }
            if let Some(value) =
                example.or(form.value(&field.name)).filter(|value| !value.is_empty())
            {
                questionnaire.answers.push((field.name.clone(), value.to_owned()));
            }
            questionnaire.fields.push(field);
        }
        questionnaire
    }

    pub fn answers(&self) -> Vec<(&str, &str)> {
        borrowed(&self.answers).collect()
    }

    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.is_for(name))
    }

    /// Takes the doubts out of a report, so that a half-typed figure is not scolded.
    pub fn spare_doubts(&self, report: &mut Vec<Block>) {
        for doubt in self.fields.iter().flat_map(|field| &field.doubt) {
            report.retain(|block| !matches!(block, Block::Warning(text) if *text == doubt.message));
        }
    }

    /// Says which answers are not the visitor's own.
    pub fn example_note(&self, lang: Lang) -> Option<String> {
        let examples = list(
            lang,
            self.fields.iter().filter(|field| field.is_example).map(|field| &field.label),
            ", ",
        );
        (!examples.is_empty()).then(|| match self.fields.iter().any(|field| field.answered) {
            true => say!(lang, EXAMPLE_PARTLY, examples),
            false => say!(lang, EXAMPLE_SHOWN),
        })
    }

    /// Puts each problem on its field, and returns what to say in place of a result.
    pub fn take_problems(&mut self, problems: Vec<Problem>, form: &Form, lang: Lang) -> String {
        let (mut missing, mut wrong, mut others) = (Vec::new(), Vec::new(), Vec::new());
        for problem in problems {
            let name = problem.field.unwrap_or_default();
            let Some(field) = self.fields.iter_mut().find(|field| field.is_for(&name)) else {
                others.push(problem.message);
                continue;
            };
            field.is_at_fault = true;
            let is_missing = problem.kind == ProblemKind::Missing;
            let labels = if is_missing { &mut missing } else { &mut wrong };
            if !labels.contains(&field.label) {
                labels.push(field.label.clone());
            }
            // A field that nobody has touched is not a mistake yet.
            if !is_missing || form.value(&name).is_some() {
                field.error =
                    Some(Hint { message: problem.message, offer: problem.fix.map(Into::into) });
            }
        }
        let named = |labels: &[String]| match labels {
            [first, second, third, _, _, ..] => join!(lang, first, ", ", second, ", ", third, " …"),
            _ => list(lang, labels, ", "),
        };
        others.extend((!wrong.is_empty()).then(|| say!(lang, PLEASE_CORRECT, named(&wrong))));
        others.extend((!missing.is_empty()).then(|| say!(lang, PLEASE_FILL_IN, named(&missing))));
        list(lang, others, " ")
    }
}

fn borrowed(pairs: &[(String, String)]) -> impl Iterator<Item = (&str, &str)> {
    pairs.iter().map(|(name, value)| (&**name, &**value))
}
