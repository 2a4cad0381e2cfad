//! Names for the parts of a tariff, in bills and price lists alike.

use crate::model::{
    charge::{ChargeId, Schedule, Side, Unpriced},
    terms::{Note, NoteKind},
};
use varmepris_words::{Lang, Phrase, Show, join, list, messages as m, say};

/// The charges that have these ids.
pub(crate) fn charges(schedule: &Schedule, ids: &[ChargeId], lang: Lang) -> String {
    list(lang, ids.iter().map(|id| &schedule.id_labels[*id]), " + ")
}

pub(crate) fn side(side: &Side) -> &'static Phrase {
    if side.bonus { &m::BONUS } else { &m::SURCHARGE }
}

/// Such as "surcharge over 37".
pub(crate) fn side_from(of: &Side, limit: &dyn Show, lang: Lang) -> String {
    let edge = if of.upward { &m::RANGE_OVER } else { &m::RANGE_UNDER };
    join!(lang, side(of), " ", edge.fill(lang, &[limit]))
}

pub(crate) fn unpriced(reason: Unpriced) -> &'static Phrase {
    match reason {
        Unpriced::ActualCost => &m::AT_ACTUAL_COST,
        Unpriced::Elsewhere => &m::PRICED_ELSEWHERE,
    }
}

pub(crate) fn note(note: &Note, lang: Lang) -> String {
    match note.kind {
        NoteKind::Reading => say!(lang, NOTE_READING, note.text),
        _ => note.text.get(lang).to_owned(),
    }
}
