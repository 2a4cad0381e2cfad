//! Stores the answers that a customer has given.

use crate::model::{
    answer::{Answer, PerQuestion, QuestionId},
    question::Questions,
};

/// The answers that were given. A tariff has over a hundred questions and a customer answers few,
/// so an unanswered one takes only a flag, and is never visited.
#[derive(Clone)]
pub(super) struct Given {
    /// The answers, in the order of their questions.
    answers: Vec<(QuestionId, Answer)>,
    is_given: PerQuestion<bool>,
}

impl Given {
    pub(super) fn none(questions: &Questions) -> Self {
        Self { answers: Vec::with_capacity(8), is_given: questions.each_with(false) }
    }

    pub(super) fn has(&self, id: QuestionId) -> bool {
        self.is_given[id]
    }

    pub(super) fn get(&self, id: QuestionId) -> Option<Answer> {
        if !self.has(id) {
            return None;
        }
        let (_, answer) = self.answers.get(self.index_of(id))?;
        Some(*answer)
    }

    pub(super) fn set(&mut self, id: QuestionId, answer: Answer) {
        self.remove(id);
        self.answers.insert(self.index_of(id), (id, answer));
        self.is_given[id] = true;
    }

    pub(super) fn remove(&mut self, id: QuestionId) {
        if self.has(id) {
            self.answers.remove(self.index_of(id));
            self.is_given[id] = false;
        }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (QuestionId, Answer)> {
        self.answers.iter().copied()
    }

    /// Returns where the question's answer stands in `answers`, or would stand.
    fn index_of(&self, id: QuestionId) -> usize {
        self.answers.partition_point(|(other, _)| other.is_before(id))
    }
}
