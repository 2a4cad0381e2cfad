//! Checks a total on a customer's statement against the calculated one.
//!
//! Under RMU's sheet the standard house pays (18.1 × 560 + 130 × 21 + 750) × 1.25 = 17,020.00.

use crate::support::*;
use proptest::{
    prelude::*,
    test_runner::{RngAlgorithm, TestRng},
};
use varmepris::{Cause, CauseKind, Decimal, Lang, Money, Statement, StatementCheck, Tariff};

fn statement(tariff: &Tariff, text: &str) -> Statement {
    tariff
        .statement(&answers(&format!("heat_mwh=18.1 living_area_m2=130 {text}")), None, Lang::En)
        .unwrap()
}

fn check(text: &str) -> StatementCheck {
    statement(&bundled("rmu-2024"), text).check.unwrap()
}

#[track_caller]
fn assert_exact_cause(check: StatementCheck, kind: CauseKind, words: &str) {
    // What cannot be priced stands ahead of these.
    let first =
        check.causes.iter().find(|cause| cause.is_exact).unwrap_or_else(|| panic!("{check:#?}"));
    assert!(first.kind == kind && first.explanation.contains(words), "{check:#?}");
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
    assert!(mentions(&bare.bill.notes, "Give what you paid on account"));
}

#[test]
fn a_missing_temperature_is_found() {
    // 18.1 × (41 − 32.5) × 3.08 × 1.25 = 592.33.
    let found = check("statement_total=17612.33");
    assert_eq!(found.causes[0].name.as_deref(), Some("return_c"));
    assert_eq!(found.causes[0].value.as_deref(), Some("41"));
    assert_exact_cause(found, CauseKind::Temperature, "41 °C");
    // This total is for 41.04 °C, which a statement would print as 41.0.
    let near = &check("statement_total=17615.11").causes[0];
    assert_eq!(near.kind, CauseKind::Temperature);
    assert!(!near.is_exact);
    assert_eq!(near.value.as_deref(), Some("41"));
}

#[test]
fn another_area_is_found() {
    // 13 m² × 21 × 1.25 = 341.25.
    assert_exact_cause(check("return_c=30 statement_total=17361.25"), CauseKind::Area, "143 m²");
}

#[test]
fn part_of_a_year_is_found() {
    // From 1 April: 10,136 + 2,730 × 275/366 + 750 × 275/366 = 10,136 + 2,051.23 + 563.52, and VAT.
    let found = check("return_c=30 statement_total=15938.44");
    assert_exact_cause(found, CauseKind::Period, "275 days");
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
    assert_exact_cause(found, CauseKind::Charge, "Model A");
    // Uldum's prices are (130 × 3 + 75) × 1.25 = 581.25 lower.
    assert_exact_cause(check("return_c=30 statement_total=16438.75"), CauseKind::Charge, "Uldum");
    let tariff = parse(&read("tests/data/dated.toml")).on(day("2027-02-01"));
    let found = statement(&tariff, "return_c=30 statement_total=15908.75").check.unwrap();
    assert_exact_cause(found, CauseKind::Charge, "2 × Reminder");
}

