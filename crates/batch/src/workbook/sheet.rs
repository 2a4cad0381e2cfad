//! Reads the rows of one sheet with `calamine`.

use crate::{
    cell_format::{CellFormat, Presentation},
    cells::scientific,
    record::{CellFacts, CellKind, Record},
    workbook::{
        formulas::Position,
        limits::{MAX_BYTES, MAX_COLUMNS, too_large, unreadable},
        markup::{FormulaCell, Markup},
    },
};
use calamine::{DataRef, Style, Xlsx};
use std::{
    borrow::Cow,
    io::{self, Cursor},
};
use varmepris::Lang;
use varmepris_words::figures;

pub(super) type Workbook<'b> = Xlsx<Cursor<&'b [u8]>>;

/// Formats with a lower index than this are built in.
const FIRST_CUSTOM_FORMAT: u8 = 50;

pub(super) struct Sheet {
    /// The rows that are not empty.
    pub rows: Vec<Record>,
    /// The number format of each style.
    pub formats: Vec<CellFormat>,
    /// Some cells lie past the last column that a list may have, and are not read.
    pub is_too_wide: bool,
}

impl Sheet {
    /// Reads the first `count` rows that are not empty.
    pub(super) fn read(
        workbook: &mut Workbook<'_>,
        name: &str,
        markup: &Markup,
        count: usize,
        lang: Lang,
    ) -> io::Result<Self> {
        let mut reader = workbook.worksheet_cells_reader(name).map_err(|_| unreadable(lang))?;
        let formats = reader.styles().iter().map(format_of).collect();
        let mut sheet = Self { rows: Vec::new(), formats, is_too_wide: false };
        let mut bytes = 0;
        while let Some((cell, style)) =
            reader.next_cell_with_style_id().map_err(|_| unreadable(lang))?
        {
            let (row, column) = cell.get_position();
            let formula = markup.formula_at(Position { row, column });
            let (text, kind) = match formula {
                Some(formula) if is_stand_in(cell.get_value(), formula, markup) => {
                    (Cow::from(""), CellKind::Uncalculated)
                }
                _ => contents(cell.get_value(), sheet.formats.get(style)),
            };
            if text.trim().is_empty() && kind != CellKind::Uncalculated {
                continue;
            }
            let column = column as usize;
            if column >= MAX_COLUMNS {
                sheet.is_too_wide = true;
                continue;
            }
            let line = (row as usize).saturating_add(1);
            if sheet.rows.last().is_none_or(|last| last.line != line) {
                if sheet.rows.len() == count {
                    break;
                }
                let record = sheet.rows.push_mut(Record::default());
                record.line = line;
                record.is_hidden = markup.is_hidden(row);
            }
            let record = sheet.rows.last_mut().ok_or_else(|| unreadable(lang))?;
            // The cells of a sound workbook come from left to right.
            let skipped = column.checked_sub(record.len()).ok_or_else(|| unreadable(lang))?;
            bytes += text.len() + (skipped + 1) * size_of::<usize>();
            if bytes > MAX_BYTES {
                return Err(too_large(lang));
            }
            for _ in 0..skipped {
                record.push("", CellFacts { kind: CellKind::Text, ..CellFacts::default() });
            }
            let formula = formula.map(|cell| cell.formula).unwrap_or_default();
            record.push(&text, CellFacts { kind, formula, style: style.try_into().unwrap_or(0) });
        }
        Ok(sheet)
    }
}

fn format_of(style: &Style) -> CellFormat {
    let Some(format) = &style.number_format else { return CellFormat::GENERAL };
    let index = format.format_id.and_then(|id| u8::try_from(id).ok());
    CellFormat::new(&format.format_code, index.filter(|index| *index < FIRST_CUSTOM_FORMAT))
}

/// A program that writes formulas but cannot calculate them saves no result, or a zero.
fn is_stand_in(result: &DataRef<'_>, formula: FormulaCell, markup: &Markup) -> bool {
    let is_zero = match result {
        DataRef::Empty => return markup.awaits_calculation || !formula.gives_text,
        DataRef::String(text) => text.is_empty(),
        DataRef::Int(whole) => *whole == 0,
        DataRef::Float(float) => *float == 0.0,
        DataRef::DateTime(time) => time.as_f64() == 0.0,
        _ => false,
    };
    is_zero && markup.awaits_calculation
}

fn contents<'c>(value: &'c DataRef<'_>, format: Option<&CellFormat>) -> (Cow<'c, str>, CellKind) {
    let is_time = format.is_some_and(|one| matches!(one.presentation, Presentation::Time { .. }));
    match value {
        DataRef::Empty => ("".into(), CellKind::Text),
        DataRef::String(text) | DataRef::DurationIso(text) => (text.into(), CellKind::Text),
        DataRef::SharedString(text) => ((*text).into(), CellKind::Text),
        DataRef::Error(error) => (error.to_string().into(), CellKind::Text),
        DataRef::Bool(true) => ("TRUE".into(), CellKind::Flag),
        DataRef::Bool(false) => ("FALSE".into(), CellKind::Flag),
        DataRef::Int(whole) => (whole.to_string().into(), CellKind::Number),
        DataRef::Float(float) => (to_15_digits(*float).into(), CellKind::Number),
        DataRef::DateTime(time) if is_time || time.is_duration() => {
            (to_15_digits(time.as_f64()).into(), CellKind::Number)
        }
        DataRef::DateTime(time) => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            let text = format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}");
            (text.trim_end_matches(" 00:00:00").to_owned().into(), CellKind::Date)
        }
        DataRef::DateTimeIso(text) => (text.trim_end_matches("T00:00:00").into(), CellKind::Date),
    }
}

/// A cell holds 18.1 as the nearest float, and Excel shows that to 15 digits.
fn to_15_digits(float: f64) -> String {
    // The shortest text that gives the float is much quicker to find, and mostly short enough.
    let shortest = float.to_string();
    if shortest.len() <= 15 && float != 0.0 {
        return shortest;
    }
    let text = format!("{float:.14e}");
    scientific(&text).map_or(text, figures::plain)
}
