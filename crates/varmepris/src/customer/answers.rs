//! A customer's answers, read from text and checked one by one.

use crate::{
    customer::{
        bad_answer,
        error::{AnswerError, Problem, ProblemKind},
        given::Given,
    },
    model::{
        answer::{Answer, AnswerType, Chosen, NumberId, QuestionId, TypedId},
        limits::excerpt,
        question::{Key, QuestionSpec},
        standard::{HEAT_MWH, Meter, StretchQuestion, as_heat_unit, for_stretch},
        tariff::Tariff,
    },
    numbers::exact::Exact,
    reading::answer::read_answer,
};
use rust_decimal::Decimal;
use varmepris_words::{Lang, did_you_mean, say};

/// A customer's answers, as pairs of a name such as `heat_mwh` and a value as text.
pub type Answers<'a> = [(&'a str, &'a str)];

/// A customer's answers, each read into the type that its question takes.
#[derive(Clone)]
pub(crate) struct TypedAnswers<'t> {
    pub tariff: &'t Tariff,
    /// The language of any message about the answers.
    pub lang: Lang,
    /// The question that the customer named for the heat. It is set even if its value was
    /// unreadable, so that a form keeps their unit.
    pub heat_unit: NumberId,
    given: Given,
    pub for_stretches: Vec<StretchAnswer>,
}

/// An answer about one stretch of a statement in which the prices change.
#[derive(Clone, Copy)]
pub(crate) struct StretchAnswer {
    /// The number of the stretch, counted from 1.
    pub stretch: usize,
    pub id: NumberId,
    pub number: Decimal,
}

impl<'t> TypedAnswers<'t> {
    /// Reads the answers. It keeps every one that can be read, and returns a problem for each of
    /// the others.
    pub(super) fn read(
        tariff: &'t Tariff,
        texts: &Answers<'_>,
        lang: Lang,
    ) -> (Self, Vec<Problem>) {
        let given = Given::none(&tariff.file.questions);
        let mut answers =
            Self { tariff, lang, heat_unit: HEAT_MWH, given, for_stretches: Vec::new() };
        let mut problems = Vec::new();
        for (name, text) in texts {
            if let Err(problem) = answers.take(name, text) {
                problems.push(problem);
            }
        }
        (answers, problems)
    }

    fn take(&mut self, name: &str, text: &str) -> Result<(), Problem> {
        let lang = self.lang;
        let Some(id) = self.tariff.file.questions.find(name) else {
            if let Some(asked) = self.tariff.stretch_question(name) {
                return self.take_for_stretch(asked, text);
            } else if self.tariff.knows(name) {
                // The answer is meant for another file of the chain, which holds on other days.
                // Or it is copied from a statement, which that section reads by itself.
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
        self.given.set(id, answer);
        Ok(())
    }

    fn take_for_stretch(&mut self, asked: StretchQuestion, text: &str) -> Result<(), Problem> {
        let StretchQuestion { stretch, id } = asked;
        // The heat counts as one question, whichever unit it is given in.
        let subject = |id: NumberId| as_heat_unit(id.untyped()).map_or(id, |_| HEAT_MWH);
        let is_repeat =
            |other: &StretchAnswer| other.stretch == stretch && subject(other.id) == subject(id);
        if self.for_stretches.iter().any(is_repeat) {
            return Err(self.invalid_for_stretch(stretch, id, &say!(self.lang, ANSWER_TWICE)));
        }
        let answer = read_answer(self.question(id), text);
        let answer = answer.map_err(|why| {
            self.invalid_for_stretch(stretch, id, &bad_answer::message(&why, self.lang))
        })?;
        if let Answer::Number(number) = answer {
            self.for_stretches.push(StretchAnswer { stretch, id, number });
        }
        Ok(())
    }

    /// Returns the answer that was given about the stretch with this number.
    pub(crate) fn for_stretch(&self, stretch: usize, id: NumberId) -> Option<Exact> {
        let found =
            self.for_stretches.iter().find(|answer| answer.stretch == stretch && answer.id == id);
        found.map(|answer| Exact::of(answer.number))
    }

    pub(crate) fn id(&self, key: impl Key) -> QuestionId {
        key.id(&self.tariff.file.questions).untyped()
    }

    pub(crate) fn question(&self, key: impl Key) -> &'t QuestionSpec {
        &self.tariff.file.questions[self.id(key)]
    }

    /// Returns the answer if it was given. It never returns a default.
    pub(crate) fn given<K: Key>(&self, key: K) -> Option<K::Type> {
        self.given.get(self.id(key)).and_then(AnswerType::of)
    }

    pub(crate) fn is_given(&self, key: impl Key) -> bool {
        self.given.has(self.id(key))
    }

    /// Returns whether the use of any month is given for this meter.
    pub(crate) fn has_months(&self, meter: Meter) -> bool {
        self.tariff.file.months.of(meter).iter().any(|month| self.is_given(*month))
    }

    /// Returns the answer, or else the question's default.
    pub(crate) fn get<K: Key>(&self, key: K) -> Result<K::Type, AnswerError> {
        let id = self.id(key);
        let answer = self.given.get(id).or(self.question(id).default);
        answer.and_then(AnswerType::of).ok_or(AnswerError::Missing(id))
    }

    /// Returns what [`Self::get`] does, as a number to calculate with.
    pub(crate) fn number(&self, key: impl Key<Type = Decimal>) -> Result<Exact, AnswerError> {
        self.get(key).map(Exact::of)
    }

    /// Returns what [`Self::get`] does, as the value of the choice.
    pub(crate) fn choice(&self, key: impl Key<Type = Chosen>) -> Result<&'t str, AnswerError> {
        let Chosen(index) = self.get(key)?;
        Ok(&self.question(key).choices[index].value)
    }

    pub(crate) fn set(&mut self, id: NumberId, number: Exact) {
        self.given.set(id.untyped(), Answer::Number(number.decimal()));
    }

    pub(crate) fn clear(&mut self, id: NumberId) {
        self.given.remove(id.untyped());
    }

    pub(super) fn put(&mut self, id: QuestionId, answer: Answer) {
        self.given.set(id, answer);
    }

    /// Returns every number that was given, with its question.
    pub(super) fn numbers(&self) -> impl Iterator<Item = (NumberId, Decimal)> {
        self.given.iter().filter_map(|(id, answer)| {
            let number = Decimal::of(answer)?;
            match self.tariff.file.questions.typed(id) {
                TypedId::Number(id) => Some((id, number)),
                _ => None,
            }
        })
    }

    pub(crate) fn invalid(&self, key: impl Key, message: &str) -> Problem {
        Problem::about(self.question(key), ProblemKind::Invalid, message, self.lang)
    }

    pub(crate) fn invalid_for_stretch(
        &self,
        stretch: usize,
        id: NumberId,
        message: &str,
    ) -> Problem {
        Problem::about(
            &for_stretch(self.question(id), stretch),
            ProblemKind::Invalid,
            message,
            self.lang,
        )
    }

    /// Returns the problem that the heat is given both in `unit` and by the `other` question.
    pub(crate) fn heat_twice(&self, unit: NumberId, other: QuestionId) -> Problem {
        let name = &self.question(unit).name;
        let other = &self.question(other).name;
        self.invalid(unit, &say!(self.lang, ANSWER_HEAT_TWICE, other, name))
    }
}