#[test]
fn the_wrong_figure_from_the_statement_is_recognised() {
    assert_exact_cause(check("statement_total=13616"), CauseKind::OtherFigure, "without VAT");
    assert_exact_cause(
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

fn causes(tariff: &Tariff, text: &str) -> Vec<Cause> {
    let given = format!("living_area_m2=130 {text}");
    tariff.statement(&answers(&given), None, Lang::En).unwrap().check.unwrap().causes
}

#[test]
fn an_incentive_that_lacks_its_temperature_is_never_taken_for_more_heat() {
    let horsens = horsens_with_no_heating_year();
    // At a supply of 65 °C the limit is 36, and each degree is 1 % of the heat charge.
    for (heat, back) in
        (0..25).map(|case| (number("15.4") + Decimal::from(case / 5), 38 + case % 5))
    {
        let heat_charge = heat * Decimal::from(685);
        let total = heat_charge * Decimal::new(100 + back - 36, 2) + number("4806.25");
        let given =
            format!("heat_mwh={heat} return_c={back} statement_total={}", total.round_dp(2));
        let found = causes(&horsens, &given);
        assert_eq!(found[0].name.as_deref(), Some("supply_c"), "{given}");
        assert!(found.iter().all(|cause| cause.kind != CauseKind::Use), "{given}");
    }
}

#[test]
fn few_totals_drawn_at_random_get_an_exact_cause() {
    let rng = &mut TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let homes =
        [(bundled("rmu-2024"), "return_c=30", 17_020), (current("koge-fjernvarme"), "", 22_557)];
    for (tariff, more, true_total) in homes {
        for cents in [1, 100] {
            let mut exact = 0;
            for _ in 0..200 {
                let drawn =
                    rng.random_range(true_total * cents * 85 / 100..true_total * cents * 115 / 100);
                let total = Decimal::from(drawn) / Decimal::from(cents);
                let found =
                    causes(&tariff, &format!("heat_mwh=18.1 {more} statement_total={total}"));
                exact += usize::from(found.iter().any(|cause| cause.is_exact));
            }
            println!("{exact} of 200 in steps of 1/{cents}");
            assert!(exact <= 10, "{exact} of 200 in steps of 1/{cents}");
        }
    }
}

#[test]
fn a_number_of_days_is_read_as_both_moves() {
    // 8.4 × 874.17 + 6,734.54 × 120/365
    let found = causes(&current("koge-fjernvarme"), "heat_mwh=8.4 statement_total=9557.12");
    let days: Vec<_> = found.iter().filter_map(|cause| cause.value.as_deref()).collect();
    assert_eq!(days, ["2026-09-03", "2026-04-30"]);
}

#[test]
fn days_without_prices_are_the_only_cause() {
    let found = causes(&current("silkeborg-forsyning"), "heat_mwh=18 statement_total=19000");
    assert!(found[0].kind == CauseKind::Period && found[0].explanation.contains("no prices"));
    assert!(found.iter().all(|cause| cause.total.is_none()), "{found:?}");
}

#[test]
fn the_year_before_and_the_statements_last_line_are_recognised() {
    let tariff = parse(&read("tests/data/dated.toml")).on(day("2026-12-25"));
    let is_found = |given: &str, words: &str| {
        let found = causes(&tariff, &format!("heat_mwh=18.1 {given}"));
        assert_eq!(found[0].kind, CauseKind::Temperature);
        found.iter().find(|cause| cause.explanation.contains(words)).map(|cause| cause.is_exact)
    };
    let dates = "statement_total=15000 period_start=2026-01-01 period_end=2026-12-31";
    assert_eq!(is_found(dates, "year from 1 January 2025"), Some(true));
    // 15,000 − 14,000, and a quarter of 2026's 15,708.75.
    assert_eq!(
        is_found("statement_total=4927.19 paid_on_account=14000", "first instalment"),
        Some(true)
    );
    assert_eq!(
        is_found("statement_total=5000 paid_on_account=14000", "first instalment"),
        Some(false)
    );
}

/// This file is within the limits: it has 200 periods in one year, and 999 charges.
#[test]
fn the_search_for_causes_is_bounded_and_so_are_the_lines_to_copy() {
    let mut source = "format = 2\nutility = 'x'\nvalid_from = 2025-01-01\nvat_percent = 25\n\
        prices_include_vat = true\n[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\n"
        .to_owned();
    for index in 0..200 {
        source +=
            &format!("price.2025-{:02}-{:02} = {}\n", 1 + index / 25, 1 + index % 25, 500 + index);
    }
    source += &"[[charge]]\nlabel = 'More'\nper = 'heat_mwh'\nprice = 1\n".repeat(998);
    let tariff = varmepris::Tariff::parse(&source).unwrap();
    let time = |values| {
        let start = std::time::Instant::now();
        (tariff.statement(&answers(values), None, Lang::En), start.elapsed())
    };
    let (_, unchecked) = time("heat_mwh=10 statement_year=2025");
    let (statement, checked) = time("heat_mwh=10 statement_year=2025 statement_total=12345");
    assert!(!statement.unwrap().check.unwrap().agrees);
    // An unbounded search prices the statement some forty times.
    assert!(checked < unchecked * 5, "{checked:?} against {unchecked:?}");

    let (copied, _) = time("heat_mwh=10 statement_year=2025 statement_line_1=5");
    assert!(copied.unwrap_err().to_string().contains("at most 300 lines"));
    let asked = tariff.questions(varmepris::Section::Statement, &[("heat_mwh", "10")], Lang::En);
    assert!(asked.iter().all(|question| !question.name.starts_with("statement_line_")));
}
