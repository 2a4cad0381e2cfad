//! Finds the header among a list's first rows. It may take two rows, and it may be missing.

use crate::{
    headings::{HEADER_WITHIN_ROWS, Headings, Likeness},
    record::Record,
    spelling::{address, is_same_heading, is_year, numbered_column},
};
use std::io;
use varmepris::Decimal;
use varmepris_words::typed::{self, Mark};

/// The rows under the last possible header show whether it goes on, and whether it is a header at all.
pub(crate) const ROWS_NEEDED: usize = HEADER_WITHIN_ROWS + 1;

pub(crate) struct Header {
    /// The headings are all empty if the list has none.
    pub headings: Vec<String>,
    /// The index of the first row under the header.
    pub first_row: usize,
    /// Other names that `--column` may know the columns by. They are the cells of one row of the header,
    /// or of the first customer.
    aliases: Vec<String>,
}

impl Header {
    /// Returns the columns that have this heading, or the one that has this number, as in `#3`.
    pub(crate) fn columns_called(&self, wanted: &str) -> Vec<usize> {
        for names in [&self.headings, &self.aliases] {
            let indices = (0..names.len()).filter(|index| is_same_heading(&names[*index], wanted));
            let indices: Vec<usize> = indices.collect();
            if !indices.is_empty() {
                return indices;
            }
        }
        self.column_numbered(wanted)
    }

    /// Returns the column that is called by its number, or no column.
    pub(crate) fn column_numbered(&self, wanted: &str) -> Vec<usize> {
        Vec::from_iter(numbered_column(wanted, self.headings.len()))
    }

    pub(crate) fn address(&self, index: usize) -> String {
        address(self.headings.iter().map(String::as_str), &self.headings[index], index)
    }
}

/// Returns the index of the row that looks most like a header, with how much it does.
pub(crate) fn likeliest(rows: &[Record], headings: &Headings<'_>) -> Option<(usize, Likeness)> {
    let mut best = None;
    let mut best_likeness = Likeness::NONE;
    for (index, row) in rows.iter().enumerate().take(HEADER_WITHIN_ROWS) {
        let likeness = headings.likeness(row);
        if likeness > best_likeness {
            best = Some((index, likeness));
            best_likeness = likeness;
        }
        if likeness.is_certain() {
            break;
        }
    }
    best
}

pub(crate) fn find(rows: &[Record], headings: &Headings<'_>) -> io::Result<Header> {
    let (index, _) = likeliest(rows, headings).ok_or_else(|| headings.none_found())?;
    // A customer's row may be the fullest, or have a word in it that could be a heading.
    let is_customer = |index: &usize| is_customer(rows, *index, headings);
    let header = match (0..=index).rev().take_while(is_customer).last() {
        None => at(rows, index, headings),
        Some(first) => match above(rows, first).filter(|row| could_be_headings(row)) {
            Some(_) => at(rows, first - 1, headings),
            None => missing(rows, first, rows[index].len()),
        },
    };
    // The page asks which column is which. In the command, that must have been said.
    let batch = headings.batch;
    let is_recognised = header.headings.iter().any(|heading| headings.is_recognised(heading));
    if is_recognised || batch.is_on_page || !batch.columns.is_empty() {
        Ok(header)
    } else {
        Err(headings.none_found())
    }
}

fn missing(rows: &[Record], first_row: usize, width: usize) -> Header {
    let aliases = trimmed(&rows[first_row]);
    Header { headings: vec![String::new(); width.max(aliases.len())], first_row, aliases }
}

/// Returns the header that has the row at `index` in it, alone or with a row next to it.
fn at(rows: &[Record], index: usize, headings: &Headings<'_>) -> Header {
    let row = &rows[index];
    let alone = trimmed(row);
    let of_two = |upper, lower, main, first_row| Header {
        headings: joined(upper, lower, main, headings),
        first_row,
        aliases: alone.clone(),
    };
    let gains = |header: &Header| {
        let is_new = |(column, heading): (usize, &String)| {
            !is_same_heading(heading, row.cell(column)) && headings.is_recognised(heading)
        };
        header.headings.iter().enumerate().any(is_new)
    };

    if let Some(lower) = below(rows, index) {
        let header = of_two(row, lower, MainRow::Upper, index + 2);
        let has_units = lower.cells().any(|cell| headings.is_recognised(cell));
        let is_words = numbers(lower).next().is_none() && (has_units || gains(&header));
        if is_words || is_row_of_years(lower) {
            return header;
        }
    }
    if let Some(upper) = above(rows, index).filter(|upper| could_be_headings(upper)) {
        let header = of_two(upper, row, MainRow::Lower, index + 1);
        let fills_gap = (0..upper.len()).any(|at| row.is_empty_at(at) && !upper.is_empty_at(at));
        if fills_gap || clear_count(&header.headings, headings) > clear_count(&alone, headings) {
            return header;
        }
    }
    Header { headings: alone, first_row: index + 1, aliases: Vec::new() }
}

