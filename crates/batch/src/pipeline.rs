//! Takes a list through in lots: while one is priced on every core, the one before it is written
//! and the one after it read.

use crate::{
    list::Rows,
    outcome::{Outcome, RowPricer},
    output::Output,
    record::Record,
    request::{Error, Listener},
};
use rayon::prelude::*;
use std::io;

/// A lot ends at either, which keeps the memory flat.
const LOT_ROWS: usize = 2048;
const LOT_BYTES: usize = 512 * 1024;

type Outcomes = Vec<Result<Outcome, String>>;

/// Rows that were read before the list broke off are still written.
pub(crate) fn run(
    rows: &mut dyn Rows,
    pricer: &RowPricer<'_>,
    output: &mut Output<'_>,
    listener: &mut dyn Listener,
) -> Result<(), Error> {
    let mut write = |lot: &[Record], outcomes: Outcomes| {
        let mut priced = lot.iter().zip(outcomes);
        priced.try_for_each(|(record, outcome)| output.row(record, outcome, listener))
    };
    let (mut before, mut lot, mut outcomes) = (Vec::new(), Vec::new(), Vec::new());
    let mut has_more = fill(&mut lot, rows);
    while !lot.is_empty() {
        let mut priced = Vec::new();
        // In a browser's worker there are no threads, and rayon takes the two in turn.
        let written = rayon::in_place_scope(|scope| {
            scope.spawn(|_| {
                lot.par_iter().map(|row| pricer.outcome(row)).collect_into_vec(&mut priced)
            });
            write(&before, outcomes)?;
            match has_more {
                Ok(true) => has_more = fill(&mut before, rows),
                _ => before.clear(),
            }
            Ok(())
        });
        written.map_err(Error::Output)?;
        (before, lot, outcomes) = (lot, before, priced);
    }
    write(&before, outcomes).map_err(Error::Output)?;
    has_more.map(drop).map_err(Error::List)
}

/// Returns false at the end of the list.
fn fill(lot: &mut Vec<Record>, rows: &mut dyn Rows) -> io::Result<bool> {
    let (mut record, mut bytes) = (Record::default(), 0);
    lot.clear();
    while lot.len() < LOT_ROWS && bytes < LOT_BYTES {
        if !rows.next(&mut record)? {
            return Ok(false);
        } else if !record.is_blank() {
            bytes += record.bytes();
            lot.push(record.trimmed_copy());
        }
    }
    Ok(true)
}
