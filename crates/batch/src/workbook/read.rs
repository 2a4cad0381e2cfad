//! Reads a workbook's list with `calamine`, each cell as Excel shows it.

use crate::{
    cells::scientific,
    columns::{self, FoundColumns},
    headings::{HEADER_WITHIN_ROWS, Headings, Likeness, Purpose},
    list::{Dialect, Layout, List, MarksSeen, Rows},
    record::{CellKind, Record},
    workbook::limits::{
        MAX_BYTES, MAX_COLUMNS, MAX_ROWS, MAX_SHEETS, check_unpacked_size, too_large,
        too_many_cells, unreadable,
    },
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

/// Returns whether a file's first four bytes are a workbook's. Excel's format from before 2007
/// counts too, so that it is refused with the right advice.
pub(crate) fn is_signature(start: &[u8]) -> bool {
    start == b"PK\x03\x04" || start == b"\xD0\xCF\x11\xE0"
}

impl Rows for vec::IntoIter<Record> {
    fn next(&mut self, record: &mut Record) -> io::Result<bool> {
        let Some(next) = Iterator::next(self) else { return Ok(false) };
        *record = next;
        Ok(true)
    }
}

pub(crate) fn open(input: impl Read, headings: &Headings<'_>) -> io::Result<List<'static>> {
    let lang = headings.batch.lang;
    let mut bytes = Vec::new();
    input.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    check_unpacked_size(&bytes, lang)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| unreadable(lang))?;
    let sheets = visible_sheets(&workbook);
    let HeaderRow { sheet, index: header_index } = find_header(&mut workbook, &sheets, headings)?;

    let wanted = match headings.purpose {
        Purpose::Preview => HEADER_WITHIN_ROWS,
        // One row more than the limit shows that the list is too long.
        Purpose::Pricing => MAX_ROWS + 1,
    };
    let mut rows = rows(&mut workbook, sheet, header_index + 1 + wanted, lang)?;
    let header = rows.drain(..=header_index).next_back().unwrap_or_default();
    if rows.len() > MAX_ROWS {
        return Err(too_many_cells(lang));
    }
    let FoundColumns { columns, mut notices } = columns::find(&header, headings)?;
    if sheets.len() > 1 {
        notices.push(say!(lang, WORKBOOK_ONE_SHEET, sheet));
    }
    let mut marks = MarksSeen::default();
    for row in &rows {
        marks.look_at(row, &columns);
    }

    // In a workbook, each cell says which column it is in. So a cell with no heading over it is no sign of damage.
    let width = rows.iter().map(Record::len).fold(header.len(), usize::max);
    let header = (0..width).map(|index| header.cell(index).trim().to_owned()).collect();
    let mark = headings.batch.decimal.unwrap_or(Mark::of(lang));
    let separator = if mark == Mark::Comma { b';' } else { b',' };
    let dialect =
        Dialect { separator, states_separator: false, line_break: "\n", usual_mark: None, mark };
    let decimal = headings.batch.decimal.or(marks.only_one());
    let layout = Layout { header, columns, decimal, notices, dialect, is_workbook: true };
    Ok(List { layout, rows: Box::new(rows.into_iter()) })
}

fn visible_sheets(workbook: &Workbook) -> Vec<String> {
    let sheets = workbook.sheets_metadata().iter();
    let visible = sheets.filter(|sheet| {
        sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible
    });
    visible.map(|sheet| sheet.name.clone()).collect()
}

struct HeaderRow<'s> {
    sheet: &'s str,
    /// Its index among the rows of the sheet that are not empty.
    index: usize,
}

fn find_header<'s>(
    workbook: &mut Workbook,
    sheets: &'s [String],
    headings: &Headings<'_>,
) -> io::Result<HeaderRow<'s>> {
    let mut best = None;
    let mut best_likeness = Likeness::NONE;
    for sheet in sheets.iter().take(MAX_SHEETS) {
        let rows = rows(workbook, sheet, HEADER_WITHIN_ROWS, headings.batch.lang)?;
        for (index, row) in rows.iter().enumerate() {
            let likeness = headings.likeness(row);
            if likeness.is_certain() {
                return Ok(HeaderRow { sheet, index });
            }
            if likeness > best_likeness {
                best = Some(HeaderRow { sheet, index });
                best_likeness = likeness;
            }
        }
    }
    best.ok_or_else(|| headings.none_found())
}

