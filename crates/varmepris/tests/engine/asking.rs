//! Pricing and the search for questions are two walks through a tariff. These tests check that
//! they agree: an answer that changes a result is always asked for, and so is one that it lacks.

use crate::support::*;
use proptest::{
    prelude::*,
    test_runner::{RngAlgorithm, TestRng},
};
use serde_json::Value;
use std::collections::BTreeMap;
use varmepris::{
    Group, InputError, Lang, ProblemKind, Question, QuestionKind, Section, Tariff,
    internal::TariffInternals,
};
use varmepris_words::DateArithmetic;

type Given = BTreeMap<String, String>;

/// One section of one tariff. For a statement, `next` may be a tariff that takes over in the year.
struct Subject {
    source: String,
    tariff: Tariff,
    next: Option<Tariff>,
    section: Section,
}

impl Subject {
    /// Picks one of the tariff's sections and one of its periods at random.
    fn draw(source: &str, rng: &mut TestRng) -> Self {
        let tariff = parse(source);
        let sections = tariff.sections();
        let section = sections[rng.random_range(0..sections.len())];
        let from = tariff.about().valid_from;
        let later = source.replace(
            &format!("valid_from = {from}"),
            &format!("valid_from = {}", from.plus_months(2)),
        );
        // A file with several periods needs no second file to change its prices.
        let has_next = section == Section::Statement && !tariff.is_dated() && rng.random();
        let next = has_next.then(|| parse(&later));
        let periods = tariff.periods();
        let tariff = periods[rng.random_range(0..periods.len())].clone();
        Self { source: source.to_owned(), tariff, next, section }
    }

    fn questions(&self, given: &Given) -> Vec<Question> {
        match &self.next {
            Some(next) => self.tariff.statement_questions(&pairs(given), next, Lang::En),
            None => self.tariff.questions(self.section, &pairs(given), Lang::En),
        }
    }

    /// Returns every figure and line, and the tariff's own notes. The engine's remarks about the
    /// answers, such as doubts, are left out, since they may rightly depend on any answer.
    fn result(&self, given: &Given) -> Result<Value, InputError> {
        let mut result =
            any_section(&self.tariff, self.next.as_ref(), self.section, &pairs(given))?;
        let fields = result.as_object_mut().unwrap();
        fields.retain(|field, _| !["warnings", "estimate", "check"].contains(&&**field));
        let notes = fields["notes"].as_array_mut().unwrap();
        notes.retain(|note| self.source.contains(note.as_str().unwrap()));
        Ok(result)
    }

    /// Answers as a visitor might: all that is required or reported missing, and some of the rest.
    fn fill_in(&self, rng: &mut TestRng) -> Given {
        let first = ["heat_mwh", "heat_gj", "estimate_from", "jan_mwh", "jan_m3", "reading_end"];
        let first = first[rng.random_range(0..first.len())];
        let mut given = Given::from([(first.to_owned(), self.any_answer(first, rng).unwrap())]);
        let mut passed_over = Vec::new();
        let eagerness = rng.random_range(0.0..0.8);
        loop {
            let questions = self.questions(&given);
            let missing = self.missing(&given);
            for name in &missing {
                assert!(is_among(name, &questions), "{:?} lacks {name}: {given:?}", self.section);
            }
            let is_needed =
                |question: &Question| question.required || missing.contains(&question.name);
            let is_open = |question: &&Question| {
                !given.contains_key(&question.name)
                    && (is_needed(question) || !passed_over.contains(&question.name))
            };
            let Some(question) = questions.iter().find(is_open) else {
                return given;
            };
            // These would give the heat or the water a second time.
            let is_rival = question.group == Group::Months
                || ["heat_mwh", "estimate_from", "reading_start", "reading_end"]
                    .contains(&&*question.name);
            if is_needed(question) || (!is_rival && rng.random_bool(eagerness)) {
                given.insert(question.name.clone(), self.answer(question, rng));
            }
            passed_over.push(question.name.clone());
        }
    }

    fn missing(&self, given: &Given) -> Vec<String> {
        let problems = self.result(given).err().into_iter().flat_map(|error| error.problems);
        problems
            .filter(|problem| problem.kind == ProblemKind::Missing)
            .filter_map(|problem| problem.field)
            .collect()
    }

