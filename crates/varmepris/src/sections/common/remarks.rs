//! What to tell the customer beside a result.

use crate::{
    customer::{
        Customer,
        doubts::{self, Suspect},
        error::{AnswerError, if_answered},
        evaluate::allows,
        needs::{Need, Needs},
    },
    model::{
        about::About,
        standard::WATER,
        terms::{Note, NoteKind},
    },
    wording::{assumptions, labels},
};
use varmepris_words::{Date, Lang, join, list, say};

#[derive(Default)]
pub(crate) struct Remarks {
    pub warnings: Vec<String>,
    pub notes: Vec<String>,
}

impl Remarks {
    /// Those of the tariff's notes that are wanted and concern this customer.
    pub(crate) fn add_tariff_notes(
        &mut self,
        customer: &Customer<'_>,
        is_wanted: &dyn Fn(&Note) -> bool,
    ) -> Result<(), AnswerError> {
        for note in customer.tariff().notes.iter().filter(|note| is_wanted(note)) {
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

    /// What there is to doubt in the answers that the result depends on, and what stood in for any.
    pub(crate) fn add_doubts(&mut self, needs: &Needs<'_>) {
        self.add_suspects(doubts::find(needs.customer), needs);
        if needs.of(WATER.untyped()) != Need::None {
            self.notes.extend(assumptions::water_note(needs.customer));
        }
    }

    pub(crate) fn add_suspects(&mut self, suspects: Vec<Suspect>, needs: &Needs<'_>) {
        let priced = doubts::among(suspects, needs);
        self.warnings.extend(priced.into_iter().map(|suspect| suspect.doubt.message));
    }

    /// Warns if the tariff's prices do not hold on all the days from `first` to `last`.
    pub(crate) fn add_if_outside(&mut self, about: &About, [first, last]: [Date; 2], lang: Lang) {
        if first < about.valid_from || about.valid_to.is_some_and(|end| end < last) {
            self.warnings.push(say!(lang, NOTE_OUTSIDE_PERIOD, about.period(lang)));
        }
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

    /// A result's `notes`, which begin with its warnings, and its `warnings`.
    pub(crate) fn finish(mut self) -> (Vec<String>, Vec<String>) {
        let mut notes = self.warnings.clone();
        notes.append(&mut self.notes);
        (notes, self.warnings)
    }
}
