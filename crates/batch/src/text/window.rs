//! A window that slides over a list, and always holds a whole row.

use crate::record::{MAX_ROW_BYTES, is_line_break};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::io::{self, BufRead, BufReader, Read};

/// The window reads this much at a time. The first such piece is the sample that shows the list's layout.
const SAMPLE_BYTES: usize = 1024 * 1024;

pub(crate) struct Window<'a> {
    input: Box<dyn Read + Send + 'a>,
    buffer: Vec<u8>,
    /// The offset in the buffer of the first byte that has not been passed.
    start: usize,
    is_exhausted: bool,
}

impl<'a> Window<'a> {
    pub(crate) fn new(input: impl Read + Send + 'a) -> Self {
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
        Self { input: Box::new(decoded), buffer: Vec::new(), start: 0, is_exhausted: false }
    }

    /// Returns the bytes that come next. They are more than the longest row, unless the list ends first.
    pub(crate) fn ahead(&mut self) -> io::Result<&[u8]> {
        if !self.is_exhausted && self.buffer.len() - self.start <= MAX_ROW_BYTES {
            self.buffer.drain(..self.start);
            self.start = 0;
            let read =
                self.input.by_ref().take(SAMPLE_BYTES as u64).read_to_end(&mut self.buffer)?;
            self.is_exhausted = read < SAMPLE_BYTES;
        }
        Ok(&self.buffer[self.start..])
    }

    pub(crate) fn skip(&mut self, bytes: usize) {
        self.start += bytes;
    }

    /// Passes the start of the list, up to an offset in its first piece.
    pub(crate) fn skip_first(&mut self, bytes: usize) -> io::Result<()> {
        // Another program may have shortened the file since the offset was found.
        let available = self.ahead()?.len();
        self.skip(bytes.min(available));
        Ok(())
    }

    /// Passes all that comes before the next line break.
    pub(crate) fn skip_line(&mut self) -> io::Result<()> {
        loop {
            let ahead = self.ahead()?;
            let end = ahead.iter().position(is_line_break);
            let length = ahead.len();
            self.skip(end.unwrap_or(length));
            if end.is_some() || length == 0 {
                return Ok(());
            }
        }
    }
}
