//! Changes what an incentive's limits follow.

use crate::formulas::limit::{Base, Limit};
use varmepris::Decimal;
use varmepris_document::{Assignment, Document, KeyPath, Side};

/// One of an incentive's limits: where a side begins, or where its degrees are counted from.
pub(crate) struct SideLimit {
    pub side: Side,
    pub path: String,
    pub limit: Limit,
}

/// Returns every limit of the charge, or none at all if one of them cannot be taken apart.
pub(crate) fn of_charge(charge: &KeyPath<'_>) -> Vec<SideLimit> {
    let mut limits = Vec::new();
    for side in Side::BOTH {
        for key in [side.limit_key(charge), "counted_from"] {
            let path = charge.at(side.key()).at(key);
            if path.exists() {
                let Some(limit) = Limit::read(&path) else { return Vec::new() };
                limits.push(SideLimit { side, path: path.to_string(), limit });
            }
        }
    }
    limits
}

/// Gives the limits a new base. A figure is kept only if it still means the same: a temperature is
/// no use as an addition to a table, nor the other way round.
pub(crate) fn rebase<'a>(
    doc: &mut Document,
    limits: impl IntoIterator<Item = &'a SideLimit>,
    base: &Base,
) {
    let assignments = limits.into_iter().map(|old| {
        let figure = if old.limit.base.has_absolute_figure() == base.has_absolute_figure() {
            old.limit.figure
        } else if base.has_absolute_figure() {
            None
        } else {
            Some(Decimal::ZERO)
        };
        Assignment::new(&old.path, Limit { base: base.clone(), figure }.toml())
    });
    doc.set_all(&assignments.collect::<Vec<_>>());
}

/// Returns a blank limit for a new side, as TOML. It follows what the other side follows.
pub(crate) fn blank_like(charge: &KeyPath<'_>) -> String {
    let base = of_charge(charge).pop().map_or(Base::Fixed, |last| last.limit.base);
    Limit { base, figure: None }.toml()
}
