//! What text and workbooks have in common, coming in and going out.

use crate::{
    cell_format::CellFormat,
    columns::Column,
    headings::Meaning,
    record::{CellKind, Record},
    request::{Batch, Error},
    spelling::{address, is_same_heading, numbered_column},
};
use std::{borrow::Cow, collections::BTreeMap, io};
use varmepris::{Lang, Money};
use varmepris_present::report::Block;
use varmepris_words::{
    list, say,
    typed::{self, Mark, Reading},
};

/// A list whose header has been read.
pub(crate) struct List<'a> {
    pub layout: Layout,
    pub source: Box<dyn Source + 'a>,
}

/// Gives the rows under the header, as often as they are needed.
pub(crate) trait Source {
    fn rows(&mut self) -> io::Result<Box<dyn Rows + '_>>;
}

/// Gives a list's rows one at a time.
pub(crate) trait Rows: Send {
    /// Puts the next row in `record`. Returns false at the end of the list.
    fn next(&mut self, record: &mut Record) -> io::Result<bool>;

    /// Does as [`Self::next`] does, but passes over blank rows.
    fn next_filled(&mut self, record: &mut Record) -> io::Result<bool> {
        while self.next(record)? {
            if !record.is_blank() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// Takes the priced list cell by cell, and writes it in some format.
pub(crate) trait Sink: Send {
    /// Writes the cells that the row came with.
    fn record(&mut self, record: &Record) -> io::Result<()>;
    fn text(&mut self, text: &str) -> io::Result<()>;
    /// Writes an amount, or an empty cell for `None`.
    fn amount(&mut self, amount: Option<Money>) -> io::Result<()>;
    fn end_row(&mut self) -> io::Result<()>;
    /// Ends the list. A format that has room for it gets the account of the list too.
    fn finish(&mut self, account: &[Block]) -> io::Result<()>;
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
    fn finish(&mut self, _: &[Block]) -> io::Result<()> {
        Ok(())
    }
}

/// What a list's beginning tells about all of its rows.
pub(crate) struct Layout {
    /// The headings are all empty if the list has none.
    pub header: Vec<String>,
    /// The columns that hold answers, from left to right.
    pub columns: Vec<Column>,
    /// Every answer that the tariffs know, under its name.
    pub meanings: BTreeMap<String, Meaning>,
    /// The indices of the columns that the user has said hold no answer.
    pub ignored: Vec<usize>,
    /// The decimal mark in numbers that are text. It is `None` when the list shows both, or neither.
    pub decimal: Option<Mark>,
    /// What to tell the user about the list as a whole, before the first row.
    pub notices: Vec<String>,
    pub dialect: Dialect,
    /// This is `None` for a list that is text.
    pub workbook: Option<WorkbookFacts>,
}

/// What is known about the workbook that a list is in.
pub(crate) struct WorkbookFacts {
    /// The name of the sheet that is read.
    pub sheet: String,
    /// The names of all the sheets that are not hidden.
    pub sheets: Vec<String>,
    /// The number format of each style.
    pub formats: Vec<CellFormat>,
    /// Each of these is a sentence about something that may make the figures wrong.
    pub doubts: Vec<String>,
}

impl Layout {
    /// Returns `None` for a column that passes through.
    pub(crate) fn column_at(&self, index: usize) -> Option<&Column> {
        self.columns.iter().find(|column| column.index == index)
    }

    pub(crate) fn has_answer(&self, name: &str) -> bool {
        self.columns.iter().any(|column| column.meaning.name == name)
    }

    /// Returns the indices of the columns that hold no answer.
    pub(crate) fn other_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.header.len()).filter(|index| self.column_at(*index).is_none())
    }

    /// Returns what to call a column. One with no heading goes by its number.
    pub(crate) fn heading(&self, index: usize, lang: Lang) -> String {
        match &*self.header[index] {
            "" => say!(lang, LIST_COLUMN_NUMBER, index + 1),
            heading => heading.to_owned(),
        }
    }

    /// Returns how `--column` can name this column and no other.
    pub(crate) fn address(&self, index: usize) -> String {
        address(self.header.iter().map(String::as_str), &self.header[index], index)
    }

    /// Finds the first column that has this heading, or else the one with this number, as in `#3`.
    /// The page always gives a number. `flag` is the command's option that named the column.
    pub(crate) fn column_called(
        &self,
        wanted: &str,
        flag: &str,
        batch: &Batch<'_>,
    ) -> Result<usize, Error> {
        let by_heading = self.header.iter().position(|heading| is_same_heading(heading, wanted));
        let by_number = numbered_column(wanted, self.header.len());
        let found = if batch.is_on_page { by_number } else { by_heading.or(by_number) };
        found.ok_or_else(|| {
            let all = (0..self.header.len()).map(|index| self.address(index));
            Error::Request(say!(
                batch.lang,
                LIST_NO_SUCH_COLUMN,
                flag,
                wanted,
                list(batch.lang, all, ", ")
            ))
        })
    }

    /// Returns the format of a workbook's number, and `None` for any other cell.
    pub(crate) fn format(&self, record: &Record, index: usize) -> Option<&CellFormat> {
        let facts = record.facts(index);
        let formats = &self.workbook.as_ref()?.formats;
        if facts.kind == CellKind::Number { formats.get(usize::from(facts.style)) } else { None }
    }

    /// Returns a cell as the spreadsheet shows it, but with all of a number's decimals.
    pub(crate) fn shown<'r>(&self, record: &'r Record, index: usize) -> Cow<'r, str> {
        let cell = record.cell(index);
        match self.format(record, index) {
            Some(format) => format.show(cell, self.dialect.mark).into(),
            None => cell.into(),
        }
    }

    /// Names a customer by the first two cells that hold no answer, which are usually a number and a name.
    pub(crate) fn customer(&self, record: &Record, lang: Lang) -> String {
        let filled = self.other_columns().filter(|index| !record.is_empty_at(*index));
        let first_two = self.other_columns().take(2);
        let shortened = |index| format!("{:.60}", self.shown(record, index).trim());
        let name = list(lang, first_two.map(shortened), ", ");
        if name.is_empty() { filled.take(1).map(shortened).collect() } else { name }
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
            if has_mark && let Ok((Reading::Sure(_, mark), _unit)) = typed::number_with_unit(cell) {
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
