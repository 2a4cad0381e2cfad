//! A seeded property: renaming or translating a tariff's labels, help and units changes no amount.

use crate::support::*;
use proptest::{
    prelude::*,
    test_runner::{RngAlgorithm, TestRng},
};
use serde_json::Value;
use toml_edit::{
    DocumentMut, Formatted, InlineTable, Item, KeyMut,
    visit_mut::{self, VisitMut},
};
use varmepris::{Lang, Question, QuestionKind, Section, Tariff, internal::TariffInternals};
use varmepris_words::DateArithmetic;

/// The keys of a tariff file under which every text is only ever shown.
const WORDING_KEYS: [&str; 6] = ["label", "help", "unit", "when_text", "message", "choices"];
/// So few that unrelated charges often get the same label, and partners different ones.
const WORDS: [&str; 6] = ["Varme", "Heat", "Abonnement", "m²", "kr.", "MWh"];
/// The fields of a result that hold words. A list of unpriced charges has each label only once.
const WORDED_FIELDS: [&str; 7] =
    ["label", "unit", "calculation", "explanation", "notes", "warnings", "not_included"];

/// Charges with limits, unchanged amounts and successors, where it matters which charge is which.
const WITH_PARTNERS: &str = "
    [[charge]]
    label = 'Heat'
    per = 'heat_mwh'
    price = 500
    maximum = 8000
    SUCCESSOR
    [[charge]]
    label = 'Area'
    per = 'living_area_m2'
    price = 10.01
    minimum = 1500
    [[charge]]
    label = 'Meter'
    amount = 333.33
    [[charge]]
    label = 'Water'
    per = 'water_m3'
    price = 1.11
    [payment]
    due = ['1 Feb', '1 Aug']";
const SUCCESSOR: &str = "valid_to = 2024-06-30
    [[charge]]
    label = 'Heat'
    per = 'heat_mwh'
    price = 520
    maximum = 8000
    valid_from = 2024-07-01";

struct Reworder<'a> {
    rng: &'a mut TestRng,
    is_in_wording: bool,
}

impl Reworder<'_> {
    fn word(&mut self) -> &'static str {
        WORDS[self.rng.random_range(0..WORDS.len())]
    }
}

impl VisitMut for Reworder<'_> {
    fn visit_table_like_kv_mut(&mut self, key: KeyMut<'_>, item: &mut Item) {
        let is_wording = WORDING_KEYS.contains(&key.get());
        if is_wording && item.is_str() && self.rng.random() {
            *item = toml_edit::value(InlineTable::from_iter([("da", ""), ("en", "")]));
        }
        let was_in_wording = self.is_in_wording;
        self.is_in_wording |= is_wording;
        visit_mut::visit_table_like_kv_mut(self, key, item);
        self.is_in_wording = was_in_wording;
    }

    fn visit_string_mut(&mut self, text: &mut Formatted<String>) {
        if self.is_in_wording {
            *text = Formatted::new(self.word().to_owned());
        }
    }
}

fn reworded(source: &str, rng: &mut TestRng) -> Tariff {
    let mut document: DocumentMut = source.parse().unwrap();
    Reworder { rng, is_in_wording: false }.visit_document_mut(&mut document);
    parse(&document.to_string())
}

fn without_words(result: &mut Value) {
    match result {
        Value::Object(fields) => {
            fields.retain(|name, _| !WORDED_FIELDS.contains(&name.as_str()));
            fields.values_mut().for_each(without_words);
        }
        Value::Array(items) => items.iter_mut().for_each(without_words),
        _ => {}
    }
}

fn any_answer(question: &Question, tariff: &Tariff, rng: &mut TestRng) -> String {
    match (question.kind, question.name.as_str()) {
        (QuestionKind::Flag, _) => rng.random::<bool>().to_string(),
        (QuestionKind::Choice, _) => {
            question.choices[rng.random_range(0..question.choices.len())].value.clone()
        }
        (QuestionKind::Date, "paid_date") => tariff.about().valid_from.plus_months(12).iso(),
        (QuestionKind::Date, _) => {
            tariff.about().valid_from.plus_months(rng.random_range(0..12)).iso()
        }
        (_, "living_area_m2") => rng.random_range(40..600).to_string(),
        (QuestionKind::Count, _) => rng.random_range(1..4).to_string(),
        _ => format!("{}.{}", rng.random_range(1..40), rng.random_range(0..10)),
    }
}

/// Answers what is required, and some of the rest.
fn draw_answers(tariff: &Tariff, section: Section, rng: &mut TestRng) -> Vec<(String, String)> {
    let mut given: Vec<(String, String)> = Vec::new();
    for round in 0..4 {
        for question in tariff.questions(section, &borrowed(&given), Lang::En) {
            // The causes of a difference list the unpriced charges, which goes by their labels.
            let may_be_drawn = round == 0 && question.name != "statement_total";
            let is_wanted = question.required || (may_be_drawn && rng.random_range(0..12) == 0);
            if is_wanted && given.iter().all(|(name, _)| *name != question.name) {
                given.push((question.name.clone(), any_answer(&question, tariff, rng)));
            }
        }
    }
    given
}

fn borrowed(given: &[(String, String)]) -> Vec<(&str, &str)> {
    given.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect()
}

fn sources() -> Vec<String> {
    let mut sources = recipes();
    sources.extend(BUNDLED.map(|id| read(&format!("tariffs/{id}.toml"))));
    sources.extend(
        ["asks-everywhere", "choosing", "dated"]
            .map(|name| read(&format!("tests/data/{name}.toml"))),
    );
    for _ in 0..5 {
        sources.push(format_2(&WITH_PARTNERS.replace("SUCCESSOR", "")));
        sources.push(format_2(&WITH_PARTNERS.replace("SUCCESSOR", SUCCESSOR)));
    }
    sources
}

/// Returns the file as it would be if it took over from itself five months in.
fn five_months_later(source: &str, tariff: &Tariff) -> String {
    let first_day = tariff.about().valid_from;
    let later = first_day.plus_months(5);
    source.replace(&format!("valid_from = {first_day}"), &format!("valid_from = {later}"))
}

#[test]
fn no_change_of_wording_changes_an_amount() {
    let rng = &mut TestRng::from_seed(RngAlgorithm::ChaCha, &[25; 32]);
    let mut compared = 0;
    for source in sources() {
        let mut original = parse(&source);
        let mut changed = reworded(&source, rng);
        if !original.is_dated() {
            // The two files are reworded apart, as they would be by two clerks.
            let later = five_months_later(&source, &original);
            original = original.followed_by(&parse(&later)).unwrap();
            changed = changed.followed_by(&reworded(&later, rng)).unwrap();
        }
        for section in original.sections().repeat(3) {
            let given = draw_answers(&original, section, rng);
            let figures = |tariff: &Tariff| {
                let mut result = any_section(tariff, None, section, &borrowed(&given)).ok()?;
                without_words(&mut result);
                Some(result)
            };
            let expected = figures(&original);
            assert_eq!(figures(&changed), expected, "{section:?} with {given:?} under\n{source}");
            compared += usize::from(expected.is_some());
        }
    }
    assert!(compared > 500, "only {compared} results were compared");
}
