//! The four types of answer, and ids that know which type their question takes.

use rust_decimal::Decimal;
use std::{
    marker::PhantomData,
    ops::{Index, IndexMut},
};
use varmepris_words::Date;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    Number(Decimal),
    Flag(bool),
    Choice(Chosen),
    Date(Date),
}

/// The index of a choice, both in `QuestionSpec::choices` and among the prices of a `Price::By`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Chosen(pub usize);

/// A type that a question can be answered with.
pub(crate) trait AnswerType: Copy {
    fn of(answer: Answer) -> Option<Self>;
}

impl AnswerType for Answer {
    fn of(answer: Answer) -> Option<Self> {
        Some(answer)
    }
}

impl AnswerType for Decimal {
    fn of(answer: Answer) -> Option<Self> {
        if let Answer::Number(number) = answer { Some(number) } else { None }
    }
}

impl AnswerType for bool {
    fn of(answer: Answer) -> Option<Self> {
        if let Answer::Flag(flag) = answer { Some(flag) } else { None }
    }
}

impl AnswerType for Chosen {
    fn of(answer: Answer) -> Option<Self> {
        if let Answer::Choice(chosen) = answer { Some(chosen) } else { None }
    }
}

impl AnswerType for Date {
    fn of(answer: Answer) -> Option<Self> {
        if let Answer::Date(date) = answer { Some(date) } else { None }
    }
}

/// One of a tariff's questions, whose answer is a `T`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Id<T>(usize, PhantomData<T>);

pub(crate) type NumberId = Id<Decimal>;
pub(crate) type FlagId = Id<bool>;
pub(crate) type ChoiceId = Id<Chosen>;
/// The id of a question of any kind.
pub(crate) type QuestionId = Id<Answer>;

/// A question's id, sorted by the type of answer that the question takes.
pub(crate) enum TypedId {
    Number(NumberId),
    Flag(FlagId),
    Choice(ChoiceId),
    /// A date question needs no id here, because formulas cannot use dates.
    Date,
}

impl<T: AnswerType> Id<T> {
    pub(super) const fn at(index: usize) -> Self {
        Self(index, PhantomData)
    }

    pub(super) fn cast<U: AnswerType>(self) -> Id<U> {
        Id::at(self.0)
    }

    pub(crate) fn is_before(self, other: Self) -> bool {
        self.0 < other.0
    }

    pub(crate) fn untyped(self) -> QuestionId {
        self.cast()
    }
}

/// A value for each of a tariff's questions.
#[derive(Clone, Debug)]
pub(crate) struct PerQuestion<V>(Vec<V>);

impl<V> PerQuestion<V> {
    pub(super) fn push<T: AnswerType>(&mut self, value: V) -> Id<T> {
        self.0.push(value);
        Id::at(self.0.len() - 1)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (QuestionId, &V)> {
        self.0.iter().enumerate().map(|(index, value)| (Id::at(index), value))
    }

    /// Returns a table that has the same value for each of these questions.
    pub(crate) fn filled_with<U: Clone>(&self, value: U) -> PerQuestion<U> {
        PerQuestion(vec![value; self.0.len()])
    }
}

impl<V> Default for PerQuestion<V> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T, V> Index<Id<T>> for PerQuestion<V> {
    type Output = V;

    fn index(&self, id: Id<T>) -> &V {
        &self.0[id.0]
    }
}

impl<T, V> IndexMut<Id<T>> for PerQuestion<V> {
    fn index_mut(&mut self, id: Id<T>) -> &mut V {
        &mut self.0[id.0]
    }
}
