//! Undo and redo. A step holds only what differs, so that a long history fits the browser's storage.

use crate::draft::Work;
use serde::{Deserialize, Serialize};

const MAX_STEPS: usize = 1000;
/// Browsers store about five million characters for a site.
const MAX_BYTES: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Step {
    text: Patch,
    /// Of their JSON.
    extras: Patch,
}

/// How many bytes stay at the start and at the end, and what goes between.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Patch(usize, usize, String);

fn shared(own: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
    own.zip(other).take_while(|(own, other)| own == other).map(|(own, _)| own.len_utf8()).sum()
}

impl Patch {
    fn between(from: &str, to: &str) -> Self {
        let start = shared(from.chars(), to.chars());
        let end = shared(from[start..].chars().rev(), to[start..].chars().rev());
        Self(start, end, to[start..to.len() - end].to_owned())
    }

    fn applied(&self, from: &str) -> Option<String> {
        let Self(start, end, middle) = self;
        Some([from.get(..*start)?, middle, from.get(from.len().checked_sub(*end)?..)?].concat())
    }
}

fn extras(work: &Work) -> String {
    serde_json::to_string(&work.extras).unwrap_or_default()
}

impl Step {
    pub(super) fn between(from: &Work, to: &Work) -> Self {
        Self {
            text: Patch::between(&from.text, &to.text),
            extras: Patch::between(&extras(from), &extras(to)),
        }
    }

    /// The text comes back even where a later release has changed how the rest is written.
    fn applied(&self, from: &Work) -> Option<Work> {
        let extras =
            self.extras.applied(&extras(from)).and_then(|json| serde_json::from_str(&json).ok());
        Some(Work { text: self.text.applied(&from.text)?, extras: extras.unwrap_or_default() })
    }
}

/// Takes the last step of `ahead`, and leaves the way back in `behind`.
pub(super) fn travel(work: &mut Work, ahead: &mut Vec<Step>, behind: &mut Vec<Step>) {
    if let Some(next) = ahead.pop().and_then(|step| step.applied(work)) {
        behind.push(Step::between(&next, work));
        *work = next;
    }
}

/// Drops the oldest steps, but never the newest.
pub(super) fn shorten(steps: &mut Vec<Step>) {
    let mut bytes = 0;
    let fits = |step: &&Step| {
        bytes += step.text.2.len() + step.extras.2.len();
        bytes <= MAX_BYTES
    };
    let kept = steps.iter().rev().take(MAX_STEPS).take_while(fits).count();
    steps.drain(..steps.len().saturating_sub(kept.max(1)));
}
