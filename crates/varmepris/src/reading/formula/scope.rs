//! The names that formulas can use.

use crate::model::{
    answer::QuestionId,
    dated::Dated,
    formula::NamedValue,
    names::Names,
    question::{QuestionKind, Questions},
};
use varmepris_words::{HELPS_AUTHORS, Lang, did_you_mean, say};

pub(crate) const FUNCTIONS: [&str; 8] =
    ["min", "max", "round", "floor", "ceil", "abs", "if", "given"];

/// Words that formulas, links and customer lists already use.
const RESERVED: [&str; 16] = [
    "and",
    "or",
    "not",
    "true",
    "false",
    "tariff",
    "lang",
    "view",
    "against",
    "open",
    "accent",
    "net",
    "vat",
    "total",
    "error",
    "heat_unit",
];

pub(crate) fn is_reserved(name: &str) -> bool {
    RESERVED.contains(&name) || FUNCTIONS.contains(&name)
}

#[derive(Default)]
pub(crate) struct Scope {
    pub questions: Questions,
    pub values: Vec<Dated<NamedValue>>,
    pub value_names: Names,
    pub own_cooling: Option<usize>,
    pub table_names: Names,
}

impl Scope {
    pub(crate) fn question(&self, name: &str, lang: Lang) -> Result<QuestionId, String> {
        let found = self.questions.find(name).filter(|id| self.questions[*id].in_formulas);
        found.ok_or_else(|| self.remedy(name, lang))
    }

    /// Advises a new question only under a name that one could have.
    fn remedy(&self, name: &str, lang: Lang) -> String {
        if !HELPS_AUTHORS {
            return say!(lang, FORMULA_UNUSABLE_NAME, name);
        }
        let is_date = |id| self.questions[id].kind == QuestionKind::Date;
        let lower = name.to_ascii_lowercase();
        if self.questions.find(name).is_some_and(is_date)
            || ["year", "date", "today"].contains(&name)
        {
            say!(lang, FORMULA_DATE, name)
        } else if self.table_names.get(name).is_some() || FUNCTIONS.contains(&name) {
            say!(lang, FORMULA_ARGUMENTS, name)
        } else if self.has(name) || is_reserved(name) {
            say!(lang, FORMULA_UNUSABLE_NAME, name)
        } else if lower != name {
            say!(lang, FORMULA_CAPITALS, name, lower)
        } else {
            let usable = self.questions.iter().filter(|(_, question)| question.in_formulas);
            let mut known =
                usable.map(|(_, question)| &*question.name).chain(self.value_names.iter());
            say!(lang, FORMULA_UNKNOWN_NAME, name, did_you_mean(name, &mut known, lang))
        }
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.questions.find(name).is_some()
            || self.value_names.get(name).is_some()
            || self.table_names.get(name).is_some()
    }
}
