//! A customer's answers, read from text and checked one by one.

use crate::{
    customer::{
        bad_answer,
        error::{AnswerError, Problem, ProblemKind},
    },
    model::{
        answer::{Answer, AnswerType, Chosen, NumberId, PerQuestion, QuestionId, TypedId},
        limits::excerpt,
        question::{Key, QuestionSpec},
        standard::{HEAT_MWH, Meter, as_heat_unit, for_part},
        tariff::Tariff,
    },
    numbers::exact::Exact,
    reading::answer::read_answer,
};
use rust_decimal::Decimal;
use varmepris_words::{Lang, did_you_mean, say};

/// A customer's answers: each a name such as `heat_mwh`, and its value as text.
pub type Answers<'a> = [(&'a str, &'a str)];

#[derive(Clone)]
pub(crate) struct TypedAnswers<'t> {
    pub tariff: &'t Tariff,
    /// For messages about the answers.
    pub lang: Lang,
    /// The heat answer that was named, even if its value was unreadable.
    pub heat_unit: NumberId,
    given: PerQuestion<Option<Answer>>,
    pub for_parts: Vec<PartAnswer>,
}

/// An answer about one part of a statement in which the prices change.
#[derive(Clone, Copy)]
pub(crate) struct PartAnswer {
    /// Counted from 1.
    pub part: usize,
    pub id: NumberId,
    pub number: Decimal,
}

impl<'t> TypedAnswers<'t> {
    /// Keeps every answer that can be read, and returns the trouble with the rest.
    pub(super) fn read(
        tariff: &'t Tariff,
        texts: &Answers<'_>,
        lang: Lang,
    ) -> (Self, Vec<Problem>) {
        let given = tariff.file.questions.each_with(None);
        let mut answers = Self { tariff, lang, heat_unit: HEAT_MWH, given, for_parts: Vec::new() };
        let mut problems = Vec::new();
        for (name, text) in texts {
            problems.extend(answers.take(name, text).err());
        }
        (answers, problems)
    }

    fn take(&mut self, name: &str, text: &str) -> Result<(), Problem> {
        let lang = self.lang;
        let Some(id) = self.tariff.file.questions.find(name) else {
            if let Some((part, id)) = self.tariff.part_question(name) {
                return self.take_for_part(part, id, text);
            } else if self.tariff.knows(name) {
                // It is for a file that holds on other days.
                return Ok(());
            }
            let hint = did_you_mean(name, &mut self.tariff.answer_names(), lang);
            let message = say!(lang, ANSWER_UNKNOWN, hint);
            return Err(Problem::new(ProblemKind::Unknown, Some(&excerpt(name)), message));
        };
        if self.is_given(id) {
            return Err(self.invalid(id, &say!(lang, ANSWER_TWICE)));
        }
        if let Some(unit) = as_heat_unit(id) {
            if self.is_given(self.heat_unit) {
                return Err(self.heat_twice(unit, self.heat_unit.untyped()));
            }
            self.heat_unit = unit;
        }
        let answer = read_answer(self.question(id), text);
        let answer = answer.map_err(|why| self.invalid(id, &bad_answer::message(&why, lang)))?;
        self.given[id] = Some(answer);
        Ok(())
    }

    fn take_for_part(&mut self, part: usize, id: NumberId, text: &str) -> Result<(), Problem> {
        let subject = |id: NumberId| as_heat_unit(id.untyped()).map_or(id, |_| HEAT_MWH);
        if self.for_parts.iter().any(|other| (other.part, subject(other.id)) == (part, subject(id)))
        {
            return Err(self.invalid_for_part(part, id, &say!(self.lang, ANSWER_TWICE)));
        }
        let answer = read_answer(self.question(id), text);
        let answer = answer.map_err(|why| {
            self.invalid_for_part(part, id, &bad_answer::message(&why, self.lang))
        })?;
        self.for_parts.extend(Decimal::of(answer).map(|number| PartAnswer { part, id, number }));
        Ok(())
    }

    pub(crate) fn for_part(&self, part: usize, id: NumberId) -> Option<Exact> {
        let found = self.for_parts.iter().find(|answer| (answer.part, answer.id) == (part, id));
        found.map(|answer| Exact::of(answer.number))
    }

    pub(crate) fn id(&self, key: impl Key) -> QuestionId {
        key.id(&self.tariff.file.questions).untyped()
    }

    pub(crate) fn question(&self, key: impl Key) -> &'t QuestionSpec {
        &self.tariff.file.questions[self.id(key)]
    }

    pub(crate) fn given<K: Key>(&self, key: K) -> Option<K::Type> {
        self.given[self.id(key)].and_then(AnswerType::of)
    }

    pub(crate) fn is_given(&self, key: impl Key) -> bool {
        self.given[self.id(key)].is_some()
    }

    /// Whether any month of this meter is given.
    pub(crate) fn has_months(&self, meter: Meter) -> bool {
        self.tariff.file.months.of(meter).iter().any(|month| self.is_given(*month))
    }

    /// The answer, or else the question's default.
    pub(crate) fn get<K: Key>(&self, key: K) -> Result<K::Type, AnswerError> {
        let id = self.id(key);
        let answer = self.given[id].or(self.question(id).default);
        answer.and_then(AnswerType::of).ok_or(AnswerError::Missing(id))
    }

    /// [`Self::get`], ready for arithmetic.
    pub(crate) fn number(&self, key: impl Key<Type = Decimal>) -> Result<Exact, AnswerError> {
        self.get(key).map(Exact::of)
    }

    /// [`Self::get`], as the choice's value.
    pub(crate) fn choice(&self, key: impl Key<Type = Chosen>) -> Result<&'t str, AnswerError> {
        Ok(&self.question(key).choices[self.get(key)?.0].0)
    }

    pub(crate) fn set(&mut self, id: NumberId, number: Exact) {
        self.given[id] = Some(Answer::Number(number.decimal()));
    }

    pub(crate) fn clear(&mut self, id: NumberId) {
        self.given[id] = None;
    }

    pub(super) fn put(&mut self, id: QuestionId, answer: Answer) {
        self.given[id] = Some(answer);
    }

    /// Every number that was given.
    pub(super) fn numbers(&self) -> impl Iterator<Item = (NumberId, Decimal)> {
        self.given.iter().filter_map(|(id, answer)| {
            let number = Decimal::of((*answer)?)?;
            match self.tariff.file.questions.typed(id) {
                TypedId::Number(id) => Some((id, number)),
                _ => None,
            }
        })
    }

    pub(crate) fn invalid(&self, key: impl Key, message: &str) -> Problem {
        Problem::about(self.question(key), ProblemKind::Invalid, message, self.lang)
    }

    pub(crate) fn invalid_for_part(&self, part: usize, id: NumberId, message: &str) -> Problem {
        Problem::about(&for_part(self.question(id), part), ProblemKind::Invalid, message, self.lang)
    }

    pub(crate) fn heat_twice(&self, unit: NumberId, other: QuestionId) -> Problem {
        let (name, other) = (&self.question(unit).name, &self.question(other).name);
        self.invalid(unit, &say!(self.lang, ANSWER_HEAT_TWICE, other, name))
    }
}
