//! Checks a total on a customer's statement against the calculated one.
//!
//! Under RMU's sheet the standard house pays (18.1 × 560 + 130 × 21 + 750) × 1.25 = 17,020.00.

use crate::support::*;
use varmepris::{CauseKind, Lang, Money, Statement, StatementCheck, Tariff};

fn statement(tariff: &Tariff, text: &str) -> Statement {
    tariff
        .statement(&answers(&format!("heat_mwh=18.1 living_area_m2=130 {text}")), None, Lang::En)
        .unwrap()
}

fn check(text: &str) -> StatementCheck {
    statement(&bundled("rmu-2024"), text).check.unwrap()
}

#[track_caller]
fn assert_first_cause(check: StatementCheck, kind: CauseKind, words: &str) {
    let first = &check.causes[0];
    assert!(
        first.kind == kind && first.is_exact && first.explanation.contains(words),
        "{check:#?}"
    );
    assert!(!check.agrees);
}

#[test]
fn it_agrees_within_a_krone_and_needs_nothing_paid() {
    for (stated, difference) in [("17020.00", "0.00"), ("17019", "-1.00"), ("17020.40", "0.40")] {
        let check = check(&format!("statement_total={stated}"));
        assert!(check.agrees);
        assert_eq!(check.difference.to_string(), difference);
        assert_eq!(check.causes, vec![]);
    }
    assert!(!check("statement_total=17021.01").agrees);
    let bare = statement(&bundled("rmu-2024"), "");
    assert!(!bare.paid_is_given);
    assert_eq!(bare.paid, Money::ZERO);
    assert_eq!(bare.check, None);
    assert!(mentions(&bare.bill.notes, "Without what you paid on account"));
}

#[test]
fn a_missing_temperature_is_found() {
    // 18.1 × (41 − 32.5) × 3.08 × 1.25 = 592.33.
    let found = check("statement_total=17612.33");
    assert_eq!(found.causes[0].name.as_deref(), Some("return_c"));
    assert_eq!(found.causes[0].value.as_deref(), Some("41"));
    assert_first_cause(found, CauseKind::Temperature, "41 °C");
    // This total is for 41.04 °C, which a statement would print as 41.0.
    let near = &check("statement_total=17615.11").causes[0];
    assert_eq!(near.kind, CauseKind::Temperature);
    assert!(!near.is_exact);
    assert_eq!(near.value.as_deref(), Some("41"));
}

#[test]
fn another_area_is_found() {
    // 13 m² × 21 × 1.25 = 341.25.
    assert_first_cause(check("return_c=30 statement_total=17361.25"), CauseKind::Area, "143 m²");
}

#[test]
fn part_of_a_year_is_found() {
    // From 1 April: 10,136 + 2,730 × 275/366 + 750 × 275/366 = 10,136 + 2,051.23 + 563.52, and VAT.
    let found = check("return_c=30 statement_total=15938.44");
    assert_first_cause(found, CauseKind::Period, "275 days");
}

#[test]
fn another_year_is_found() {
    let tariff = parse(&read("tests/data/dated.toml")).on(day("2027-02-01"));
    let found = statement(&tariff, "return_c=30 statement_total=15000").check.unwrap();
    assert!(
        found.causes.iter().any(|cause| cause.explanation.contains("year from 1 January 2025")),
        "{found:#?}"
    );
}

#[test]
fn an_extra_charge_another_choice_or_a_fee_is_found() {
    // Model A adds (1,300 + 18.1 × 68) × 1.25 = 3,163.50 to 13,601.68.
    let found = statement(&bundled("gladsaxe-2019"), "statement_total=16765.18").check.unwrap();
    assert_first_cause(found, CauseKind::Charge, "Model A");
    // Uldum's prices are (130 × 3 + 75) × 1.25 = 581.25 lower.
    assert_first_cause(check("return_c=30 statement_total=16438.75"), CauseKind::Charge, "Uldum");
    let tariff = parse(&read("tests/data/dated.toml")).on(day("2027-02-01"));
    let found = statement(&tariff, "return_c=30 statement_total=15908.75").check.unwrap();
    assert_first_cause(found, CauseKind::Charge, "2 × Reminder");
}

#[test]
fn the_wrong_figure_from_the_statement_is_recognised() {
    assert_first_cause(check("statement_total=13616"), CauseKind::OtherFigure, "without VAT");
    assert_first_cause(
        check("statement_total=1020 paid_on_account=16000"),
        CauseKind::OtherFigure,
        "what is left",
    );
}

#[test]
fn a_total_that_nothing_explains_gets_no_exact_cause() {
    for stated in ["0", "250000.17", "2000000000"] {
        let found = check(&format!("return_c=30 statement_total={stated}"));
        assert!(!found.agrees, "{stated}");
        assert_eq!(found.causes, vec![], "{stated}");
    }
}
