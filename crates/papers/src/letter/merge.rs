//! A letter as the fields of a mail merge.
//!
//! Every field is text, because Word drops a number's format, and would print 16716.880000000001.

use super::{Letter, Letters};
use varmepris_words::{Phrase, join, list, messages as m};

const FIELDS: usize = 11;

static HEADINGS: [&Phrase; FIELDS] = [
    &m::MERGE_FROM,
    &m::MERGE_BEFORE,
    &m::MERGE_AFTER,
    &m::PAPER_A_YEAR,
    &m::MERGE_MONTHLY,
    &m::MERGE_SENTENCE,
    &m::MERGE_SUBSTANTIAL,
    &m::MERGE_FIRST_INSTALMENT,
    &m::MERGE_INSTALMENTS,
    &m::MERGE_CAVEATS,
    &m::MERGE_REASON,
];

impl Letters<'_> {
    pub fn merge_headings(&self) -> [String; FIELDS] {
        HEADINGS.map(|heading| join!(self.paper.lang, heading))
    }

    pub fn merge_fields(&self, letter: &Letter) -> [String; FIELDS] {
        let lang = self.paper.lang;
        let Letter { rise, plan, .. } = letter;
        let is_substantial = match letter.is_substantial() {
            _ if !self.change.is_under_guidance() => &m::NOTHING,
            true => &m::YES,
            false => &m::NO,
        };
        let payments = plan.payments.iter().map(|one| join!(lang, one.when, ": ", one.amount));
        let second_hand = self.paper.second_hand_warning();
        let caveats = [&second_hand].into_iter().chain(&letter.caveats).chain(&plan.notes);
        [
            join!(lang, self.change.day),
            join!(lang, rise.before),
            join!(lang, rise.after),
            rise.yearly_cell(lang),
            rise.monthly_cell(lang),
            letter.lead.clone(),
            join!(lang, is_substantial),
            plan.payments.first().map(|first| first.amount.clone()).unwrap_or_default(),
            list(lang, payments, "\n"),
            list(lang, caveats, " "),
            self.change.reason.clone(),
        ]
    }
}
