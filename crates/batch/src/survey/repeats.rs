//! Finds the customers who stand twice, without remembering every row.
//!
//! The survey puts each row's fingerprint through a Bloom filter, which has a fixed size and tells
//! which fingerprints may have come before. Only those are remembered while the list is priced.

use crate::{
    answer_names::{PERIOD_END, PERIOD_START},
    list::Layout,
    record::Record,
    survey::identity::Identity,
};
use foldhash::quality::FixedState;
use std::{
    collections::HashMap,
    hash::{BuildHasher, Hash, Hasher},
};

/// With this many words, about one row in a hundred of a million is remembered in vain.
const FILTER_WORDS: usize = 1 << 18;
const BITS_PER_ROW: u32 = 4;
/// A list with more repeats than this has made its point, and the memory must not grow with it.
const MAX_REMEMBERED: usize = 100_000;

/// Boils a row down to a number, which two rows share if they are the same customer.
#[derive(Clone)]
pub(super) struct Fingerprints {
    /// This is empty if the list has nothing to tell its customers apart by.
    columns: Vec<usize>,
    number_column: Option<usize>,
}

impl Fingerprints {
    /// A customer with a number of their own stands twice even if the figures differ, unless the
    /// rows are for different days. Two with only the same name must agree in everything.
    pub(super) fn new(identity: &Identity, layout: &Layout) -> Self {
        let is_compared = |index: &usize| match layout.column_at(*index) {
            Some(column) if identity.has_unique_numbers => {
                [PERIOD_START, PERIOD_END].contains(&&*column.meaning.name)
            }
            _ => identity.tells_customers_apart(),
        };
        let columns = (0..layout.header.len()).filter(is_compared).collect();
        Self { columns, number_column: identity.number_column }
    }

    pub(super) fn of(&self, record: &Record) -> Option<u64> {
        // Two rows that both lack their number need not be the same customer.
        if self.columns.is_empty()
            || self.number_column.is_some_and(|index| record.is_empty_at(index))
        {
            return None;
        }
        let mut hasher = FixedState::default().build_hasher();
        for index in &self.columns {
            record.cell(*index).trim_ascii().hash(&mut hasher);
        }
        Some(hasher.finish())
    }
}

/// The fingerprints that may stand twice, each with the first row that was priced with it.
type FirstLines = HashMap<u64, Option<usize>, FixedState>;

pub(super) struct RepeatFilter {
    words: Vec<u64>,
    first_lines: FirstLines,
}

impl Default for RepeatFilter {
    fn default() -> Self {
        Self { words: vec![0; FILTER_WORDS], first_lines: FirstLines::default() }
    }
}

impl RepeatFilter {
    pub(super) fn add(&mut self, fingerprint: u64) {
        let bits = (0..BITS_PER_ROW).map(|nth| 1_u64 << (fingerprint >> (6 * nth) & 63));
        let mask = bits.fold(0, |mask, bit| mask | bit);
        let word = &mut self.words[(fingerprint >> 32) as usize % FILTER_WORDS];
        if *word & mask == mask && self.first_lines.len() < MAX_REMEMBERED {
            self.first_lines.insert(fingerprint, None);
        }
        *word |= mask;
    }

    pub(super) fn finish(self, fingerprints: Fingerprints) -> Repeats {
        Repeats { fingerprints, first_lines: self.first_lines }
    }
}

/// Tells, of rows that are given to it in order, which are repeats.
#[derive(Clone)]
pub(crate) struct Repeats {
    fingerprints: Fingerprints,
    first_lines: FirstLines,
}

impl Repeats {
    /// Returns the number of an earlier row with the same customer.
    pub(crate) fn earlier(&mut self, record: &Record) -> Option<usize> {
        let fingerprint = self.fingerprints.of(record)?;
        let first = *self.first_lines.get_mut(&fingerprint)?.get_or_insert(record.line);
        (first != record.line).then_some(first)
    }
}
