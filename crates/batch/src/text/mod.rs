//! Lists that are text. The beginning of a list tells its separator, its header and its decimal mark.

mod header;
mod quotes;
mod reader;
mod rows;
mod window;
mod write;

pub(crate) use write::Writer;

use crate::{
    columns::{self, Column, FoundColumns},
    headings::Headings,
    list::{Dialect, Layout, List, MarksSeen},
    record::Record,
};
use header::Header;
use reader::RowReader;
use rows::{TextRows, line_breaks};
use std::io::{self, Read};
use varmepris_words::typed::Mark;
use window::Window;

pub(crate) fn open<'r>(
    input: impl Read + Send + 'r,
    headings: &Headings<'_>,
) -> io::Result<List<'r>> {
    let mut window = Window::new(input);
    let sample = window.ahead()?;
    let stated_separator = header::stated_separator(sample);
    let mut header = header::find(sample, stated_separator, headings)?;
    let (through_header, sampled_rows) = sample.split_at(header.end);
    // With one column, a comma in a row is a decimal comma: nothing needs separating.
    if header.record.len() == 1 && stated_separator.is_none() && sampled_rows.contains(&b',') {
        header.separator = b';';
    }
    let FoundColumns { columns, notices } = columns::find(&header.record, headings)?;

    let decimal = match headings.batch.decimal {
        Some(stated) => Some(stated),
        None => mark_shown_by(sampled_rows, &header, &columns)?,
    };
    let usual_mark = match header.separator {
        b',' => Some(Mark::Point),
        b';' => Some(Mark::Comma),
        _ => None,
    };
    let dialect = Dialect {
        separator: header.separator,
        states_separator: stated_separator.is_some(),
        line_break: if through_header.ends_with(b"\r\n") { "\r\n" } else { "\n" },
        usual_mark,
        mark: decimal.or(usual_mark).unwrap_or(Mark::Point),
    };

    let line = line_breaks(through_header) + 1;
    window.skip(header.end);
    let numeric = columns.iter().filter(|column| column.is_numeric());
    let rows = TextRows {
        window,
        reader: RowReader::new(header.separator),
        numeric_columns: numeric.map(|column| column.index).collect(),
        line,
    };
    let header = header.record.cells().map(|cell| cell.trim().to_owned()).collect();
    Ok(List {
        layout: Layout { header, columns, decimal, notices, dialect, is_workbook: false },
        rows: Box::new(rows),
    })
}

/// Returns the decimal mark that the numbers in these rows show, unless they show both or neither.
fn mark_shown_by(mut rows: &[u8], header: &Header, columns: &[Column]) -> io::Result<Option<Mark>> {
    let mut reader = RowReader::new(header.separator);
    let mut marks = MarksSeen::default();
    let mut record = Record::default();
    while !rows.is_empty() {
        let length = reader.read_from_sample(rows, &mut record)?;
        rows = &rows[length..];
        // In a row with too many cells, the numbers may have been cut or stand in the wrong columns.
        if record.len() <= header.record.len() {
            marks.look_at(&record, columns);
        }
    }
    Ok(marks.only_one())
}
