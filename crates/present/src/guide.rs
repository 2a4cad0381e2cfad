//! A made-up annual statement, on which the figures that are asked for are pointed out.

use crate::{
    answer::{COOLING, LIVING_AREA, PAID, PLANNED, RETURN, STATED_TOTAL, SUPPLY, WATER},
    field::Field,
    report::blocks::{Row, Table},
};
use varmepris::{Decimal, Lang, internal::HeatUnit};
use varmepris_words::{Phrase, join, messages as m, say, with_unit};

/// One line of the statement.
struct Line {
    label: &'static Phrase,
    tenths: i32,
    unit: &'static str,
    /// The name of the answer that the line gives. It is empty if it gives none.
    answer: &'static str,
    /// Whether the line is there although no field asks for it, so that the statement is recognised.
    is_always_shown: bool,
}

const fn always(
    label: &'static Phrase,
    tenths: i32,
    unit: &'static str,
    answer: &'static str,
) -> Line {
    Line { label, tenths, unit, answer, is_always_shown: true }
}

const fn if_asked(
    label: &'static Phrase,
    tenths: i32,
    unit: &'static str,
    answer: &'static str,
) -> Line {
    Line { label, tenths, unit, answer, is_always_shown: false }
}

static LINES: [Line; 10] = [
    always(&m::KIND_USE, 164, "MWh", HeatUnit::Mwh.answer_name()),
    always(&m::GUIDE_AREA, 1420, "m²", LIVING_AREA),
    if_asked(&m::Q_WATER, 4030, "m³", WATER),
    if_asked(&m::Q_SUPPLY, 700, "°C", SUPPLY),
    if_asked(&m::Q_RETURN, 350, "°C", RETURN),
    if_asked(&m::Q_COOLING, 350, "°C", COOLING),
    always(&m::TOTAL_INCL_VAT, 164_000, "kr.", STATED_TOTAL),
    always(&m::Q_PAID, 150_000, "kr.", PAID),
    always(&m::GUIDE_BALANCE, 14_000, "kr.", ""),
    if_asked(&m::GUIDE_NEW_INSTALMENTS, 170_000, "kr.", PLANNED),
];

/// Returns the statement with a mark on each line that one of the fields asks for. It has no rows if
/// none of them does.
pub fn statement_guide(fields: &[Field], lang: Lang) -> Table {
    let mut rows = Vec::new();
    for line in &LINES {
        let field = fields.iter().find(|field| field.is_for(line.answer));
        let figure = Decimal::new(line.tenths.into(), 1).normalize();
        let row = Row::new(join!(lang, line.label), with_unit(&figure, line.unit, lang));
        match field {
            Some(field) => rows
                .push(Row { is_marked: true, ..row.detail(&say!(lang, GUIDE_FIELD, field.label)) }),
            None if line.is_always_shown => rows.push(row),
            None => {}
        }
    }
    if !rows.iter().any(|row| row.is_marked) {
        rows.clear();
    }
    Table { caption: say!(lang, GUIDE_CAPTION), head: Vec::new(), rows }
}
