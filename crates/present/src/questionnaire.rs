//! The fields that a visitor is shown, filled in from their form.

use crate::{
    field::{Field, Hint},
    form::Form,
};
use varmepris::{
    Answers, Lang, Problem, ProblemKind, Question,
    internal::{Remark, RemarkKind, Subject},
};
use varmepris_words::{join, list, say};

/// The questions that apply, and the answers to them alone. An answer whose question has gone
/// out of sight is kept in the form, but can neither change nor block the result.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Questionnaire {
    pub fields: Vec<Field>,
    answers: Vec<(String, String)>,
    /// These are the form's answers that have no field here.
    out_of_sight: Vec<(String, String)>,
}

impl Questionnaire {
    pub fn new(form: &Form, ask: impl Fn(&Answers<'_>) -> Vec<Question>, lang: Lang) -> Self {
        let mut questions = ask(&form.answers());
        let examples = examples(&questions, form);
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
        Self::filled(questions, &examples, form, lang)
    }

    fn filled(
        questions: Vec<Question>,
        examples: &[(String, String)],
        form: &Form,
        lang: Lang,
    ) -> Self {
        let mut questionnaire = Self::default();
        for question in questions {
            let mut field = Field::asking(question, lang);
            form.fill(&mut field, lang);
            let example =
                examples.iter().find(|(name, _)| *name == field.name).map(|(_, value)| &**value);
            if let Some(example) = example {
                field.text = field.display(example, lang);
                field.is_example = true;
            }
            if let Some(value) =
                example.or(form.value(&field.name)).filter(|value| !value.is_empty())
            {
                questionnaire.answers.push((field.name.clone(), value.to_owned()));
            }
            questionnaire.fields.push(field);
        }
        for (name, value) in form.answers() {
            if !questionnaire.has_field_named(name) {
                questionnaire.out_of_sight.push((name.to_owned(), value.to_owned()));
            }
        }
        questionnaire
    }

    /// Returns the answers to these same fields in a changed form. It gives `None` if an answer has
    /// come or gone, or if one out of sight has changed, since that may lead to other fields.
    pub(crate) fn answers_after_keystroke<'a>(
        &'a self,
        form: &'a Form,
    ) -> Option<Vec<(&'a str, &'a str)>> {
        let out_of_sight =
            form.answers().into_iter().filter(|(name, _)| !self.has_field_named(name));
        if !out_of_sight.eq(borrowed(&self.out_of_sight)) {
            return None;
        }
        let mut answers = Vec::with_capacity(self.answers.len());
        for field in &self.fields {
            let before = borrowed(&self.answers).find(|(name, _)| *name == field.name);
            let now = form.value(&field.name);
            match (before, now) {
                (Some(example), None) if field.is_example => answers.push(example),
                (Some((name, _)), Some(value)) if !field.is_example && !value.is_empty() => {
                    answers.push((name, value));
                }
                (None, None | Some("")) => {}
                _ => return None,
            }
        }
        Some(answers)
    }

    /// Fills the same fields in again. It gives `None` if the questions or their examples are others.
    pub(crate) fn refilled(
        &self,
        questions: Vec<Question>,
        form: &Form,
        lang: Lang,
    ) -> Option<Self> {
        let examples = examples(&questions, form);
        let refilled = Self::filled(questions, &examples, form, lang);
        refilled.layout().eq(self.layout()).then_some(refilled)
    }

    fn layout(&self) -> impl Iterator<Item = (&str, bool)> {
        self.fields.iter().map(|field| (&*field.name, field.is_example))
    }

    fn has_field_named(&self, name: &str) -> bool {
        self.fields.iter().any(|field| field.name == name)
    }

    pub fn answers(&self) -> Vec<(&str, &str)> {
        borrowed(&self.answers).collect()
    }

    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.is_for(name))
    }

    /// Whether the remark is a doubt that one of the fields shows too. Such a doubt is held back
    /// while the visitor types, so that a half-typed figure is not scolded.
    pub(crate) fn shows_doubt(&self, remark: &Remark) -> bool {
        let (RemarkKind::Doubt, Subject::Answer(name)) = (remark.kind, &remark.subject) else {
            return false;
        };
        self.fields.iter().any(|field| field.name == *name && field.doubt.is_some())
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

/// Returns the names and values of the examples for the questions that the visitor has not touched.
fn examples(questions: &[Question], form: &Form) -> Vec<(String, String)> {
    let untouched = questions.iter().filter(|question| form.value(&question.name).is_none());
    untouched
        .filter_map(|question| Some((question.name.clone(), question.example.clone()?)))
        .collect()
}

fn borrowed(pairs: &[(String, String)]) -> impl Iterator<Item = (&str, &str)> {
    pairs.iter().map(|(name, value)| (&**name, &**value))
}
