//! Quotes as people type them.
//!
//! `csv` makes something of any quote, in silence: it joins `"Hansen` with the next row that has
//! one, and splits ` "Hansen, Søren"` in two. So its cells are held against the text.

use crate::record::is_break;
use std::iter::{once, repeat_n};

/// The length of the row that `text` starts with, if its `cells` are written as CSV prescribes.
pub(crate) fn regular_length<'a>(
    cells: impl Iterator<Item = &'a [u8]>,
    text: &[u8],
) -> Option<usize> {
    let mut next = 0;
    for cell in cells {
        let written = text.get(next..)?;
        let length = match without_padding(written).first() {
            Some(b'"') => quoted(cell)
                .try_fold(0, |at, byte| (written.get(at) == Some(&byte)).then_some(at + 1))?,
            _ => cell.len(),
        };
        next += length + 1;
    }
    next.checked_sub(1)
}

/// The row that `text` starts with as regular CSV, and its length in `text`. Spaces around a
/// quoted cell go, and the quotes in `"gl." hus` become text. `None` if a quote is never closed.
pub(crate) fn mend(text: &[u8], separator: u8) -> Option<(Vec<u8>, usize)> {
    let ends_cell = |byte: &u8| *byte == separator || is_break(byte);
    let (mut mended, mut rest) = (Vec::new(), text);
    loop {
        let (in_quotes, after) = split_after_quotes(without_padding(rest))?;
        if !in_quotes.is_empty() && without_padding(after).first().is_none_or(ends_cell) {
            mended.extend(in_quotes);
            rest = without_padding(after);
        } else if in_quotes.iter().any(is_break) {
            // What closed the quote opens a cell of a later row.
            return None;
        } else {
            let cell = rest.split(ends_cell).next()?;
            mended.extend(quoted(cell));
            rest = &rest[cell.len()..];
        }
        match rest.strip_prefix(&[separator]) {
            Some(next) => rest = next,
            None => return Some((mended, text.len() - rest.len())),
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

/// The first part is empty unless `text` opens with a quote. `None` if that is never closed.
fn split_after_quotes(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let mut rest = text;
    // A doubled quote closes and opens again.
    while let Some(inside) = rest.strip_prefix(b"\"") {
        rest = &inside[inside.iter().position(|byte| *byte == b'"')? + 1..];
    }
    Some(text.split_at(text.len() - rest.len()))
}