/// Reads the first `count` rows of a sheet that are not empty.
fn rows(workbook: &mut Workbook, sheet: &str, count: usize, lang: Lang) -> io::Result<Vec<Record>> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(|_| unreadable(lang))?;
    let digits_by_style: Vec<usize> = reader.styles().iter().map(padded_digits).collect();
    let mut rows: Vec<Record> = Vec::new();
    let mut current_row = None;
    let mut bytes = 0;
    while let Some((cell, style)) =
        reader.next_cell_with_style_id().map_err(|_| unreadable(lang))?
    {
        let digits = digits_by_style.get(style).copied().unwrap_or_default();
        let ShownCell { text, kind } = shown(cell.get_value(), digits);
        if text.trim().is_empty() {
            continue;
        }
        let (row, column) = cell.get_position();
        let column = column as usize;
        if column >= MAX_COLUMNS {
            return Err(too_many_cells(lang));
        }
        if current_row != Some(row) {
            if rows.len() == count {
                break;
            }
            current_row = Some(row);
            rows.push(Record::default());
        }
        let record = rows.last_mut().ok_or_else(|| unreadable(lang))?;
        // The cells of a sound workbook come from left to right.
        let skipped = column.checked_sub(record.len()).ok_or_else(|| unreadable(lang))?;
        bytes += text.len() + (skipped + 1) * size_of::<usize>();
        if bytes > MAX_BYTES {
            return Err(too_large(lang));
        }
        for _ in 0..skipped {
            record.push("", CellKind::Text);
        }
        record.push(&text, kind);
    }
    Ok(rows)
}

/// Returns how many digits a style pads a number to. The format `00000` gives 5, and shows
/// customer 42 as 00042. A style that does not pad gives 0.
fn padded_digits(style: &Style) -> usize {
    let code = style.number_format.as_ref().map_or("", |format| &format.format_code);
    if code.len() < 40 && code.bytes().all(|byte| byte == b'0') { code.len() } else { 0 }
}

struct ShownCell<'c> {
    text: Cow<'c, str>,
    kind: CellKind,
}

impl<'c> ShownCell<'c> {
    fn new(text: impl Into<Cow<'c, str>>, kind: CellKind) -> Self {
        Self { text: text.into(), kind }
    }
}

fn shown<'c>(value: &'c DataRef<'_>, digits: usize) -> ShownCell<'c> {
    let number = |text: String| {
        // A padded number becomes text, so that it keeps its zeros.
        if text.len() < digits && text.bytes().all(|byte| byte.is_ascii_digit()) {
            ShownCell::new(format!("{text:0>digits$}"), CellKind::Text)
        } else {
            ShownCell::new(text, CellKind::Number)
        }
    };
    match value {
        DataRef::Empty => ShownCell::new("", CellKind::Text),
        DataRef::String(text) | DataRef::DurationIso(text) => ShownCell::new(text, CellKind::Text),
        DataRef::SharedString(text) => ShownCell::new(*text, CellKind::Text),
        DataRef::Error(error) => ShownCell::new(error.to_string(), CellKind::Text),
        DataRef::Bool(true) => ShownCell::new("TRUE", CellKind::Flag),
        DataRef::Bool(false) => ShownCell::new("FALSE", CellKind::Flag),
        DataRef::Int(whole) => number(whole.to_string()),
        DataRef::Float(float) => number(to_15_digits(*float)),
        DataRef::DateTime(time) if time.is_duration() => number(to_15_digits(time.as_f64())),
        DataRef::DateTime(time) => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            let text = format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}");
            ShownCell::new(text.trim_end_matches(" 00:00:00").to_owned(), CellKind::Date)
        }
        DataRef::DateTimeIso(text) => {
            ShownCell::new(text.trim_end_matches("T00:00:00"), CellKind::Date)
        }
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
