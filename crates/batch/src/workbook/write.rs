//! Writes rows as a workbook with `rust_xlsxwriter`. Text is only ever written as text.

use crate::{
    cell_format::{CellFormat, Presentation},
    cells,
    list::{Layout, Sink},
    record::{CellKind, Record},
    request::{Batch, refusal},
    workbook::{
        account_sheet,
        limits::{MAX_COLUMNS, MAX_ROWS, too_many_cells},
    },
};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet, XlsxError};
use std::io::{self, Write};
use varmepris::{Decimal, Lang, Money, QuestionKind};
use varmepris_present::report::Block;
use varmepris_words::{
    DateArithmetic, Phrase, figures, messages as m, say,
    typed::{self, Mark},
};

/// A cell's float holds this many digits without loss.
const MAX_DIGITS: usize = 15;
/// In a column that holds no answer, a longer figure is a meter's number or the like, which Excel would show as 1E+11.
const MAX_OTHER_DIGITS: usize = 11;
/// This many characters leave room for an amount in millions.
const MIN_COLUMN_WIDTH: usize = 14;
/// This many characters take about a third of a screen.
const MAX_COLUMN_WIDTH: usize = 60;

pub(crate) struct Writer<'a, W> {
    out: W,
    layout: &'a Layout,
    sheet: Worksheet,
    row: u32,
    column: u16,
    /// The length of the longest text in each column.
    widths: Vec<usize>,
    formats: Formats,
    lang: Lang,
    sheet_name: Option<&'static Phrase>,
}

struct Formats {
    heading: Format,
    text: Format,
    amount: Format,
    date: Format,
    date_and_time: Format,
    /// The number format of each style in the list's own workbook, unless it is the general one.
    of_list: Vec<Option<Format>>,
}

enum Value<'c> {
    Text(&'c str),
    Number(f64),
    /// A number with the index of its style in the list's own workbook.
    Styled(f64, u16),
    Amount(f64),
    Date(ExcelDateTime),
    DateAndTime(ExcelDateTime),
    Flag(bool),
}

impl<'a, W: Write> Writer<'a, W> {
    pub(crate) fn new(out: W, layout: &'a Layout, batch: &Batch<'_>) -> Self {
        let of_list = layout.workbook.iter().flat_map(|workbook| &workbook.formats);
        let formats = Formats {
            heading: Format::new().set_bold().set_num_format("@"),
            // Text stays text when someone edits the cell, too.
            text: Format::new().set_num_format("@"),
            amount: Format::new().set_num_format("#,##0.00"),
            // These two follow the reader's own language.
            date: Format::new().set_num_format_index(14),
            date_and_time: Format::new().set_num_format_index(22),
            of_list: of_list.map(number_format).collect(),
        };
        Self {
            out,
            layout,
            sheet: Worksheet::new(),
            row: 0,
            column: 0,
            widths: Vec::new(),
            formats,
            lang: batch.lang,
            // Programs that read the command's priced list may know its sheet as Sheet1.
            sheet_name: batch.is_on_page.then_some(&m::WORKBOOK_LIST_SHEET),
        }
    }

    pub(crate) fn named(self, sheet_name: &'static Phrase) -> Self {
        Self { sheet_name: Some(sheet_name), ..self }
    }

    fn put(&mut self, value: Value<'_>) -> io::Result<()> {
        let Self { row, column, .. } = *self;
        let sheet = &mut self.sheet;
        let formats = &self.formats;
        if row as usize > MAX_ROWS || self.layout.header.len() > MAX_COLUMNS {
            return Err(too_many_cells(self.lang));
        }
        self.widths.resize(self.widths.len().max(usize::from(column) + 1), 0);
        self.column += 1;
        let written = match value {
            Value::Text("") => return Ok(()),
            Value::Text(text) => {
                let width = &mut self.widths[usize::from(column)];
                *width = text.chars().count().max(*width);
                let format = if row == 0 { &formats.heading } else { &formats.text };
                sheet.write_string_with_format(row, column, text, format)
            }
            Value::Number(number) => sheet.write_number(row, column, number),
            Value::Styled(number, style) => match formats.of_list.get(usize::from(style)) {
                Some(Some(format)) => sheet.write_number_with_format(row, column, number, format),
                _ => sheet.write_number(row, column, number),
            },
            Value::Amount(amount) => {
                sheet.write_number_with_format(row, column, amount, &formats.amount)
            }
            Value::Date(date) => sheet.write_datetime_with_format(row, column, date, &formats.date),
            Value::DateAndTime(time) => {
                sheet.write_datetime_with_format(row, column, time, &formats.date_and_time)
            }
            Value::Flag(flag) => sheet.write_boolean(row, column, flag),
        };
        match written {
            Ok(_) => Ok(()),
            Err(XlsxError::MaxStringLengthExceeded) => {
                Err(refusal(say!(self.lang, WORKBOOK_LONG_CELL, row as usize + 1)))
            }
            Err(other) => Err(io::Error::other(other)),
        }
    }

