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
        running::Running,
    },
};
use std::ops::Range;

/// A suspect row needs this strength if its run is not a whole group.
const STRENGTH_OF_SUSPECT: u32 = 4;
/// An ordinary row needs this strength, and more if many rows had the same chance.
const STRENGTH_OF_ORDINARY: u32 = 6;
/// A block of totals, with one for each district or the like, has at most this many rows.
const MAX_BLOCK_ROWS: usize = 200;

/// A row that some run explains.
pub(super) struct Found {
    pub line: usize,
    pub look: Look,
    pub fit: Fit,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Round {
    /// Suspect rows are set against runs in which no other suspect row counts.
    Apart,
    /// Suspect rows are set against runs of all rows, since some of them may be customers after all.
    Together,
    /// Suspect rows are set against the one row beside them, which may be a group of its own.
    Single,
    /// Ordinary rows are set against runs.
    Ordinary,
    /// Ordinary rows are set against a group of one row.
    OrdinarySingle,
    /// Rows that are named like a sum are set against groups that they nearly fit.
    Stale,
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

impl Round {
    fn tries(self, entry: &Entry) -> bool {
        let suspicion = entry.look.suspicion();
        entry.is_open()
            && match self {
                Self::Apart | Self::Together | Self::Single => suspicion >= Suspicion::Slight,
                Self::Ordinary | Self::OrdinarySingle => suspicion < Suspicion::Slight,
                Self::Stale => entry.look.has_hint,
            }
    }
}

/// One pass through the entries, in the order in which they stand.
struct Pass {
    round: Round,
    running: Running,
    /// The index of each entry that is in the running total.
    added: Vec<usize>,
    /// The runs that are some row's sum, as ranges of `added`.
    summed: Vec<Range<usize>>,
    /// The size of each open row, in rising order. It is needed only for ordinary rows.
    sizes: Vec<i64>,
    is_after_explained: bool,
}

impl Pass {
    fn new(round: Round, entries: &[Entry], steps: [i64; COLUMNS]) -> Self {
        let mut sizes = Vec::new();
        if round == Round::Ordinary {
            sizes.extend(entries.iter().filter(|entry| entry.is_open()).map(Entry::size));
            sizes.sort_unstable();
        }
        let running = Running::new(steps);
        Self {
            round,
            running,
            added: Vec::new(),
            summed: Vec::new(),
            sizes,
            is_after_explained: false,
        }
    }

    fn go_past(&mut self, index: usize, entry: &Entry) {
        self.is_after_explained = entry.state == State::Explained;
        let is_suspect = entry.is_open() && entry.look.suspicion() == Suspicion::Strong;
        let is_set_apart = is_suspect && matches!(self.round, Round::Apart | Round::Stale);
        if !self.is_after_explained && !is_set_apart {
            self.running.add(&entry.total);
            self.added.push(index);
        }
        if self.is_after_explained || (is_suspect && self.round != Round::Ordinary) {
            self.running.start_group();
        }
    }

    fn explain(&mut self, row: &Entry) -> Option<Fit> {
        match self.round {
            Round::Apart | Round::Together => self.as_sum(row).or_else(|| self.as_mean(row)),
            Round::Single => self.as_single(row),
            // Any customer may be near the mean, so an ordinary row is tried only right after a sum.
            Round::Ordinary if self.is_after_explained && !row.look.has_number => {
                self.as_sum(row).or_else(|| self.as_mean(row).filter(|fit| fit.columns > 1))
            }
            Round::Ordinary => self.as_sum(row),
            Round::OrdinarySingle => self.as_single(row).filter(|fit| fit.is_whole_group),
            Round::Stale => {
                let runs = self.running.usual_starts().map(|start| self.running.run_from(start));
                runs.filter(|run| run.total.rows > 1).find_map(|run| run.stale_fit(row))
            }
        }
    }

    fn as_sum(&mut self, row: &Entry) -> Option<Fit> {
        let column = row.total.columns().next()?;
        let near = self.running.starts_near(row.total.sums[column], column);
        let fits = near.chain(self.running.usual_starts()).filter_map(|start| {
            let fit = self.running.run_from(start).fit(row, Relation::Sum)?;
            (fit.rows > 1 && fit.strength >= self.strength_needed(row, &fit))
                .then_some((start, fit))
        });
        let (start, fit) = fits.max_by_key(|(_, fit)| (fit.is_whole_group, fit.strength))?;
        self.summed.push(start..self.running.end());
        Some(fit)
    }

    fn strength_needed(&self, row: &Entry, fit: &Fit) -> u32 {
        match (row.look.suspicion(), fit.is_whole_group) {
            (Suspicion::Slight | Suspicion::Strong, true) => 0,
            (Suspicion::Slight | Suspicion::Strong, false) | (Suspicion::Unknown, true) => {
                STRENGTH_OF_SUSPECT
            }
            (Suspicion::None, true) => STRENGTH_OF_ORDINARY,
            (Suspicion::None | Suspicion::Unknown, false) => {
                let as_large =
                    self.sizes.len() - self.sizes.partition_point(|size| *size < row.size());
                STRENGTH_OF_ORDINARY + as_large.checked_ilog2().unwrap_or(0)
            }
        }
    }

    fn as_mean(&self, row: &Entry) -> Option<Fit> {
        // Among equal customers, each one is the mean of the others.
        if self.as_single(row).is_some() {
            return None;
        }
        let start_of_last_sum = self.summed.last().map(|run| run.start);
        let starts = self.running.usual_starts().chain(start_of_last_sum);
        let runs = starts.map(|start| self.running.run_from(start));
        runs.filter(|run| run.total.rows > 1).find_map(|run| run.fit(row, Relation::Mean))
    }

    fn as_single(&self, row: &Entry) -> Option<Fit> {
        let run = self.running.run_from(self.running.end().checked_sub(1)?);
        if run.total.rows == 1 { run.fit(row, Relation::Sum) } else { None }
    }

    /// Returns the index of each entry that is part of a sum.
    fn counted(mut self) -> Vec<usize> {
        self.summed.sort_by_key(|run| run.start);
        let mut counted = Vec::new();
        let mut reached = 0;
        for run in self.summed {
            counted.extend(&self.added[run.start.max(reached)..run.end.max(reached)]);
            reached = reached.max(run.end);
        }
        counted
    }
}
