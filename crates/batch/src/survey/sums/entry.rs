//! A row as the search sees it.

use crate::survey::{
    figures::{COLUMNS, Figures},
    identity::Look,
};
use std::array;

/// The figures of some rows, added up.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Total {
    pub sums: [i64; COLUMNS],
    /// The number of rows that have a figure in each column.
    pub filled: [u32; COLUMNS],
    pub rows: u32,
}

impl Total {
    pub(super) fn plus(&self, other: &Self) -> Self {
        Self {
            sums: array::from_fn(|column| self.sums[column].saturating_add(other.sums[column])),
            filled: array::from_fn(|column| {
                self.filled[column].saturating_add(other.filled[column])
            }),
            rows: self.rows.saturating_add(other.rows),
        }
    }

    /// Returns what has been added since the total was `earlier`.
    pub(super) fn since(&self, earlier: &Self) -> Self {
        Self {
            sums: array::from_fn(|column| self.sums[column].saturating_sub(earlier.sums[column])),
            filled: array::from_fn(|column| self.filled[column] - earlier.filled[column]),
            rows: self.rows - earlier.rows,
        }
    }

    /// Returns the columns with a figure. A zero is passed over, since it shows nothing.
    pub(super) fn columns(&self) -> impl Iterator<Item = usize> {
        (0..COLUMNS).filter(|column| self.sums[*column] != 0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum State {
    /// Nothing is known about the row yet.
    Open,
    /// The row is part of another row's sum, so it is a customer.
    Counted,
    /// The row follows from other rows, and is no part of any sum.
    Explained,
    /// The entry stands for several customers.
    Merged,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub line: usize,
    pub total: Total,
    /// The value of one in the last written digit of each figure.
    pub steps: [u16; COLUMNS],
    pub look: Look,
    pub state: State,
}

impl Entry {
    pub(super) fn of_row(line: usize, look: Look, figures: &Figures) -> Self {
        let total = Total {
            sums: figures.values.map(|figure| figure.map_or(0, |figure| figure.value)),
            filled: figures.values.map(|figure| figure.is_some().into()),
            rows: 1,
        };
        let steps = figures.values.map(|figure| figure.map_or(0, |figure| figure.step as u16));
        Self { line, total, steps, look, state: State::Open }
    }

    pub(super) fn is_open(&self) -> bool {
        self.state == State::Open
    }

    /// Returns the figure that rows are compared by, which is the heat if the list has it.
    pub(super) fn size(&self) -> i64 {
        self.total.sums[0]
    }
}
