//! The `id`s that charges refer to one another by.

use crate::{
    model::{
        answer::NumberId,
        charge::{ChargeId, LineKind},
        limits::excerpt,
        names::Names,
    },
    reading::toml::node::{Node, Read},
};
use varmepris_words::{did_you_mean, say};

/// Those read so far in one schedule.
#[derive(Default)]
pub(super) struct ChargeIds {
    names: Names,
    known: Vec<Known>,
}

struct Known {
    kind: LineKind,
    is_referred_to: bool,
    fee_count: Option<NumberId>,
}

impl ChargeIds {
    /// `"id"` or a list of them.
    pub(super) fn refer(&mut self, node: &Node<'_>) -> Read<Vec<ChargeId>> {
        let mut ids = Vec::new();
        for item in if node.as_str().is_some() { vec![*node] } else { node.items()? } {
            let name = item.string()?;
            let id = self.names.get(name).ok_or_else(|| {
                let hint = did_you_mean(name, &mut self.names.iter(), node.lang);
                item.fault(say!(node.lang, FILE_UNKNOWN_ID, excerpt(name), hint))
            })?;
            self.known[id].is_referred_to = true;
            if !ids.contains(&id) {
                ids.push(id);
            }
        }
        Ok(ids)
    }

    /// Gives a charge the id in `node`, which others may have too.
    pub(super) fn give(&mut self, node: &Node<'_>, kind: LineKind) -> Read<ChargeId> {
        let name = node.string()?;
        let Some(id) = self.names.get(name) else {
            let id = self.known.len();
            self.names.insert(name, id);
            self.known.push(Known { kind, is_referred_to: false, fee_count: None });
            return Ok(id);
        };
        if self.known[id].is_referred_to {
            return Err(node.fault(say!(node.lang, FILE_ID_TOO_LATE, excerpt(name))));
        }
        Ok(id)
    }

    pub(super) fn kind_of(&self, ids: &[ChargeId]) -> LineKind {
        let kind = self.known[ids[0]].kind;
        if ids.iter().all(|id| self.known[*id].kind == kind) { kind } else { LineKind::Fixed }
    }

    /// The question "how many times?", which the fees with this id share.
    pub(super) fn fee_count(&mut self, id: ChargeId) -> &mut Option<NumberId> {
        &mut self.known[id].fee_count
    }

    pub(super) fn count(&self) -> usize {
        self.known.len()
    }
}
