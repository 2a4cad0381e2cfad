//! Opens a workbook, and finds the sheet that holds the list.

use crate::{
    columns::{self, FoundColumns},
    foreign, header,
    headings::{Headings, Likeness, Purpose},
    list::{Dialect, Layout, List, MarksSeen, Rows, Source, WorkbookFacts},
    record::{CellKind, Formula, Record},
    request::{Batch, refusal},
    spelling::is_same_heading,
    workbook::{
        limits::{
            MAX_BYTES, MAX_ROWS, MAX_SHEETS, check_unpacked_size, too_many_cells, unreadable,
        },
        markup::Markup,
        sheet::{Sheet, Workbook},
    },
};
use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use std::{
    io::{self, Cursor, Read},
    slice,
};
use varmepris::Lang;
use varmepris_words::{and_list, join, list, say, typed::Mark};
use zip::ZipArchive;

/// Returns whether a file's first four bytes are a workbook's. Excel's format from before 2007
/// counts too, so that it is refused with the right advice.
pub(crate) fn is_signature(start: &[u8]) -> bool {
    start == b"PK\x03\x04" || start == b"\xD0\xCF\x11\xE0"
}

impl Source for Vec<Record> {
    fn rows(&mut self) -> io::Result<Box<dyn Rows + '_>> {
        Ok(Box::new(self.iter()))
    }
}

impl Rows for slice::Iter<'_, Record> {
    fn next(&mut self, record: &mut Record) -> io::Result<bool> {
        let Some(next) = Iterator::next(self) else { return Ok(false) };
        record.copy_from(next);
        Ok(true)
    }
}

