//! A lot is the consecutive rows that one thread reads, works on and hands on at a time.

use crate::{list::Rows, record::Record};
use std::io;

/// A lot is full when it reaches either limit, so the memory does not grow with the list.
const LOT_ROWS: usize = 2048;
const LOT_BYTES: usize = 256 * 1024;
/// A record is filled again to save allocations, unless its last row was longer than this.
const REUSED_RECORD_BYTES: usize = 1024;

pub(crate) struct Lot<T> {
    /// The first `len` of these hold the rows. The rest wait to be used again.
    records: Vec<Record>,
    len: usize,
    /// Once the work is done, there is one for each row.
    results: Vec<T>,
}

impl<T> Lot<T> {
    pub(crate) fn new() -> Self {
        Self { records: Vec::new(), len: 0, results: Vec::new() }
    }

    /// Fills an empty lot with rows that are not blank. Returns false at the end of the list.
    pub(crate) fn read(&mut self, rows: &mut dyn Rows) -> io::Result<bool> {
        let mut bytes = 0;
        while self.len < LOT_ROWS && bytes < LOT_BYTES {
            if self.len == self.records.len() {
                self.records.push(Record::default());
            }
            let record = &mut self.records[self.len];
            if !rows.next(record)? {
                return Ok(false);
            }
            if record.is_blank() {
                release_if_long(record);
            } else {
                bytes += record.bytes();
                self.len += 1;
            }
        }
        Ok(true)
    }

    pub(crate) fn work(&mut self, work: impl Fn(&Record) -> T) {
        self.results.extend(self.records[..self.len].iter().map(work));
    }

    /// Hands on each row with its result, and leaves the lot empty.
    pub(crate) fn hand_on(
        &mut self,
        mut take: impl FnMut(&Record, T) -> io::Result<()>,
    ) -> io::Result<()> {
        self.len = 0;
        for (record, result) in self.records.iter_mut().zip(self.results.drain(..)) {
            take(record, result)?;
            release_if_long(record);
        }
        Ok(())
    }
}

/// Otherwise, every record would in time keep room for the longest row that it had ever held.
fn release_if_long(record: &mut Record) {
    if record.bytes() > REUSED_RECORD_BYTES {
        *record = Record::default();
    }
}
