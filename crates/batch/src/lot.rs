//! A lot is the consecutive rows that one thread reads, prices and writes at a time.

use crate::{
    list::Rows,
    outcome::{BrokenRow, Outcome, RowPricer},
    output::Output,
    record::Record,
    request::Listener,
};
use std::io;

/// A lot is full when it reaches either limit, so the memory does not grow with the list.
const LOT_ROWS: usize = 512;
const LOT_BYTES: usize = 128 * 1024;
/// A record is filled again to save allocations, unless its last row was longer than this.
const REUSED_RECORD_BYTES: usize = 1024;

#[derive(Default)]
pub(crate) struct Lot {
    /// The first `len` of these hold the rows. The rest wait to be used again.
    records: Vec<Record>,
    len: usize,
    /// Once the lot is priced, there is one for each row.
    outcomes: Vec<Result<Outcome, BrokenRow>>,
}

impl Lot {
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

    pub(crate) fn price(&mut self, pricer: &RowPricer<'_>) {
        let records = self.records[..self.len].iter();
        self.outcomes.extend(records.map(|record| pricer.outcome(record)));
    }

    /// Writes the priced rows, and leaves the lot empty.
    pub(crate) fn write(
        &mut self,
        output: &mut Output<'_>,
        listener: &mut dyn Listener,
    ) -> io::Result<()> {
        self.len = 0;
        for (record, outcome) in self.records.iter_mut().zip(self.outcomes.drain(..)) {
            output.row(record, outcome, listener)?;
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
