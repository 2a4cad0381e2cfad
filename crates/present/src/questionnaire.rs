//! The fields that a visitor is shown, filled in from their form.

use crate::{
    answer::Answer,
    field::{Field, Hint, Offer},
    form::Form,
};
use varmepris::{
    Answers, Lang, Problem, ProblemKind, Question,
    internal::{Remark, RemarkKind, Subject},
};
use varmepris_words::{and_list, list, lowered, say};

/// Whether the visitor is in the middle of typing an answer.
///
/// Errors and doubts wait for a pause, because a half-typed figure often looks like a mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typing {
    Ongoing,
    Paused,
}

impl Typing {
    pub fn ongoing_if(is_typing: bool) -> Self {
        if is_typing { Self::Ongoing } else { Self::Paused }
    }
}

/// The questions that apply, and the answers to those questions alone.
///
/// An answer is out of sight when its question no longer applies. The form keeps it, in case the
/// question comes back, but it can neither change nor block the result.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Questionnaire {
    pub fields: Vec<Field>,
    /// The answers to the fields, with examples for the fields that the visitor has not touched.
    answers: Vec<Answer>,
    /// The form's answers that have no field here.
    out_of_sight: Vec<Answer>,
}

impl Questionnaire {
    /// Builds the fields for a form. `ask` returns the questions that a set of answers leads to.
    pub fn new(form: &Form, ask: impl Fn(&Answers<'_>) -> Vec<Question>, lang: Lang) -> Self {
        let mut answers = form.answers();
        let mut questions = ask(&answers);
        // An example counts as an answer, so it may lead to other questions.
        let examples = examples(&questions, form);
        if !examples.is_empty() {
            answers.extend(pairs(&examples));
            questions = ask(&answers);
        }
        // An answer that is out of sight must not cast doubt on another.
        if questions.iter().any(|question| question.doubt.is_some()) {
            answers.retain(|(name, _)| questions.iter().any(|asked| asked.name == *name));
            questions = ask(&answers);
        }
        Self::filled(questions, &examples, form, lang)
    }

    fn filled(questions: Vec<Question>, examples: &[Answer], form: &Form, lang: Lang) -> Self {
        let mut questionnaire = Self::default();
        for question in questions {
            let mut field = Field::asking(question, lang);
            form.fill(&mut field, lang);
            let example = value_of(&field.name, examples);
            if let Some(example) = example {
                field.text = field.display(example, lang);
                field.is_example = true;
            }
            let value = example.or(form.value(&field.name)).unwrap_or_default();
            if !value.is_empty() {
                questionnaire.answers.push(Answer::new(&field.name, value));
            }
            questionnaire.fields.push(field);
        }
        for (name, value) in form.answers() {
            if !questionnaire.has_field_named(name) {
                questionnaire.out_of_sight.push(Answer::new(name, value));
            }
        }
        questionnaire
    }

    /// Returns the answers to these same fields in a changed form. It returns `None` if an answer
    /// has come or gone, or if one out of sight has changed, since that may lead to other fields.
    pub(crate) fn answers_after_keystroke<'a>(
        &'a self,
        form: &'a Form,
    ) -> Option<Vec<(&'a str, &'a str)>> {
        let out_of_sight =
            form.answers().into_iter().filter(|(name, _)| !self.has_field_named(name));
        if !out_of_sight.eq(pairs(&self.out_of_sight)) {
            return None;
        }
        let mut answers = Vec::with_capacity(self.answers.len());
        for field in &self.fields {
            let before = value_of(&field.name, &self.answers);
            let now = form.value(&field.name);
            let value = match (before, now) {
                (Some(example), None) if field.is_example => example,
                (Some(_), Some(value)) if !field.is_example && !value.is_empty() => value,
                // The field was empty, and still is.
                (None, None | Some("")) => continue,
                _ => return None,
            };
            answers.push((field.name.as_str(), value));
        }
        Some(answers)
    }

    /// Fills in the same fields from a changed form. It returns `None` if `questions` are other
    /// questions than before, or if other fields now show examples.
    pub(crate) fn refilled(
        &self,
        questions: Vec<Question>,
        form: &Form,
        lang: Lang,
    ) -> Option<Self> {
        let examples = examples(&questions, form);
        let refilled = Self::filled(questions, &examples, form, lang);
        refilled.has_same_fields_as(self).then_some(refilled)
    }

