//! What a heading can mean: an answer's name, its label in either language, or a common word for
//! it, with or without its unit.

use crate::{
    answer_names::{BUSINESS_AREA, is_reading},
    record::Record,
    request::{Batch, refusal},
    spelling::{self, as_answer_name, is_same_heading, key, label_spellings},
};
use std::{collections::BTreeMap, io};
use varmepris::{
    Lang, Question, QuestionKind,
    internal::{self, ListQuestion, Role, TariffInternals},
};
use varmepris_words::{did_you_mean, say};

/// The header is looked for among this many rows, since titles and empty rows may stand above it.
pub(crate) const HEADER_WITHIN_ROWS: usize = 50;

/// These are the choices of `reading_unit`. A meter's readings have no unit of their own, so the
/// unit in their heading answers that question.
const READING_UNITS: [&str; 3] = ["mwh", "kwh", "gj"];

/// Why a list is being read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    Pricing,
    /// The user has yet to say which column is which, so no list is refused for its headings.
    Preview,
}

/// An answer that a column can hold.
#[derive(Clone)]
pub(crate) struct Meaning {
    pub name: String,
    pub kind: QuestionKind,
    pub role: Role,
    pub choices: Vec<ChoiceSpelling>,
    /// The unit that the heading gives for a meter's reading.
    pub reading_unit: Option<&'static str>,
}

impl Meaning {
    pub(crate) fn is_heat(&self) -> bool {
        self.role == Role::Heat
    }

    /// The heat is one answer, whichever unit it is in.
    pub(crate) fn is_same_answer(&self, other: &Self) -> bool {
        self.name == other.name || (self.is_heat() && other.is_heat())
    }
}

/// One way to write a choice in a cell.
#[derive(Clone)]
pub(crate) struct ChoiceSpelling {
    /// The [`key`] of what is written.
    pub key: String,
    pub value: String,
}

/// How much a row looks like the header. The fields are compared in the order in which they stand.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Likeness {
    /// The number of cells that are an answer's own name, or that the user has named.
    certain: usize,
    /// The number of cells that could mean an answer.
    recognised: usize,
    /// This tells a header from a title such as "Varmeforbrug", which is only one cell.
    has_several_cells: bool,
    /// In a preview where nothing is recognised, the first of the fullest rows is the header.
    filled: usize,
}

impl Likeness {
    pub(crate) const NONE: Self =
        Self { certain: 0, recognised: 0, has_several_cells: false, filled: 0 };

    pub(crate) fn is_certain(self) -> bool {
        self.certain > 0
    }
}

/// All the headings that mean something under a batch's tariffs.
pub(crate) struct Headings<'a> {
    pub batch: &'a Batch<'a>,
    pub purpose: Purpose,
    by_name: BTreeMap<String, Meaning>,
    /// For the [`key`] of a heading, this has the answers that it can mean.
    by_key: BTreeMap<String, Vec<SpeltAnswer>>,
}

struct SpeltAnswer {
    name: String,
    reading_unit: Option<&'static str>,
}

impl<'a> Headings<'a> {
    /// Fails if the user says that a column holds an answer that the tariffs do not know.
    pub(crate) fn new(batch: &'a Batch<'a>, purpose: Purpose) -> io::Result<Self> {
        let mut headings =
            Self { batch, purpose, by_name: BTreeMap::new(), by_key: BTreeMap::new() };
        for tariff in batch.tariffs() {
            for lang in [Lang::Da, Lang::En] {
                for listed in tariff.list_questions(lang) {
                    headings.learn_name(&listed.question);
                    headings.learn_words(&listed, &tariff.about().currency);
                }
            }
        }
        for (heading, name) in batch.columns {
            if !name.is_empty() && headings.named(name).is_none() {
                let hint = did_you_mean(name, &mut headings.names(), batch.lang);
                return Err(refusal(say!(batch.lang, LIST_NO_SUCH_ANSWER, heading, name, hint)));
            }
        }
        Ok(headings)
    }

    fn learn_name(&mut self, question: &Question) {
        let meaning = self.by_name.entry(question.name.clone()).or_insert_with(|| Meaning {
            name: question.name.clone(),
            kind: question.kind,
            role: internal::meaning(question).role,
            choices: Vec::new(),
            reading_unit: None,
        });
        for choice in &question.choices {
            for label in label_spellings(&choice.label) {
                meaning
                    .choices
                    .push(ChoiceSpelling { key: key(label), value: choice.value.clone() });
            }
        }
    }

