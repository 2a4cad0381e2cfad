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
    internal::{self, Dimension, ListQuestion, Role, TariffInternals},
};
use varmepris_words::{did_you_mean, say, typed};

/// The header is looked for among this many rows, since titles and empty rows may stand above it.
pub(crate) const HEADER_WITHIN_ROWS: usize = 50;

/// These are the choices of `reading_unit`. A meter's readings have no unit of their own, so the
/// unit in their heading answers that question.
const READING_UNITS: [&str; 3] = ["mwh", "kwh", "gj"];

/// Why a list is being read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    Pricing,
    /// Only the first rows are needed, for the user to say which column is which.
    Preview,
}

/// An answer that a column can hold.
#[derive(Clone)]
pub(crate) struct Meaning {
    pub name: String,
    pub kind: QuestionKind,
    pub role: Role,
    pub dimension: Dimension,
    /// The question's label and unit, in the batch's language.
    pub label: String,
    pub unit: String,
    /// The labels of the question's choices, in the batch's language.
    pub choice_labels: Vec<String>,
    pub choices: Vec<ChoiceSpelling>,
    /// The unit that the heading gives for a meter's reading.
    pub reading_unit: Option<&'static str>,
}

impl Meaning {
    pub(crate) fn is_heat(&self) -> bool {
        self.role == Role::Heat
    }

    pub(crate) fn is_percentage(&self) -> bool {
        typed::means_unit(&self.unit, "%")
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
    /// Where nothing is recognised, the first of the fullest rows is taken.
    filled: usize,
}

impl Likeness {
    pub(crate) const NONE: Self =
        Self { certain: 0, recognised: 0, has_several_cells: false, filled: 0 };

    pub(crate) fn is_certain(self) -> bool {
        self.certain > 0
    }

    pub(crate) fn is_recognised(self) -> bool {
        self.certain + self.recognised > 0
    }

    /// A lone word that could be a heading is more often a title.
    pub(crate) fn is_of_table(self) -> bool {
        self.is_recognised() && self.has_several_cells
    }
}

/// All the headings that mean something under a batch's tariffs.
pub(crate) struct Headings<'a> {
    pub batch: &'a Batch<'a>,
    pub purpose: Purpose,
    pub by_name: BTreeMap<String, Meaning>,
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
        let other_lang = if batch.lang == Lang::Da { Lang::En } else { Lang::Da };
        for tariff in batch.tariffs() {
            // A question keeps the label that it is first met with.
            for lang in [batch.lang, other_lang] {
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
            dimension: internal::meaning(question).dimension,
            label: question.label.clone(),
            unit: question.unit.clone(),
            choice_labels: question.choices.iter().map(|choice| choice.label.clone()).collect(),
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

    /// Returns whether the user has said what a column with this heading holds.
    fn is_stated(&self, heading: &str) -> bool {
        self.batch.columns.iter().any(|(known, _)| is_same_heading(known, heading))
    }

    /// Returns whether there is nothing to guess about the heading.
    pub(crate) fn is_certain(&self, heading: &str) -> bool {
        self.named(heading).is_some() || self.is_stated(heading)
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

    pub(crate) fn is_recognised(&self, heading: &str) -> bool {
        self.is_certain(heading) || !self.meanings(heading).is_empty()
    }

    /// Returns whether the heading is nothing but the unit of an answer.
    pub(crate) fn is_unit(&self, heading: &str) -> bool {
        let bare = heading.trim_matches(['(', ')', '[', ']']);
        self.meanings(heading).iter().any(|meaning| typed::means_unit(bare, &meaning.unit))
    }

    pub(crate) fn likeness(&self, row: &Record) -> Likeness {
        let certain = row.cells().filter(|cell| self.is_certain(cell)).count();
        let recognised = row.cells().filter(|cell| !self.meanings(cell).is_empty()).count();
        let filled = row.cells().filter(|cell| !cell.trim().is_empty()).count();
        if certain + recognised > 0 {
            return Likeness { certain, recognised, has_several_cells: filled > 1, filled: 0 };
        }
        Likeness { filled, ..Likeness::NONE }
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
