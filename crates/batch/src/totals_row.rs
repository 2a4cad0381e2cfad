//! Tells a row of sums from a customer.

use crate::{answer_names::LIVING_AREA, list::Layout, record::Record};
use varmepris::Decimal;
use varmepris_words::typed::{self, Mark};

/// These are the words that a clerk writes on a row of sums.
const WORDS: [&str; 10] = [
    "i alt",
    "ialt",
    "total",
    "totalt",
    "sum",
    "samlet",
    "subtotal",
    "hovedtotal",
    "grand total",
    "totals",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum RowKind {
    Customer,
    /// The row has a name of its own, but also the sums of several rows above it.
    Suspect,
    Totals,
}

/// Adds up the heat and the living area of the customers so far.
pub(crate) struct TotalsWatch {
    columns: Vec<SummedColumn>,
    customers: usize,
    /// The index of the first column that holds no answer, where a customer's number or name is.
    name_column: Option<usize>,
    mark: Mark,
}

struct SummedColumn {
    index: usize,
    /// The sum of the customers above the current row.
    sum: Decimal,
    /// The figure in the current row.
    figure: Decimal,
}

impl TotalsWatch {
    pub(crate) fn new(layout: &Layout) -> Self {
        let summed = layout
            .columns
            .iter()
            .filter(|column| column.meaning.is_heat() || column.meaning.name == LIVING_AREA);
        let summed = summed.map(|column| SummedColumn {
            index: column.index,
            sum: Decimal::ZERO,
            figure: Decimal::ZERO,
        });
        Self {
            columns: summed.collect(),
            customers: 0,
            name_column: (0..layout.header.len()).find(|index| layout.column_at(*index).is_none()),
            mark: layout.dialect.mark,
        }
    }

    /// Judges the next row. A row of totals either says so in its first cell, or has the sums of
    /// the rows above and no customer's name.
    pub(crate) fn look_at(&mut self, record: &Record) -> RowKind {
        let first_filled = record.cells().map(str::trim).find(|cell| !cell.is_empty());
        if first_filled.is_some_and(says_total) {
            return RowKind::Totals;
        }
        for SummedColumn { index, figure, .. } in &mut self.columns {
            let mark = if record.kind(*index).is_text() { self.mark } else { Mark::Point };
            *figure = match typed::number(record.cell(*index)) {
                Ok((reading, _unit)) => reading.with(mark),
                Err(_) => Decimal::ZERO,
            };
        }
        let has_the_sums = self.columns.iter().all(|column| column.figure == column.sum)
            && self.columns.iter().any(|column| !column.sum.is_zero());
        if has_the_sums && self.customers > 1 && self.is_nameless(record) {
            return RowKind::Totals;
        }
        for SummedColumn { sum, figure, .. } in &mut self.columns {
            *sum = sum.checked_add(*figure).unwrap_or(*sum);
        }
        self.customers += 1;
        // The third of three customers can be the sum of the two by chance.
        if has_the_sums && self.customers > 3 { RowKind::Suspect } else { RowKind::Customer }
    }

    fn is_nameless(&self, record: &Record) -> bool {
        let Some(index) = self.name_column else { return false };
        let name = record.cell(index).trim().to_lowercase();
        name.is_empty() || name.split([' ', ':']).any(|word| WORDS.contains(&word))
    }
}

/// "Total Byg ApS" is a customer, but "Uldum i alt" and "I alt 2024" are not.
fn says_total(cell: &str) -> bool {
    // Most rows start with a customer's number, which need not be copied to be ruled out.
    if !cell.bytes().any(|byte| byte.is_ascii_alphabetic()) {
        return false;
    }
    let cell = cell.trim_end_matches([':', '.', ' ']).to_ascii_lowercase();
    WORDS.contains(&&*cell)
        || ["i alt ", "ialt "].iter().any(|words| cell.starts_with(words))
        || [" i alt", " ialt"].iter().any(|words| cell.ends_with(words))
}