    fn learn_words(&mut self, listed: &ListQuestion, currency: &str) {
        let question = &listed.question;
        let name = &question.name;
        let mut units =
            spelling::unit_words(internal::meaning(question).dimension, currency).to_vec();
        if !question.unit.is_empty() {
            units.push(&question.unit);
        }
        for word in words_for(listed) {
            self.add(word, name, None);
            for heading in units.iter().flat_map(|unit| spelling::with_unit(word, unit)) {
                self.add(&heading, name, None);
            }
            if is_reading(name) {
                for unit in READING_UNITS {
                    for heading in spelling::with_unit(word, unit) {
                        self.add(&heading, name, Some(unit));
                    }
                }
            }
        }
    }

    fn add(&mut self, heading: &str, name: &str, reading_unit: Option<&'static str>) {
        let key = key(heading);
        if key.is_empty() {
            return;
        }
        let answers = self.by_key.entry(key).or_default();
        if answers.iter().all(|known| known.name != name) {
            answers.push(SpeltAnswer { name: name.to_owned(), reading_unit });
        }
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.by_name.keys().map(String::as_str)
    }

    /// Returns the answer that has exactly this name.
    pub(crate) fn meaning_of(&self, name: &str) -> Option<&Meaning> {
        self.by_name.get(name)
    }

    /// Returns the answer whose own name the heading is, however it is spaced and capitalised.
    pub(crate) fn named(&self, heading: &str) -> Option<&Meaning> {
        self.meaning_of(&as_answer_name(heading))
    }

    /// Returns the name of the answer that the user says the column holds. It is empty if the user
    /// says that it holds none.
    pub(crate) fn stated(&self, heading: &str) -> Option<&str> {
        let stated = self.batch.columns.iter().find(|(known, _)| is_same_heading(known, heading));
        stated.map(|(_, name)| &**name)
    }

    /// Returns whether there is nothing to guess about the heading.
    pub(crate) fn is_certain(&self, heading: &str) -> bool {
        self.named(heading).is_some() || self.stated(heading).is_some()
    }

    /// Returns every answer that the heading could mean. A year, as in "Forbrug 2024", is passed over.
    pub(crate) fn meanings(&self, heading: &str) -> Vec<Meaning> {
        let look_up = |heading: &str| self.by_key.get(&key(heading));
        let found = look_up(heading).or_else(|| look_up(&spelling::without_year(heading)));
        let meaning = |answer: &SpeltAnswer| {
            let meaning = self.meaning_of(&answer.name)?.clone();
            Some(Meaning { reading_unit: answer.reading_unit, ..meaning })
        };
        found.into_iter().flatten().filter_map(meaning).collect()
    }

    pub(crate) fn likeness(&self, row: &Record) -> Likeness {
        let certain = row.cells().filter(|cell| self.is_certain(cell)).count();
        let recognised = row.cells().filter(|cell| !self.meanings(cell).is_empty()).count();
        let filled = row.cells().filter(|cell| !cell.trim().is_empty()).count();
        if certain + recognised > 0 {
            return Likeness { certain, recognised, has_several_cells: filled > 1, filled: 0 };
        }
        match self.purpose {
            Purpose::Preview => Likeness { filled, ..Likeness::NONE },
            Purpose::Pricing => Likeness::NONE,
        }
    }

    /// Returns the error for a list that has no header.
    pub(crate) fn none_found(&self) -> io::Error {
        let lang = self.batch.lang;
        refusal(if self.batch.is_on_page {
            say!(lang, LIST_NOTHING_TO_READ)
        } else {
            say!(lang, LIST_NO_HEADER, HEADER_WITHIN_ROWS)
        })
    }
}

/// Returns the words by which a heading can mean this question, before any unit is added.
fn words_for(listed: &ListQuestion) -> Vec<&str> {
    let Question { name, label, .. } = &listed.question;
    let mut words: Vec<&str> = spelling::common_words(name).collect();
    // A label counts only if a bill has use for it: a list's "Forfaldsdag" is not about interest.
    if listed.is_used {
        words.extend(label_spellings(label));
        // "Areal" is the living area only if the tariff has no use for a business area.
        if name == BUSINESS_AREA {
            words.extend(spelling::area_words());
        }
    }
    if !words.is_empty() {
        words.push(name);
    }
    words
}
