//! The rows of a list that is text, and the lines that they stand on.

use crate::{
    list::Rows,
    record::{Damage, MAX_ROW_BYTES, Record, is_line_break},
    text::{reader::RowReader, window::Window},
};
use memchr::memchr2_iter;
use std::io;
use varmepris_words::typed;

pub(super) struct TextRows<'a> {
    pub window: Window<'a>,
    pub reader: RowReader,
    /// The indices of the columns that hold numbers.
    pub numeric_columns: Vec<usize>,
    /// The line on which the next row starts, counted from 1.
    pub line: usize,
    /// The number that a spreadsheet gives the next row. A cell's own line breaks do not count there.
    pub row: usize,
}

pub(super) fn line_breaks(text: &[u8]) -> usize {
    // A carriage return and the line feed after it are one line break.
    let starts = memchr2_iter(b'\r', b'\n', text);
    starts.filter(|offset| !text[*offset..].starts_with(b"\r\n")).count()
}

impl Rows for TextRows<'_> {
    fn next(&mut self, record: &mut Record) -> io::Result<bool> {
        let ahead = self.window.ahead()?;
        // One byte more than a row may have shows whether the row is too long.
        let text = &ahead[..ahead.len().min(MAX_ROW_BYTES + 1)];
        let mut length = self.reader.read(text, record)?;
        let row = text[..length].trim_ascii_end();
        let first_line = self.line;
        let last_line = first_line + line_breaks(row);
        self.line = last_line + 1;
        if first_line < last_line && holds_customers(row, &self.reader, &self.numeric_columns) {
            self.line = first_line + 1;
            length = self.reader.read_without_quotes(text, record);
            record.damage = Some(Damage::StrayQuote { first_line, last_line });
        }
        record.line = self.row;
        self.row += 1;
        let is_cut = length > MAX_ROW_BYTES && !text.last().is_some_and(is_line_break);
        self.window.skip(length);
        if is_cut {
            record.damage = Some(Damage::TooLong);
            self.window.skip_line()?;
            // Its line break is still to come, as an empty row.
            self.line -= 1;
            self.row -= 1;
        }
        Ok(length > 0)
    }
}

/// Returns whether the first and the last line of a row are each a customer, and not the two ends
/// of an address. They are if each, taken alone, has mostly numbers where the numbers belong.
fn holds_customers(row: &[u8], reader: &RowReader, numeric_columns: &[usize]) -> bool {
    let is_customer = |line: &[u8]| {
        let mut alone = Record::default();
        reader.read_without_quotes(line, &mut alone);
        let cells = numeric_columns.iter().map(|index| alone.cell(*index));
        let filled: Vec<&str> = cells.filter(|cell| !cell.trim().is_empty()).collect();
        let numbers = filled.iter().filter(|cell| matches!(typed::number(cell), Ok((_, ""))));
        2 * numbers.count() > filled.len()
    };
    is_customer(row) && row.rsplit(is_line_break).next().is_some_and(is_customer)
}
