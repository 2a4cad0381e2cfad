//! How large a workbook may be. docs/lists.md states the same figures.

use crate::request::refusal;
use std::io::{self, Cursor, Read};
use varmepris::Lang;
use varmepris_words::say;
use zip::ZipArchive;

/// This counts the rows under the header.
pub(super) const MAX_ROWS: usize = 200_000;
pub(super) const MAX_COLUMNS: usize = 500;
/// Only this many sheets are searched for the header.
pub(super) const MAX_SHEETS: usize = 20;
const MAX_MEGABYTES: usize = 200;
/// This holds for the unpacked archive. It holds again for the cells as text, since many cells can
/// share one long text.
pub(super) const MAX_BYTES: usize = MAX_MEGABYTES * 1_000_000;

pub(super) fn too_large(lang: Lang) -> io::Error {
    refusal(say!(lang, WORKBOOK_TOO_LARGE, MAX_MEGABYTES))
}

pub(super) fn too_many_cells(lang: Lang) -> io::Error {
    refusal(say!(lang, WORKBOOK_TOO_MANY_ROWS, MAX_ROWS, MAX_COLUMNS))
}

pub(super) fn unreadable(lang: Lang) -> io::Error {
    refusal(say!(lang, WORKBOOK_UNREADABLE))
}

/// Refuses a workbook that is too large when unpacked. The sizes that the archive states settle
/// most cases at once, but they can lie, so each entry is also unpacked and measured.
pub(super) fn check_unpacked_size(bytes: &[u8], lang: Lang) -> io::Result<()> {
    if bytes.len() > MAX_BYTES {
        return Err(too_large(lang));
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| unreadable(lang))?;
    let mut left = MAX_BYTES as u64;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(|_| unreadable(lang))?;
        let size = match entry.size() {
            stated if stated > left => stated,
            _ => io::copy(&mut entry.take(left + 1), &mut io::sink())
                .map_err(|_| unreadable(lang))?,
        };
        left = left.checked_sub(size).ok_or_else(|| too_large(lang))?;
    }
    Ok(())
}
