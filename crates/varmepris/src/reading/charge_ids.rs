//! Keeps track of the `id`s by which a charge can refer to those above it.

use crate::{
    model::{
        answer::NumberId,
        charge::{ChargeId, LineKind},
        names::Names,
    },
    reading::{
        diagnostic_kind::DiagnosticKind, formula::error::owned, raw_diagnostic::Read,
        toml::node::Node,
    },
};

/// `ChargeIds` are the ids that have been read so far in one schedule.
#[derive(Default)]
pub(super) struct ChargeIds {
    /// Each name leads to its [`ChargeId`], which is an index in `known`.
    names: Names,
    known: Vec<Known>,
}

struct Known {
    kind: LineKind,
    is_referred_to: bool,
    fee_count: Option<NumberId>,
}

impl ChargeIds {
    /// Reads one id or a list of them. Each must belong to a charge above.
    pub(super) fn refer(&mut self, node: &Node<'_>) -> Read<Vec<ChargeId>> {
        let mut ids = Vec::new();
        let items = if node.as_str().is_some() { vec![*node] } else { node.items()? };
        for item in items {
            let name = item.string()?;
            let Some(id) = self.names.get(name) else {
                let known = owned(&mut self.names.iter());
                return Err(item.diagnostic(DiagnosticKind::UnknownId { id: name.into(), known }));
            };
            self.known[id].is_referred_to = true;
            if !ids.contains(&id) {
                ids.push(id);
            }
        }
        Ok(ids)
    }

    /// Gives a charge the id in `node`. Several charges may share an id, until one refers to it.
    pub(super) fn give(&mut self, node: &Node<'_>, kind: LineKind) -> Read<ChargeId> {
        let name = node.string()?;
        let Some(id) = self.names.get(name) else {
            let id = self.known.len();
            self.names.insert(name, id);
            self.known.push(Known { kind, is_referred_to: false, fee_count: None });
            return Ok(id);
        };
        if self.known[id].is_referred_to {
            return Err(node.diagnostic(DiagnosticKind::IdTooLate { id: name.into() }));
        }
        Ok(id)
    }

    /// Returns the kind of line that these charges have in common. A mixture counts as fixed.
    pub(super) fn kind_of(&self, ids: &[ChargeId]) -> LineKind {
        let kind = self.known[ids[0]].kind;
        if ids.iter().all(|id| self.known[*id].kind == kind) { kind } else { LineKind::Fixed }
    }

    /// Returns the slot for the question "how many times?", which the fees with this id share.
    pub(super) fn fee_count(&mut self, id: ChargeId) -> &mut Option<NumberId> {
        &mut self.known[id].fee_count
    }

    pub(super) fn count(&self) -> usize {
        self.known.len()
    }
}