    fn has_same_fields_as(&self, other: &Self) -> bool {
        let mut side_by_side = self.fields.iter().zip(&other.fields);
        self.fields.len() == other.fields.len()
            && side_by_side
                .all(|(one, other)| one.name == other.name && one.is_example == other.is_example)
    }

    fn has_field_named(&self, name: &str) -> bool {
        self.fields.iter().any(|field| field.name == name)
    }

    /// Returns the answers to price by, which include the examples.
    pub fn answers(&self) -> Vec<(&str, &str)> {
        pairs(&self.answers).collect()
    }

    /// Returns the field for an answer. A field for heat is found by its name in any unit.
    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.is_for(name))
    }

    /// Returns the remarks as they stand beside the answer. A doubt that its field explains is only
    /// pointed to, and not while the visitor types, so that a half-typed figure is not questioned.
    pub(crate) fn beside_answer(
        &self,
        remarks: &[Remark],
        typing: Typing,
        lang: Lang,
    ) -> Vec<Remark> {
        let mut shown = Vec::new();
        for remark in remarks {
            let mut remark = remark.clone();
            if let Some(field) = self.field_in_doubt(&remark) {
                if typing == Typing::Ongoing {
                    continue;
                }
                remark.text = say!(lang, SEE_DOUBT, field.label);
            }
            shown.push(remark);
        }
        shown
    }

    fn field_in_doubt(&self, remark: &Remark) -> Option<&Field> {
        let (RemarkKind::Doubt, Subject::Answer(name)) = (remark.kind, &remark.subject) else {
            return None;
        };
        self.fields.iter().find(|field| field.name == *name && field.doubt.is_some())
    }

    /// Returns a sentence that says which answers are examples, if any of them is.
    pub fn example_note(&self, lang: Lang) -> Option<String> {
        let examples = self.fields.iter().filter(|field| field.is_example);
        let labels = and_list(lang, examples.map(|field| lowered(&field.label)));
        if labels.is_empty() {
            None
        } else if self.fields.iter().any(|field| field.answered) {
            Some(say!(lang, EXAMPLE_PARTLY, labels))
        } else {
            Some(say!(lang, EXAMPLE_SHOWN))
        }
    }

    /// Puts each problem on its field, and returns the sentences to show instead of a result.
    pub fn take_problems(&mut self, problems: Vec<Problem>, form: &Form, lang: Lang) -> String {
        let mut missing = Vec::new();
        let mut wrong = Vec::new();
        let mut sentences = Vec::new();
        for problem in problems {
            let name = problem.field.unwrap_or_default();
            let Some(field) = self.fields.iter_mut().find(|field| field.is_for(&name)) else {
                sentences.push(problem.message);
                continue;
            };
            let is_missing = problem.kind == ProblemKind::Missing;
            let labels = if is_missing { &mut missing } else { &mut wrong };
            if !labels.contains(&field.label) {
                labels.push(field.label.clone());
            }
            // An empty field is not shown as a mistake until the visitor has touched it.
            if !is_missing || form.value(&name).is_some() {
                let offer = problem.fix.map(Offer::from);
                field.error = Some(Hint { message: problem.message, offer });
            }
        }
        if !wrong.is_empty() {
            sentences.push(say!(lang, PLEASE_CORRECT, short_list(&wrong, lang)));
        }
        if !missing.is_empty() {
            sentences.push(say!(lang, PLEASE_FILL_IN, short_list(&missing, lang)));
        }
        list(lang, sentences, " ")
    }
}

/// Names up to four fields. Of a longer list it gives the first three.
pub(crate) fn short_list(labels: &[String], lang: Lang) -> String {
    let mut names: Vec<String> = labels.iter().map(|label| say!(lang, QUOTED, label)).collect();
    if names.len() > 4 {
        names.truncate(3);
        names.push(say!(lang, THE_OTHER_FIELDS));
    }
    and_list(lang, names)
}

/// Returns the example answers to the questions that the visitor has not touched.
fn examples(questions: &[Question], form: &Form) -> Vec<Answer> {
    let mut examples = Vec::new();
    for question in questions {
        if let Some(example) = &question.example
            && form.value(&question.name).is_none()
        {
            examples.push(Answer::new(&question.name, example));
        }
    }
    examples
}

fn value_of<'a>(name: &str, answers: &'a [Answer]) -> Option<&'a str> {
    let answer = answers.iter().find(|answer| answer.name == name)?;
    Some(&answer.value)
}

fn pairs(answers: &[Answer]) -> impl Iterator<Item = (&str, &str)> {
    answers.iter().map(Answer::as_pair)
}