/// Says which of a header's two rows looks most like a header by itself.
#[derive(Clone, Copy, PartialEq)]
enum MainRow {
    Upper,
    Lower,
}

/// Makes one heading of the two cells in each column. An upper cell may be merged over several columns.
fn joined(upper: &Record, lower: &Record, main: MainRow, headings: &Headings<'_>) -> Vec<String> {
    let mut spanning = "";
    let heading = |column| {
        let own = upper.cell(column).trim();
        let under = lower.cell(column).trim();
        if !own.is_empty() {
            spanning = own;
        }
        if under.is_empty() {
            return own.to_owned();
        }
        let both = format!("{spanning} {under}").trim().to_owned();
        // A unit alone says too little: "Solvarme" over "MWh" is not the heat that is billed.
        let stands_alone = main == MainRow::Lower || own.is_empty() || !headings.is_unit(under);
        if headings.is_recognised(&both) {
            both
        } else if headings.is_recognised(under) && stands_alone {
            under.to_owned()
        } else if headings.is_certain(own) || headings.meanings(own).len() == 1 {
            own.to_owned()
        } else {
            both
        }
    };
    (0..upper.len().max(lower.len())).map(heading).collect()
}

/// Counts the headings that can mean just one answer.
fn clear_count(header: &[String], headings: &Headings<'_>) -> usize {
    let is_clear = |one: &&String| headings.is_certain(one) || headings.meanings(one).len() == 1;
    header.iter().filter(is_clear).count()
}

/// A customer's row has figures, and has them where the next row does.
fn is_customer(rows: &[Record], index: usize, headings: &Headings<'_>) -> bool {
    let row = &rows[index];
    let mut figures = row.cells().filter(|cell| !is_year(cell.trim()));
    if !figures.any(|cell| number(cell).is_some()) || is_counting(row) {
        return false;
    }
    let Some(next) = rows[index + 1..].iter().find(|next| !next.is_blank()) else {
        return row.cells().all(|cell| headings.named(cell).is_none());
    };
    let is_heading_here = |column: usize| {
        let cell = row.cell(column);
        let is_word_over_figure = number(cell).is_none() && number(next.cell(column)).is_some();
        let is_likely = headings.is_recognised(cell) || (column == 0 && !cell.trim().is_empty());
        headings.named(cell).is_some() || (is_word_over_figure && is_likely)
    };
    !(0..row.len()).any(is_heading_here)
}

/// Columns for the months may be headed 1, 2, 3 and so on.
fn is_counting(row: &Record) -> bool {
    let numbers: Vec<Decimal> = numbers(row).collect();
    numbers.len() > 2 && numbers.windows(2).all(|pair| pair[1] - pair[0] == Decimal::ONE)
}

fn could_be_headings(row: &Record) -> bool {
    let filled = || row.cells().map(str::trim).filter(|cell| !cell.is_empty());
    filled().count() > 1 && filled().all(|cell| number(cell).is_none() || is_year(cell))
}

/// "Forbrug" may stand over "2025" and "2026". No customer's figures are different years and nothing else.
fn is_row_of_years(row: &Record) -> bool {
    let filled: Vec<&str> = row.cells().map(str::trim).filter(|cell| !cell.is_empty()).collect();
    row.is_empty_at(0) && filled.len() > 1 && filled.iter().all(|cell| is_year(cell))
}

fn above(rows: &[Record], index: usize) -> Option<&Record> {
    rows.get(index.checked_sub(1)?).filter(|upper| upper.line + 1 == rows[index].line)
}

fn below(rows: &[Record], index: usize) -> Option<&Record> {
    rows.get(index + 1).filter(|lower| lower.line == rows[index].line + 1 && !lower.is_blank())
}

fn trimmed(row: &Record) -> Vec<String> {
    row.cells().map(|cell| cell.trim().to_owned()).collect()
}

fn numbers(row: &Record) -> impl Iterator<Item = Decimal> {
    row.cells().filter_map(number)
}

fn number(cell: &str) -> Option<Decimal> {
    match typed::number(cell) {
        Ok((reading, "")) => Some(reading.with(Mark::Point)),
        _ => None,
    }
}
