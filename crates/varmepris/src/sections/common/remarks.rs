//! What to tell the customer beside a result.

use crate::{
    customer::{
        Customer,
        error::{AnswerError, if_answered},
        evaluate::allows,
        needs::{Need, Needs},
    },
    model::terms::{NoteKind, Topic},
    wording::labels,
};
use varmepris_words::{join, list, say};

#[derive(Default)]
pub(crate) struct Remarks {
    pub warnings: Vec<String>,
    pub notes: Vec<String>,
}

impl Remarks {
    /// The tariff's notes on one topic that concern this customer.
    pub(crate) fn add_tariff_notes(
        &mut self,
        customer: &Customer<'_>,
        topic: Topic,
    ) -> Result<(), AnswerError> {
        for note in customer.tariff().notes.iter().filter(|note| note.topic == topic) {
            let remarks = match note.kind {
                NoteKind::Terms => continue,
                NoteKind::Warning => &mut self.warnings,
                NoteKind::Info | NoteKind::Reading => &mut self.notes,
            };
            if if_answered(allows(customer, note.when.as_ref()))? == Some(true) {
                remarks.push(labels::note(note, customer.lang()));
            }
        }
        Ok(())
    }

    /// Names the answers that were given but made no difference.
    pub(crate) fn add_unused_answers(&mut self, needs: &Needs<'_>) {
        let (customer, lang) = (needs.customer, needs.customer.lang());
        let questions = customer.tariff().questions.iter();
        let unused = questions
            .filter(|(id, _)| customer.answers.is_given(*id) && needs.of(*id) == Need::None);
        let names =
            unused.map(|(_, question)| join!(lang, question.label, " (", question.name, ")"));
        let names = list(lang, names, ", ");
        self.notes.extend((!names.is_empty()).then(|| say!(lang, NOTE_UNUSED, names)));
    }

    /// Warnings first.
    pub(crate) fn all(mut self) -> Vec<String> {
        self.warnings.append(&mut self.notes);
        self.warnings
    }
}