pub(crate) fn open(input: impl Read, headings: &Headings<'_>) -> io::Result<List<'static>> {
    let batch = headings.batch;
    let lang = batch.lang;
    let mut bytes = Vec::new();
    input.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    check_unpacked_size(&bytes, lang)?;
    let mut workbook = Xlsx::new(Cursor::new(&*bytes)).map_err(|_| why_unreadable(&bytes, lang))?;
    let sheets = visible_sheets(&workbook);
    let Choice { name, other_lists } = match batch.sheet {
        Some(wanted) => named_sheet(&workbook, wanted, &sheets, lang)?,
        None => likeliest_sheet(&mut workbook, &sheets, headings)?,
    };

    let (markup, wanted) = match headings.purpose {
        Purpose::Preview => (Markup::default(), header::ROWS_NEEDED),
        // One row more than the limit shows that the list is too long.
        Purpose::Pricing => {
            (Markup::of(&bytes, &name).ok_or_else(|| unreadable(lang))?, MAX_ROWS + 1)
        }
    };
    let Sheet { mut rows, formats, is_too_wide } =
        Sheet::read(&mut workbook, &name, &markup, header::ROWS_NEEDED + wanted, lang)?;
    let mut header = header::find(&rows, headings)?;
    rows.drain(..header.first_row);
    if is_too_wide || rows.len() > MAX_ROWS {
        return Err(too_many_cells(lang));
    }
    // In a workbook, each cell says which column it is in. So a cell with no heading over it is no sign of damage.
    let width = rows.iter().map(Record::len).fold(header.headings.len(), usize::max);
    header.headings.resize(width, String::new());
    let FoundColumns { columns, ignored, notices } = columns::find(&header, headings)?;
    let mut marks = MarksSeen::default();
    for row in &rows {
        marks.look_at(row, &columns);
    }

    let mark = batch.decimal.unwrap_or(Mark::of(lang));
    let separator = if mark == Mark::Comma { b';' } else { b',' };
    let mut layout = Layout {
        header: header.headings,
        columns,
        meanings: headings.by_name.clone(),
        ignored,
        decimal: batch.decimal.or(marks.only_one()),
        notices,
        dialect: Dialect {
            separator,
            states_separator: false,
            line_break: "\n",
            usual_mark: None,
            mark,
        },
        workbook: None,
    };
    let mut doubts = Vec::from_iter(doubt_about_sheets(&name, &other_lists, batch));
    doubts.extend(doubts_about_formulas(&rows, &layout, lang));
    layout.workbook = Some(WorkbookFacts { sheet: name, sheets, formats, doubts });
    Ok(List { layout, source: Box::new(rows) })
}

fn why_unreadable(bytes: &[u8], lang: Lang) -> io::Error {
    let Ok(archive) = ZipArchive::new(Cursor::new(bytes)) else { return unreadable(lang) };
    match foreign::why_no_workbook(|name| archive.index_for_name(name).is_some()) {
        Some(why) => refusal(why.get(lang).to_owned()),
        None => unreadable(lang),
    }
}

fn visible_sheets(workbook: &Workbook<'_>) -> Vec<String> {
    let sheets = workbook.sheets_metadata().iter();
    let visible = sheets.filter(|sheet| {
        sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible
    });
    visible.map(|sheet| sheet.name.clone()).collect()
}

/// The sheet to read.
struct Choice {
    name: String,
    /// These sheets could have been meant too.
    other_lists: Vec<String>,
}

/// A hidden sheet is read too, if it is asked for.
fn named_sheet(
    workbook: &Workbook<'_>,
    wanted: &str,
    visible: &[String],
    lang: Lang,
) -> io::Result<Choice> {
    let names = workbook.sheet_names();
    let exact = names.iter().find(|name| *name == wanted);
    match exact.or_else(|| names.iter().find(|name| is_same_heading(name, wanted))) {
        Some(name) => Ok(Choice { name: name.clone(), other_lists: Vec::new() }),
        None => Err(refusal(say!(lang, WORKBOOK_NO_SUCH_SHEET, wanted, list(lang, visible, ", ")))),
    }
}

/// Picks the first sheet with an answer's own name for a heading, or else the one with the best header.
fn likeliest_sheet(
    workbook: &mut Workbook<'_>,
    sheets: &[String],
    headings: &Headings<'_>,
) -> io::Result<Choice> {
    let lang = headings.batch.lang;
    let mut best = None;
    let mut best_likeness = Likeness::NONE;
    let mut lists = Vec::new();
    let mut first_error = None;
    for name in sheets.iter().take(MAX_SHEETS) {
        let likeness =
            match Sheet::read(workbook, name, &Markup::default(), header::ROWS_NEEDED, lang) {
                Ok(sheet) => header::likeliest(&sheet.rows, headings).map(|(_, likeness)| likeness),
                // What is wrong with one sheet is no reason to refuse a list in another.
                Err(error) => {
                    first_error.get_or_insert(error);
                    None
                }
            };
        let Some(likeness) = likeness else { continue };
        if likeness.is_of_table() {
            lists.push(name.clone());
        }
        if likeness > best_likeness && !best_likeness.is_certain() {
            best = Some(name.clone());
            best_likeness = likeness;
        }
    }
    if let Some(error) = first_error.filter(|_| !best_likeness.is_recognised()) {
        return Err(error);
    }
    let name = best.ok_or_else(|| headings.none_found())?;
    lists.retain(|other| *other != name);
    Ok(Choice { name, other_lists: lists })
}

fn doubt_about_sheets(read: &str, others: &[String], batch: &Batch<'_>) -> Option<String> {
    let lang = batch.lang;
    let first = others.first()?;
    let quoted = and_list(lang, others.iter().map(|name| join!(lang, "“", name, "”")));
    let remedy = if batch.is_on_page {
        say!(lang, WORKBOOK_CHOOSE_SHEET)
    } else {
        say!(lang, WORKBOOK_USE_SHEET, first)
    };
    Some(say!(lang, WORKBOOK_OTHER_LISTS, read, quoted, remedy))
}

/// LibreOffice keeps the zeros that stand in for results when it saves, and drops the sign that they
/// are stand-ins. All that is left to go by is that a column's formulas give nothing else.
fn doubts_about_formulas(rows: &[Record], layout: &Layout, lang: Lang) -> Vec<String> {
    let mut doubts = Vec::new();
    for index in layout.columns.iter().map(|column| column.index) {
        let is_result = |row: &&Record| {
            row.facts(index).formula == Formula::Other && row.kind(index) == CellKind::Number
        };
        let mut results = rows.iter().filter(is_result).map(|row| row.cell(index)).peekable();
        if results.peek().is_some() && results.all(|result| result == "0") {
            doubts.push(say!(lang, WORKBOOK_ONLY_ZEROS, layout.heading(index, lang)));
        }
    }
    doubts
}
