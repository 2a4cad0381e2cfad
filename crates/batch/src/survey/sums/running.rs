//! The running total of one pass through the rows, from which any run that ends here can be taken.

use crate::survey::{
    figures::COLUMNS,
    sums::{entry::Total, fit::Run},
};

/// This many starts are tried on each side of the one that comes nearest to a figure.
const NEAR_STARTS: usize = 2;
/// This many of the latest groups are tried as the start of a run.
const LATEST_GROUPS: usize = 3;

/// A run is known by its start, which is the number of entries that were added before it.
pub(super) struct Running {
    /// The total before each entry, and then the total of them all.
    totals: Vec<Total>,
    /// The starts at which a group of rows begins, in rising order.
    group_starts: Vec<usize>,
    steps: [i64; COLUMNS],
}

impl Running {
    pub(super) fn new(steps: [i64; COLUMNS]) -> Self {
        Self { totals: vec![Total::default()], group_starts: vec![0], steps }
    }

    /// Returns the start of a run that begins with the next entry.
    pub(super) fn end(&self) -> usize {
        self.totals.len() - 1
    }

    pub(super) fn add(&mut self, entry: &Total) {
        self.totals.push(self.totals[self.end()].plus(entry));
    }

    pub(super) fn start_group(&mut self) {
        if self.group_starts.last() != Some(&self.end()) {
            self.group_starts.push(self.end());
        }
    }

    pub(super) fn run_from(&self, start: usize) -> Run {
        Run {
            total: self.totals[self.end()].since(&self.totals[start]),
            is_whole_group: self.group_starts.binary_search(&start).is_ok(),
            steps: self.steps,
        }
    }

    /// Returns the start of the list, and those of the latest groups.
    pub(super) fn usual_starts(&self) -> impl Iterator<Item = usize> {
        self.group_starts.iter().rev().take(LATEST_GROUPS).copied().chain([0])
    }

    /// Returns the starts of the runs whose sum in this column comes nearest to `figure`.
    pub(super) fn starts_near(&self, figure: i64, column: usize) -> impl Iterator<Item = usize> {
        let wanted = self.totals[self.end()].sums[column].saturating_sub(figure);
        let nearest = self.totals.partition_point(|total| total.sums[column] < wanted);
        let nearest_group = self.group_starts.partition_point(|start| *start < nearest);
        let around = |index: usize, length: usize| {
            index.saturating_sub(NEAR_STARTS)..(index + NEAR_STARTS).min(length)
        };
        let groups = &self.group_starts[around(nearest_group, self.group_starts.len())];
        groups.iter().copied().chain(around(nearest, self.end()))
    }
}
