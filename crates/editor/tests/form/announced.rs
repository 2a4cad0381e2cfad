//! Changing prices that are already in the file, and taking over a price that was found for a revenue.

use crate::clerk::*;
use std::fs;
use varmepris::{Date, Severity, Tariff, internal::TariffInternals};
use varmepris_editor::{Context, FoundPrice};

const HOUSE: [(&str, &str); 2] = [("heat_mwh", "18.1"), ("living_area_m2", "130")];
const RAISE_2027: &str =
    "> Næste års priser\nDe nye priser gælder fra: 1.1.2027\nHæv alle priser med: 4";

#[test]
fn a_rise_starts_from_the_period_before_and_says_what_it_replaces() {
    let mut clerk = Clerk::opening(read("tariffs/current/koge-fjernvarme.toml"));
    // A second try gives the same prices as the first.
    for replaced in ["958.41", "909.14"] {
        assert!(clerk.text().contains(replaced));
        clerk.does(RAISE_2027);
        // 874.17 × 1.04
        assert_eq!(clerk.field("Forbrugsbidrag / Ny").text, "909,14");
        assert!(clerk.reports().contains("allerede priser fra 1. januar 2027"));
        clerk.does("> Læg de nye priser ind");
        // 18.1 × 909.14 + 130 × 39.34 + 1,889.31
        assert_eq!(
            [clerk.total("2026-06-01", &HOUSE), clerk.total("2027-06-01", &HOUSE)],
            ["22557.02", "23458.94"]
        );
        assert!(clerk.screen().is_publishable && !clerk.text().contains("958.41 }"));
    }
}

#[test]
fn an_example_of_the_replaced_prices_follows_and_the_clerk_is_told() {
    let mut clerk = Clerk::opening(read("tariffs/current/koge-fjernvarme.toml"));
    clerk.does(RAISE_2027);
    assert!(clerk.reports().contains("rettes fra 24.547,88 til 23.458,94"));
    clerk.does("> Læg de nye priser ind");
    assert_eq!(
        clerk.notice.as_deref(),
        Some("De tidligere priser fra 1. januar 2027 er erstattet.")
    );
}

#[test]
fn no_rise_on_any_bundled_files_newest_prices_gives_those_before_them() {
    let mut dated = 0;
    for entry in
        fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tariffs/current")).unwrap()
    {
        let text = fs::read_to_string(entry.unwrap().path()).unwrap();
        let tariff = Tariff::parse(&text).unwrap();
        let [.., before, newest] = &tariff.periods()[..] else { continue };
        dated += usize::from(tariff.is_dated());
        let [before, newest] = [before, newest].map(|period| period.about().valid_from.to_string());
        let mut clerk = Clerk::opening(&text);
        clerk.act("#about/#new", "");
        clerk.act("#new/first", &newest);
        clerk.act("#new/percent", "0");
        clerk.act("#new/confirm", "");
        let home = [&HOUSE[..], &[("volume_m3", "325")]].concat();
        assert_eq!(
            clerk.total(&newest, &home),
            clerk.total(&before, &home),
            "{}",
            tariff.about().utility
        );
    }
    assert!(dated >= 18);
}

#[test]
fn one_announced_price_can_be_changed_and_what_was_typed_follows_the_date() {
    let mut clerk = Clerk::opening(read("tests/data/dated.toml"));
    clerk.does("> Næste års priser\nForbrugsbidrag / Ny: 600");
    assert_eq!(clerk.field("De nye priser gælder fra").text, "1. januar 2026");
    assert!(clerk.reports().contains("andre priser fra 1. januar 2027"));
    clerk.does("De nye priser gælder fra: 1. jan. 27\n> Læg de nye priser ind");
    // (18.1 × 600 + 130 × 18.75 + 800) × 1.25
    assert_eq!(
        [clerk.total("2026-06-01", &HOUSE), clerk.total("2027-06-01", &HOUSE)],
        ["15708.75", "17621.88"]
    );
}

#[test]
fn prices_cannot_fall_below_nothing() {
    for step in
        ["Hæv alle priser med: −150", "Hæv alle priser med: -100", "Forbrugsbidrag / Ny: -5"]
    {
        let mut clerk = Clerk::started();
        let before = clerk.text();
        clerk.does(&format!("> Næste års priser\n{step}\n> Læg de nye priser ind"));
        assert!(clerk.refusal.is_some() && clerk.text() == before, "{step}");
        assert_eq!(clerk.diagnostics(Severity::Error).len(), 1, "{step}");
    }
}

/// Takes 571.83 as the price of the heat, found under the prices from `day`, on Christmas Day 2026.
fn taking(clerk: &mut Clerk, source: &str, day: &str) -> String {
    let day = Date::parse(day).unwrap();
    let found =
        FoundPrice { source, day, charge: 0, price: "571.83".parse().unwrap(), is_proposed: false };
    clerk.editor.take_price(&found, Context { today: Date::new(2026, 12, 25), ..context() })
}

#[test]
fn a_found_price_goes_into_the_new_prices_with_the_charges_it_was_found_with() {
    let source = read("tests/data/dated.toml");
    // (18.1 × 571.83 + 130 × 18.75 + 800) × 1.25, and the same with 2026's 18.50 and 750
    for (day, total) in [("2027-01-01", "16984.53"), ("2026-01-01", "16881.40")] {
        let mut clerk = Clerk::opening(&source);
        assert!(!taking(&mut clerk, &source, day).contains("lagt til side"));
        assert_eq!(clerk.field("Forbrugsbidrag / Ny").text, "571,83");
        clerk.does("> Læg de nye priser ind");
        assert_eq!(
            [clerk.total("2026-06-01", &HOUSE), clerk.total("2027-06-01", &HOUSE)],
            ["15708.75", total]
        );
    }
}

#[test]
fn a_price_found_under_another_file_sets_the_draft_aside_with_a_way_back() {
    let mut clerk = Clerk::started();
    let draft = clerk.text();
    let next_year = draft.replace("2019", "2027").replace("Prøve", "Næste");
    let notice = taking(&mut clerk, &next_year, "2027-01-01");
    assert!(
        notice.contains("har erstattet 500,00") && notice.contains("kladde for Prøve"),
        "{notice}"
    );
    assert!(clerk.text().contains("price = 571.83"));
    clerk.editor.undo();
    assert_eq!(clerk.text(), draft);
}
