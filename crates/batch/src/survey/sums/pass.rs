//! One pass through the rows, in which each is set against the runs that end right before it.

use crate::survey::{
    figures::COLUMNS,
    identity::Suspicion,
    sums::{
        entry::{Entry, State},
        fit::{Fit, Relation},
        running::Running,
    },
};
use std::ops::Range;

/// A suspect row needs this strength if its run is not a whole group.
const STRENGTH_OF_SUSPECT: u32 = 4;
/// An ordinary row needs this strength, and more if many rows had the same chance.
const STRENGTH_OF_ORDINARY: u32 = 6;

/// Says which rows a pass tries, and against what.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Round {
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

impl Round {
    pub(super) fn tries(self, entry: &Entry) -> bool {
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
pub(super) struct Pass {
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
    pub(super) fn new(round: Round, entries: &[Entry], steps: [i64; COLUMNS]) -> Self {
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

    pub(super) fn go_past(&mut self, index: usize, entry: &Entry) {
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

    pub(super) fn explain(&mut self, row: &Entry) -> Option<Fit> {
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
    pub(super) fn counted(mut self) -> Vec<usize> {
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
