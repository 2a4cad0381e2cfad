//! What a heading can mean: an answer's name, its label in either language, or a common word for
//! it, with or without its unit.

use crate::{
    list::HEADER_WITHIN_ROWS,
    record::Record,
    request::{Batch, refusal},
};
use std::{collections::BTreeMap, io};
use varmepris::{
    Lang, Question, QuestionKind,
    internal::{ListQuestion, TariffInternals},
};
use varmepris_words::{did_you_mean, say};

const HEAT: &str = "forbrug|varme|varmeforbrug|årsforbrug|energi|energiforbrug|heat|use|heat use|consumption|heat consumption|";
const AREA: &str = "areal|bbr-areal|area|floor area|";

/// A word that stands with two answers could be either, unless its unit tells. An empty one is the
/// unit alone.
const COMMON_NAMES: [(&str, &str); 18] = [
    ("heat_mwh", HEAT),
    ("heat_kwh", HEAT),
    ("heat_gj", HEAT),
    ("living_area_m2", "boligareal|bolig|bbr-boligareal|boligareal bbr|living area|dwelling area"),
    ("living_area_m2", AREA),
    ("business_area_m2", "erhvervsareal|erhverv|bbr-erhvervsareal|erhvervsareal bbr|business area"),
    ("other_area_m2", "andet areal|kælderareal|other area|basement area"),
    (
        "supply_c",
        "fremløbstemperatur|fremløbstemp|fremløb|supply temperature|supply|temperatur|temperature",
    ),
    (
        "return_c",
        "returtemperatur|returtemp|returløb|retur|return temperature|return|temperatur|temperature",
    ),
    ("cooling_c", "afkøling|årsafkøling|cooling"),
    ("water_m3", "fjernvarmevand|vandmængde|circulated water"),
    ("meters", "antal målere|number of meters"),
    ("basis_mwh", "grundlag for fast bidrag|normalårsforbrug|basis of the fixed charge"),
    ("period_start", "periodestart|periode fra|fra dato|period from"),
    ("period_end", "periodeslut|periode til|til dato|period to"),
    ("paid_on_account", "aconto|aconto betalt|indbetalt aconto|on account"),
    ("reading_start", "målerstand start|startaflæsning"),
    ("reading_end", "målerstand slut|slutaflæsning"),
];

/// A unit, and other ways to write it.
const UNIT_SPELLINGS: [(&str, &str); 4] = [
    ("°C", "grader|grader c|degrees"),
    ("m²", "kvm|sqm"),
    ("m³", "kbm"),
    ("kr.", "dkk|kroner|kr. inkl. moms|kr. incl. vat"),
];

/// Meter readings have no unit of their own, so a heading's unit answers `reading_unit`.
const READING_UNITS: [&str; 3] = ["mwh", "kwh", "gj"];

/// An answer that a column can hold.
#[derive(Clone)]
pub(crate) struct Meaning {
    pub name: String,
    pub kind: QuestionKind,
    /// Each way to write a choice, as a [`key`], and its value.
    pub choices: Vec<(String, String)>,
    pub reading_unit: Option<&'static str>,
}

/// How much a row looks like the header.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Likeness {
    /// Cells that are an answer's own name, or that the user has named.
    certain: usize,
    recognised: usize,
    /// A title is one cell.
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

pub(crate) struct Headings<'a> {
    pub batch: &'a Batch<'a>,
    /// The user is yet to say which column is which, so no list is refused for its headings.
    pub is_preview: bool,
    by_name: BTreeMap<String, Meaning>,
    /// By [`key`]: the names of the answers that it can mean, each with any unit of its readings.
    by_key: BTreeMap<String, Vec<(String, Option<&'static str>)>>,
}

/// `Heat MWh`, ` HEAT_MWH ` and `heat-mwh` all name `heat_mwh`.
pub(crate) fn answer_name(heading: &str) -> String {
    heading
        .trim()
        .to_lowercase()
        .replace('²', "2")
        .replace('³', "3")
        .replace([' ', '-', '\u{a0}'], "_")
}

/// Letters and digits alone, so that case, spaces, brackets and `oe` for `ø` make no difference.
pub(crate) fn key(text: &str) -> String {
    let mut key = String::new();
    for c in text.chars().flat_map(char::to_lowercase) {
        match c {
            'æ' => key.push_str("ae"),
            'ø' => key.push_str("oe"),
            'å' => key.push_str("aa"),
            '²' => key.push('2'),
            '³' => key.push('3'),
            'º' => {}
            // These tell choices apart: "< 1,5 m³" is neither "> 1,5 m³" nor "< 15 m³".
            '<' | '>' | '≤' | '≥' | '%' => key.push(c),
            _ => key.extend(c.is_alphanumeric().then_some(c)),
        }
    }
    key
}

/// The label, and both halves of one such as "Uldum (det lave)".
fn spellings(label: &str) -> impl Iterator<Item = &str> {
    let halves = label.strip_suffix(')').and_then(|open| open.split_once(" ("));
    [label].into_iter().chain(halves.into_iter().flat_map(<[&str; 2]>::from))
}

