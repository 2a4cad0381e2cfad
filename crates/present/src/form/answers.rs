//! Keeps the visitor's answers by name.

use crate::{
    answer::Answer,
    field::{Field, Offer, is_heat},
};
use varmepris::{
    Date, Decimal, Lang,
    internal::{HeatUnit, Role},
};

/// All that the visitor has entered or chosen, which is also what a link keeps.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Form {
    answers: Vec<FormAnswer>,
    /// The names of the sections that are folded out.
    pub open: Vec<String>,
    /// The day to price by, if it is not today.
    pub prices_on: Option<Date>,
    /// The day on which the visitor last typed one of their own prices.
    pub typed_on: Option<Date>,
    /// A field's name, and a label for it that follows another answer.
    pub(crate) relabelled: Option<Answer>,
}

/// An answer, with what is needed to show it as it was typed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct FormAnswer {
    pub name: String,
    /// What the engine is given: a plain number, or the typed text if that could not be read as one.
    pub value: String,
    /// `None` if the answer came from a link or a button.
    pub typed: Option<TypedText>,
    /// The other number that an ambiguous text such as "18.100" could mean.
    pub other_reading: Option<Decimal>,
    /// The name that a figure for heat had before the visitor changed its unit.
    pub former_name: Option<String>,
    /// Whether the answer was set to follow another, and not by the visitor or a link.
    pub is_following: bool,
}

/// The exact text in a field, and the language of the page when it was typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct TypedText {
    pub text: String,
    pub lang: Lang,
}

impl Form {
    /// Returns every name and value, in the order that they were first given.
    pub fn answers(&self) -> Vec<(&str, &str)> {
        self.answers.iter().map(|answer| (&*answer.name, &*answer.value)).collect()
    }

    pub(super) fn answer(&self, name: &str) -> Option<&FormAnswer> {
        self.answers.iter().find(|answer| key(&answer.name) == key(name))
    }

    /// Returns an answer's value. An untouched field gives `None`, and an emptied one `Some("")`.
    pub fn value(&self, name: &str) -> Option<&str> {
        self.answer(name).map(|answer| &*answer.value)
    }

    /// Sets an answer. The year's heat in one unit replaces the year's heat in any other.
    pub fn set(&mut self, name: &str, value: &str) {
        self.put(FormAnswer {
            name: name.to_owned(),
            value: value.trim().to_owned(),
            ..FormAnswer::default()
        });
    }

    pub(super) fn put(&mut self, answer: FormAnswer) {
        match self.answers.iter_mut().find(|known| key(&known.name) == key(&answer.name)) {
            Some(known) => *known = answer,
            None => self.answers.push(answer),
        }
    }

    /// Takes an answer away, so that its field is as if untouched.
    pub(crate) fn remove(&mut self, name: &str) {
        self.answers.retain(|answer| key(&answer.name) != key(name));
    }

    /// Sets the answer that a button beside the field offered.
    pub fn accept(&mut self, field: &Field, offer: &Offer) {
        self.remove_heat_so_far(field);
        self.set(&offer.name, &offer.value);
    }

    /// Removes the field's answer if it is the heat so far, which may be about to change its unit.
    ///
    /// Unlike the year's heat, its units cannot replace one another by name alone, because a tariff
    /// may use those names for questions of its own.
    pub(super) fn remove_heat_so_far(&mut self, field: &Field) {
        if field.role == Role::HeatSoFar {
            self.remove(&field.name);
        }
    }

    pub fn set_open(&mut self, section: &str, is_open: bool) {
        self.open.retain(|open| open != section);
        if is_open {
            self.open.push(section.to_owned());
        }
    }

    pub fn is_open(&self, section: &str) -> bool {
        self.open.iter().any(|open| open == section)
    }
}

/// Returns what an answer is looked up by. The year's heat has the same key in every unit.
fn key(name: &str) -> &str {
    if is_heat(name) { HeatUnit::Mwh.answer_name() } else { name }
}
