//! A first pass over a list, which finds out what each row is before any is priced.
//!
//! It must be a pass of its own, because a sum may stand above its customers, and a customer may
//! stand again at the very end.

mod dates;
mod figures;
mod finding;
mod identity;
mod repeats;
mod sums;

pub(crate) use {dates::DateColumns, finding::Finding, repeats::Repeats};

use crate::{
    list::{Layout, Rows},
    pipeline,
    record::Record,
    request::{Batch, Error},
};
use figures::{FigureColumns, Figures};
use identity::{Identity, Look};
use repeats::{Fingerprints, RepeatFilter};
use std::io;
use sums::Sums;

/// This many rows show how a list names its customers and writes its figures.
const SAMPLE_ROWS: usize = 2000;
/// The sample ends early if its rows are long, so that it cannot fill the memory.
const SAMPLE_BYTES: usize = 2_000_000;

pub(crate) struct Survey {
    /// The rows that are not plainly customers, each after its number. They are in order.
    findings: Vec<(usize, Finding)>,
    pub repeats: Repeats,
    pub dates: DateColumns,
}

impl Survey {
    /// Surveys the rows. If the list breaks off, it gives the error and a survey of the rows before.
    pub(crate) fn of(
        rows: &mut dyn Rows,
        layout: &Layout,
        batch: &Batch<'_>,
    ) -> (Self, Result<(), Error>) {
        let mut sample = Vec::new();
        let has_more = read_sample(rows, &mut sample);
        let examiner = Examiner::new(&sample, layout);
        let mut notes = Notes {
            sums: Sums::new(examiner.figures.usual_steps(&sample)),
            repeats: RepeatFilter::default(),
            dates: DateColumns::new(layout, batch.tariff),
            headings: Vec::new(),
        };
        for record in sample {
            notes.add(&record, examiner.examine(&record));
        }
        let outcome = match has_more {
            Ok(true) => {
                pipeline::run(rows, &|record| examiner.examine(record), &mut |record, row| {
                    notes.add(record, row);
                    Ok(())
                })
            }
            other => other.map(drop).map_err(Error::List),
        };

        let mut findings = notes.headings;
        findings.extend(notes.sums.finish());
        findings.sort_by_key(|(line, _)| *line);
        let repeats = notes.repeats.finish(examiner.fingerprints);
        (Self { findings, repeats, dates: notes.dates }, outcome)
    }

    /// Returns `None` for a row that is plainly a customer.
    pub(crate) fn finding(&self, line: usize) -> Option<Finding> {
        let index = self.findings.binary_search_by_key(&line, |(line, _)| *line).ok()?;
        Some(self.findings[index].1)
    }
}

/// Returns false if the sample is the whole list.
pub(crate) fn read_sample(rows: &mut dyn Rows, sample: &mut Vec<Record>) -> io::Result<bool> {
    let mut bytes = 0;
    while sample.len() < SAMPLE_ROWS && bytes < SAMPLE_BYTES {
        let mut record = Record::default();
        if !rows.next_filled(&mut record)? {
            return Ok(false);
        }
        bytes += record.bytes();
        sample.push(record);
    }
    Ok(true)
}

/// What a row shows when it is looked at alone.
enum Examined {
    Heading,
    Row { look: Look, figures: Figures, fingerprint: Option<u64> },
}

/// Looks at each row by itself, which several threads can do at once.
struct Examiner<'a> {
    layout: &'a Layout,
    identity: Identity,
    figures: FigureColumns<'a>,
    fingerprints: Fingerprints,
}

impl<'a> Examiner<'a> {
    fn new(sample: &[Record], layout: &'a Layout) -> Self {
        let with_answers: Vec<&Record> =
            sample.iter().filter(|record| has_answers(record, layout)).collect();
        let identity = Identity::of(&with_answers, layout);
        let fingerprints = Fingerprints::new(&identity, layout);
        Self { layout, identity, figures: FigureColumns::new(layout), fingerprints }
    }

    fn examine(&self, record: &Record) -> Examined {
        let look = self.identity.look(record);
        let is_heading = if has_answers(record, self.layout) {
            repeats_header(record, self.layout)
        } else {
            look.lacks_number && record.damage.is_none()
        };
        if is_heading {
            return Examined::Heading;
        }
        Examined::Row {
            look,
            figures: self.figures.of(record),
            fingerprint: self.fingerprints.of(record),
        }
    }
}

/// What is gathered from the rows in their order.
struct Notes {
    sums: Sums,
    repeats: RepeatFilter,
    dates: DateColumns,
    headings: Vec<(usize, Finding)>,
}

impl Notes {
    fn add(&mut self, record: &Record, row: Examined) {
        let Examined::Row { look, figures, fingerprint } = row else {
            return self.headings.push((record.line, Finding::Heading));
        };
        self.sums.add(record.line, look, figures);
        if let Some(fingerprint) = fingerprint {
            self.repeats.add(fingerprint);
        }
        self.dates.look_at(record);
    }
}

fn has_answers(record: &Record, layout: &Layout) -> bool {
    layout.columns.iter().any(|column| !record.is_empty_at(column.index))
}

/// A list that was printed to a file has its header again on each page.
fn repeats_header(record: &Record, layout: &Layout) -> bool {
    let mut indices = layout.columns.iter().map(|column| column.index);
    indices.all(|index| record.cell(index).trim() == layout.header[index])
}
