//! How a list tells its customers apart, and whether a row looks like one of them.

use crate::{list::Layout, record::Record};
use std::collections::HashSet;

/// A customer's number and name are looked for in this many of the columns that hold no answer.
const SEARCHED_COLUMNS: usize = 5;
/// These words hint at a sum. They never decide it, so the table need not be complete.
const HINTS: [&str; 9] =
    ["alt", "ialt", "total", "totalt", "totals", "sum", "samlet", "subtotal", "hovedtotal"];

pub(super) struct Identity {
    searched: Vec<usize>,
    pub number_column: Option<usize>,
    name_column: Option<usize>,
    /// Nearly every customer has a number that no other row has.
    pub has_unique_numbers: bool,
}

/// What the cells that hold no answer say about a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Look {
    pub has_number: bool,
    /// The other customers have a number, and this row has none.
    pub lacks_number: bool,
    /// The other customers have a name, and this row has none.
    pub lacks_name: bool,
    pub has_hint: bool,
}

/// How far a row's look alone suggests that it is no customer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Suspicion {
    /// The row has a customer's number, and is like the others in every way.
    None,
    /// The list has no numbers to vouch for a row, but this one is like the others.
    Unknown,
    /// The row has a customer's number, but no name or that of a sum.
    Slight,
    Strong,
}

impl Look {
    pub(super) fn suspicion(self) -> Suspicion {
        let has_odd_name = self.lacks_name || self.has_hint;
        match (self.has_number, has_odd_name) {
            (true, false) => Suspicion::None,
            (true, true) => Suspicion::Slight,
            (false, false) if !self.lacks_number => Suspicion::Unknown,
            (false, _) => Suspicion::Strong,
        }
    }
}

impl Identity {
    pub(super) fn of(sample: &[&Record], layout: &Layout) -> Self {
        let searched: Vec<usize> = layout.other_columns().take(SEARCHED_COLUMNS).collect();
        let count = |is_wanted: fn(&str) -> bool| -> Vec<Variety> {
            searched.iter().map(|index| Variety::of(sample, *index, is_wanted)).collect()
        };
        // Up to three rows in four may be sums, if each customer is a group of its own.
        let is_varied =
            |column: &Variety| column.distinct > 0 && 4 * column.distinct >= sample.len();

        // An amount may vary a little more than the customers' numbers do, but it stands to their right.
        let numbers = count(is_customer_number);
        let most = numbers.iter().map(|column| column.distinct).max().unwrap_or_default();
        let number = numbers.into_iter().filter(is_varied).find(|one| 5 * one.distinct >= 3 * most);
        let number_column = number.as_ref().map(|column| column.index);

        let names = count(is_name).into_iter().filter(is_varied);
        let names = names.filter(|column| Some(column.index) != number_column);
        Self {
            number_column,
            name_column: names.rev().max_by_key(|column| column.distinct).map(|one| one.index),
            has_unique_numbers: number
                .is_some_and(|column| 5 * column.distinct >= 4 * column.filled),
            searched,
        }
    }

    pub(super) fn tells_customers_apart(&self) -> bool {
        self.number_column.or(self.name_column).is_some()
    }

    pub(super) fn look(&self, record: &Record) -> Look {
        let has_number = self.number_column.map(|index| is_customer_number(record.cell(index)));
        Look {
            has_number: has_number == Some(true),
            lacks_number: has_number == Some(false),
            lacks_name: self.name_column.is_some_and(|index| record.is_empty_at(index)),
            has_hint: self.searched.iter().any(|index| has_hint(record.cell(*index))),
        }
    }
}

/// How many cells of one sort a column has in the sample.
struct Variety {
    index: usize,
    filled: usize,
    distinct: usize,
}

impl Variety {
    fn of(sample: &[&Record], index: usize, is_wanted: fn(&str) -> bool) -> Self {
        let cells = sample.iter().map(|record| record.cell(index).trim());
        let wanted: Vec<&str> = cells.filter(|cell| is_wanted(cell)).collect();
        let distinct = wanted.iter().collect::<HashSet<_>>().len();
        Self { index, filled: wanted.len(), distinct }
    }
}

/// `1001`, `K-17` and `12.003.00` can be customers' numbers. `8700 Total` and `18,1` cannot.
fn is_customer_number(cell: &str) -> bool {
    let cell = cell.trim_ascii();
    let count = |is_counted: fn(&u8) -> bool| cell.bytes().filter(is_counted).count();
    let digits = count(u8::is_ascii_digit);
    if digits == cell.len() {
        return digits > 0;
    }
    let letters = count(u8::is_ascii_alphabetic);
    let has_decimals = cell.contains(',') || count(|byte| *byte == b'.') == 1;
    let has_words = letters > 1 && cell.contains(' ');
    digits > 0 && digits >= letters && !has_decimals && !has_words
}

fn is_name(cell: &str) -> bool {
    cell.chars().any(char::is_alphabetic) && !is_customer_number(cell)
}

fn has_hint(cell: &str) -> bool {
    let mut words = cell.as_bytes().split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic());
    words.any(|word| {
        word.len() >= 3 && HINTS.iter().any(|hint| hint.as_bytes().eq_ignore_ascii_case(word))
    })
}
