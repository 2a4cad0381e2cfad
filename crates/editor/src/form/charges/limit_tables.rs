//! The fields of a table that an incentive looks its limits up in.

use crate::{
    control::{FieldKind, GroupKind},
    edits::{limits::SideLimit, tables},
    form::kit::{builder::Builder, fields, texts, versions},
    printed::table::{self, Measure, Pasted, Unreadable},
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
    let table = ui.doc.at("table").at(name);
    let rows = table.at("rows");
    let versions = rows.versions().unwrap_or_default();
    let is_readable = |rows: &KeyPath<'_>| shown(rows, ui.lang).is_some();
    if !is_readable(&rows)
        && (versions.is_empty() || !versions.iter().all(|one| is_readable(&one.path)))
    {
        return;
    }
    ui.claim(&rows);
    ui.claim(&table.at("unit"));
    ui.group(GroupKind::Set, &charge.join(&format!("#{name}")), "", |ui| {
        versions::each(ui, &rows, &mut |ui, rows| rows_field(ui, &table, rows, charge, limits));
        fields::keyword(ui, &table.at("between"), ui.ask(&m::E_BETWEEN), &BETWEEN_ROWS);
        texts::line(ui, &table.at("label"), ui.ask(&m::E_TABLE_LABEL));
    });
}

fn rows_field(
    ui: &mut Builder<'_>,
    table: &KeyPath<'_>,
    rows: &KeyPath<'_>,
    charge: &KeyPath<'_>,
    limits: &[SideLimit],
) {
    let lang = ui.lang;
    let ask = ui.ask_with_help(label(table, charge, limits), &m::E_TABLE_HELP).required();
    let text = shown(rows, lang).unwrap_or_default();
    // A surcharge is for a warm return, and for poor cooling.
    let wanted = if Side::Surcharge.is_upward(charge) { Measure::Return } else { Measure::Cooling };
    ui.field(rows.as_str(), &ask, FieldKind::Lines, text, |change, typed| {
        let pasted = if typed.is_empty() {
            Pasted::default()
        } else {
            table::read(typed, wanted).map_err(|why| say_why(why, lang))?
        };
        change.reading = reading(&pasted, wanted, lang);
        tables::fill(&mut change.doc, table, rows, &pasted.rows, charge, limits)
            .ok_or_else(|| say!(lang, E_TABLE_ONE_LIMIT))
    });
}

fn say_why(why: Unreadable, lang: Lang) -> String {
    match why {
        Unreadable::NoSureLayout => say!(lang, E_NOT_A_TABLE),
        Unreadable::NeedsHeadings => say!(lang, E_TABLE_NEEDS_HEADINGS),
    }
}

/// Says how the table was understood, unless it is a single row that speaks for itself.
fn reading(pasted: &Pasted, wanted: Measure, lang: Lang) -> Option<String> {
    let mut sentences = Vec::new();
    if let [coldest, .., warmest] = &pasted.rows[..] {
        sentences.push(say!(lang, E_TABLE_READ, pasted.rows.len(), coldest.supply, warmest.supply));
    }
    sentences.extend(pasted.shared_edge.map(|edge| say!(lang, E_TABLE_SHARED_EDGE, edge)));
    if pasted.has_both_measures {
        let column = if wanted == Measure::Return {
            &m::E_TABLE_USES_RETURN
        } else {
            &m::E_TABLE_USES_COOLING
        };
        sentences.push(column.get(lang).to_owned());
    }
    if pasted.is_of_other_measure {
        sentences.push(say!(lang, E_TABLE_OTHER_MEASURE));
    }
    (!sentences.is_empty()).then(|| sentences.join(" "))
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
