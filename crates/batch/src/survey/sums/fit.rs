//! Says whether a run of rows explains a row's figures, and how unlikely that is by chance.

use crate::survey::{
    figures::COLUMNS,
    identity::Suspicion,
    sums::entry::{Entry, Total},
};

/// A sum that has gone stale may be off by one part in this many.
const STALE_WITHIN_ONE_IN: i128 = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Relation {
    Sum,
    Mean,
    /// The row is near the sum, as when a customer was added after the sum was typed.
    StaleSum,
    /// The row and its neighbours add up to the sum.
    PartOfTotal,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Fit {
    pub relation: Relation,
    /// The number of rows in the run.
    pub rows: u32,
    /// The number of columns that agree.
    pub columns: u8,
    /// The run reaches to an end of the list or to another sum, so its length was not free to choose.
    pub is_whole_group: bool,
    /// Chance would give so close a fit about once in two to this power.
    pub strength: u32,
}

/// Some consecutive rows.
pub(super) struct Run {
    pub total: Total,
    pub is_whole_group: bool,
    /// What each column's figures are rounded to.
    pub steps: [i64; COLUMNS],
}

impl Run {
    pub(super) fn fit(&self, row: &Entry, relation: Relation) -> Option<Fit> {
        let mut fit = Fit {
            relation,
            rows: self.total.rows,
            columns: 0,
            is_whole_group: self.is_whole_group,
            strength: 0,
        };
        let is_suspect = row.look.suspicion() >= Suspicion::Slight;
        for column in row.total.columns() {
            if is_suspect && relation == Relation::Sum && self.lacks_a_figure(row, column) {
                continue;
            }
            fit.strength += match relation {
                Relation::Mean => self.as_mean(row, column)?,
                // A row with the sum of the heat may have the mean of the areas. So may a customer
                // in a row of equal houses, which is why that adds nothing to the strength.
                _ if is_suspect && fit.columns > 0 => {
                    self.as_sum(row, column).or_else(|| self.as_mean(row, column).map(|_| 0))?
                }
                _ => self.as_sum(row, column)?,
            };
            fit.columns += 1;
        }
        (fit.columns > 0).then_some(fit)
    }

    /// The row is near the sum in every column, or has it exactly in one.
    pub(super) fn stale_fit(&self, row: &Entry) -> Option<Fit> {
        let is_near = |column| {
            STALE_WITHIN_ONE_IN * self.distance(row, column) <= i128::from(self.total.sums[column])
        };
        let is_exact = |column| self.distance(row, column) == 0;
        let has_figures = row.total.columns().next().is_some();
        let fits = row.total.columns().all(is_near) || row.total.columns().any(is_exact);
        (has_figures && fits).then_some(Fit {
            relation: Relation::StaleSum,
            rows: self.total.rows,
            columns: 1,
            is_whole_group: self.is_whole_group,
            strength: 0,
        })
    }

    /// A group with an unreadable cell falls short of its sum in that column, which then shows nothing.
    fn lacks_a_figure(&self, row: &Entry, column: usize) -> bool {
        let falls_short = self.total.sums[column] < row.total.sums[column];
        let has_hole = self.total.filled[column] < self.total.rows;
        self.is_whole_group && self.total.rows > 1 && has_hole && falls_short
    }

    fn distance(&self, row: &Entry, column: usize) -> i128 {
        (i128::from(row.total.sums[column]) - i128::from(self.total.sums[column])).abs()
    }

    /// Returns the strength of the fit, if the row has the column's sum within rounding.
    fn as_sum(&self, row: &Entry, column: usize) -> Option<u32> {
        let figures = i128::from(self.total.filled[column]);
        let step = i128::from(self.steps[column]);
        // Each figure may be off by half a step, but in a long run the errors mostly cancel.
        let half_steps = if figures > 1 { figures.min(3 * figures.isqrt() + 2) } else { 0 };
        let distance = self.distance(row, column);
        if figures == 0 || 2 * distance > i128::from(row.steps[column]) + half_steps * step {
            return None;
        }
        // Where the run could have had any length, some length comes within one customer of the figure.
        let sum = i128::from(self.total.sums[column]);
        let spread = if self.is_whole_group { sum } else { sum / figures };
        Some(strength(spread, distance, step))
    }

    fn as_mean(&self, row: &Entry, column: usize) -> Option<u32> {
        let sum = i128::from(self.total.sums[column]);
        let mean = sum.checked_div(self.total.filled[column].into())?;
        let step = i128::from(self.steps[column]);
        let distance = (i128::from(row.total.sums[column]) - mean).abs();
        let is_within_rounding = 2 * distance <= i128::from(row.steps[column]) + step;
        is_within_rounding.then(|| strength(mean, distance, step))
    }
}

/// A figure that could have been anywhere in `spread` has come within `distance` of the mark.
fn strength(spread: i128, distance: i128, step: i128) -> u32 {
    (spread.abs() / (2 * distance + step)).checked_ilog2().unwrap_or(0)
}
