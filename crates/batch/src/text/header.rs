//! Finds the header of a list that is text, and with it the separator.

use crate::{
    headings::{HEADER_WITHIN_ROWS, Headings, Likeness},
    record::Record,
    text::reader::RowReader,
};
use std::io;

/// Where two of these read a header equally well, the later one wins.
const SEPARATORS: &[u8] = b"|\t;,";

pub(super) struct Header {
    pub record: Record,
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

/// Reads each of the first rows with each possible separator, and picks what looks most like a header.
pub(super) fn find(
    sample: &[u8],
    stated_separator: Option<u8>,
    headings: &Headings<'_>,
) -> io::Result<Header> {
    let separators =
        if stated_separator.is_some() { stated_separator.as_slice() } else { SEPARATORS };
    let mut readers: Vec<RowReader> = separators.iter().copied().map(RowReader::new).collect();
    let mut best = None;
    let mut best_likeness = Likeness::NONE;
    let mut offset = 0;
    for _ in 0..HEADER_WITHIN_ROWS {
        let mut readings = Vec::new();
        for reader in &mut readers {
            let mut record = Record::default();
            let end = offset + reader.read_from_sample(&sample[offset..], &mut record)?;
            let likeness = headings.likeness(&record);
            readings.push((likeness, Header { record, separator: reader.separator, end }));
        }
        let likeliest =
            readings.into_iter().max_by_key(|(likeness, header)| (*likeness, header.record.len()));
        let Some((likeness, header)) = likeliest else { break };
        offset = header.end;
        if likeness > best_likeness {
            best = Some(header);
            best_likeness = likeness;
        }
        if likeness.is_certain() {
            break;
        }
    }
    best.ok_or_else(|| headings.none_found())
}
