//! Finds the rows that are sums or means of other rows, by their arithmetic.
//!
//! `search` sets each row against the runs of rows above and below it, and `fit` says how well a run
//! explains it. `verdict` weighs that against how the row looks. docs/lists.md has the rules in short.

mod entry;
mod fit;
mod pass;
mod running;
mod search;
mod verdict;

use crate::survey::{
    figures::{COLUMNS, Figures},
    finding::Finding,
    identity::{Look, Suspicion},
};
use entry::{Entry, State};
use search::Search;
use std::cmp::Reverse;
use verdict::Evidence;

/// The rows are thinned out when there are this many entries, so the memory does not grow with the list.
const MAX_ENTRIES: usize = 32_768;
/// Thinning keeps this many rows apart, which are the likeliest to be sums or to stand next to a run.
const KEPT_ROWS: usize = MAX_ENTRIES / 8;

pub(super) struct Sums {
    entries: Vec<Entry>,
    steps: [i64; COLUMNS],
    evidence: Evidence,
}

impl Sums {
    /// `steps` are what each column's figures are rounded to.
    pub(super) fn new(steps: [i64; COLUMNS]) -> Self {
        Self { entries: Vec::new(), steps, evidence: Evidence::default() }
    }

    pub(super) fn add(&mut self, line: usize, look: Look, figures: Figures) {
        let mut entry = Entry::of_row(line, look, &figures);
        if figures.from_formulas > 0 {
            self.evidence.add_formula(line, look, &figures);
            // A customer's heat may be estimated by a formula, and is then still part of the sums.
            if figures.own == 0 || look.suspicion() == Suspicion::Strong {
                entry.state = State::Explained;
            } else {
                entry.state = State::Counted;
            }
        } else if figures.own == 0 {
            return;
        }
        self.evidence.count(look);
        self.entries.push(entry);
        if self.entries.len() == MAX_ENTRIES {
            self.search().among_suspects();
            self.thin_out();
        }
    }

    pub(super) fn finish(mut self) -> Vec<(usize, Finding)> {
        self.search().among_all();
        self.evidence.findings(&self.entries)
    }

    fn search(&mut self) -> Search<'_> {
        Search { entries: &mut self.entries, steps: self.steps, found: &mut self.evidence.fits }
    }

    /// Merges the ordinary rows between those that are kept. A run that starts or ends at a kept row
    /// keeps its sum, and the sums of a long list are its suspect and its largest rows.
    fn thin_out(&mut self) {
        let rank = |entry: &Entry| {
            let is_suspect = entry.is_open() && entry.look.suspicion() >= Suspicion::Slight;
            Reverse((entry.state != State::Merged, is_suspect, entry.size(), entry.line))
        };
        // The newest rows stay as they are, since the sum of their group is yet to come.
        let newest = self.entries.len() - KEPT_ROWS;
        let mut ranks: Vec<_> = self.entries[..newest].iter().map(rank).collect();
        let (_, &mut first_dropped, _) = ranks.select_nth_unstable(KEPT_ROWS);

        let mut length = 0;
        for index in 0..self.entries.len() {
            let mut entry = self.entries[index];
            if index < newest && rank(&entry) >= first_dropped {
                if entry.state == State::Explained {
                    continue;
                }
                entry.state = State::Merged;
            }
            match self.entries[..length].last_mut() {
                Some(last) if last.state == State::Merged && entry.state == State::Merged => {
                    last.total = last.total.plus(&entry.total);
                }
                _ => {
                    self.entries[length] = entry;
                    length += 1;
                }
            }
        }
        self.entries.truncate(length);
    }
}
