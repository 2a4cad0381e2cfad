//! A lookup table, for a price list.

use crate::{
    model::formula::Between,
    wording::formula::{Describer, Lookup},
};
use serde::Serialize;
use varmepris_words::{capitalised, join, messages as m, say, with_unit};

/// A table that a price or a limit is looked up in.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ListedTable {
    /// Its name.
    pub label: String,
    /// What is looked up, and what that gives.
    pub head: [String; 2],
    /// The same two, with their units. Neighbours that give the same share a row.
    pub rows: Vec<[String; 2]>,
    /// What holds between the rows and outside them.
    pub terms: String,
}

pub(crate) fn listed(words: &Describer<'_>, index: usize) -> ListedTable {
    let (lang, table, lookups) = (words.lang, words.tariff.table(index), words.lookups.borrow());
    let (key, key_unit, unit) = match lookups.iter().find(|lookup| lookup.table == index) {
        Some(Lookup { key, key_unit, unit, .. }) => (&**key, &**key_unit, &**unit),
        None => ("", "", table.unit.get(lang)),
    };
    let rows = table.rows.chunk_by(|row, next| row.1 == next.1).map(|run| {
        let keys = match run {
            [first, .., last] => join!(lang, first.0, "–", last.0),
            _ => join!(lang, run[0].0),
        };
        [with_unit(&keys, key_unit, lang), with_unit(&run[0].1, unit, lang)]
    });
    let between = match table.between {
        Between::Nearest => &m::TABLE_NEAREST,
        Between::Lower => &m::TABLE_LOWER,
        Between::Higher => &m::TABLE_HIGHER,
        Between::Line => &m::TABLE_LINE,
    };
    ListedTable {
        label: capitalised(&if key.is_empty() {
            join!(lang, table.label)
        } else {
            say!(lang, TABLE_BY, table.label, key)
        }),
        head: [
            if key.is_empty() { say!(lang, TABLE_AT) } else { capitalised(key) },
            say!(lang, TABLE_GIVES),
        ],
        rows: rows.collect(),
        terms: m::TABLE_TERMS.fill(lang, &[between]),
    }
}
