//! Undo and redo. A step holds only what differs, so that a long history fits the browser's storage.

use crate::draft::work::Work;
use serde::{Deserialize, Serialize};

const MAX_STEPS: usize = 1000;
/// The history stays well within the five million characters or so that a browser stores for a site.
const MAX_BYTES: usize = 1_000_000;

/// The way from one state of the work to another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Step {
    text: Patch,
    /// This patch applies to the extras written as JSON.
    extras: Patch,
}

/// A change to a text. It holds how many bytes stay at the start, how many stay at the end, and
/// what goes between them. It is a tuple because drafts store it as a list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Patch(usize, usize, String);

/// Counts the bytes that two runs of characters have in common before they first differ.
fn common_bytes(own: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
    own.zip(other).take_while(|(own, other)| own == other).map(|(own, _)| own.len_utf8()).sum()
}

impl Patch {
    fn between(from: &str, to: &str) -> Self {
        let start = common_bytes(from.chars(), to.chars());
        let end = common_bytes(from[start..].chars().rev(), to[start..].chars().rev());
        Self(start, end, to[start..to.len() - end].to_owned())
    }

    fn applied(&self, from: &str) -> Option<String> {
        let Self(start, end, middle) = self;
        let head = from.get(..*start)?;
        let tail = from.get(from.len().checked_sub(*end)?..)?;
        Some([head, middle, tail].concat())
    }

    fn bytes(&self) -> usize {
        let Self(_, _, middle) = self;
        middle.len()
    }
}

fn extras_as_json(work: &Work) -> String {
    serde_json::to_string(&work.extras).unwrap_or_default()
}

impl Step {
    pub(super) fn between(from: &Work, to: &Work) -> Self {
        Self {
            text: Patch::between(&from.text, &to.text),
            extras: Patch::between(&extras_as_json(from), &extras_as_json(to)),
        }
    }

    /// A later release may write the extras differently, and their patch then no longer fits. The
    /// text comes back all the same.
    fn applied(&self, from: &Work) -> Option<Work> {
        let json = self.extras.applied(&extras_as_json(from));
        let extras = json.and_then(|json| serde_json::from_str(&json).ok());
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

/// Drops the oldest steps until the rest fit the limits. The newest step always stays.
pub(super) fn shorten(steps: &mut Vec<Step>) {
    let mut bytes = 0;
    let fits = |step: &&Step| {
        bytes += step.text.bytes() + step.extras.bytes();
        bytes <= MAX_BYTES
    };
    let kept = steps.iter().rev().take(MAX_STEPS).take_while(fits).count();
    steps.drain(..steps.len().saturating_sub(kept.max(1)));
}
