//! The names that formulas can use.

use crate::{
    model::{
        answer::QuestionId,
        dated::Dated,
        formula::NamedValue,
        names::Names,
        question::{QuestionKind, Questions},
    },
    reading::formula::error::{FormulaError, owned},
};

pub(crate) const FUNCTIONS: [&str; 8] =
    ["min", "max", "round", "floor", "ceil", "abs", "if", "given"];

/// A file cannot take these words as names, since formulas, links and customer lists use them.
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

/// A `Scope` holds the questions, named values and tables that have been read so far.
#[derive(Default)]
pub(crate) struct Scope {
    pub questions: Questions,
    pub values: Vec<Dated<NamedValue>>,
    /// Each name leads to an index in `values`.
    pub value_names: Names,
    /// This is the index in `values` of the file's own formula for the cooling, if it has one.
    pub own_cooling: Option<usize>,
    /// Each name leads to an index in the file's tables.
    pub table_names: Names,
}

impl Scope {
    /// Finds a question that formulas can use.
    pub(crate) fn question(&self, name: &str) -> Result<QuestionId, FormulaError> {
        match self.questions.find(name) {
            Some(id) if self.questions[id].in_formulas => Ok(id),
            _ => Err(self.why_unusable(name)),
        }
    }

    /// The author of an unknown name is advised to add a question of that name. So every name that
    /// no new question could have gets an error of its own first.
    fn why_unusable(&self, name: &str) -> FormulaError {
        let is_date = |id| self.questions[id].kind == QuestionKind::Date;
        let names_date_question = self.questions.find(name).is_some_and(is_date);
        let name = name.to_owned();
        if names_date_question || ["year", "date", "today"].contains(&&*name) {
            FormulaError::Date { name }
        } else if self.table_names.get(&name).is_some() || FUNCTIONS.contains(&&*name) {
            FormulaError::WrongArguments { function: name }
        } else if self.has(&name) || is_reserved(&name) {
            FormulaError::UnusableName { name }
        } else if name.bytes().any(|byte| byte.is_ascii_uppercase()) {
            FormulaError::Capitals { name }
        } else {
            let usable = self.questions.iter().filter(|(_, question)| question.in_formulas);
            let question_names = usable.map(|(_, question)| &*question.name);
            let known = owned(&mut question_names.chain(self.value_names.iter()));
            FormulaError::UnknownName { name, known }
        }
    }

    /// Tells whether a question, a value or a table has this name.
    pub(crate) fn has(&self, name: &str) -> bool {
        self.questions.find(name).is_some()
            || self.value_names.get(name).is_some()
            || self.table_names.get(name).is_some()
    }
}
