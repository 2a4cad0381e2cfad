//! The tariff's notes to the customer.

use crate::{
    control::GroupKind,
    form::{
        charges::condition,
        kit::{builder::Builder, entry, fields, texts},
    },
    reason,
};
use varmepris_document::{KeyPath, toml};
use varmepris_words::{Phrase, messages as m};

/// These are the values of the key `section`. The last has no total, and so can have no examples.
pub(super) static TOPICS: [(&str, &Phrase); 7] = [
    ("bill", &m::E_FOR_BILL),
    ("statement", &m::E_FOR_STATEMENT),
    ("connect", &m::E_CONNECTION),
    ("instalments", &m::E_INSTALMENTS),
    ("fees", &m::E_FEES),
    ("interest", &m::E_INTEREST),
    ("basis", &m::E_BASIS),
];

static KINDS: [(&str, &Phrase); 5] = [
    ("info", &m::E_NOTE_INFO),
    ("warning", &m::E_NOTE_WARNING),
    ("terms", &m::E_NOTE_TERMS),
    ("reading", &m::E_NOTE_READING),
    (reason::KIND, &m::E_NOTE_REASON),
];

const MAX_TITLE_CHARS: usize = 56;

pub(crate) fn section(ui: &mut Builder<'_>) {
    ui.group(GroupKind::Section, "note", ui.say(&m::E_NOTES), |ui| {
        for note in ui.doc.at("note").tables() {
            let title = title(note.at("text").words(ui.lang));
            entry::draw(ui, &note, &title, |ui| note_fields(ui, &note));
        }
        ui.add_button("note/#add", ui.ask(&m::E_ADD_NOTE), |doc| {
            doc.push("note", &[("text", toml::BLANK)])
        });
    });
}

/// A note's title is its text, cut short after a whole word.
fn title(text: &str) -> String {
    let Some((offset, _)) = text.char_indices().nth(MAX_TITLE_CHARS) else {
        return text.to_owned();
    };
    let start = &text[..offset];
    let whole_words = start.rsplit_once(' ').map_or(start, |(words, _)| words);
    format!("{whole_words} …")
}

fn note_fields<'a>(ui: &mut Builder<'a>, note: &KeyPath<'a>) {
    texts::paragraph(ui, &note.at("text"), ui.ask(&m::E_NOTE_TEXT).required());
    fields::keyword(ui, &note.at("kind"), ui.ask(&m::E_NOTE_KIND), &KINDS);
    fields::keyword(ui, &note.at("section"), ui.ask(&m::E_BELONGS_TO), &TOPICS);
    condition::draw(ui, note);
    entry::more(ui, note.as_str(), |ui| condition::own_days(ui, note));
}
