//! What text and workbooks have in common, coming in and going out.

use crate::{columns::Column, record::Record};
use std::io;
use varmepris::Money;
use varmepris_words::typed::{self, Mark, Reading};

/// Titles and empty rows may stand above the header.
pub(crate) const HEADER_WITHIN_ROWS: usize = 50;

pub(crate) struct List<'a> {
    pub layout: Layout,
    /// Those under the header.
    pub rows: Box<dyn Rows + 'a>,
}

pub(crate) trait Rows {
    /// Returns false at the end of the list.
    fn next(&mut self, record: &mut Record) -> io::Result<bool>;
}

/// Takes a row cell by cell.
pub(crate) trait Sink {
    /// The list's own cells.
    fn record(&mut self, record: &Record) -> io::Result<()>;
    fn text(&mut self, text: &str) -> io::Result<()>;
    fn amount(&mut self, amount: Option<Money>) -> io::Result<()>;
    fn end_row(&mut self) -> io::Result<()>;
    fn finish(&mut self) -> io::Result<()>;
}

/// Writes nothing.
impl Sink for () {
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

pub(crate) struct Layout {
    pub header: Vec<String>,
    /// Those that hold answers, from left to right.
    pub columns: Vec<Column>,
    /// The mark in numbers that are text. `None` when the list shows both, or neither.
    pub decimal: Option<Mark>,
    /// For the user, before the first row.
    pub notices: Vec<String>,
    pub dialect: Dialect,
    pub is_workbook: bool,
}

impl Layout {
    /// `None` for a column that passes through.
    pub(crate) fn column_at(&self, place: usize) -> Option<&Column> {
        self.columns.iter().find(|column| column.place == place)
    }
}

/// How the list is written as text.
pub(crate) struct Dialect {
    pub separator: u8,
    /// The list opens with Excel's `sep=` line.
    pub states_separator: bool,
    pub crlf: bool,
    /// The mark that goes with the list's own separator, as spreadsheets pair them.
    pub usual_mark: Option<Mark>,
    /// For the amounts.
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
        for column in columns.iter().filter(|column| record.kind(column.place).is_text()) {
            if let Ok((Reading::Sure(_, mark), _)) = typed::number(record.cell(column.place))
                && column.is_numeric()
            {
                self.point |= mark == Some(Mark::Point);
                self.comma |= mark == Some(Mark::Comma);
            }
        }
    }

    pub(crate) fn only_one(&self) -> Option<Mark> {
        (self.point != self.comma).then_some(if self.point { Mark::Point } else { Mark::Comma })
    }
}
