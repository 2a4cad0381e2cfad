//! Names for the parts of a tariff, in bills and price lists alike.

use crate::model::{
    charge::{Charge, ChargeId, Schedule, Side, Unpriced},
    tariff::Tariff,
    terms::{Note, NoteKind},
};
use varmepris_words::{Lang, Phrase, Show, and_list, join, messages as m, say};

/// More than a sentence can hold.
const MOST_LABELS: usize = 8;

/// The charges in force that have these ids.
pub(crate) fn charges(
    tariff: &Tariff,
    schedule: &Schedule,
    ids: &[ChargeId],
    lang: Lang,
) -> String {
    let mut labels: Vec<String> = Vec::new();
    for charge in
        tariff.charges(schedule).filter(|charge| charge.id.is_some_and(|id| ids.contains(&id)))
    {
        let label = join!(lang, "“", charge.label, "”");
        if labels.len() == MOST_LABELS {
            labels.push("…".to_owned());
            break;
        } else if !labels.contains(&label) {
            labels.push(label);
        }
    }
    and_list(lang, labels)
}

pub(crate) fn side(side: &Side) -> &'static Phrase {
    if side.bonus { &m::BONUS } else { &m::SURCHARGE }
}

/// Such as "over 37 °C".
pub(crate) fn past(side: &Side, limit: &dyn Show, lang: Lang) -> String {
    if side.upward { &m::RANGE_OVER } else { &m::RANGE_UNDER }.fill(lang, &[limit])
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

/// When a charge ends, if it does.
pub(crate) fn duration(charge: &Charge, lang: Lang) -> impl Iterator<Item = String> {
    let years = charge.years.map(|years| say!(lang, FOR_YEARS, years));
    years.into_iter().chain(charge.valid_to.map(|last| say!(lang, APPLIES_UNTIL, last)))
}
