//! One row of a list.

use varmepris_words::decode_unmarked;

/// A longer row of text is an error, so that one row cannot fill the memory.
pub(crate) const MAX_ROW_BYTES: usize = 64 * 1024;

pub(crate) fn is_line_break(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// What was wrong with the way in which a row was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Damage {
    TooLong,
    OpenQuote,
    /// A quote would have made one cell of these lines, which were read as rows instead.
    StrayQuote {
        first_line: usize,
        last_line: usize,
    },
}

/// What a cell holds, and how its text is then written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum CellKind {
    /// The cell is from a list that is all text, so it may mean anything.
    #[default]
    Untyped,
    Text,
    /// A number, written as `1234.5`.
    Number,
    /// A date, written as `2024-03-31`, and perhaps with a time after it.
    Date,
    /// Yes or no, written as `TRUE` or `FALSE`.
    Flag,
    /// A formula that has never been calculated. Its text is empty.
    Uncalculated,
}

impl CellKind {
    pub(crate) fn is_text(self) -> bool {
        matches!(self, Self::Untyped | Self::Text)
    }
}

/// What a workbook's cell is worked out from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Formula {
    #[default]
    None,
    /// The formula combines other rows of the cell's own column, as a sum or a mean does.
    OfOtherRows,
    Other,
}

/// What a workbook says about a cell, besides its text.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct CellFacts {
    pub kind: CellKind,
    pub formula: Formula,
    /// The index of the cell's style in the workbook.
    pub style: u16,
}

/// The cells of one row, as text.
#[derive(Clone, Default)]
pub(crate) struct Record {
    cells: csv::StringRecord,
    /// This has an item for each cell in a workbook's row, and is empty for a row of text.
    facts: Vec<CellFacts>,
    /// The row's number, as a spreadsheet shows it.
    pub line: usize,
    pub is_hidden: bool,
    pub damage: Option<Damage>,
}

impl Record {
    pub(crate) fn len(&self) -> usize {
        self.cells.len()
    }

    /// Returns roughly how much memory its cells take.
    pub(crate) fn bytes(&self) -> usize {
        self.cells.as_slice().len() + size_of::<usize>() * self.len()
    }

    /// Returns a cell, or an empty text if the row is shorter than that.
    pub(crate) fn cell(&self, index: usize) -> &str {
        self.cells.get(index).unwrap_or_default()
    }

    pub(crate) fn facts(&self, index: usize) -> CellFacts {
        self.facts.get(index).copied().unwrap_or_default()
    }

    pub(crate) fn kind(&self, index: usize) -> CellKind {
        self.facts(index).kind
    }

    pub(crate) fn is_empty_at(&self, index: usize) -> bool {
        self.cell(index).chars().all(char::is_whitespace)
            && self.kind(index) != CellKind::Uncalculated
    }

    /// Does as `clone_from` does, but uses the memory that the row already has.
    pub(crate) fn copy_from(&mut self, other: &Self) {
        self.cells.clear();
        self.cells.extend(other.cells());
        self.facts.clone_from(&other.facts);
        self.line = other.line;
        self.is_hidden = other.is_hidden;
        self.damage = other.damage;
    }

    /// Adds a workbook's cell.
    pub(crate) fn push(&mut self, text: &str, facts: CellFacts) {
        self.cells.push_field(text);
        self.facts.push(facts);
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter()
    }

    pub(crate) fn is_blank(&self) -> bool {
        // Old DOS programs end a file with Ctrl-Z.
        let has_no_text = self.cells.as_slice().trim().trim_matches('\u{1a}').is_empty();
        has_no_text
            && self.damage.is_none()
            && self.facts.iter().all(|cell| cell.kind != CellKind::Uncalculated)
    }

    /// Replaces the row with cells from a list that is text.
    ///
    /// Each cell is decoded by itself, since a list may be pasted together from several encodings.
    pub(crate) fn fill<'a>(&mut self, cells: impl Iterator<Item = &'a [u8]>) {
        self.cells.clear();
        self.damage = None;
        for cell in cells.map(decode_unmarked) {
            self.cells.push_field(&cell.replace("\r\n", "\n"));
        }
    }

    /// Replaces the row with one line, cut at each separator. A quote in it is just text.
    pub(crate) fn fill_from_line(&mut self, line: &[u8], separator: u8) {
        // A line in UTF-8 is much quicker to check as a whole than cell by cell.
        let Ok(line) = str::from_utf8(line) else {
            return self.fill(line.split(|byte| *byte == separator));
        };
        self.cells.clear();
        self.damage = None;
        let mut start = 0;
        for (offset, byte) in line.bytes().enumerate() {
            if byte == separator {
                self.cells.push_field(&line[start..offset]);
                start = offset + 1;
            }
        }
        self.cells.push_field(&line[start..]);
    }
}
