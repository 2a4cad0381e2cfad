//! Names the things in a tariff, for bills and price lists alike.

use crate::model::{
    charge::{Charge, ChargeId, Schedule, Side, Unpriced},
    tariff::Tariff,
    terms::{Note, NoteKind},
};
use varmepris_words::{Lang, Phrase, Show, and_list, join, messages as m, say};

/// The most labels that one sentence lists.
const MOST_LABELS: usize = 8;

/// Returns a list of the labels of the charges in force that have these ids.
pub(crate) fn charges(
    tariff: &Tariff,
    schedule: &Schedule,
    ids: &[ChargeId],
    lang: Lang,
) -> String {
    let mut labels: Vec<String> = Vec::new();
    let has_one_of_the_ids = |charge: &&Charge| charge.id.is_some_and(|id| ids.contains(&id));
    for charge in tariff.charges(schedule).filter(has_one_of_the_ids) {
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

/// Words the temperatures that are past a limit, such as "over 37 °C".
pub(crate) fn past(side: &Side, limit: &dyn Show, lang: Lang) -> String {
    let phrase = if side.upward { &m::RANGE_OVER } else { &m::RANGE_UNDER };
    phrase.fill(lang, &[limit])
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

/// Returns the sentences that say when a charge ends, if it does.
pub(crate) fn duration(charge: &Charge, lang: Lang) -> impl Iterator<Item = String> {
    let years = charge.years.map(|years| say!(lang, FOR_YEARS, years));
    let until = charge.valid_to.map(|last| say!(lang, APPLIES_UNTIL, last));
    years.into_iter().chain(until)
}
