//! Cuts a row of text into cells. A row with quotes in it is read by `csv`.

use crate::{
    record::{Damage, MAX_ROW_BYTES, Record},
    text::quotes::{self, Mended},
};
use csv::{ByteRecord, Position, Reader, ReaderBuilder};
use memchr::memchr2;
use std::io::{self, Cursor, SeekFrom};

/// `csv` is handed the text of one row at a time, so that a damaged row cannot take the rest of
/// the list with it, nor fill the memory.
pub(crate) struct RowReader {
    pub separator: u8,
    csv: Reader<Cursor<Vec<u8>>>,
    cells: ByteRecord,
}

impl RowReader {
    pub(crate) fn new(separator: u8) -> Self {
        let csv = ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(Cursor::default());
        Self { separator, csv, cells: ByteRecord::new() }
    }

    /// Reads the row that `text` starts with, and returns its length with its line break.
    pub(crate) fn read(&mut self, text: &[u8], record: &mut Record) -> io::Result<usize> {
        let line = first_line(text);
        if !line.contains(&b'"') {
            record.fill_from_line(line, self.separator);
            return Ok(with_line_break(text, line.len()));
        }
        self.parse(line)?;

        let length = if let Some(length) = quotes::regular_length(self.cells(), line) {
            record.fill(self.cells());
            length
        } else if let Some(Mended { row, length }) = quotes::mend(text, self.separator) {
            // A cell goes on past the line, or has its quotes out of place.
            self.parse(&row)?;
            record.fill(self.cells());
            length
        } else {
            self.read_without_quotes(text, record);
            record.damage = Some(Damage::OpenQuote);
            line.len()
        };
        Ok(with_line_break(text, length))
    }

    /// Reads as [`Self::read`] does, from a text that may be longer than any row.
    pub(crate) fn read_from_sample(
        &mut self,
        text: &[u8],
        record: &mut Record,
    ) -> io::Result<usize> {
        self.read(&text[..text.len().min(MAX_ROW_BYTES)], record)
    }

    /// Reads the first line alone, with its quotes as text. Returns its length with its line break.
    pub(crate) fn read_without_quotes(&self, text: &[u8], record: &mut Record) -> usize {
        let line = first_line(text);
        record.fill_from_line(line, self.separator);
        with_line_break(text, line.len())
    }

    fn parse(&mut self, text: &[u8]) -> csv::Result<()> {
        let input = self.csv.get_mut().get_mut();
        input.clear();
        // After an empty first cell, `csv` neither skips a blank line nor drops a byte-order mark.
        input.push(self.separator);
        input.extend_from_slice(text);
        self.csv.seek_raw(SeekFrom::Start(0), Position::new())?;
        self.csv.read_byte_record(&mut self.cells).map(drop)
    }

    /// Returns the parsed cells, without the empty one that `parse` put first.
    fn cells(&self) -> impl Iterator<Item = &[u8]> {
        self.cells.iter().skip(1)
    }
}

fn first_line(text: &[u8]) -> &[u8] {
    &text[..memchr2(b'\r', b'\n', text).unwrap_or(text.len())]
}

/// Adds to a row's length that of the line break after it, if the text goes on.
fn with_line_break(text: &[u8], length: usize) -> usize {
    let after = text.get(length..).unwrap_or_default();
    length + if after.starts_with(b"\r\n") { 2 } else { after.len().min(1) }
}
