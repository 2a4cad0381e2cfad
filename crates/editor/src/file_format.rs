//! Raises a file to a later format, but only when it has to.

use crate::diagnostics;
use varmepris::Lang;
use varmepris_document::Document;
use varmepris_words::say;

/// A file keeps its format until it uses something that came with a later one. Returns a notice if
/// it becomes one that the widget on the utility's website may be too old for.
pub(crate) fn raise_if_needed(doc: &mut Document, lang: Lang) -> Option<String> {
    if doc.at("format").scalar() == Some("1") && diagnostics::needs_format_2(doc.text()) {
        doc.set("format", "2");
    }
    if doc.at("format").scalar() == Some("3") || !diagnostics::needs_format_3(doc.text()) {
        return None;
    }
    doc.set("format", "3");
    Some(say!(lang, E_RAISED_TO_FORMAT_3))
}
