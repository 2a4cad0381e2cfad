//! The work in progress and its history, as the browser keeps them.

mod history;
pub(crate) mod work;

use history::Step;
use serde::{Deserialize, Serialize};
use work::Work;

/// This is version 2 of the stored draft. A field that is added must have a default, so that drafts
/// which browsers already hold can still be read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Draft {
    pub(crate) work: Work,
    /// These are the answers in the calculator beside the form, written as in a link.
    pub answers: String,
    /// This is the text that typed-over prices are put back from. `baseline` says which that is.
    pub(crate) proven: Option<String>,
    undo: Vec<Step>,
    redo: Vec<Step>,
}

impl Draft {
    pub(crate) fn of_work(work: Work) -> Self {
        Self { work, ..Self::default() }
    }

    /// Returns the text for the browser to store.
    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn work(&self) -> &Work {
        &self.work
    }

    /// Goes on to `next` as a step that can be undone. Returns false if that changes nothing.
    pub(crate) fn advance(&mut self, next: Work) -> bool {
        if next == self.work {
            return false;
        }
        self.undo.push(Step::between(&next, &self.work));
        history::shorten(&mut self.undo);
        self.redo.clear();
        self.work = next;
        true
    }

    /// Undoes a step that is about to be taken again in another way, and so cannot be redone.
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
