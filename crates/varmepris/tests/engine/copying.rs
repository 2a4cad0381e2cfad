//! A statement is checked line by line.
//!
//! In 2025, tests/data/dated.toml has 18.1 × 500 = 9,050, 130 × 17.50 = 2,275 and 675, without VAT.

use crate::support::*;
use varmepris::{CopiedLine, CopiedLines, Group, InputError, Lang, Section, Statement, Tariff};

const HOME: &str = "heat_mwh=18.1 living_area_m2=130";

fn dated() -> Tariff {
    parse(&read("tests/data/dated.toml")).on(day("2026-12-25"))
}

fn statement(tariff: &Tariff, text: &str) -> Result<Statement, InputError> {
    tariff.statement(&answers(text), None, Lang::En)
}

fn copied(text: &str) -> CopiedLines {
    statement(&dated(), &format!("{HOME} {text}")).unwrap().copied.unwrap()
}

fn line(text: &str) -> CopiedLine {
    copied(text).lines.remove(0)
}

fn line_names(tariff: &Tariff, text: &str) -> Vec<String> {
    let mut asked = tariff.questions(Section::Statement, &answers(text), Lang::En);
    asked.retain(|one| matches!(one.group, Group::Lines | Group::ExtraLines) && one.max.is_some());
    asked.into_iter().map(|one| one.name.replace("statement_", "")).collect()
}

#[test]
fn each_of_our_lines_is_asked_for_and_one_more_than_the_extra_ones() {
    let ours = ["line_1", "line_2", "line_3", "line_4"];
    assert_eq!(line_names(&dated(), HOME), [&ours[..], &["extra_1"]].concat());
    let more = format!("{HOME} statement_extra_1=100 statement_line_2=x");
    assert_eq!(line_names(&dated(), &more), [&ours[..], &["extra_1", "extra_2"]].concat());
}

#[test]
fn a_line_that_differs_gets_the_quantity_and_the_price_that_would_explain_it() {
    let found = copied("statement_line_1=9050 statement_line_2=2800 statement_total=15656.25");
    let [heat, area] = &found.lines[..] else { panic!("{found:?}") };
    assert_eq!([heat.agrees, area.agrees], [Some(true), Some(false)]);
    // 2,800 / 17.50, and 2,800 / 130.
    assert_eq!([area.quantity, area.price], [Some(number("160")), Some(number("21.54"))]);
    // (9,050 + 2,800 + 675) × 1.25
    assert_eq!(found.adds_up, Some(true));
}

#[test]
fn days_degrees_and_vat_are_recognised() {
    // 675 × 120/365
    assert!(line("statement_line_3=221.92").explanation.contains("120 days"));
    // A degree costs 90.50, and 40 °C is three over the limit.
    assert_eq!(line("return_c=40 statement_line_4=452.50").quantity, Some(number("5")));
    assert!(line("statement_line_1=11312.50").explanation.contains("The difference is the VAT"));
    assert_eq!(
        line("statement_line_1=11312.50 statement_lines_without_vat=false").agrees,
        Some(true)
    );
    // 104 m² is four fifths of 130, as 292 days are of a year.
    assert_eq!(line("statement_line_2=1820").quantity, Some(number("104")));
}

#[test]
fn lines_that_we_lack_count_in_the_sum_and_replace_the_guessing() {
    // An incentive of 271.50, and a reminder of 100 that is free of VAT.
    let given =
        format!("{HOME} statement_line_4=271.50 statement_extra_1=100 statement_total=15439.38");
    let found = statement(&dated(), &given).unwrap();
    assert_eq!(found.check.unwrap().causes, []);
    let found = found.copied.unwrap();
    assert!(found.lines.iter().all(|line| line.agrees.is_none()));
    assert_eq!(found.adds_up, Some(true));
    assert_eq!(copied("statement_line_1=9050 statement_total=15500").adds_up, Some(false));
}

#[test]
fn one_line_for_a_charge_that_we_cut_in_two_agrees() {
    let tariff = parse(&format_2(
        "[[charge]]\nlabel = 'x'\nper = 'heat_mwh'\ntiers = [{ up_to = 10, price = 500 }, { price = 400 }]",
    ));
    assert_eq!(line_names(&tariff, "heat_mwh=15"), ["line_1", "line_1_2", "extra_1"]);
    let given = "heat_mwh=15 statement_line_1=7000 statement_total=8750";
    let found = statement(&tariff, given).unwrap().copied.unwrap();
    assert_eq!((found.lines[0].agrees, found.adds_up), (Some(true), Some(true)));
}

/// The figures are a real statement's, from github.com/kpoppel/homeassistant-eforsyning.
#[test]
fn without_prices_the_statements_own_arithmetic_is_checked() {
    let real = "statement_year=2022 statement_lines_without_vat=true statement_total=5781.45 \
        paid_on_account=4770 statement_extra_1_quantity=3.361 statement_extra_1_price=433.80 \
        statement_extra_1=1458 statement_extra_2=930.07 statement_extra_3_quantity=170.25 \
        statement_extra_3_price=13.14 statement_extra_3=2237.09";
    for tariff in [dated(), current("fjernvarme-horsens")] {
        let found = statement(&tariff, real).unwrap();
        assert!(!found.has_prices && found.bill.warnings[0].contains("do not have the prices"));
        assert_eq!(found.balance.to_string(), "1011.45");
        let lines = found.copied.unwrap();
        let agreeing: Vec<_> = lines.lines.iter().map(|line| line.agrees).collect();
        assert_eq!((agreeing, lines.adds_up), (vec![Some(true), None, Some(true)], Some(true)));
    }
    let slip = statement(&dated(), &real.replace("2237.09", "2337.09")).unwrap().copied.unwrap();
    assert_eq!((slip.lines[2].agrees, slip.adds_up), (Some(false), Some(false)));
}

#[test]
fn bad_figures_and_years_name_their_field() {
    for (given, field, words) in [
        ("statement_line_1=lots", "statement_line_1", "Heat: “lots” is not a number"),
        ("statement_line_9=1", "statement_line_9", "statement_line_1, statement_line_2"),
        ("statement_line_1=1 statement_line_1=2", "statement_line_1", "twice"),
        ("statement_year=2023", "statement_year", "no prices"),
        (
            "statement_year=2026 period_start=2025-05-01",
            "period_start",
            "not in the statement's year",
        ),
    ] {
        assert_refused(statement(&dated(), &format!("{HOME} {given}")), field, words);
    }
}

#[test]
fn a_heating_year_that_the_file_does_not_state_is_asked_for() {
    let dates = format!("{HOME} period_start=2025-07-01 period_end=2026-06-30");
    let fix = statement(&dated(), &dates).unwrap_err().problems.remove(0).fix.unwrap();
    assert_eq!([fix.name, fix.value], ["heating_year_month", "7"]);
    for given in [dates, format!("{HOME} statement_year=2025")] {
        let found = statement(&dated(), &format!("{given} heating_year_month=7")).unwrap();
        assert_eq!([found.period_start, found.period_end], [day("2025-07-01"), day("2026-06-30")]);
    }
    let stated = current("spjald-fjernvarme");
    let asked = stated.questions(Section::Statement, &[], Lang::En);
    assert!(asked.iter().all(|question| question.name != "heating_year_month"));
    let ignored = statement(&stated, &format!("{HOME} heating_year_month=3")).unwrap();
    assert!(ignored.period_start.month() == 7 && mentions(&ignored.bill.notes, "not used here"));
}
