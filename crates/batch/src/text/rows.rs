//! The rows of a list that is text, and the lines that they stand on.

use crate::{
    list::Rows,
    record::{Damage, MAX_ROW_BYTES, Record, is_break},
    text::{reader::RowReader, window::Window},
};
use std::io;
use varmepris_words::typed;

pub(super) struct TextRows<'a> {
    pub window: Window<'a>,
    pub reader: RowReader,
    /// The places of the columns that hold numbers.
    pub numeric: Vec<usize>,
    /// The next row's first line, counted from 1.
    pub line: usize,
}

pub(super) fn line_breaks(text: &[u8]) -> usize {
    let pairs = text.windows(2).filter(|pair| *pair == b"\r\n").count();
    text.iter().filter(|byte| is_break(byte)).count() - pairs
}

impl Rows for TextRows<'_> {
    fn next(&mut self, record: &mut Record) -> io::Result<bool> {
        let ahead = self.window.ahead()?;
        let text = &ahead[..ahead.len().min(MAX_ROW_BYTES + 1)];
        let mut length = self.reader.read(text, record)?;
        let row = text[..length].trim_ascii_end();
        let first_line = self.line;
        let last_line = first_line + if row.iter().any(is_break) { line_breaks(row) } else { 0 };
        self.line = last_line + 1;
        if first_line < last_line && holds_customers(row, &self.reader, &self.numeric) {
            self.line = first_line + 1;
            length = self.reader.read_without_quotes(text, record);
            record.damage = Some(Damage::StrayQuote { first_line, last_line });
        }
        let is_cut = length > MAX_ROW_BYTES && !text.last().is_some_and(is_break);
        self.window.skip(length);
        if is_cut {
            record.damage = Some(Damage::TooLong);
            self.window.skip_line()?;
            // Its line break is still to come, as an empty row.
            self.line -= 1;
        }
        Ok(length > 0)
    }
}

/// Whether the first and the last line of a quoted cell are customers, and not an address: taken
/// alone, each has numbers where the numbers belong.
fn holds_customers(row: &[u8], reader: &RowReader, numeric: &[usize]) -> bool {
    let is_customer = |line: &[u8]| {
        let mut alone = Record::default();
        reader.read_without_quotes(line, &mut alone);
        let is_number = |place: &&usize| matches!(typed::number(alone.cell(**place)), Ok((_, "")));
        let filled = numeric.iter().filter(|place| !alone.cell(**place).trim().is_empty());
        let numbers = filled.clone().filter(is_number).count();
        2 * numbers > filled.count()
    };
    is_customer(row) && row.rsplit(is_break).next().is_some_and(is_customer)
}
