//! Tells a row of sums from a customer.

use crate::{columns::subject, list::Layout, record::Record};
use varmepris::Decimal;
use varmepris_words::typed::{self, Mark};

const WORDS: [&str; 9] =
    ["i alt", "ialt", "total", "totalt", "sum", "subtotal", "hovedtotal", "grand total", "totals"];

/// Adds up the heat and the living area of the customers so far.
pub(crate) struct TotalsWatch {
    /// Each one's place and sum.
    sums: Vec<(usize, Decimal)>,
    customers: usize,
    /// The first column that holds no answer, which is where a customer's number or name is.
    label: Option<usize>,
    mark: Mark,
}

impl TotalsWatch {
    pub(crate) fn new(layout: &Layout) -> Self {
        let columns = &layout.columns;
        let added = columns.iter().filter(|column| {
            ["heat_mwh", "living_area_m2"].contains(&subject(&column.meaning.name))
        });
        Self {
            sums: added.map(|column| (column.place, Decimal::ZERO)).collect(),
            customers: 0,
            label: (0..layout.header.len())
                .find(|place| columns.iter().all(|column| column.place != *place)),
            mark: layout.dialect.mark,
        }
    }

    /// It says so in its first cell, or it has the sums of the rows above and no customer's name.
    /// Any other row is added to the sums.
    pub(crate) fn is_totals(&mut self, record: &Record) -> bool {
        let first = record.cells().map(str::trim).find(|cell| !cell.is_empty()).unwrap_or_default();
        if first.bytes().any(|byte| byte.is_ascii_alphabetic()) && is_total_word(first) {
            return true;
        }
        let mut has_the_sums = self.customers > 1 && !self.sums.is_empty();
        let before = self.sums.first().map(|(_, sum)| *sum).unwrap_or_default();
        let mut figures = [Decimal::ZERO; 4];
        for ((place, sum), figure) in self.sums.iter().zip(&mut figures) {
            let mark = if record.kind(*place).is_text() { self.mark } else { Mark::Point };
            *figure = typed::number(record.cell(*place))
                .map_or(Decimal::ZERO, |(read, _)| read.with(mark));
            has_the_sums &= figure == sum;
        }
        let is_nameless = |label: usize| {
            let label = record.cell(label).trim().to_lowercase();
            label.is_empty() || label.split([' ', ':']).any(|word| WORDS.contains(&word))
        };
        if has_the_sums && !before.is_zero() && self.label.is_some_and(is_nameless) {
            return true;
        }
        for ((_, sum), figure) in self.sums.iter_mut().zip(figures) {
            *sum = sum.checked_add(figure).unwrap_or(*sum);
        }
        self.customers += 1;
        false
    }
}

/// "Total Byg ApS" is a customer, but "Uldum i alt" and "I alt 2024" are not.
fn is_total_word(cell: &str) -> bool {
    let cell = cell.trim_end_matches([':', '.', ' ']).to_ascii_lowercase();
    WORDS.contains(&&*cell)
        || ["i alt ", "ialt "].iter().any(|words| cell.starts_with(words))
        || [" i alt", " ialt"].iter().any(|words| cell.ends_with(words))
}
