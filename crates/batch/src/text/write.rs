//! Writes rows as text, in the list's own style.

use crate::{
    list::{Layout, Sink},
    record::{CellKind, Record},
    request::{Batch, Format},
};
use std::io::{self, BufWriter, Write};
use varmepris::{Lang, Money};
use varmepris_present::report::Block;
use varmepris_words::{figures, messages as m, typed};

pub(crate) struct Writer<'a, W: Write> {
    out: BufWriter<W>,
    layout: &'a Layout,
    /// The current row so far, with a separator after each cell.
    row: String,
    separator: char,
    /// For each byte, this says whether a cell that holds it must be quoted.
    is_special: [bool; 256],
    mark: char,
    line_break: &'static str,
    /// These stand for a workbook's yes and no.
    flag_words: [&'static str; 2],
}

impl<'a, W: Write> Writer<'a, W> {
    pub(crate) fn new(out: W, layout: &'a Layout, batch: &Batch<'_>) -> Self {
        let dialect = &layout.dialect;
        let separator = char::from(dialect.separator);
        let opening = match batch.format {
            // Excel ignores the mark when a `sep=` line follows it, so that line has to go.
            Format::MarkedText => "\u{feff}".to_owned(),
            _ if dialect.states_separator => format!("sep={separator}{}", dialect.line_break),
            _ => String::new(),
        };
        let mut is_special = [false; 256];
        // A semicolon or a tab is quoted in any list, in case a spreadsheet splits on it.
        for byte in [b'"', b'\r', b'\n', b';', b'\t', dialect.separator] {
            is_special[usize::from(byte)] = true;
        }
        let flag_lang = if batch.is_on_page { batch.lang } else { Lang::En };
        Self {
            layout,
            flag_words: [m::LIST_TRUE.get(flag_lang), m::LIST_FALSE.get(flag_lang)],
            is_special,
            out: BufWriter::with_capacity(64 * 1024, out),
            row: opening,
            separator,
            mark: dialect.mark.symbol(),
            line_break: dialect.line_break,
        }
    }
}

/// Returns whether a spreadsheet would run the text as a formula. A negative number is safe.
fn looks_like_formula(text: &str) -> bool {
    let is_negative_number =
        || text.starts_with('-') && matches!(typed::number(text), Ok((_, "" | "%")));
    let starts_like_one =
        text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
    starts_like_one && !is_negative_number()
}

impl<W: Write + Send> Sink for Writer<'_, W> {
    fn record(&mut self, record: &Record) -> io::Result<()> {
        let [yes, no] = self.flag_words;
        for index in 0..self.layout.header.len() {
            let cell = record.cell(index);
            match record.kind(index) {
                CellKind::Number => self.text(&self.layout.shown(record, index))?,
                CellKind::Flag => {
                    self.text(if typed::flag(cell) == Some(true) { yes } else { no })?
                }
                _ => self.text(cell)?,
            }
        }
        Ok(())
    }

    fn text(&mut self, text: &str) -> io::Result<()> {
        let needs_quotes = text.bytes().any(|byte| self.is_special[usize::from(byte)]);
        if needs_quotes {
            self.row.push('"');
        }
        if looks_like_formula(text) {
            // An apostrophe makes a spreadsheet take the rest as text.
            self.row.push('\'');
        }
        if needs_quotes && text.contains('"') {
            self.row.push_str(&text.replace('"', "\"\""));
        } else {
            self.row.push_str(text);
        }
        if needs_quotes {
            self.row.push('"');
        }
        self.row.push(self.separator);
        Ok(())
    }

    fn amount(&mut self, amount: Option<Money>) -> io::Result<()> {
        if let Some(amount) = amount {
            let needs_quotes = self.mark == self.separator;
            if needs_quotes {
                self.row.push('"');
            }
            figures::write(amount.decimal(), self.mark, None, &mut self.row);
            if needs_quotes {
                self.row.push('"');
            }
        }
        self.row.push(self.separator);
        Ok(())
    }

    fn end_row(&mut self) -> io::Result<()> {
        // The last cell has no separator after it.
        self.row.pop();
        self.row.push_str(self.line_break);
        self.out.write_all(self.row.as_bytes())?;
        self.row.clear();
        Ok(())
    }

    fn finish(&mut self, _: &[Block]) -> io::Result<()> {
        self.out.flush()
    }
}
