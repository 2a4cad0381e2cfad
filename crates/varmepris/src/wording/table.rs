//! Words a lookup table for a price list.

use crate::{model::formula::Between, wording::formula::Describer};
use serde::Serialize;
use varmepris_words::{capitalised, join, messages as m, say, with_unit};

/// A table that a price or a limit is looked up in.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ListedTable {
    /// The table's name.
    pub label: String,
    /// The headings of the two columns: what is looked up, and what that gives.
    pub head: [String; 2],
    /// The rows, with their units. Neighbouring keys that give the same value share a row.
    pub rows: Vec<[String; 2]>,
    /// A sentence on what holds between the rows and outside them.
    pub terms: String,
}

pub(crate) fn listed(describer: &Describer<'_>, index: usize) -> ListedTable {
    let lang = describer.lang;
    let table = describer.tariff.table(index);
    let lookups = describer.lookups.borrow();
    let lookup = lookups.iter().find(|lookup| lookup.table == index);
    let key = lookup.map_or("", |lookup| &lookup.key);
    let key_unit = lookup.map_or("", |lookup| &lookup.key_unit);
    let unit = lookup.map_or(table.unit.get(lang), |lookup| &lookup.unit);
    let rows = table.rows.chunk_by(|(_, value), (_, next)| value == next).map(|run| {
        let (first_key, value) = run[0];
        let keys = match run {
            [_, .., (last_key, _)] => join!(lang, first_key, "–", last_key),
            _ => join!(lang, first_key),
        };
        [with_unit(&keys, key_unit, lang), with_unit(&value, unit, lang)]
    });
    let between = match table.between {
        Between::Nearest => &m::TABLE_NEAREST,
        Between::Lower => &m::TABLE_LOWER,
        Between::Higher => &m::TABLE_HIGHER,
        Between::Line => &m::TABLE_LINE,
    };
    let label = if key.is_empty() {
        join!(lang, table.label)
    } else {
        say!(lang, TABLE_BY, table.label, key)
    };
    let key_heading = if key.is_empty() { say!(lang, TABLE_AT) } else { capitalised(key) };
    ListedTable {
        label: capitalised(&label),
        head: [key_heading, say!(lang, TABLE_GIVES)],
        rows: rows.collect(),
        terms: m::TABLE_TERMS.fill(lang, &[between]),
    }
}
