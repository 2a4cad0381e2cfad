//! A program that names no section links none.
#![allow(clippy::unwrap_used, reason = "helpers in tests fail by panicking")]

use std::{fs, process::Command};
use varmepris::Lang;
use varmepris_words::{Phrase, messages as m};

const PRICE_ONLY: &str = env!("CARGO_BIN_EXE_price-only");
const EVERY_SECTION: &str = env!("CARGO_BIN_EXE_every-section");

/// Each of these is said by one section's engine module, so it is linked only if that code is.
static OF_ENGINE_MODULES: [&Phrase; 9] = [
    &m::NO_CONNECTION,
    &m::NO_FEES,
    &m::NOTE_SETTLED_LATER,
    &m::NOTE_MOVED_OUT,
    &m::NOTE_RATE_MOVES,
    &m::NOTE_FEW_YEARS,
    &m::NOTE_NEVER_REPLACED,
    &m::NOTE_BASIS_FOLLOWS,
    &m::NOTE_FORECAST_RANGE,
];
/// A section's questions can be asked without working it out, and its view can be linked by itself.
static OF_FORMS_AND_VIEWS: [&Phrase; 5] = [
    &m::H_USED_SINCE,
    &m::Q_LENDING_RATE_ON,
    &m::CHECK_ADVICE,
    &m::MONTHLY_SAVING,
    &m::NO_FEES_CHOSEN,
];

fn contents(program: &str) -> String {
    String::from_utf8_lossy(&fs::read(program).unwrap()).into_owned()
}

#[test]
fn the_yearly_price_alone_links_no_other_section() {
    let price_only = contents(PRICE_ONLY);
    let every_section = contents(EVERY_SECTION);
    for message in OF_ENGINE_MODULES.iter().chain(&OF_FORMS_AND_VIEWS) {
        let text = message.get(Lang::En);
        assert!(every_section.contains(text), "no section says: {text}");
        assert!(!price_only.contains(text), "the yearly price links: {text}");
    }
    assert!(price_only.len() < every_section.len());
}

#[test]
fn both_programs_give_the_price() {
    for program in [PRICE_ONLY, EVERY_SECTION] {
        let tariff = include_str!("../../../tariffs/rmu-2024.toml");
        let output = Command::new(program).args([tariff, "heat_mwh=18.1"]).output().unwrap();
        // The sheet's standard house, with no temperatures.
        assert_eq!(String::from_utf8_lossy(&output.stdout), "17.020 kr.\n");
    }
}
