//! The tables that an incentive looks its limits up in.

use crate::{
    control::{FieldKind, GroupKind},
    document::{Document, Place, toml},
    form::{
        builder::{Builder, Change},
        incentive::{SIDES, edge},
        limits::rebase,
    },
    formulas::{
        limit::{Base, Limit},
        tokens,
    },
    printed::table::{self, Row},
};
use varmepris::{Decimal, Lang};
use varmepris_words::{figures, messages as m, say};

pub(super) fn new_table(doc: &mut Document) -> String {
    let name = doc.new_name("limit");
    let label = toml::in_both_languages(&m::E_TABLE_NAME);
    let entries = [("label", label), ("unit", toml::text("°C")), ("rows", "[]".to_owned())];
    doc.set_all(&entries.map(|(key, value)| (format!("table/{name}/{key}"), value)));
    name
}

fn names_in<'a>(place: &Place<'a>) -> Vec<&'a str> {
    place.everything().iter().filter_map(Place::text).flat_map(tokens).collect()
}

/// Removes the tables that only `charge` looks up.
pub(super) fn drop_own_tables(change: &mut Change, charge: &Place<'_>) {
    let (before, own) = (change.doc.clone(), names_in(charge));
    let (everywhere, count) = (names_in(&before.root()), |names: &[&str], name: &str| {
        names.iter().filter(|one| **one == name).count()
    });
    for table in before.at("table").below() {
        if own.contains(&table.key()) && count(&own, table.key()) == count(&everywhere, table.key())
        {
            change.doc.remove(&table.path);
        }
    }
}

pub(super) fn fields<'a>(
    ui: &mut Builder<'a>,
    charge: &Place<'a>,
    name: &str,
    limits: &[(Place<'_>, Limit)],
) {
    let (table, lang) = (ui.doc.at("table").at(name), ui.lang);
    let pair = |row: &Place<'_>| {
        Some((row.at("0").number()?, row.at("1").number().filter(|_| !row.has("2"))?))
    };
    let rows = table.at("rows");
    let Some(pairs) =
        rows.below().iter().map(pair).collect::<Option<Vec<_>>>().filter(|_| rows.is_list())
    else {
        return;
    };
    ui.claim(&rows);
    ui.claim(&table.at("unit"));
    let uses = |side: &str| {
        let is_in_side = |place: &Place<'_>| place.path.starts_with(&charge.join(side));
        limits
            .iter()
            .any(|(place, limit)| is_in_side(place) && limit.base == Base::Table(name.to_owned()))
    };
    let label = match SIDES.map(uses) {
        [true, false] if charge.has("bonus") => &m::E_TABLE_FOR_SURCHARGE,
        [false, true] if charge.has("surcharge") => &m::E_TABLE_FOR_BONUS,
        _ => &m::E_TABLE,
    };
    let id = charge.join(&format!("#{name}"));
    ui.group(GroupKind::Set, &id, "", |ui| {
        let ask = ui.ask_with_help(label, &m::E_TABLE_HELP).required();
        ui.field(&rows.path, &ask, FieldKind::Lines, shown(&pairs, lang), |change, typed| {
            let read = if typed.is_empty() { Some(Vec::new()) } else { table::read(typed) };
            let read = read.ok_or_else(|| say!(lang, E_NOT_A_TABLE))?;
            if let [(low, _), .., (high, _)] = &read[..] {
                change.reading = Some(say!(lang, E_TABLE_READ, read.len(), low, high));
            }
            if read.first().is_none_or(|(_, limits)| limits.len() == 1) {
                change.doc.set(&rows.path, &written(&read, false));
            } else if SIDES.iter().all(|side| charge.has(side)) {
                split(change, charge, &table, &read, limits);
            } else {
                change.doc.set(
                    &rows.path,
                    &written(&read, edge(charge, SIDES[usize::from(uses("bonus"))]) == "above"),
                );
            }
            Ok(())
        });
        let between = [
            ("nearest", &m::E_NEAREST_ROW),
            ("lower", &m::E_LOWER_ROW),
            ("higher", &m::E_HIGHER_ROW),
            ("line", &m::E_ON_THE_LINE),
        ];
        ui.word(&table.at("between"), ui.ask(&m::E_BETWEEN), &between);
        ui.words(&table.at("label"), ui.ask(&m::E_TABLE_LABEL), FieldKind::Line);
    });
}

/// A table with both ends of the neutral band becomes one for each side.
fn split(
    change: &mut Change,
    charge: &Place<'_>,
    table: &Place<'_>,
    rows: &[Row],
    limits: &[(Place<'_>, Limit)],
) {
    let mut taken = None;
    for side in SIDES {
        let is_in_side = |place: &Place<'_>| place.path.starts_with(&charge.join(side));
        let own = limits.iter().find_map(|(place, limit)| match &limit.base {
            Base::Table(name) if is_in_side(place) && taken.as_ref() != Some(name) => {
                Some(name.clone())
            }
            _ => None,
        });
        let name = own.unwrap_or_else(|| new_table(&mut change.doc));
        change
            .doc
            .set(&format!("table/{name}/rows"), &written(rows, edge(charge, side) == "above"));
        if table.has("between") {
            change.doc.set(&format!("table/{name}/between"), &table.at("between").toml());
        }
        rebase(change, limits, &|place, _| is_in_side(place).then(|| Base::Table(name.clone())));
        taken = Some(name);
    }
}

fn shown(rows: &[(Decimal, Decimal)], lang: Lang) -> String {
    let row = |(supply, limit): &(Decimal, Decimal)| {
        [supply, limit].map(|one| figures::ungrouped(*one, lang)).join("\t")
    };
    rows.iter().map(row).collect::<Vec<_>>().join("\n")
}

/// With each row's upper limit, or else its lower.
fn written(rows: &[Row], upper: bool) -> String {
    let row = |(supply, limits): &Row| {
        let limit = if upper { limits.iter().max() } else { limits.iter().min() };
        toml::list([supply].into_iter().chain(limit).map(|one| figures::plain(*one)))
    };
    let lines = rows.chunks(8).map(|line| line.iter().map(row).collect::<Vec<_>>().join(", "));
    if rows.is_empty() { "[]".to_owned() } else { toml::tall_list(lines) }
}
