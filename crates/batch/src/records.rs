//! Splits a list into rows and cells.
//!
//! CSV libraries let an unclosed quote swallow the rows after it. Here it spoils one row only.

use encoding_rs_io::DecodeReaderBytesBuilder;
use std::io::{self, BufRead, BufReader, Read};
use varmepris_words::decode_unmarked;

pub(crate) const MAX_ROW_BYTES: usize = 64 * 1024;
/// How much of the list is looked at to learn its layout.
const SAMPLE_BYTES: usize = 1024 * 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Damage {
    TooLong,
    OpenQuote,
}

#[derive(Default)]
pub(crate) struct Record {
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<usize>,
    pub damage: Option<Damage>,
}

impl Record {
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    /// Empty past the last cell.
    pub(crate) fn cell(&self, index: usize) -> &str {
        let Some(&end) = self.ends.get(index) else { return "" };
        &self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..end]
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.cell(index))
    }

    pub(crate) fn is_blank(&self) -> bool {
        // Old DOS programs end a file with Ctrl-Z.
        self.damage.is_none() && self.text.trim().trim_matches('\u{1a}').is_empty()
    }

    fn push(&mut self, cell: &[u8], quoted: bool) {
        let cell = decode_unmarked(cell);
        match quoted && cell.contains(['"', '\r']) {
            true => self.text.push_str(&cell.replace("\"\"", "\"").replace("\r\n", "\n")),
            false => self.text.push_str(&cell),
        }
        self.ends.push(self.text.len());
    }

    /// Reads the row that `bytes` starts with, and returns its length with its line break.
    pub(crate) fn read(&mut self, bytes: &[u8], separator: u8) -> usize {
        self.damage = None;
        self.split(bytes, separator, true).unwrap_or_else(|| {
            self.damage = Some(Damage::OpenQuote);
            self.split(bytes, separator, false).unwrap_or(bytes.len())
        })
    }

    fn split(&mut self, bytes: &[u8], separator: u8, honour_quotes: bool) -> Option<usize> {
        self.text.clear();
        self.ends.clear();
        let ends_cell = |byte: &u8| *byte == separator || is_break(byte);
        let mut at = 0;
        loop {
            let rest = &bytes[at..];
            let padding = rest.iter().take_while(|byte| **byte == b' ').count();
            let inside = rest[padding..].strip_prefix(b"\"").filter(|_| honour_quotes);
            let mut length = None;
            if let Some(inside) = inside {
                let cell = &inside[..closing_quote(inside)?];
                let after = &inside[cell.len() + 1..];
                let trailing = after.iter().take_while(|byte| **byte == b' ').count();
                if after.get(trailing).is_none_or(ends_cell) {
                    self.push(cell, true);
                    length = Some(padding + cell.len() + 2 + trailing);
                } else if cell.iter().any(is_break) {
                    // That quote opens a cell of a later row.
                    return None;
                }
            }
            at += length.unwrap_or_else(|| {
                let length = rest.iter().position(ends_cell).unwrap_or(rest.len());
                self.push(&rest[..length], false);
                length
            });
            match bytes[at..] {
                [] => return Some(at),
                [b'\r', b'\n', ..] => return Some(at + 2),
                [b'\r' | b'\n', ..] => return Some(at + 1),
                _ => at += 1,
            }
        }
    }
}

fn is_break(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// Two quotes in a row stand for one.
fn closing_quote(inside: &[u8]) -> Option<usize> {
    let mut at = 0;
    loop {
        at += inside.get(at..)?.iter().position(|byte| *byte == b'"')?;
        if inside.get(at + 1) != Some(&b'"') {
            return Some(at);
        }
        at += 2;
    }
}

/// A window on the list that always holds a whole row.
pub(crate) struct Records<'a> {
    input: Box<dyn Read + 'a>,
    buffer: Vec<u8>,
    start: usize,
    exhausted: bool,
}

impl<'a> Records<'a> {
    pub(crate) fn new(input: impl Read + 'a) -> Self {
        let mut input = BufReader::new(input);
        // UTF-16 without a byte-order mark is given one. An error here comes again on the first read.
        let mark: &[u8] = match input.fill_buf().unwrap_or_default() {
            [1..=0xFD, 0, ..] => b"\xFF\xFE",
            [0, 1..=0xFF, ..] => b"\xFE\xFF",
            _ => b"",
        };
        let decoded = DecodeReaderBytesBuilder::new()
            .utf8_passthru(true)
            .strip_bom(true)
            .build(mark.chain(input));
        Self { input: Box::new(decoded), buffer: Vec::new(), start: 0, exhausted: false }
    }

    /// What comes next: at least a row's worth, unless the list ends.
    pub(crate) fn ahead(&mut self) -> io::Result<&[u8]> {
        if !self.exhausted && self.buffer.len() - self.start <= MAX_ROW_BYTES {
            self.buffer.drain(..self.start);
            self.start = 0;
            let read =
                self.input.by_ref().take(SAMPLE_BYTES as u64).read_to_end(&mut self.buffer)?;
            self.exhausted = read < SAMPLE_BYTES;
        }
        Ok(&self.buffer[self.start..])
    }

    pub(crate) fn skip(&mut self, bytes: usize) {
        self.start += bytes;
    }

    /// Returns false at the end of the list.
    pub(crate) fn next(&mut self, separator: u8, record: &mut Record) -> io::Result<bool> {
        let ahead = self.ahead()?;
        let window = &ahead[..ahead.len().min(MAX_ROW_BYTES + 1)];
        let length = record.read(window, separator);
        let is_cut = length > MAX_ROW_BYTES && !window.last().is_some_and(is_break);
        self.skip(length);
        if is_cut {
            record.damage = Some(Damage::TooLong);
            self.skip_line()?;
        }
        Ok(length > 0)
    }

    fn skip_line(&mut self) -> io::Result<()> {
        loop {
            let ahead = self.ahead()?;
            let (end, length) = (ahead.iter().position(is_break), ahead.len());
            self.skip(end.unwrap_or(length));
            if end.is_some() || length == 0 {
                return Ok(());
            }
        }
    }
}
