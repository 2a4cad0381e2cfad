//! Learns a list's separator, header and decimal mark from its beginning.

use crate::{
    Batch,
    reader::RowReader,
    record::{MAX_ROW_BYTES, Record},
    window::Window,
};
use std::io;
use varmepris_words::{
    nearest, say,
    typed::{self, Mark, Reading},
};

/// Titles and empty rows may stand above the header.
const HEADER_WITHIN_LINES: usize = 50;

pub(crate) struct Layout {
    pub separator: u8,
    /// The list opens with Excel's `sep=` line.
    pub states_separator: bool,
    pub crlf: bool,
    pub header: Vec<String>,
    /// The columns that hold answers, and the answers' names.
    pub answers: Vec<(usize, String)>,
    /// `None` when the list shows both marks, or neither.
    pub decimal: Option<Mark>,
    pub warnings: Vec<String>,
}

fn unreadable(message: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, message)
}

/// `Heat MWh`, ` HEAT_MWH ` and `heat-mwh` all name `heat_mwh`.
fn answer_name(heading: &str) -> String {
    heading
        .trim()
        .to_lowercase()
        .replace('²', "2")
        .replace('³', "3")
        .replace([' ', '-', '\u{a0}'], "_")
}

fn row(reader: &mut RowReader, text: &[u8], record: &mut Record) -> io::Result<usize> {
    reader.read(&text[..text.len().min(MAX_ROW_BYTES)], record)
}

impl Layout {
    /// Leaves `window` at the first row under the header.
    pub(crate) fn find(window: &mut Window<'_>, batch: &Batch<'_>) -> io::Result<Self> {
        let lang = batch.lang;
        let sample = window.ahead()?;
        if sample.starts_with(b"PK\x03\x04") || sample.starts_with(b"\xD0\xCF\x11\xE0") {
            return Err(unreadable(say!(lang, LIST_IS_WORKBOOK)));
        }
        let tariffs = [batch.tariff].into_iter().chain(batch.against);
        let names: Vec<&str> = tariffs.flat_map(|tariff| tariff.answer_names()).collect();
        let stated = match sample.strip_prefix(b"\"").unwrap_or(sample) {
            [s, e, p, b'=', separator, ..] if [*s, *e, *p].eq_ignore_ascii_case(b"sep") => {
                Some(*separator)
                    .filter(|byte| byte.is_ascii_punctuation() && *byte != b'"' || *byte == b'\t')
            }
            _ => None,
        };
        let separators = stated.map_or(b"|\t;,".to_vec(), |separator| vec![separator]);
        let mut readers: Vec<RowReader> = separators.into_iter().map(RowReader::new).collect();

        let mut at = 0;
        for _ in 0..HEADER_WITHIN_LINES {
            let known = |record: &Record| {
                record.cells().filter(|cell| names.contains(&&*answer_name(cell))).count()
            };
            let mut readings = Vec::new();
            for reader in &mut readers {
                let mut record = Record::default();
                let length = row(reader, &sample[at..], &mut record)?;
                readings.push((record, length, reader.separator));
            }
            let best =
                readings.into_iter().max_by_key(|(record, ..)| (known(record), record.len()));
            let Some((record, length, separator)) = best else { break };
            at += length;
            if known(&record) > 0 {
                let mut layout = Self::from_header(&record, separator, &names, batch)?;
                layout.states_separator = stated.is_some();
                layout.crlf = sample[..at].ends_with(b"\r\n");
                layout.learn_from_rows(&sample[at..], batch.decimal)?;
                window.skip(at);
                return Ok(layout);
            }
        }
        Err(unreadable(say!(lang, LIST_NO_HEADER, HEADER_WITHIN_LINES)))
    }

    fn from_header(
        record: &Record,
        separator: u8,
        names: &[&str],
        batch: &Batch<'_>,
    ) -> io::Result<Self> {
        let (mut answers, mut warnings) = (Vec::<(usize, String)>::new(), Vec::new());
        let given: Vec<String> = record.cells().map(answer_name).collect();
        for (column, name) in given.iter().enumerate() {
            if answers.iter().any(|(_, earlier)| earlier == name) {
                return Err(unreadable(say!(batch.lang, LIST_COLUMN_TWICE, name)));
            } else if names.contains(&&**name) {
                answers.push((column, name.clone()));
            } else if let Some(near) = nearest(name, &mut names.iter().copied())
                && !given.iter().any(|other| other == near)
            {
                warnings.push(say!(batch.lang, LIST_COLUMN_MISSPELT, record.cell(column), near));
            }
        }
        let header = record.cells().map(|cell| cell.trim().to_owned()).collect();
        Ok(Self {
            separator,
            states_separator: false,
            crlf: false,
            header,
            answers,
            decimal: None,
            warnings,
        })
    }

    fn learn_from_rows(&mut self, mut rows: &[u8], stated: Option<Mark>) -> io::Result<()> {
        // With one column, a comma in a row is a decimal comma: nothing needs separating.
        let is_single = self.header.len() == 1 && !self.states_separator;
        if is_single && rows.contains(&b',') {
            self.separator = b';';
        }
        let mut reader = RowReader::new(self.separator);
        let (mut record, mut point, mut comma) = (Record::default(), false, false);
        while !rows.is_empty() {
            rows = &rows[row(&mut reader, rows, &mut record)?..];
            for (column, _) in self.answers.iter().filter(|_| record.len() == self.header.len()) {
                if let Ok((Reading::Sure(_, mark), _)) = typed::number(record.cell(*column)) {
                    point |= mark == Some(Mark::Point);
                    comma |= mark == Some(Mark::Comma);
                }
            }
        }
        self.decimal =
            stated.or((point != comma).then_some(if point { Mark::Point } else { Mark::Comma }));
        Ok(())
    }

    /// The mark that goes with the separator, as spreadsheets pair them.
    pub(crate) fn usual_mark(&self) -> Option<Mark> {
        match self.separator {
            b',' => Some(Mark::Point),
            b';' => Some(Mark::Comma),
            _ => None,
        }
    }
}
