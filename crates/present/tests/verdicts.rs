//! No verdict rests on an example figure or on something that the tariff leaves out, unless the
//! verdict itself says so. Visitors are drawn with a fixed seed, and leave out figures at random.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers in tests fail by panicking")]

use proptest::{
    prelude::*,
    test_runner::{RngAlgorithm, TestRng},
};
use std::{fs, sync::Arc};
use varmepris::{Date, Lang, Section, Tariff, internal::TariffInternals};
use varmepris_present::{
    calculator::Setup,
    form::Form,
    questionnaire::Typing,
    report::{Block, Headline},
};

const TOOLS: [Section; 4] =
    [Section::Switch, Section::Statement, Section::Forecast, Section::Insights];
const VISITORS: usize = 1200;

fn setups() -> Vec<Setup> {
    let root = concat!(env!("CARGO_MANIFEST_DIR"), "/../../");
    let folders =
        ["tariffs", "tariffs/current"].map(|folder| fs::read_dir([root, folder].concat()).unwrap());
    let mut paths: Vec<_> =
        folders.into_iter().flatten().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "toml"));
    paths.sort();
    paths.extend(["dated", "choosing"].map(|name| format!("{root}tests/data/{name}.toml").into()));
    let setup = |path| {
        let tariff = Tariff::parse(&fs::read_to_string(path).unwrap()).unwrap();
        Setup::new(Arc::new(tariff), Lang::En, Date::new(2026, 12, 25))
    };
    paths.into_iter().map(setup).collect()
}

/// Draws a visitor to one tool. They always give what it starts from, and the rest now and then.
fn visitor(tool: Section, rng: &mut TestRng) -> Form {
    let mut form = Form::default();
    let mut answer = |name: &str, low: u32, high: u32, chance: f64| {
        if rng.random_bool(chance) {
            form.set(name, &rng.random_range(low..=high).to_string());
        }
    };
    answer("living_area_m2", 78, 195, 0.5);
    answer("return_c", 28, 50, 0.5);
    answer("supply_c", 60, 75, 0.5);
    match tool {
        Section::Switch => {
            answer("gas_m3", 900, 2800, 0.9);
            answer("gas_price", 7, 15, 0.4);
            answer("unlisted_connection_cost", 10_000, 90_000, 0.4);
            form.set("current_heating", "gas");
        }
        Section::Forecast => {
            answer("used_mwh", 8, 22, 1.0);
            answer("planned_on_account", 8000, 30_000, 0.9);
            answer("heating_year_month", 1, 1, 0.5);
            form.set("read_on", "2026-11-30");
        }
        _ => {
            answer("heat_mwh", 11, 27, 0.7);
            if tool == Section::Statement {
                answer("statement_total", 9000, 25_000, 0.7);
                answer("paid_on_account", 9000, 25_000, 0.5);
                answer("statement_year", 2025, 2026, 0.7);
            }
        }
    }
    form
}

fn verdict(setup: &Setup, tool: Section, form: &Form) -> Option<Headline> {
    let shown = setup.further_section(tool, form, &setup.year(form), Typing::Paused);
    match shown.report.into_iter().next()? {
        Block::Headline(headline) => Some(headline),
        other => panic!("{tool:?} begins with {other:?}"),
    }
}

/// Returns the words of a verdict without its figures, which is what must not turn.
fn gist(headline: &Headline) -> String {
    let words = [&*headline.label, &headline.figure].concat();
    words.chars().filter(|letter| letter.is_alphabetic()).collect()
}

/// Gives each figure that was left out in turn. Returns whether the verdict rested on an example.
fn check_examples(
    setup: &Setup,
    tool: Section,
    form: &Form,
    said: &Headline,
    rng: &mut TestRng,
) -> bool {
    let mut rests_on_example = false;
    for (name, words, range) in
        [("living_area_m2", "living area", 78..=195), ("heat_mwh", "heat use", 11..=27)]
    {
        // In the choice of heating, the fuel gives the heat.
        if form.value(name).is_some() || (name == "heat_mwh" && tool == Section::Switch) {
            continue;
        }
        let mut told = form.clone();
        told.set(name, &rng.random_range(range).to_string());
        let true_verdict = verdict(setup, tool, &told).unwrap();
        assert_eq!(gist(&true_verdict), gist(said), "{name} turns it: {told:?}");
        if (&true_verdict.figure, &true_verdict.detail) != (&said.figure, &said.detail) {
            let owns_up = |caveat: &String| caveat.contains("example") && caveat.contains(words);
            assert!(said.caveats.iter().any(owns_up), "{name} goes unsaid: {said:?}");
            rests_on_example = true;
        }
    }
    rests_on_example
}

/// Finds what the yearly price leaves out for this home. Returns whether there was anything.
fn check_left_out(setup: &Setup, tool: Section, form: &Form, said: &Headline) -> bool {
    let year = setup.year(form);
    let Some(bill) = year.bill() else { return false };
    let all_said = [&*said.label, &said.figure, &said.caveats.join(" "), &said.footnote].join(" ");
    for charge in &bill.not_included {
        assert!(all_said.contains(&charge.label), "{} goes unsaid: {said:?}", charge.label);
    }
    let lacks_temperature = bill.notes.iter().any(|note| note.contains("is not included, since"));
    if lacks_temperature {
        let words =
            if tool == Section::Insights { "To answer, we need" } else { "is not included, since" };
        assert!(all_said.contains(words), "the incentive goes unsaid: {said:?}");
    }
    if setup.tariff.second_hand().is_some() {
        assert!(all_said.contains("has not confirmed"), "{said:?}");
    }
    lacks_temperature || !bill.not_included.is_empty()
}

#[test]
fn a_verdict_says_what_it_rests_on_and_no_example_can_turn_it() {
    let rng = &mut TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let setups = setups();
    let mut verdicts = 0;
    let mut on_examples = 0;
    let mut with_left_out = 0;
    for tool in TOOLS.into_iter().cycle().take(VISITORS) {
        let setup = &setups[rng.random_range(0..setups.len())];
        let form = visitor(tool, rng);
        let Some(said) = verdict(setup, tool, &form) else { continue };
        if said.label == "We do not have the prices for" {
            continue;
        }
        verdicts += 1;
        on_examples += usize::from(check_examples(setup, tool, &form, &said, rng));
        with_left_out += usize::from(check_left_out(setup, tool, &form, &said));
    }
    let counts =
        format!("{verdicts} verdicts, {on_examples} on examples, {with_left_out} leave out");
    println!("{counts}");
    assert!(verdicts > VISITORS / 2 && on_examples > 100 && with_left_out > 100, "{counts}");
}
