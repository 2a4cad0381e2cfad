//! Finds the header of a list that is text, and with it the separator.

use crate::{
    header::{self, Header},
    headings::{HEADER_WITHIN_ROWS, Headings, Likeness},
    record::Record,
    text::reader::RowReader,
};
use std::io;

/// Where two of these read a header equally well, the later one wins.
const SEPARATORS: &[u8] = b"|\t;,";

pub(super) struct TextHeader {
    pub header: Header,
    pub separator: u8,
    /// The offset at which the customers' rows begin.
    pub end: usize,
}

/// Returns the separator that Excel's `sep=` line states, if the list starts with such a line.
pub(super) fn stated_separator(sample: &[u8]) -> Option<u8> {
    let unquoted = sample.strip_prefix(b"\"").unwrap_or(sample);
    let (start, rest) = unquoted.split_at_checked(4)?;
    let separator = *rest.first()?;
    let can_separate =
        separator == b'\t' || (separator.is_ascii_punctuation() && separator != b'"');
    (start.eq_ignore_ascii_case(b"sep=") && can_separate).then_some(separator)
}

pub(super) fn find(
    sample: &[u8],
    stated_separator: Option<u8>,
    headings: &Headings<'_>,
) -> io::Result<TextHeader> {
    let separator = match stated_separator {
        Some(stated) => stated,
        None => likeliest_separator(sample, headings)?,
    };
    let mut reader = RowReader::new(separator);
    let mut rows = Vec::new();
    let mut starts = vec![0];
    for line in 1..=header::ROWS_NEEDED {
        let start = starts[rows.len()];
        let mut record = Record::default();
        starts.push(start + reader.read_from_sample(&sample[start..], &mut record)?);
        if line == 1 && stated_separator.is_some() {
            record = Record::default();
        }
        record.line = line;
        rows.push(record);
    }
    let header = header::find(&rows, headings)?;
    Ok(TextHeader { end: starts[header.first_row], header, separator })
}

/// Reads each of the first rows with each separator, and picks the one that gives the best header.
fn likeliest_separator(sample: &[u8], headings: &Headings<'_>) -> io::Result<u8> {
    let mut readers: Vec<RowReader> = SEPARATORS.iter().copied().map(RowReader::new).collect();
    let mut best = None;
    let mut offset = 0;
    for _ in 0..HEADER_WITHIN_ROWS {
        let mut readings = Vec::new();
        for reader in &mut readers {
            let mut record = Record::default();
            let length = reader.read_from_sample(&sample[offset..], &mut record)?;
            readings.push(Reading::new(&record, reader.separator, length, headings));
        }
        let Some(reading) = readings.into_iter().max_by_key(|one| (one.rank(), one.cells)) else {
            break;
        };
        offset += reading.length;
        if best.is_none_or(|best: Reading| reading.rank() > best.rank()) {
            best = Some(reading);
        }
        if reading.likeness.is_certain() {
            break;
        }
    }
    best.map(|best| best.separator).ok_or_else(|| headings.none_found())
}

/// One row, as one separator cuts it.
#[derive(Clone, Copy)]
struct Reading {
    separator: u8,
    likeness: Likeness,
    cells: usize,
    /// The row's length in bytes.
    length: usize,
}

impl Reading {
    fn new(row: &Record, separator: u8, length: usize, headings: &Headings<'_>) -> Self {
        Self { separator, likeness: headings.likeness(row), cells: row.len(), length }
    }

    /// Where no heading is recognised, a comma is the last resort, since it may stand in the numbers.
    fn rank(&self) -> (bool, Likeness) {
        let is_cut_by_other = self.separator != b',' && self.cells > 1;
        (self.likeness.is_recognised() || is_cut_by_other, self.likeness)
    }
}
