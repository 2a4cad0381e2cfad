//! The utility's reason for the prices that begin on one day. In the file it is a note of its own kind.

use varmepris::{Date, Lang};
use varmepris_document::{Document, KeyPath, toml};
use varmepris_words::DateArithmetic;

/// This is the value of the note's `kind`.
pub(crate) const KIND: &str = "reason";

fn note_for(doc: &Document, day: Date) -> Option<KeyPath<'_>> {
    let is_reason = |note: &KeyPath<'_>| {
        note.at("kind").text() == Some(KIND) && note.at("valid_from").date() == Some(day)
    };
    doc.at("note").tables().into_iter().find(is_reason)
}

/// Returns the reason as it was typed, or an empty text if there is none.
pub(crate) fn read(doc: &Document, day: Date, lang: Lang) -> String {
    note_for(doc, day).map(|note| note.at("text").words(lang).to_owned()).unwrap_or_default()
}

/// Sets the reason in `lang`, and leaves any translation as it is. An empty text removes the note.
pub(crate) fn write(doc: &mut Document, day: Date, text: &str, lang: Lang) {
    let value = toml::text(text);
    let is_empty = text.trim().is_empty();
    let Some(note) = note_for(doc, day) else {
        if !is_empty {
            doc.push(
                "note",
                &[("kind", &toml::text(KIND)), ("valid_from", &day.iso()), ("text", &value)],
            );
        }
        return;
    };
    let note_path = note.to_string();
    let written = note.at("text").latest();
    let text_path = if written.is_table() { written.join(lang.tag()) } else { written.to_string() };
    if is_empty { doc.remove(&note_path) } else { doc.set(&text_path, &value) }
}
