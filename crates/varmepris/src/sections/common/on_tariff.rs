//! Remarks that the tariff file itself makes.

use crate::{
    customer::{
        Customer,
        error::{AnswerError, if_answered},
        evaluate::allows,
    },
    model::{
        remark::{RemarkKind, Subject, Weight},
        terms::{Note, NoteKind},
    },
    sections::common::remarks::Remarks,
    wording::labels,
};

/// Adds those of the tariff's notes that are wanted and concern this customer.
pub(crate) fn notes(
    remarks: &mut Remarks,
    customer: &Customer<'_>,
    is_wanted: &dyn Fn(&Note) -> bool,
) -> Result<(), AnswerError> {
    for (index, note) in customer.tariff().notes().enumerate() {
        let (weight, kind) = match note.kind {
            NoteKind::Terms | NoteKind::Reason => continue,
            NoteKind::SecondHand => (Weight::Warning, RemarkKind::SecondHand),
            NoteKind::Warning => (Weight::Warning, RemarkKind::TariffNote),
            NoteKind::Info | NoteKind::Reading => (Weight::Note, RemarkKind::TariffNote),
        };
        if is_wanted(note) && if_answered(allows(customer, note.when.as_ref()))? == Some(true) {
            let text = labels::note(note, customer.lang());
            remarks.add(weight, kind, Subject::TariffNote(index), text);
        }
    }
    Ok(())
}
