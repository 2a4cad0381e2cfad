//! One row of a list.

use varmepris_words::decode_unmarked;

pub(crate) const MAX_ROW_BYTES: usize = 64 * 1024;

pub(crate) fn is_break(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CellKind {
    /// From a list that is all text, where it may mean anything.
    Untyped,
    Text,
    /// `1234.5`.
    Number,
    /// `2024-03-31`, and perhaps a time.
    Date,
    /// `TRUE` or `FALSE`.
    Flag,
}

impl CellKind {
    pub(crate) fn is_text(self) -> bool {
        matches!(self, Self::Untyped | Self::Text)
    }
}

#[derive(Clone, Default)]
pub(crate) struct Record {
    cells: csv::StringRecord,
    /// Empty unless the row is a workbook's.
    kinds: Vec<CellKind>,
    pub damage: Option<Damage>,
}

impl Record {
    pub(crate) fn len(&self) -> usize {
        self.cells.len()
    }

    /// About what it takes in memory.
    pub(crate) fn bytes(&self) -> usize {
        self.cells.as_slice().len() + size_of::<usize>() * self.len()
    }

    /// Without the room that the longest row so far has left in this one.
    pub(crate) fn trimmed_copy(&self) -> Self {
        let mut cells = csv::StringRecord::with_capacity(self.cells.as_slice().len(), self.len());
        cells.extend(self.cells());
        Self { cells, kinds: self.kinds.clone(), damage: self.damage }
    }

    /// Empty past the last cell.
    pub(crate) fn cell(&self, index: usize) -> &str {
        self.cells.get(index).unwrap_or_default()
    }

    pub(crate) fn kind(&self, index: usize) -> CellKind {
        self.kinds.get(index).copied().unwrap_or(CellKind::Untyped)
    }

    pub(crate) fn push(&mut self, text: &str, kind: CellKind) {
        self.cells.push_field(text);
        self.kinds.push(kind);
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter()
    }

    pub(crate) fn is_blank(&self) -> bool {
        // Old DOS programs end a file with Ctrl-Z.
        self.damage.is_none() && self.cells.as_slice().trim().trim_matches('\u{1a}').is_empty()
    }

    /// Each cell is decoded by itself, since a list may be pasted together from several encodings.
    pub(crate) fn fill<'a>(&mut self, cells: impl Iterator<Item = &'a [u8]>) {
        self.cells.clear();
        self.damage = None;
        for cell in cells.map(decode_unmarked) {
            match cell.contains('\r') {
                true => self.cells.push_field(&cell.replace("\r\n", "\n")),
                false => self.cells.push_field(&cell),
            }
        }
    }
}
