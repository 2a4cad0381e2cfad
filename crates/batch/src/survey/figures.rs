//! The figures of a row that a clerk might add up.

use crate::{
    answer_names::LIVING_AREA,
    cells,
    columns::Column,
    list::Layout,
    record::{Formula, Record},
};
use std::array;
use varmepris::{Decimal, QuestionKind, internal::Dimension};

/// Sums are looked for in this many columns. Two that agree are already beyond chance.
pub(super) const COLUMNS: usize = 3;
/// A figure is counted in units of its fourth decimal, which makes the search a matter of integers.
const DECIMALS: u32 = 4;

/// One row's figures, with the heat first.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Figures {
    pub values: [Option<Figure>; COLUMNS],
    /// The number of the row's figures that the workbook works out from other rows.
    pub from_formulas: u8,
    /// The number of the row's figures that it does not.
    pub own: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Figure {
    pub value: i64,
    /// The value of one in the figure's last written digit.
    pub step: i64,
}

impl Figure {
    /// Returns `None` for a number that is too large to be anyone's answer.
    fn of(mut number: Decimal) -> Option<Self> {
        if number.scale() > DECIMALS {
            number.rescale(DECIMALS);
        }
        let step = 10_i64.pow(DECIMALS - number.scale());
        Some(Self { value: i64::try_from(number.mantissa()).ok()?.checked_mul(step)?, step })
    }
}

pub(super) struct FigureColumns<'a> {
    layout: &'a Layout,
    columns: Vec<&'a Column>,
}

impl<'a> FigureColumns<'a> {
    pub(super) fn new(layout: &'a Layout) -> Self {
        let is_additive = |column: &&Column| {
            let meaning = &column.meaning;
            let is_rate =
                matches!(meaning.dimension, Dimension::Temperature | Dimension::UnitPrice);
            meaning.kind == QuestionKind::Number && !is_rate && !meaning.is_percentage()
        };
        let mut columns: Vec<&Column> = layout.columns.iter().filter(is_additive).collect();
        columns
            .sort_by_key(|column| (!column.meaning.is_heat(), column.meaning.name != LIVING_AREA));
        columns.truncate(COLUMNS);
        Self { layout, columns }
    }

    pub(super) fn of(&self, record: &Record) -> Figures {
        let mut figures = Figures::default();
        for (value, column) in figures.values.iter_mut().zip(&self.columns) {
            *value = cells::figure(record, column, self.layout).and_then(Figure::of);
            if record.facts(column.index).formula == Formula::OfOtherRows {
                figures.from_formulas += 1;
            } else if value.is_some() {
                figures.own += 1;
            }
        }
        figures
    }

    /// Returns the step that each column's figures are rounded to. Most figures show it, although
    /// some end in a zero that is not written, and a few may have more decimals.
    pub(super) fn usual_steps(&self, sample: &[Record]) -> [i64; COLUMNS] {
        let rows: Vec<Figures> = sample.iter().map(|record| self.of(record)).collect();
        array::from_fn(|column| {
            let figures = rows.iter().filter_map(|row| row.values[column]);
            let mut steps: Vec<i64> = figures.map(|figure| figure.step).collect();
            steps.sort_unstable();
            steps.get(steps.len() / 5).copied().unwrap_or(1)
        })
    }
}
