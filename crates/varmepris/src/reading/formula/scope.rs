//! The names that formulas can use.

use crate::model::{answer::QuestionId, formula::NamedValue, names::Names, question::Questions};
use varmepris_words::{Lang, did_you_mean, say};

#[derive(Default)]
pub(crate) struct Scope {
    pub questions: Questions,
    pub values: Vec<NamedValue>,
    pub value_names: Names,
    pub table_names: Names,
}

impl Scope {
    pub(crate) fn question(&self, name: &str, lang: Lang) -> Result<QuestionId, String> {
        self.questions.find(name).filter(|id| self.questions[*id].in_formulas).ok_or_else(|| {
            let usable = self.questions.iter().filter(|(_, question)| question.in_formulas);
            let mut known =
                usable.map(|(_, question)| &*question.name).chain(self.value_names.iter());
            say!(lang, FORMULA_UNKNOWN_NAME, name, did_you_mean(name, &mut known, lang))
        })
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.questions.find(name).is_some()
            || self.value_names.get(name).is_some()
            || self.table_names.get(name).is_some()
    }
}
