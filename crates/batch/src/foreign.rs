//! Recognises the files that are mistaken for a customer list, so that the message can give the cause.

use memchr::memmem;
use varmepris_words::{Phrase, messages as m};

/// What a file is shows within this many bytes.
const START_BYTES: usize = 1024;

/// Returns why a file that is not a workbook cannot be read as text either, if there is a reason.
pub(crate) fn why_no_text(text: &[u8]) -> Option<&'static Phrase> {
    let start = text[..text.len().min(START_BYTES)].trim_ascii_start().to_ascii_lowercase();
    let has_markup = ["<html", "<table", "<!doctype", "<?xml", "<meta"]
        .iter()
        .any(|tag| memmem::find(&start, tag.as_bytes()).is_some());
    let pictures: [&[u8]; 4] = [b"%pdf-", b"\x89png", b"\xff\xd8\xff", b"gif8"];
    if (start.starts_with(b"<") && has_markup) || start.starts_with(b"mime-version:") {
        Some(&m::LIST_IS_WEB_PAGE)
    } else if pictures.iter().any(|mark| start.starts_with(mark)) {
        Some(&m::LIST_IS_PICTURE)
    } else {
        None
    }
}

/// Returns why an archive is no workbook of the kind that can be read, if its entries tell.
pub(crate) fn why_no_workbook(has_entry: impl Fn(&str) -> bool) -> Option<&'static Phrase> {
    let other_spreadsheets = ["content.xml", "xl/workbook.bin", "Index/Document.iwa"];
    if other_spreadsheets.into_iter().any(&has_entry) {
        Some(&m::LIST_IS_OTHER_SPREADSHEET)
    } else if has_entry("word/document.xml") {
        Some(&m::LIST_IS_PICTURE)
    } else {
        None
    }
}
