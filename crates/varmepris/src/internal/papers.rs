//! What a tariff sheet and a notice need to know beyond the price list.
//!
//! These are functions apart from [`Tariff::price_list`], so that the widget links none of them.

use crate::{
    model::{
        charge::{Charge, LineKind},
        charge_key::ChargeKey,
        dated::Dated,
        tariff::Tariff,
        terms::{Note, NoteKind},
    },
    sections::Section,
};
use std::sync::Arc;
use varmepris_words::{Lang, list};

/// This says which charge a [`ListedCharge`](crate::ListedCharge) is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ChargeIdentity {
    /// The charge has this key in every period.
    pub key: ChargeKey,
    /// This is what its amount depends on.
    pub kind: LineKind,
}

/// Returns one identity for each charge in the section's group of the price list, in that order.
pub fn charge_identities(tariff: &Tariff, section: Section) -> Vec<ChargeIdentity> {
    let schedule = section.definition().topic.and_then(|topic| tariff.schedule(topic));
    let identity =
        |charge: &Charge| ChargeIdentity { key: tariff.key_of(charge), kind: charge.kind };
    schedule.into_iter().flat_map(|schedule| tariff.charges(schedule)).map(identity).collect()
}

/// Returns the utility's reason for the prices that begin on the period's first day. It is empty if
/// the file gives none. A reason for earlier prices does not count, although its note has no end.
pub fn reason(tariff: &Tariff, lang: Lang) -> String {
    let day = tariff.day();
    let begun = tariff.file.notes.iter().filter(|note| note.days.contains(&day));
    let notes = begun.filter_map(|note| note.on(day).as_ref());
    let reasons = notes.filter(|note| note.kind == NoteKind::Reason);
    list(lang, reasons.map(|note| note.text.get(lang).trim()), "\n")
}

/// Returns the notes on how the file's author has read unclear places in the utility's sheet.
pub fn readings(tariff: &Tariff, lang: Lang) -> Vec<String> {
    let readings = tariff.notes().filter(|note| note.kind == NoteKind::Reading);
    readings.map(|note| note.text.get(lang).to_owned()).collect()
}

/// Returns the tariff without the notes that are about the file, and not about its prices. Those
/// are its [`readings`], and the warning that it is second-hand.
pub fn without_readings(tariff: &Tariff) -> Tariff {
    let is_about_file = |note: &Note| matches!(note.kind, NoteKind::Reading | NoteKind::SecondHand);
    let is_kept =
        |note: &Dated<Option<Note>>| !note.on(tariff.day()).as_ref().is_some_and(is_about_file);
    let mut plain = tariff.clone();
    Arc::make_mut(&mut plain.file).notes.retain(is_kept);
    plain
}

/// Returns the tariff without the last day of each charge that ends with the period. Seen from the
/// next period, that day is no term of the charge, and must not look like one that changes.
pub fn without_last_days(tariff: &Tariff) -> Tariff {
    let mut ended = tariff.clone();
    let file = Arc::make_mut(&mut ended.file);
    for schedule in [&mut file.yearly, &mut file.connection, &mut file.fees] {
        for charge in schedule.charges.iter_mut().flat_map(|dated| &mut dated.versions).flatten() {
            charge.valid_to.take_if(|last| Some(*last) == tariff.about.valid_to);
        }
    }
    ended
}
