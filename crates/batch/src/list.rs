//! What text and workbooks have in common, coming in and going out.

use crate::{columns::Column, record::Record};
use std::io;
use varmepris::Money;
use varmepris_words::typed::{self, Mark, Reading};

/// A list whose header has been read.
pub(crate) struct List<'a> {
    pub layout: Layout,
    /// The rows under the header.
    pub rows: Box<dyn Rows + 'a>,
}

/// Gives a list's rows one at a time.
pub(crate) trait Rows: Send {
    /// Puts the next row in `record`. Returns false at the end of the list.
    fn next(&mut self, record: &mut Record) -> io::Result<bool>;
}

/// Takes the priced list cell by cell, and writes it in some format.
pub(crate) trait Sink: Send {
    /// Writes the cells that the row came with.
    fn record(&mut self, record: &Record) -> io::Result<()>;
    fn text(&mut self, text: &str) -> io::Result<()>;
    /// Writes an amount, or an empty cell for `None`.
    fn amount(&mut self, amount: Option<Money>) -> io::Result<()>;
    fn end_row(&mut self) -> io::Result<()>;
    fn finish(&mut self) -> io::Result<()>;
}

/// A sink that writes nothing.
pub(crate) struct Discard;

impl Sink for Discard {
    fn record(&mut self, _: &Record) -> io::Result<()> {
        Ok(())
    }
    fn text(&mut self, _: &str) -> io::Result<()> {
        Ok(())
    }
    fn amount(&mut self, _: Option<Money>) -> io::Result<()> {
        Ok(())
    }
    fn end_row(&mut self) -> io::Result<()> {
        Ok(())
    }
    fn finish(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// What a list's beginning tells about all of its rows.
pub(crate) struct Layout {
    pub header: Vec<String>,
    /// The columns that hold answers, from left to right.
    pub columns: Vec<Column>,
    /// The decimal mark in numbers that are text. It is `None` when the list shows both, or neither.
    pub decimal: Option<Mark>,
    /// What to tell the user about the list as a whole, before the first row.
    pub notices: Vec<String>,
    pub dialect: Dialect,
    pub is_workbook: bool,
}

impl Layout {
    /// Returns `None` for a column that passes through.
    pub(crate) fn column_at(&self, index: usize) -> Option<&Column> {
        self.columns.iter().find(|column| column.index == index)
    }
}

/// How the list is written as text.
pub(crate) struct Dialect {
    pub separator: u8,
    /// This is true if the list opens with Excel's `sep=` line.
    pub states_separator: bool,
    pub line_break: &'static str,
    /// The decimal mark that goes with the list's own separator, as spreadsheets pair them.
    pub usual_mark: Option<Mark>,
    /// The decimal mark that amounts are written with.
    pub mark: Mark,
}

/// The decimal marks that a list's answers give away.
#[derive(Default)]
pub(crate) struct MarksSeen {
    point: bool,
    comma: bool,
}

impl MarksSeen {
    pub(crate) fn look_at(&mut self, record: &Record, columns: &[Column]) {
        for column in columns {
            if !column.is_numeric() || !record.kind(column.index).is_text() {
                continue;
            }
            let cell = record.cell(column.index);
            let has_mark = cell.bytes().any(|byte| matches!(byte, b'.' | b','));
            if has_mark && let Ok((Reading::Sure(_, mark), _unit)) = typed::number(cell) {
                self.point |= mark == Some(Mark::Point);
                self.comma |= mark == Some(Mark::Comma);
            }
        }
    }

    /// Returns the mark that was seen, unless both or neither were.
    pub(crate) fn only_one(&self) -> Option<Mark> {
        match (self.point, self.comma) {
            (true, false) => Some(Mark::Point),
            (false, true) => Some(Mark::Comma),
            _ => None,
        }
    }
}