impl<'a> Headings<'a> {
    pub(crate) fn new(batch: &'a Batch<'a>, is_preview: bool) -> io::Result<Self> {
        let mut headings =
            Self { batch, is_preview, by_name: BTreeMap::new(), by_key: BTreeMap::new() };
        for (tariff, lang) in
            batch.tariffs().flat_map(|tariff| [(tariff, Lang::Da), (tariff, Lang::En)])
        {
            for ListQuestion { question, is_used } in tariff.list_questions(lang) {
                headings.learn(&question, is_used);
            }
        }
        for (heading, name) in batch.columns.iter().filter(|(_, name)| !name.is_empty()) {
            if headings.named(name).is_none() {
                let hint = did_you_mean(name, &mut headings.names(), batch.lang);
                return Err(refusal(say!(batch.lang, LIST_NO_SUCH_ANSWER, heading, name, hint)));
            }
        }
        Ok(headings)
    }

    /// Labels count only where the bill `is_used`: a list's "Forfaldsdag" is no question of interest.
    fn learn(&mut self, question: &Question, is_used: bool) {
        let Question { name, kind, unit, .. } = question;
        let meaning = self.by_name.entry(name.clone()).or_insert_with(|| Meaning {
            name: name.clone(),
            kind: *kind,
            choices: Vec::new(),
            reading_unit: None,
        });
        for choice in &question.choices {
            meaning
                .choices
                .extend(spellings(&choice.label).map(|label| (key(label), choice.value.clone())));
        }

        let common =
            COMMON_NAMES.iter().filter(|(known, _)| known == name).map(|(_, words)| *words);
        // "Areal" is the living area only where the tariff has no other.
        let common = common.chain((is_used && name == "business_area_m2").then_some(AREA));
        let labels = spellings(&question.label).chain([&**name]).filter(|_| is_used);
        let others = UNIT_SPELLINGS.iter().filter(|(known, _)| known == unit);
        let mut units: Vec<_> =
            others.flat_map(|(_, words)| words.split('|')).map(|unit| (unit, None)).collect();
        units.push((unit, None));
        if name == "reading_start" || name == "reading_end" {
            units.extend(READING_UNITS.map(|unit| (unit, Some(unit))));
        }
        let has_common_name = common.clone().next().is_some();
        for word in common
            .flat_map(|words| words.split('|'))
            .chain(labels)
            .chain(has_common_name.then_some(&**name))
        {
            self.add(key(word), name, None);
            for (unit, reading_unit) in units.iter().filter(|(unit, _)| !unit.is_empty()) {
                for [before, after] in
                    [["", ""], ["i", ""], ["in", ""], ["", "år"], ["", "pr. år"], ["", "year"]]
                {
                    self.add(key(&[word, before, unit, after].concat()), name, *reading_unit);
                }
            }
        }
    }

    fn add(&mut self, key: String, name: &str, reading_unit: Option<&'static str>) {
        if !key.is_empty() {
            let meanings = self.by_key.entry(key).or_default();
            if meanings.iter().all(|(known, _)| known != name) {
                meanings.push((name.to_owned(), reading_unit));
            }
        }
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.by_name.keys().map(String::as_str)
    }

    /// The answer whose own name the heading is.
    pub(crate) fn named(&self, heading: &str) -> Option<&Meaning> {
        self.by_name.get(&answer_name(heading))
    }

    /// The answer that the user says the heading holds. It may be empty.
    pub(crate) fn stated(&self, heading: &str) -> Option<&str> {
        let stated = self.batch.columns.iter().find(|(known, _)| is_same(known, heading));
        stated.map(|(_, name)| &**name)
    }

    /// Every answer that the heading could mean. A year in it, as in "Forbrug 2024", is passed over.
    pub(crate) fn meanings(&self, heading: &str) -> Vec<Meaning> {
        let is_year =
            |word: &&str| word.len() == 4 && word.starts_with("20") && word.parse::<u16>().is_ok();
        let without_year: String =
            heading.split([' ', '_', '\n']).filter(|word| !is_year(word)).collect();
        let found = self.by_key.get(&key(heading)).or_else(|| self.by_key.get(&key(&without_year)));
        let meaning = |(name, reading_unit): &(String, _)| {
            Some(Meaning { reading_unit: *reading_unit, ..self.by_name.get(name)?.clone() })
        };
        found.into_iter().flatten().filter_map(meaning).collect()
    }

    pub(crate) fn likeness(&self, row: &Record) -> Likeness {
        let count = |is_one: &dyn Fn(&str) -> bool| row.cells().filter(|cell| is_one(cell)).count();
        let certain = count(&|cell| self.named(cell).is_some() || self.stated(cell).is_some());
        let recognised = count(&|cell| !self.meanings(cell).is_empty());
        let (filled, is_known) = (count(&|cell| !cell.trim().is_empty()), certain + recognised > 0);
        let has_several_cells = is_known && filled > 1;
        let filled = if self.is_preview && !is_known { filled } else { 0 };
        Likeness { certain, recognised, has_several_cells, filled }
    }

    pub(crate) fn none_found(&self) -> io::Error {
        refusal(match self.batch.is_on_page {
            true => say!(self.batch.lang, LIST_NOTHING_TO_READ),
            false => say!(self.batch.lang, LIST_NO_HEADER, HEADER_WITHIN_ROWS),
        })
    }
}

/// But for case and spacing.
pub(crate) fn is_same(heading: &str, other: &str) -> bool {
    let words = |text: &str| text.split_whitespace().collect::<String>().to_lowercase();
    words(heading) == words(other)
}
