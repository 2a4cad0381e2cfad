//! Lists that are text. Their beginning tells the separator, the header and the decimal mark.

mod quotes;
mod reader;
mod rows;
mod window;
mod write;

pub(crate) use write::Writer;

use crate::{
    columns,
    headings::{Headings, Likeness},
    list::{Dialect, HEADER_WITHIN_ROWS, Layout, List, MarksSeen},
    record::{MAX_ROW_BYTES, Record},
};
use reader::RowReader;
use rows::{TextRows, line_breaks};
use std::io::{self, Read};
use varmepris_words::typed::Mark;
use window::Window;

struct Header {
    record: Record,
    separator: u8,
    /// Where the rows begin.
    end: usize,
}

pub(crate) fn open<'r>(input: impl Read + 'r, headings: &Headings<'_>) -> io::Result<List<'r>> {
    let mut window = Window::new(input);
    let sample = window.ahead()?;
    let stated = stated_separator(sample);
    let Header { record, mut separator, end } =
        find_header(sample, stated, headings)?.ok_or_else(|| headings.none_found())?;
    let (above, mut rest) = sample.split_at(end);
    // With one column, a comma in a row is a decimal comma: nothing needs separating.
    if record.len() == 1 && stated.is_none() && rest.contains(&b',') {
        separator = b';';
    }
    let (columns, notices) = columns::find(&record, headings)?;

    let (mut reader, mut marks) = (RowReader::new(separator), MarksSeen::default());
    let mut sampled = Record::default();
    while !rest.is_empty() {
        rest = &rest[row(&mut reader, rest, &mut sampled)?..];
        if sampled.len() <= record.len() {
            marks.look_at(&sampled, &columns);
        }
    }
    let decimal = headings.batch.decimal.or(marks.only_one());
    let usual_mark = match separator {
        b',' => Some(Mark::Point),
        b';' => Some(Mark::Comma),
        _ => None,
    };
    let dialect = Dialect {
        separator,
        states_separator: stated.is_some(),
        crlf: above.ends_with(b"\r\n"),
        usual_mark,
        mark: decimal.or(usual_mark).unwrap_or(Mark::Point),
    };

    let line = line_breaks(above) + 1;
    window.skip(end);
    let numeric = columns.iter().filter(|column| column.is_numeric());
    let rows =
        TextRows { window, reader, numeric: numeric.map(|column| column.place).collect(), line };
    let header = record.cells().map(|cell| cell.trim().to_owned()).collect();
    Ok(List {
        layout: Layout { header, columns, decimal, notices, dialect, is_workbook: false },
        rows: Box::new(rows),
    })
}

fn row(reader: &mut RowReader, text: &[u8], record: &mut Record) -> io::Result<usize> {
    reader.read(&text[..text.len().min(MAX_ROW_BYTES)], record)
}

/// From Excel's `sep=` line.
fn stated_separator(sample: &[u8]) -> Option<u8> {
    match sample.strip_prefix(b"\"").unwrap_or(sample) {
        [s, e, p, b'=', separator, ..] if [*s, *e, *p].eq_ignore_ascii_case(b"sep") => {
            Some(*separator)
                .filter(|byte| byte.is_ascii_punctuation() && *byte != b'"' || *byte == b'\t')
        }
        _ => None,
    }
}

fn find_header(
    sample: &[u8],
    stated: Option<u8>,
    headings: &Headings<'_>,
) -> io::Result<Option<Header>> {
    let separators = stated.map_or(b"|\t;,".to_vec(), |separator| vec![separator]);
    let mut readers: Vec<RowReader> = separators.into_iter().map(RowReader::new).collect();
    let (mut best, mut best_likeness, mut at) = (None, Likeness::NONE, 0);
    for _ in 0..HEADER_WITHIN_ROWS {
        let mut readings = Vec::new();
        for reader in &mut readers {
            let mut record = Record::default();
            let end = at + row(reader, &sample[at..], &mut record)?;
            readings.push((
                headings.likeness(&record),
                Header { record, separator: reader.separator, end },
            ));
        }
        let reading =
            readings.into_iter().max_by_key(|(likeness, header)| (*likeness, header.record.len()));
        let Some((likeness, header)) = reading else { break };
        at = header.end;
        if likeness > best_likeness {
            (best, best_likeness) = (Some(header), likeness);
        }
        if likeness.is_certain() {
            break;
        }
    }
    Ok(best)
}
