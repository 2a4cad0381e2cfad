//! Writes rows as text, in the list's own style.

use crate::{
    list::{Layout, Sink},
    record::{CellKind, Record},
    request::Format,
};
use std::io::{self, BufWriter, Write};
use varmepris::Money;
use varmepris_words::{figures, typed};

pub(crate) struct Writer<W: Write> {
    out: BufWriter<W>,
    row: String,
    width: usize,
    separator: char,
    mark: char,
    line_break: &'static str,
}

impl<W: Write> Writer<W> {
    pub(crate) fn new(out: W, layout: &Layout, format: Format) -> Self {
        let dialect = &layout.dialect;
        let (separator, line_break) =
            (dialect.separator.into(), if dialect.crlf { "\r\n" } else { "\n" });
        let row = match format {
            // Excel ignores the mark when a `sep=` line follows it, so that line has to go.
            Format::MarkedText => "\u{feff}".to_owned(),
            _ if dialect.states_separator => format!("sep={separator}{line_break}"),
            _ => String::new(),
        };
        let (width, mark) = (layout.header.len(), dialect.mark.symbol());
        Self {
            out: BufWriter::with_capacity(64 * 1024, out),
            row,
            width,
            separator,
            mark,
            line_break,
        }
    }
}

impl<W: Write> Sink for Writer<W> {
    fn record(&mut self, record: &Record) -> io::Result<()> {
        (0..self.width).try_for_each(|place| match record.kind(place) {
            CellKind::Number if self.mark == ',' => {
                self.text(&record.cell(place).replace('.', ","))
            }
            _ => self.text(record.cell(place)),
        })
    }

    /// An apostrophe goes before anything that a spreadsheet would run. A plain number is safe.
    fn text(&mut self, text: &str) -> io::Result<()> {
        let is_number = || text.starts_with('-') && matches!(typed::number(text), Ok((_, "")));
        let runs =
            text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
        // A semicolon or tab is quoted in any list, in case a spreadsheet splits on it.
        let is_special = |byte| {
            matches!(byte, b'"' | b'\r' | b'\n' | b';' | b'\t') || byte == self.separator as u8
        };
        let quoted = text.bytes().any(is_special);
        self.row.extend(quoted.then_some('"'));
        self.row.extend((runs && !is_number()).then_some('\''));
        match quoted {
            true => self.row.push_str(&text.replace('"', "\"\"")),
            false => self.row.push_str(text),
        }
        self.row.extend(quoted.then_some('"'));
        self.row.push(self.separator);
        Ok(())
    }

    fn amount(&mut self, amount: Option<Money>) -> io::Result<()> {
        if let Some(amount) = amount {
            let quote = (self.mark == self.separator).then_some('"');
            self.row.extend(quote);
            figures::write(amount.decimal(), self.mark, None, &mut self.row);
            self.row.extend(quote);
        }
        self.row.push(self.separator);
        Ok(())
    }

    fn end_row(&mut self) -> io::Result<()> {
        self.row.pop();
        self.row.push_str(self.line_break);
        self.out.write_all(self.row.as_bytes())?;
        self.row.clear();
        Ok(())
    }

    fn finish(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
