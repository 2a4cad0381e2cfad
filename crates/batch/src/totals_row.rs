//! Tells a row of sums from a customer.

use crate::{columns::subject, list::Layout, record::Record};
use varmepris::Decimal;
use varmepris_words::typed::{self, Mark};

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
    /// It has a name of its own, but also the sums of several rows above.
    Suspect,
    Totals,
}

/// Adds up the heat and the living area of the customers so far.
pub(crate) struct TotalsWatch {
    columns: Vec<Added>,
    customers: usize,
    /// The first column that holds no answer, which is where a customer's number or name is.
    label: Option<usize>,
    mark: Mark,
}

struct Added {
    place: usize,
    sum: Decimal,
    /// In the row at hand.
    figure: Decimal,
}

impl TotalsWatch {
    pub(crate) fn new(layout: &Layout) -> Self {
        let added = layout.columns.iter().filter(|column| {
            ["heat_mwh", "living_area_m2"].contains(&subject(&column.meaning.name))
        });
        let added = added.map(|column| Added {
            place: column.place,
            sum: Decimal::ZERO,
            figure: Decimal::ZERO,
        });
        Self {
            columns: added.collect(),
            customers: 0,
            label: (0..layout.header.len()).find(|place| layout.column_at(*place).is_none()),
            mark: layout.dialect.mark,
        }
    }

    /// Totals say so in their first cell, or have the sums of the rows above and no customer's name.
    pub(crate) fn look_at(&mut self, record: &Record) -> RowKind {
        let first = record.cells().map(str::trim).find(|cell| !cell.is_empty()).unwrap_or_default();
        if first.bytes().any(|byte| byte.is_ascii_alphabetic()) && is_total_word(first) {
            return RowKind::Totals;
        }
        for Added { place, figure, .. } in &mut self.columns {
            let mark = if record.kind(*place).is_text() { self.mark } else { Mark::Point };
            *figure = typed::number(record.cell(*place))
                .map_or(Decimal::ZERO, |(read, _)| read.with(mark));
        }
        let has_the_sums = self.columns.iter().all(|column| column.figure == column.sum)
            && self.columns.iter().any(|column| !column.sum.is_zero());
        let is_nameless = |label: usize| {
            let label = record.cell(label).trim().to_lowercase();
            label.is_empty() || label.split([' ', ':']).any(|word| WORDS.contains(&word))
        };
        if has_the_sums && self.customers > 1 && self.label.is_some_and(is_nameless) {
            return RowKind::Totals;
        }
        for Added { sum, figure, .. } in &mut self.columns {
            *sum = sum.checked_add(*figure).unwrap_or(*sum);
        }
        self.customers += 1;
        // The third of three customers can be the sum of the two by chance.
        if has_the_sums && self.customers > 3 { RowKind::Suspect } else { RowKind::Customer }
    }
}

/// "Total Byg ApS" is a customer, but "Uldum i alt" and "I alt 2024" are not.
fn is_total_word(cell: &str) -> bool {
    let cell = cell.trim_end_matches([':', '.', ' ']).to_ascii_lowercase();
    WORDS.contains(&&*cell)
        || ["i alt ", "ialt "].iter().any(|words| cell.starts_with(words))
        || [" i alt", " ialt"].iter().any(|words| cell.ends_with(words))
}
