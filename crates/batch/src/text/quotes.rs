//! Quotes as people type them.
//!
//! `csv` makes something of any quote, in silence: it joins `"Hansen` with the next row that has
//! one, and splits ` "Hansen, Søren"` in two. So its cells are held against the text.

use crate::record::is_line_break;
use std::iter::{once, repeat_n};

/// Returns the length of the row that `text` starts with, if its `cells` are written as CSV prescribes.
pub(crate) fn regular_length<'a>(
    cells: impl Iterator<Item = &'a [u8]>,
    text: &[u8],
) -> Option<usize> {
    let mut offset = 0;
    for cell in cells {
        let written = text.get(offset..)?;
        let length = match without_padding(written).first() {
            Some(b'"') => length_if_starts_with(written, quoted(cell))?,
            _ => cell.len(),
        };
        offset += length + 1;
    }
    // The last cell has no separator after it.
    offset.checked_sub(1)
}

fn length_if_starts_with(text: &[u8], start: impl Iterator<Item = u8>) -> Option<usize> {
    let mut length = 0;
    for byte in start {
        if text.get(length) != Some(&byte) {
            return None;
        }
        length += 1;
    }
    Some(length)
}

pub(crate) struct Mended {
    /// The row as regular CSV.
    pub row: Vec<u8>,
    /// The length of the row as it was written.
    pub length: usize,
}

/// Rewrites the row that `text` starts with as regular CSV. Spaces around a quoted cell are
/// dropped, and the quotes in `"gl." hus` become text. Returns `None` if a quote is never closed.
pub(crate) fn mend(text: &[u8], separator: u8) -> Option<Mended> {
    let ends_cell = |byte: &u8| *byte == separator || is_line_break(byte);
    let mut mended = Vec::new();
    let mut rest = text;
    loop {
        let (in_quotes, after) = split_after_quotes(without_padding(rest))?;
        if !in_quotes.is_empty() && without_padding(after).first().is_none_or(ends_cell) {
            mended.extend(in_quotes);
            rest = without_padding(after);
        } else if in_quotes.iter().any(is_line_break) {
            // What closed the quote opens a cell of a later row.
            return None;
        } else {
            let cell = rest.split(ends_cell).next()?;
            mended.extend(quoted(cell));
            rest = &rest[cell.len()..];
        }
        match rest.strip_prefix(&[separator]) {
            Some(next) => rest = next,
            None => return Some(Mended { row: mended, length: text.len() - rest.len() }),
        }
        mended.push(separator);
    }
}

fn without_padding(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(|byte| **byte == b' ').count()..]
}

fn quoted(cell: &[u8]) -> impl Iterator<Item = u8> {
    let doubled = cell.iter().flat_map(|&byte| repeat_n(byte, 1 + usize::from(byte == b'"')));
    once(b'"').chain(doubled).chain(once(b'"'))
}

/// Splits `text` after the quoted cell that it starts with, or at its start if there is none.
/// Returns `None` if the quote is never closed.
fn split_after_quotes(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let mut rest = text;
    // A doubled quote closes and opens again.
    while let Some(inside) = rest.strip_prefix(b"\"") {
        rest = &inside[inside.iter().position(|byte| *byte == b'"')? + 1..];
    }
    Some(text.split_at(text.len() - rest.len()))
}
