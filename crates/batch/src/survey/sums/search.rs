//! Sets each row against the runs of rows that end right above it, or start right below it.
//!
//! A row that is explained drops out of the running total, so that a total is found once its
//! subtotals are. The search goes in rounds, from the surest kind of fit to the least sure.

use crate::survey::{
    figures::COLUMNS,
    identity::{Look, Suspicion},
    sums::{
        entry::{Entry, State, Total},
        fit::{Fit, Relation, Run},
        pass::{Pass, Round},
    },
};
use std::ops::Range;

/// A block of totals, with one for each district or the like, has at most this many rows.
const MAX_BLOCK_ROWS: usize = 200;

/// A row that some run explains.
pub(super) struct Found {
    pub line: usize,
    pub look: Look,
    pub fit: Fit,
}

pub(super) struct Search<'a> {
    pub entries: &'a mut [Entry],
    pub steps: [i64; COLUMNS],
    pub found: &'a mut Vec<Found>,
}

impl Search<'_> {
    /// Searches among the rows that do not look like customers. The list need not have ended.
    pub(super) fn among_suspects(&mut self) {
        for round in [Round::Apart, Round::Together, Round::Single, Round::Together] {
            self.both_ways(round);
        }
    }

    /// Searches the whole list, once it has ended.
    pub(super) fn among_all(&mut self) {
        self.both_ways(Round::Apart);
        self.blocks();
        self.among_suspects();
        self.both_ways(Round::Ordinary);
        // Neighbours often have the same figures, so that means something only in a list with sums.
        if !self.found.is_empty() {
            for round in [Round::Together, Round::OrdinarySingle, Round::Together, Round::Ordinary]
            {
                self.both_ways(round);
            }
        }
        self.both_ways(Round::Stale);
    }

    fn both_ways(&mut self, round: Round) {
        if self.entries.iter().any(|entry| round.tries(entry)) {
            self.pass(round);
            self.entries.reverse();
            self.pass(round);
            self.entries.reverse();
        }
    }

    fn pass(&mut self, round: Round) {
        let mut pass = Pass::new(round, self.entries, self.steps);
        for index in 0..self.entries.len() {
            let entry = self.entries[index];
            let is_tried =
                round.tries(&entry) && !(round == Round::Together && self.has_twin(index));
            if is_tried && let Some(fit) = pass.explain(&entry) {
                self.explain(index, fit);
            }
            pass.go_past(index, &self.entries[index]);
        }
        for index in pass.counted() {
            if self.entries[index].is_open() {
                self.entries[index].state = State::Counted;
            }
        }
    }

    fn explain(&mut self, index: usize, fit: Fit) {
        let entry = &mut self.entries[index];
        entry.state = State::Explained;
        self.found.push(Found { line: entry.line, look: entry.look, fit });
    }

    /// A row with its neighbour's figures is more likely the sum of that one than of several others.
    fn has_twin(&self, index: usize) -> bool {
        let neighbours = [index.wrapping_sub(1), index + 1];
        let mut neighbours = neighbours.iter().filter_map(|index| self.entries.get(*index));
        let sums = self.entries[index].total.sums;
        neighbours.any(|other| other.state != State::Explained && other.total.sums == sums)
    }

    /// Finds blocks of suspect rows that together have the sum of all the customers.
    fn blocks(&mut self) {
        let is_suspect = |entry: &Entry| {
            entry.state != State::Merged && entry.look.suspicion() == Suspicion::Strong
        };
        let customers = self.entries.iter().filter(|entry| !is_suspect(entry));
        let customers = customers.filter(|entry| entry.state != State::Explained);
        let total = customers.fold(Total::default(), |total, entry| total.plus(&entry.total));
        let all = Run { total, is_whole_group: true, steps: self.steps };

        let mut parts = Vec::new();
        let mut start = 0;
        for block in self.entries.chunk_by(|one, next| is_suspect(one) && is_suspect(next)) {
            if block.len() <= MAX_BLOCK_ROWS {
                for (range, fit) in parts_of_total(block, &all) {
                    parts.extend(range.map(|index| (start + index, fit)));
                }
            }
            start += block.len();
        }
        for (index, fit) in parts {
            if self.entries[index].is_open() {
                self.explain(index, fit);
            }
        }
    }
}

/// Returns each range of two or more rows in the block that adds up to all the customers.
fn parts_of_total(block: &[Entry], all: &Run) -> Vec<(Range<usize>, Fit)> {
    let mut ranges = Vec::new();
    for (first, entry) in block.iter().enumerate() {
        let mut together = *entry;
        for (last, next) in block.iter().enumerate().skip(first + 1) {
            together.total = together.total.plus(&next.total);
            if together.total.rows <= all.total.rows
                && let Some(fit) = all.fit(&together, Relation::PartOfTotal)
            {
                ranges.push((first..last + 1, fit));
            }
        }
    }
    ranges
}
