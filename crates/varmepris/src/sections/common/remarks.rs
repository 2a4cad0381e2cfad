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
        dated::Period,
        question::QuestionSpec,
        standard::{COOLING, RETURN, SUPPLY, WATER, for_part},
        tariff::Tariff,
        terms::{Note, NoteKind},
    },
    pricing::survey::Survey,
    wording::{assumptions, labels},
};
use varmepris_words::{Lang, join, list, say};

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
        for note in customer.tariff().notes().filter(|note| is_wanted(note)) {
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
    pub(crate) fn add_doubts(&mut self, surveys: &[Survey<'_>]) {
        for Survey { needs, .. } in surveys {
            self.add_suspects(doubts::find(needs.customer), needs);
            if needs.of(WATER.untyped()) != Need::None {
                add_once(&mut self.notes, assumptions::water_note(needs.customer));
            }
        }
    }

    pub(crate) fn add_suspects(&mut self, suspects: Vec<Suspect>, needs: &Needs<'_>) {
        for suspect in doubts::among(suspects, needs) {
            add_once(&mut self.warnings, Some(suspect.doubt.message));
        }
    }

    /// Warns of the days of the period that the tariff has no prices for.
    pub(crate) fn add_uncovered(&mut self, tariff: &Tariff, period: Period, lang: Lang) {
        for gap in tariff.uncovered(period) {
            self.warnings.push(say!(
                lang,
                NOTE_UNCOVERED,
                gap,
                tariff.at(gap.first).about.period(lang)
            ));
        }
    }

    /// Names the answers that were given but made no difference in any of the surveys.
    pub(crate) fn add_unused_answers(&mut self, surveys: &[Survey<'_>], has_parts: bool) {
        let answers = &surveys[0].customer().answers;
        let is_used = |name: &str| {
            surveys.iter().any(|Survey { needs, .. }| {
                let id = needs.customer.tariff().file.questions.find(name);
                id.is_some_and(|id| needs.of(id) != Need::None)
            })
        };
        let (lang, mut unused) = (answers.lang, Vec::new());
        let mut add = |question: &QuestionSpec| {
            unused.push(join!(lang, question.label, " (", question.name, ")"))
        };
        for (id, question) in answers.tariff.file.questions.iter() {
            if answers.is_given(id)
                && !surveys[0].customer().assumed.contains(&id)
                && surveys[0].needs.of(id) == Need::None
                && !is_used(&question.name)
            {
                add(question);
            }
        }
        // One temperature may stand in for another, so a part's is of use where any of them is.
        let temperatures = [SUPPLY, RETURN, COOLING];
        let is_idle = |id| {
            temperatures.contains(&id)
                && !temperatures.iter().any(|id| is_used(&answers.question(*id).name))
        };
        for answer in answers.for_parts.iter().filter(|answer| !has_parts || is_idle(answer.id)) {
            add(&for_part(answers.question(answer.id), answer.part));
        }
        if !unused.is_empty() {
            self.notes.push(say!(lang, NOTE_UNUSED, list(lang, unused, ", ")));
        }
    }

    /// A result's `notes`, which begin with its warnings, and its `warnings`.
    pub(crate) fn finish(mut self) -> (Vec<String>, Vec<String>) {
        let mut notes = self.warnings.clone();
        notes.append(&mut self.notes);
        (notes, self.warnings)
    }
}

pub(crate) fn add_once(remarks: &mut Vec<String>, remark: Option<String>) {
    if let Some(remark) = remark.filter(|remark| !remarks.contains(remark)) {
        remarks.push(remark);
    }
}