    /// A number such as 010180-1234 becomes text, so that it stays whole wherever it is copied to.
    fn is_identifier(&self, record: &Record, index: usize) -> bool {
        let format = self.layout.format(record, index);
        self.layout.column_at(index).is_none()
            && format.is_some_and(|format| matches!(format.presentation, Presentation::Pattern(_)))
    }

    /// Returns the number or date in a cell of a list that was text, or `None` if it should stay text.
    fn typed(&self, cell: &str, index: usize) -> Option<Value<'static>> {
        match self.layout.column_at(index) {
            Some(column) if column.meaning.kind == QuestionKind::Date => {
                date(&cells::date(cell.trim())?.iso())
            }
            Some(column) if column.is_numeric() => {
                let settled = cells::number(cell.trim(), self.layout).ok()?;
                let Ok((reading, "")) = typed::number(&settled) else { return None };
                float(reading.with(Mark::Point), MAX_DIGITS).map(Value::Number)
            }
            _ => {
                let mark = self.layout.dialect.mark;
                let (reading, _unit) = typed::number(cell).ok()?;
                let number = reading.with(mark);
                let mut written = String::new();
                // "007", "+45" and "1.000" would not come back as they were.
                figures::write(number, mark.symbol(), None, &mut written);
                if written != cell {
                    return None;
                }
                float(number, MAX_OTHER_DIGITS).map(Value::Number)
            }
        }
    }
}

fn number_format(format: &CellFormat) -> Option<Format> {
    match format.built_in {
        Some(0) => None,
        // A built-in format follows the reader's own language, which its code would not.
        Some(index) => Some(Format::new().set_num_format_index(index)),
        None => Some(Format::new().set_num_format(&format.code)),
    }
}

/// Returns `None` if the number has more digits than that.
fn float(number: Decimal, digits: usize) -> Option<f64> {
    let fits = number.mantissa().unsigned_abs() < 10_u128.pow(digits as u32);
    if fits { figures::plain(number).parse().ok() } else { None }
}

fn date(text: &str) -> Option<Value<'static>> {
    let date = ExcelDateTime::parse_from_str(text).ok()?;
    Some(if text.contains(':') { Value::DateAndTime(date) } else { Value::Date(date) })
}

impl<W: Write + Send> Sink for Writer<'_, W> {
    fn record(&mut self, record: &Record) -> io::Result<()> {
        for index in 0..self.layout.header.len() {
            let cell = record.cell(index);
            let value = match record.kind(index) {
                CellKind::Untyped => self.typed(cell, index),
                CellKind::Text | CellKind::Uncalculated => None,
                CellKind::Number if self.is_identifier(record, index) => None,
                CellKind::Number => {
                    let number = cell.parse().ok().filter(|number: &f64| number.is_finite());
                    number.map(|number| Value::Styled(number, record.facts(index).style))
                }
                CellKind::Date => date(cell),
                CellKind::Flag => typed::flag(cell).map(Value::Flag),
            };
            match value {
                Some(value) => self.put(value)?,
                None => self.text(&self.layout.shown(record, index))?,
            }
        }
        Ok(())
    }

    fn text(&mut self, text: &str) -> io::Result<()> {
        self.put(Value::Text(text))
    }

    fn amount(&mut self, amount: Option<Money>) -> io::Result<()> {
        let Some(amount) = amount else { return self.text("") };
        match float(amount.decimal(), MAX_DIGITS) {
            Some(amount) => self.put(Value::Amount(amount)),
            None => self.text(&amount.to_string()),
        }
    }

    fn end_row(&mut self) -> io::Result<()> {
        self.row += 1;
        self.column = 0;
        Ok(())
    }

    fn finish(&mut self, account: &[Block]) -> io::Result<()> {
        let mut sheet = std::mem::take(&mut self.sheet);
        for (column, width) in (0..).zip(&self.widths) {
            let width = (width + 2).clamp(MIN_COLUMN_WIDTH, MAX_COLUMN_WIDTH) as u8;
            sheet.set_column_width(column, width).map_err(io::Error::other)?;
        }
        sheet.set_freeze_panes(1, 0).map_err(io::Error::other)?;
        if let Some(name) = self.sheet_name {
            sheet.set_name(name.get(self.lang)).map_err(io::Error::other)?;
        }
        let mut workbook = Workbook::new();
        // The usual level takes several times as long, for a file that is little smaller.
        workbook.set_zip_compression_level(2).push_worksheet(sheet);
        workbook.push_worksheet(account_sheet::of(account, self.lang).map_err(io::Error::other)?);
        self.out.write_all(&workbook.save_to_buffer().map_err(io::Error::other)?)?;
        self.out.flush()
    }
}
