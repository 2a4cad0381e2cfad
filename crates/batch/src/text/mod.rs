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
    foreign,
    headings::Headings,
    list::{Dialect, Layout, List, MarksSeen, Rows, Source},
    record::Record,
    request::{Input, refusal},
};
use header::TextHeader;
use reader::RowReader;
use rows::{TextRows, line_breaks};
use std::io;
use varmepris_words::{say, typed::Mark};
use window::Window;

struct TextSource<I> {
    input: I,
    separator: u8,
    numeric_columns: Vec<usize>,
    /// The offset of the first row under the header, once the text is decoded.
    start: usize,
    /// That row's line in the file, and its number in a spreadsheet.
    line: usize,
    row: usize,
}

impl<I: Input> Source for TextSource<I> {
    fn rows(&mut self) -> io::Result<Box<dyn Rows + '_>> {
        self.input.rewind()?;
        let mut window = Window::new(&mut self.input);
        window.skip_first(self.start)?;
        Ok(Box::new(TextRows {
            window,
            reader: RowReader::new(self.separator),
            numeric_columns: self.numeric_columns.clone(),
            line: self.line,
            row: self.row,
        }))
    }
}

pub(crate) fn open<'r>(
    mut input: impl Input + 'r,
    headings: &Headings<'_>,
) -> io::Result<List<'r>> {
    let batch = headings.batch;
    let sample = Window::new(&mut input).ahead()?.to_vec();
    if let Some(why) = foreign::why_no_text(&sample) {
        return Err(refusal(why.get(batch.lang).to_owned()));
    }
    if batch.sheet.is_some() {
        return Err(refusal(say!(batch.lang, LIST_HAS_NO_SHEETS)));
    }
    let stated_separator = header::stated_separator(&sample);
    let mut found = header::find(&sample, stated_separator, headings)?;
    let (through_header, sampled_rows) = sample.split_at(found.end);
    // With one column, a comma in a row is a decimal comma: nothing needs separating.
    let width = found.header.headings.len();
    if width == 1 && stated_separator.is_none() && sampled_rows.contains(&b',') {
        found.separator = b';';
    }
    let FoundColumns { columns, ignored, notices } = columns::find(&found.header, headings)?;

    let decimal = match batch.decimal {
        Some(stated) => Some(stated),
        None => mark_shown_by(sampled_rows, &found, &columns)?,
    };
    let usual_mark = match found.separator {
        b',' => Some(Mark::Point),
        b';' => Some(Mark::Comma),
        _ => None,
    };
    let first_lines = if through_header.is_empty() { &sample } else { through_header };
    let dialect = Dialect {
        separator: found.separator,
        states_separator: stated_separator.is_some(),
        line_break: if first_lines.ends_with(b"\r\n") { "\r\n" } else { "\n" },
        usual_mark,
        mark: decimal.or(usual_mark).unwrap_or(Mark::Point),
    };

    let numeric = columns.iter().filter(|column| column.is_numeric());
    let source = TextSource {
        input,
        separator: found.separator,
        numeric_columns: numeric.map(|column| column.index).collect(),
        start: found.end,
        line: line_breaks(through_header) + 1,
        // A spreadsheet does not show the `sep=` line.
        row: found.header.first_row + 1 - usize::from(stated_separator.is_some()),
    };
    let header = found.header.headings;
    Ok(List {
        layout: Layout {
            header,
            columns,
            meanings: headings.by_name.clone(),
            ignored,
            decimal,
            notices,
            dialect,
            workbook: None,
        },
        source: Box::new(source),
    })
}

/// Returns the decimal mark that the numbers in these rows show, unless they show both or neither.
fn mark_shown_by(
    mut rows: &[u8],
    found: &TextHeader,
    columns: &[Column],
) -> io::Result<Option<Mark>> {
    let mut reader = RowReader::new(found.separator);
    let mut marks = MarksSeen::default();
    let mut record = Record::default();
    while !rows.is_empty() {
        let length = reader.read_from_sample(rows, &mut record)?;
        rows = &rows[length..];
        // In a row with too many cells, the numbers may have been cut or stand in the wrong columns.
        if record.len() <= found.header.headings.len() {
            marks.look_at(&record, columns);
        }
    }
    Ok(marks.only_one())
}
