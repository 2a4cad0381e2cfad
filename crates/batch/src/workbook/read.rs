//! Reads a workbook's list with `calamine`, each cell as Excel shows it.

use crate::{
    cells::scientific,
    columns,
    headings::{Headings, Likeness},
    list::{Dialect, HEADER_WITHIN_ROWS, Layout, List, MarksSeen, Rows},
    record::{CellKind, Record},
    workbook::limits::*,
};
use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};
use std::{
    borrow::Cow,
    io::{self, Cursor, Read},
    vec,
};
use varmepris::Lang;
use varmepris_words::{figures, say, typed::Mark};

type Workbook = Xlsx<Cursor<Vec<u8>>>;

/// By its first four bytes: a zip file, or Excel's format before 2007, which is then refused.
pub(crate) fn is_one(start: &[u8]) -> bool {
    start == b"PK\x03\x04" || start == b"\xD0\xCF\x11\xE0"
}

impl Rows for vec::IntoIter<Record> {
    fn next(&mut self, record: &mut Record) -> io::Result<bool> {
        Ok(Iterator::next(self).map(|next| *record = next).is_some())
    }
}

pub(crate) fn open(input: impl Read, headings: &Headings<'_>) -> io::Result<List<'static>> {
    let (lang, mut bytes) = (headings.batch.lang, Vec::new());
    input.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    check_unpacked_size(&bytes, lang)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| unreadable(lang))?;
    let sheets = visible_sheets(&workbook);
    let (sheet, header_row) = find_header(&mut workbook, &sheets, headings)?;

    let wanted = if headings.is_preview { HEADER_WITHIN_ROWS } else { MAX_ROWS + 1 };
    let mut rows = rows(&mut workbook, sheet, header_row + 1 + wanted, lang)?;
    let header = rows.drain(..=header_row).next_back().unwrap_or_default();
    if rows.len() > MAX_ROWS {
        return Err(too_many_cells(lang));
    }
    let (columns, mut notices) = columns::find(&header, headings)?;
    notices.extend((sheets.len() > 1).then(|| say!(lang, WORKBOOK_ONE_SHEET, sheet)));
    let mut marks = MarksSeen::default();
    rows.iter().for_each(|row| marks.look_at(row, &columns));

    // A cell is known by its place here, so one with no heading over it is no sign of damage.
    let width = rows.iter().map(Record::len).fold(header.len(), usize::max);
    let header = (0..width).map(|place| header.cell(place).trim().to_owned()).collect();
    let mark = headings.batch.decimal.unwrap_or(Mark::of(lang));
    let separator = if mark == Mark::Comma { b';' } else { b',' };
    let dialect =
        Dialect { separator, states_separator: false, crlf: false, usual_mark: None, mark };
    let decimal = headings.batch.decimal.or(marks.only_one());
    let layout = Layout { header, columns, decimal, notices, dialect, is_workbook: true };
    Ok(List { layout, rows: Box::new(rows.into_iter()) })
}

fn visible_sheets(workbook: &Workbook) -> Vec<String> {
    let sheets = workbook.sheets_metadata().iter();
    let visible = sheets.filter(|sheet| {
        (sheet.typ, sheet.visible) == (SheetType::WorkSheet, SheetVisible::Visible)
    });
    visible.map(|sheet| sheet.name.clone()).collect()
}

/// The sheet, and the header's place among its rows.
fn find_header<'s>(
    workbook: &mut Workbook,
    sheets: &'s [String],
    headings: &Headings<'_>,
) -> io::Result<(&'s str, usize)> {
    let (mut best, mut best_likeness) = (None, Likeness::NONE);
    for sheet in sheets.iter().take(MAX_SHEETS) {
        let rows = rows(workbook, sheet, HEADER_WITHIN_ROWS, headings.batch.lang)?;
        for (place, row) in rows.iter().enumerate() {
            let likeness = headings.likeness(row);
            if likeness.is_certain() {
                return Ok((sheet, place));
            } else if likeness > best_likeness {
                (best, best_likeness) = (Some((&**sheet, place)), likeness);
            }
        }
    }
    best.ok_or_else(|| headings.none_found())
}

/// The first `count` rows that are not empty.
fn rows(workbook: &mut Workbook, sheet: &str, count: usize, lang: Lang) -> io::Result<Vec<Record>> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(|_| unreadable(lang))?;
    let digits: Vec<usize> = reader.styles().iter().map(padded_digits).collect();
    let (mut rows, mut current, mut size) = (Vec::<Record>::new(), None, 0);
    while let Some((cell, style)) =
        reader.next_cell_with_style_id().map_err(|_| unreadable(lang))?
    {
        let (text, kind) = shown(cell.get_value(), digits.get(style).copied().unwrap_or_default());
        let (row, column) = cell.get_position();
        if text.trim().is_empty() {
            continue;
        } else if column as usize >= MAX_COLUMNS {
            return Err(too_many_cells(lang));
        } else if current.replace(row) != Some(row) {
            if rows.len() == count {
                break;
            }
            rows.push(Record::default());
        }
        let record = rows.last_mut().filter(|record| record.len() <= column as usize);
        let record = record.ok_or_else(|| unreadable(lang))?;
        size += text.len() + (column as usize + 1 - record.len()) * size_of::<usize>();
        if size > MAX_BYTES {
            return Err(too_large(lang));
        }
        (record.len()..column as usize).for_each(|_| record.push("", CellKind::Text));
        record.push(&text, kind);
    }
    Ok(rows)
}

/// 5 for the format `00000`, which shows customer 42 as 00042.
fn padded_digits(style: &Style) -> usize {
    let code = style.number_format.as_ref().map_or("", |format| &format.format_code);
    if code.len() < 40 && code.bytes().all(|byte| byte == b'0') { code.len() } else { 0 }
}

fn shown<'c>(value: &'c DataRef<'_>, digits: usize) -> (Cow<'c, str>, CellKind) {
    let number = |text: String| match text.len() < digits
        && text.bytes().all(|byte| byte.is_ascii_digit())
    {
        true => (format!("{text:0>digits$}").into(), CellKind::Text),
        false => (text.into(), CellKind::Number),
    };
    match value {
        DataRef::Empty => ("".into(), CellKind::Text),
        DataRef::String(text) | DataRef::DurationIso(text) => (text.into(), CellKind::Text),
        DataRef::SharedString(text) => ((*text).into(), CellKind::Text),
        DataRef::Error(error) => (error.to_string().into(), CellKind::Text),
        DataRef::Bool(flag) => (if *flag { "TRUE" } else { "FALSE" }.into(), CellKind::Flag),
        DataRef::Int(whole) => number(whole.to_string()),
        DataRef::Float(float) => number(to_15_digits(*float)),
        DataRef::DateTime(time) if time.is_duration() => number(to_15_digits(time.as_f64())),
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
