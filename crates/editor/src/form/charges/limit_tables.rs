//! The fields of a table that an incentive looks its limits up in.

use crate::{
    control::{FieldKind, GroupKind},
    edits::{limits::SideLimit, tables},
    form::kit::{builder::Builder, fields, texts},
    printed::table,
};
use varmepris::Lang;
use varmepris_document::{KeyPath, Side};
use varmepris_words::{Phrase, figures, messages as m, say};

/// These are the ways to look up a supply temperature that falls between two rows.
static BETWEEN_ROWS: [(&str, &Phrase); 4] = [
    ("nearest", &m::E_NEAREST_ROW),
    ("lower", &m::E_LOWER_ROW),
    ("higher", &m::E_HIGHER_ROW),
    ("line", &m::E_ON_THE_LINE),
];

pub(super) fn draw(ui: &mut Builder<'_>, charge: &KeyPath<'_>, name: &str, limits: &[SideLimit]) {
    let lang = ui.lang;
    let table = ui.doc.at("table").at(name);
    let rows = table.at("rows");
    let Some(text) = shown(&rows, lang) else { return };
    ui.claim(&rows);
    ui.claim(&table.at("unit"));
    ui.group(GroupKind::Set, &charge.join(&format!("#{name}")), "", |ui| {
        let ask = ui.ask_with_help(label(&table, charge, limits), &m::E_TABLE_HELP).required();
        ui.field(rows.as_str(), &ask, FieldKind::Lines, text, |change, typed| {
            let pasted = if typed.is_empty() { Some(Vec::new()) } else { table::read(typed) };
            let pasted = pasted.ok_or_else(|| say!(lang, E_NOT_A_TABLE))?;
            if let [coldest, .., warmest] = &pasted[..] {
                let count = pasted.len();
                change.reading =
                    Some(say!(lang, E_TABLE_READ, count, coldest.supply, warmest.supply));
            }
            tables::fill(&mut change.doc, &table, &pasted, charge, limits);
            Ok(())
        });
        fields::keyword(ui, &table.at("between"), ui.ask(&m::E_BETWEEN), &BETWEEN_ROWS);
        texts::line(ui, &table.at("label"), ui.ask(&m::E_TABLE_LABEL));
    });
}

/// The label names a side if the charge has two, and only one of them uses this table.
fn label(table: &KeyPath<'_>, charge: &KeyPath<'_>, limits: &[SideLimit]) -> &'static Phrase {
    let is_only_for = |side: Side| {
        tables::is_used_by(table, side, limits)
            && !tables::is_used_by(table, side.other(), limits)
            && charge.has(side.other().key())
    };
    if is_only_for(Side::Surcharge) {
        &m::E_TABLE_FOR_SURCHARGE
    } else if is_only_for(Side::Bonus) {
        &m::E_TABLE_FOR_BONUS
    } else {
        &m::E_TABLE
    }
}

/// Returns the rows as a spreadsheet would paste them, or `None` unless each is a pair of numbers.
fn shown(rows: &KeyPath<'_>, lang: Lang) -> Option<String> {
    if !rows.is_list() {
        return None;
    }
    let mut lines = Vec::new();
    for row in rows.below() {
        let [supply, limit] = &row.below()[..] else { return None };
        let pair = [supply.number()?, limit.number()?];
        lines.push(pair.map(|number| figures::ungrouped(number, lang)).join("\t"));
    }
    Some(lines.join("\n"))
}
