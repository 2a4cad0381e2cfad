//! Sets the lines of several bills side by side.

use crate::{
    model::{charge::LineKind, tariff::Tariff},
    numbers::money::Money,
    sections::common::{bill::Bill, charge_table::ChargeTable},
};
use serde::Serialize;
use varmepris_words::Lang;

/// One row of a [`Comparison`](crate::Comparison), which holds the matching line of each bill.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ComparisonRow {
    /// The line's label.
    pub label: String,
    /// What the line's amount depends on.
    pub kind: LineKind,
    /// The amount in each column, or `None` where the bill has no such line. An amount includes VAT
    /// if that tariff's prices do.
    pub amounts: Vec<Option<Money>>,
}

/// What one column has to show in one row.
struct Cell {
    /// The charge's row in the [`ChargeTable`].
    charge: Option<usize>,
    label: String,
    kind: LineKind,
    amount: Money,
}

/// Lays out the rows. `bills` has an entry for each of the tariffs.
pub(super) fn rows(tariffs: &[&Tariff], bills: &[Option<&Bill>], lang: Lang) -> Vec<ComparisonRow> {
    let table = ChargeTable::new(tariffs, lang);
    let mut columns: Vec<Vec<Cell>> = Vec::new();
    for (column, bill) in bills.iter().enumerate() {
        let lines = bill.iter().flat_map(|bill| &bill.lines);
        let cells = lines.map(|line| Cell {
            charge: table.row(column, line.key),
            label: line.label.clone(),
            kind: line.kind,
            amount: line.amount,
        });
        columns.push(cells.collect());
    }
    for charge in 0..table.row_count() {
        if !has_like_lines(&columns, charge) {
            for cells in &mut columns {
                add_up(cells, charge, &table.label(charge, lang));
            }
        }
    }

    merge(columns)
}

/// Puts cells with the same label in one row, and keeps the rows of one kind together.
fn merge(columns: Vec<Vec<Cell>>) -> Vec<ComparisonRow> {
    let column_count = columns.len();
    let mut rows: Vec<ComparisonRow> = Vec::new();
    for (column, cells) in columns.into_iter().enumerate() {
        for Cell { label, kind, amount, .. } in cells {
            let is_free = |row: &ComparisonRow| row.label == label && row.amounts[column].is_none();
            let index = rows.iter().position(is_free).unwrap_or_else(|| {
                let last_of_kind = rows.iter().rposition(|row| row.kind == kind);
                let index = last_of_kind.map_or(rows.len(), |last| last + 1);
                rows.insert(
                    index,
                    ComparisonRow { label, kind, amounts: vec![None; column_count] },
                );
                index
            });
            rows[index].amounts[column] = Some(amount);
        }
    }
    rows
}

/// Returns whether the charge can be shown line by line, because one column has every line that the
/// others have. If the tariffs divide it differently, only its sums can be compared.
fn has_like_lines(columns: &[Vec<Cell>], charge: usize) -> bool {
    let is_own = |cell: &&Cell| cell.charge == Some(charge);
    let has_every_line = |cells: &Vec<Cell>| {
        let has = |line: &Cell| cells.iter().filter(is_own).any(|own| own.label == line.label);
        columns.iter().flatten().filter(is_own).all(has)
    };
    columns.iter().any(has_every_line)
}

/// Replaces the charge's lines with their sum.
fn add_up(cells: &mut Vec<Cell>, charge: usize, label: &str) {
    let is_own = |cell: &Cell| cell.charge == Some(charge);
    let Some(first) = cells.iter().position(is_own) else { return };
    let mut amounts = cells.iter().filter(|cell| is_own(cell)).map(|cell| cell.amount);
    // Lines that cannot be added up stay as they are.
    let Some(amount) = amounts.try_fold(Money::ZERO, Money::checked_add) else { return };
    let sum = Cell { label: label.to_owned(), amount, ..cells[first] };
    cells.retain(|cell| !is_own(cell));
    cells.insert(first, sum);
}