    fn answer(&self, question: &Question, rng: &mut TestRng) -> String {
        match question.kind {
            QuestionKind::Count if question.name == "statement_year" => self.year().to_string(),
            QuestionKind::Flag => rng.random::<bool>().to_string(),
            QuestionKind::Choice => {
                question.choices[rng.random_range(0..question.choices.len())].value.clone()
            }
            _ => self.any_answer(&question.name, rng).unwrap(),
        }
    }

    fn year(&self) -> i32 {
        self.tariff.about().valid_from.year()
    }

    /// Returns a random value that the tariff accepts under this name, even if it is not asked for.
    fn any_answer(&self, name: &str, rng: &mut TestRng) -> Option<String> {
        let year = self.year();
        let choices = ["gas", "oil", "area", "heat_pump", "0-4", "kwh", "a", "b", "small", "large"];
        (0..200).find_map(|_| {
            let text = match rng.random_range(0..9) {
                8 => rng.random_range(1..=12).to_string(),
                0 => format!("{year}-{:02}-15", rng.random_range(1..=12)),
                1 => choices[rng.random_range(0..choices.len())].to_owned(),
                2 => rng.random_range(0..3).to_string(),
                3 => rng.random_range(100..4000).to_string(),
                _ => rng.random_range(15..70).to_string(),
            };
            self.tariff.accepts(name, &text).then_some(text)
        })
    }
}

/// Whether `name` is asked for. The heat counts as one question, whichever unit it is answered in.
fn is_among(name: &str, questions: &[Question]) -> bool {
    let is_heat = |name: &str| ["heat_mwh", "heat_kwh", "heat_gj"].contains(&name);
    questions.iter().any(|asked| asked.name == name || (is_heat(name) && is_heat(&asked.name)))
}

fn pairs(given: &Given) -> Vec<(&str, &str)> {
    given.iter().map(|(name, value)| (&**name, &**value)).collect()
}

/// Whether a random answer has put an incentive's limit above 150 °C, which is the highest supply.
fn has_limit_above_any_supply(insights: &Value) -> bool {
    let degrees = |end: &str| insights["curve"]["neutral"][end]["degrees"].as_str();
    ["from", "to"].into_iter().filter_map(degrees).any(|text| text.parse::<f64>().unwrap() > 150.0)
}

/// Draws customers with a fixed seed, and gives each in turn every answer that was not asked for.
fn assert_all_is_asked(sources: &[String], customers: usize) {
    let rng = &mut TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let mut priced = 0;
    for source in sources.iter().cycle().take(customers) {
        let subject = Subject::draw(source, rng);
        let given = subject.fill_in(rng);
        let Ok(before) = subject.result(&given) else { continue };
        priced += 1;
        let asked = subject.questions(&given);
        let section = subject.section;
        for name in subject.tariff.answer_names().filter(|name| !is_among(name, &asked)) {
            // The curve rightly ends at the supply temperature, past which an answer is refused.
            let ends_curve = name == "supply_c" && section == Section::Insights;
            let answer =
                if ends_curve { Some("150".into()) } else { subject.any_answer(name, rng) };
            let mut changed = given.clone();
            if let Some(answer) = answer {
                changed.insert(name.to_owned(), answer);
            }
            // An answer may be refused for contradicting another. Only a silent change is a fault.
            if let Ok(after) = subject.result(&changed) {
                let mut expected = before.clone();
                // A band whose limit lies beyond the curve's end is gone, and all else must stay.
                if ends_curve && has_limit_above_any_supply(&before) {
                    expected["curve"]["neutral"] = Value::Null;
                }
                assert!(expected == after, "{section:?} does not ask for {name}: {changed:?}");
            }
        }
    }
    assert!(priced > customers / 2, "only {priced} were priced");
}

#[test]
fn in_the_five_sheets() {
    assert_all_is_asked(&BUNDLED.map(|id| read(&format!("tariffs/{id}.toml"))), 300);
}

#[test]
fn in_every_recipe() {
    let mut sources = recipes();
    sources.push(read("tests/data/format-1.toml"));
    sources.push(read("tests/data/choosing.toml"));
    assert_all_is_asked(&sources, 300);
}

#[test]
fn in_a_tariff_that_asks_everywhere() {
    assert_all_is_asked(&[read("tests/data/asks-everywhere.toml")], 200);
}
