//! Notes to the customer.

use crate::{
    control::{FieldKind, GroupKind},
    document::toml,
    form::{builder::Builder, charge, condition},
};
use varmepris_words::{Phrase, messages as m};

/// The calculator's sections. The last has no total, and so no examples.
pub(super) static SECTIONS: [(&str, &Phrase); 7] = [
    ("bill", &m::E_FOR_BILL),
    ("statement", &m::E_FOR_STATEMENT),
    ("connect", &m::E_CONNECTION),
    ("instalments", &m::E_INSTALMENTS),
    ("fees", &m::E_FEES),
    ("interest", &m::E_INTEREST),
    ("basis", &m::E_BASIS),
];

static KINDS: [(&str, &Phrase); 4] = [
    ("info", &m::E_NOTE_INFO),
    ("warning", &m::E_NOTE_WARNING),
    ("terms", &m::E_NOTE_TERMS),
    ("reading", &m::E_NOTE_READING),
];

/// In characters.
const LONGEST_TITLE: usize = 56;

pub(super) fn section(ui: &mut Builder<'_>) {
    ui.group(GroupKind::Section, "note", ui.say(&m::E_NOTES), |ui| {
        for note in ui.doc.at("note").below().iter().filter(|note| note.is_table()) {
            let text = note.at("text").words(ui.lang);
            let cut = text.char_indices().nth(LONGEST_TITLE).map(|(at, _)| {
                [text[..at].rsplit_once(' ').map_or(&text[..at], |(words, _)| words), " …"].concat()
            });
            let fields = |ui: &mut Builder<'_>| {
                let note = &ui.doc.at(&note.path);
                ui.words(&note.at("text"), ui.ask(&m::E_NOTE_TEXT).required(), FieldKind::Lines);
                ui.word(&note.at("kind"), ui.ask(&m::E_NOTE_KIND), &KINDS);
                ui.word(&note.at("section"), ui.ask(&m::E_BELONGS_TO), &SECTIONS);
                condition::fields(ui, note);
                ui.more(&note.path, |ui| charge::validity(ui, note));
            };
            ui.entry(note, cut.as_deref().unwrap_or(text), fields, |_| Ok(()));
        }
        ui.add_button("note/#add", ui.ask(&m::E_ADD_NOTE), |change| {
            change.doc.push("note", &[("text", toml::BLANK)])
        });
    });
}
