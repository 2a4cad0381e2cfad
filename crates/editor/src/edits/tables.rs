//! Adds, fills and removes the tables that an incentive looks its limits up in.

use crate::{
    edits::limits::{SideLimit, rebase},
    formulas::limit::Base,
    printed::table::Row,
};
use varmepris::internal::formula_names;
use varmepris_document::{Document, KeyPath, Side, toml};
use varmepris_words::{figures, messages as m};

const ROWS_ON_A_LINE: usize = 8;

/// Adds an empty table, and returns its name.
pub(crate) fn add(doc: &mut Document) -> String {
    let name = doc.new_name("limit");
    let label = toml::in_both_languages(&m::E_TABLE_NAME);
    let entries = [("label", label), ("unit", toml::text("°C")), ("rows", "[]".to_owned())];
    doc.set_keys(&format!("table/{name}"), &entries);
    name
}

/// Removes the tables that `charge` looks up and nothing else does.
pub(crate) fn remove_own(doc: &mut Document, charge: &KeyPath<'_>) {
    let before = doc.clone();
    let in_charge = names_under(charge);
    let in_file = names_under(&before.root());
    for table in before.at("table").below() {
        let count = |names: &[&str]| names.iter().filter(|name| **name == table.key()).count();
        if count(&in_charge) > 0 && count(&in_charge) == count(&in_file) {
            doc.remove(table.as_str());
        }
    }
}

fn names_under<'a>(path: &KeyPath<'a>) -> Vec<&'a str> {
    path.everything().iter().filter_map(KeyPath::text).flat_map(formula_names).collect()
}

/// Tells whether a side of an incentive looks up `table`.
pub(crate) fn is_used_by(table: &KeyPath<'_>, side: Side, limits: &[SideLimit]) -> bool {
    let base = Base::Table(table.key().to_owned());
    limits.iter().any(|one| one.side == side && one.limit.base == base)
}

/// Writes pasted rows into a table that `charge` looks up. Rows with both ends of the neutral band
/// become one table for each side, if the charge has both sides.
///
/// `target` is the table's rows, or one dated version of them. Returns `None` if a dated table would
/// have to be split, since that would change its other versions too.
pub(crate) fn fill(
    doc: &mut Document,
    table: &KeyPath<'_>,
    target: &KeyPath<'_>,
    rows: &[Row],
    charge: &KeyPath<'_>,
    limits: &[SideLimit],
) -> Option<()> {
    let has_both_ends = rows.iter().any(|row| row.limits.len() > 1);
    if has_both_ends && Side::BOTH.iter().all(|side| charge.has(side.key())) {
        let is_dated = |one: &SideLimit| match &one.limit.base {
            Base::Table(name) => doc.at("table").at(name).at("rows").versions().is_some(),
            _ => false,
        };
        return (!limits.iter().any(is_dated)).then(|| split(doc, table, rows, charge, limits));
    }
    let side = if is_used_by(table, Side::Bonus, limits) { Side::Bonus } else { Side::Surcharge };
    doc.set(target.as_str(), &written(rows, side, charge));
    Some(())
}

fn split(
    doc: &mut Document,
    table: &KeyPath<'_>,
    rows: &[Row],
    charge: &KeyPath<'_>,
    limits: &[SideLimit],
) {
    // If the sides have shared a table, the first keeps it and the second gets a new one.
    let mut taken: Option<String> = None;
    for side in Side::BOTH {
        let of_side = limits.iter().filter(|one| one.side == side);
        let own_table = of_side.clone().find_map(|one| match &one.limit.base {
            Base::Table(name) if taken.as_ref() != Some(name) => Some(name.clone()),
            _ => None,
        });
        let name = own_table.unwrap_or_else(|| add(doc));
        doc.set(&format!("table/{name}/rows"), &written(rows, side, charge));
        if table.has("between") {
            doc.set(&format!("table/{name}/between"), &table.at("between").toml());
        }
        rebase(doc, of_side, &Base::Table(name.clone()));
        taken = Some(name);
    }
}

/// Writes the rows as TOML. Of two limits, the side gets the one at its own end of the band.
fn written(rows: &[Row], side: Side, charge: &KeyPath<'_>) -> String {
    if rows.is_empty() {
        return "[]".to_owned();
    }
    let is_upward = side.is_upward(charge);
    let pair = |row: &Row| {
        let limit = if is_upward { row.limits.iter().max() } else { row.limits.iter().min() };
        toml::list([&row.supply].into_iter().chain(limit).copied().map(figures::plain))
    };
    let line = |rows: &[Row]| rows.iter().map(pair).collect::<Vec<_>>().join(", ");
    toml::tall_list(rows.chunks(ROWS_ON_A_LINE).map(line))
}
