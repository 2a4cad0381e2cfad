//! The work in progress and its history, as the browser keeps it.

mod history;
mod released;
mod work;

pub(crate) use work::Typed;
pub use work::Work;

use crate::{editor::Context, form::blank_tariff};
use history::Step;
use serde::{Deserialize, Serialize};

/// Version 2. A field that is added must have a default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Draft {
    pub(crate) work: Work,
    /// The answers in the calculator beside the form, as a link has them.
    pub answers: String,
    /// The text as it last was with every example passing.
    pub(crate) proven: Option<String>,
    undo: Vec<Step>,
    redo: Vec<Step>,
}

impl Draft {
    /// Of any version. What is no draft at all is kept as the text, so that nothing is lost.
    pub fn read(stored: &str, context: Context) -> Self {
        let of_text = |text: String| Self { work: Work::of_text(text), ..Self::default() };
        match stored {
            "" => of_text(blank_tariff(context.today)),
            _ if stored.starts_with("version=1") => released::read(stored, context),
            _ => serde_json::from_str(stored).unwrap_or_else(|_| of_text(stored.to_owned())),
        }
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn work(&self) -> &Work {
        &self.work
    }

    /// Returns false if that is no change, and so no step to undo.
    pub(crate) fn advance(&mut self, next: Work) -> bool {
        if next == self.work {
            return false;
        }
        self.undo.push(Step::between(&next, &self.work));
        history::shorten(&mut self.undo);
        (self.work, self.redo) = (next, Vec::new());
        true
    }

    /// Undoes a step that is about to be taken again in another way.
    pub(crate) fn take_back(&mut self) {
        history::travel(&mut self.work, &mut self.undo, &mut Vec::new());
    }

    pub(crate) fn undo(&mut self) {
        history::travel(&mut self.work, &mut self.undo, &mut self.redo);
    }

    pub(crate) fn redo(&mut self) {
        history::travel(&mut self.work, &mut self.redo, &mut self.undo);
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }
}
