//! Writes rows in the list's own style.

use crate::layout::Layout;
use std::io::{self, BufWriter, Write};
use varmepris::Money;
use varmepris_words::{
    figures,
    typed::{self, Mark},
};

pub(crate) struct Output<W: Write> {
    out: BufWriter<W>,
    row: String,
    separator: char,
    mark: char,
    line_break: &'static str,
}

impl<W: Write> Output<W> {
    pub(crate) fn new(out: W, layout: &Layout) -> io::Result<Self> {
        let mut output = Self {
            out: BufWriter::with_capacity(64 * 1024, out),
            row: String::new(),
            separator: layout.separator.into(),
            mark: layout.decimal.or(layout.usual_mark()).unwrap_or(Mark::Point).symbol(),
            line_break: if layout.crlf { "\r\n" } else { "\n" },
        };
        if layout.states_separator {
            write!(output.out, "sep={}{}", output.separator, output.line_break)?;
        }
        Ok(output)
    }

    /// An apostrophe goes before anything that a spreadsheet would run. A plain number is safe.
    pub(crate) fn text(&mut self, text: &str) {
        let is_number = || text.starts_with('-') && matches!(typed::number(text), Ok((_, "")));
        let runs =
            text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
        // A semicolon or tab is quoted in any list, in case a spreadsheet splits on it.
        let quoted = text.contains(['"', '\r', '\n', ';', '\t', self.separator]);
        self.row.extend(quoted.then_some('"'));
        self.row.extend((runs && !is_number()).then_some('\''));
        match quoted {
            true => self.row.push_str(&text.replace('"', "\"\"")),
            false => self.row.push_str(text),
        }
        self.row.extend(quoted.then_some('"'));
        self.row.push(self.separator);
    }

    pub(crate) fn amount(&mut self, amount: Option<Money>) {
        if let Some(amount) = amount {
            let quote = (self.mark == self.separator).then_some('"');
            self.row.extend(quote);
            figures::write(amount.decimal(), self.mark, None, &mut self.row);
            self.row.extend(quote);
        }
        self.row.push(self.separator);
    }

    pub(crate) fn end_row(&mut self) -> io::Result<()> {
        self.row.pop();
        self.row.push_str(self.line_break);
        self.out.write_all(self.row.as_bytes())?;
        self.row.clear();
        Ok(())
    }

    pub(crate) fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
