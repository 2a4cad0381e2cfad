//! The annual statement.

use crate::support::*;
use varmepris::{InputError, Lang, Statement, Tariff};

fn statement(id: &str, text: &str) -> Result<Statement, InputError> {
    bundled(id).statement(&answers(text), None, Lang::En)
}

fn dated(valid_from: &str, body: &str) -> Tariff {
    parse(&format!("{}{body}", HEADER.replace("2024-01-01", valid_from)))
}

/// The statement is for 2022, and comes from github.com/kpoppel/homeassistant-eforsyning. The day on
/// which it was split is not known, and does not affect the amounts.
#[test]
fn a_real_statement_comes_out_line_for_line() {
    let body = "[[charge]]\nlabel = 'Varme'\nper = 'heat_mwh'\nprice = 433.80\n\
                [[charge]]\nlabel = 'Vand'\nper = 'water_m3'\nprice = 13.14";
    let first = dated("2022-01-01", body);
    let second = dated("2022-07-01", body);
    let given =
        answers("heat_mwh=5.505 before_change_mwh=3.361 water_m3=170.25 paid_on_account=4770");
    let split = first.statement(&given, Some(&second), Lang::En).unwrap();
    assert_eq!(amounts(&split.bill), ["1458.00", "2237.09", "930.07"]);
    assert_eq!(
        [split.bill.vat, split.bill.total, split.balance].map(|sum| sum.to_string()),
        ["1156.29", "5781.45", "1011.45"]
    );
    assert_eq!(first.statement(&given, None, Lang::En).unwrap().balance.to_string(), "1011.45");
}

#[test]
fn a_whole_year_is_the_bill_and_lands_on_next_years_first_instalment() {
    for (id, balance, day) in [
        ("roedovre-2024", "380.50", "2025-02-15"),
        ("gladsaxe-2019", "-1398.32", "2020-02-10"),
        ("rmu-2024", "2020.00", "2025-02-10"),
        ("aabenraa-2019", "-5204.00", "2020-03-01"),
    ] {
        let text = "reading_start=100000 reading_end=118100 reading_unit=kwh living_area_m2=130 paid_on_account=15000";
        let statement = statement(id, text).unwrap();
        assert_eq!(
            [statement.balance.to_string(), statement.settled_on.unwrap().to_string()],
            [balance, day]
        );
    }
}

#[test]
fn fixed_charges_follow_the_days_of_a_leap_year_or_a_common_one() {
    let house = "heat_mwh=5 living_area_m2=130 paid_on_account=0";
    // 61 of 366 days is a sixth: 2,730 / 6 and 750 / 6.
    let leap = statement("rmu-2024", &format!("{house} period_end=2024-03-01")).unwrap();
    assert_eq!(amounts(&leap.bill), ["2800.00", "455.00", "125.00"]);
    assert!(leap.bill.lines[1].calculation.ends_with("61/366 days"));
    assert!(leap.settled_on.is_none() && mentions(&leap.bill.notes, "moving out"));
    // 73 of 365 days is a fifth.
    let common = statement("aabenraa-2019", &format!("{house} period_start=20.10.2019")).unwrap();
    assert_eq!(amounts(&common.bill), ["1640.00", "260.00", "120.00"]);
}

#[test]
fn over_part_of_a_year_metered_tiers_keep_their_size_and_money_limits_shrink() {
    let half = "period_start=2020-07-02 paid_on_account=0";
    let tiers =
        statement("koege-2020", &format!("{half} price_agreement=true heat_mwh=100")).unwrap();
    assert_eq!(amounts(&tiers.bill), ["57771.00", "21167.10"]);
    let capped = dated(
        "2020-01-01",
        "[[charge]]\nlabel = 'x'\nper = 'heat_mwh'\nprice = 100\nmaximum = 1000",
    );
    let capped = capped.statement(&answers(&format!("{half} heat_mwh=8")), None, Lang::En).unwrap();
    assert_eq!(amounts(&capped.bill), ["800.00", "-300.00"]);
}

#[test]
fn a_price_change_inside_a_july_to_june_year() {
    let body = |first: u32, rest: u32, fixed: u32| {
        format!(
            "heating_year_starts = '1 Jul'\n[payment]\ndue = ['1 Feb', '1 Aug']\n\
             [[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\ntiers = [{{ up_to = 10, price = {first} }}, {{ price = {rest} }}]\n\
             [[charge]]\nlabel = 'Fixed'\namount = {fixed}"
        )
    };
    let old = dated("2023-07-01", &body(500, 400, 366));
    let new = dated("2024-01-01", &body(600, 450, 732));
    let run = |text| old.statement(&answers(text), Some(&new), Lang::En);
    let read = run("heat_mwh=18 before_change_mwh=7 paid_on_account=0").unwrap();
    // Before the change there are 7 × 500 and 184 days. After it there are the first tier's last
    // 3 × 600, then 8 × 450, and 182 days.
    assert_eq!(amounts(&read.bill), ["3500.00", "184.00", "1800.00", "3600.00", "364.00"]);
    assert_eq!(
        [read.period_start, read.period_end, read.settled_on.unwrap()].map(|day| day.to_string()),
        ["2023-07-01", "2024-06-30", "2024-08-01"]
    );
    // July to December: 3.112 MWh × (15 % + 70 % × 1,140 / 3,112) = 1.2648 MWh.
    let guessed = run("heat_mwh=3.112 paid_on_account=0").unwrap();
    assert_eq!(guessed.bill.lines[0].quantity, number("1.2648"));
    assert!(mentions(&guessed.bill.notes, "We have estimated the split"));
    assert_refused(
        run("heat_mwh=18 before_change_mwh=19 paid_on_account=0"),
        "before_change_mwh",
        "more than",
    );
    assert!(new.statement(&answers("heat_mwh=1 paid_on_account=0"), Some(&old), Lang::En).is_err());
}

#[test]
fn impossible_periods_and_readings_name_their_field() {
    for (text, field, words) in [
        ("heat_mwh=1 period_start=2019-02-30", "period_start", "as a date"),
        (
            "heat_mwh=1 period_start=2019-06-02 period_end=2019-06-01",
            "period_end",
            "before the first day",
        ),
        (
            "heat_mwh=1 period_start=2019-06-02 period_end=2020-01-02",
            "period_end",
            "ends on 31 December 2019",
        ),
        ("reading_start=10 reading_end=9", "reading_end", "lower than at the start"),
        ("reading_start=10", "reading_end", "missing"),
        ("reading_start=1 reading_end=9 heat_mwh=8", "heat_mwh", "both"),
    ] {
        assert_refused(
            statement("gladsaxe-2019", &format!("paid_on_account=0 {text}")),
            field,
            words,
        );
    }
    let later =
        statement("gladsaxe-2019", "paid_on_account=0 heat_mwh=1 period_start=2026-01-01").unwrap();
    assert!(mentions(&later.bill.warnings, "outside the tariff's validity"));
}

#[test]
fn a_date_at_the_turn_of_the_year_is_a_readings() {
    let tariff = parse(&read("tests/data/dated.toml"));
    let total = |start: &str, end: &str| {
        let home = [("heat_mwh", "7.3"), ("living_area_m2", "130")];
        let answers = [&home[..], &[("period_start", start), ("period_end", end)]].concat();
        tariff.statement(&answers, None, Lang::En).map(|statement| statement.bill.total.to_string())
    };
    // (7.3 × 520 + 2,405 × 90/365 + 750 × 90/365) × 1.25
    assert_eq!(total("2025-12-31", "31. marts 2026").unwrap(), "5717.43");
    // (7.3 × 520 + 2,405 + 750) × 1.25
    assert_eq!(total("31-12-25", "31-12-26").unwrap(), "8688.75");
    assert_eq!(total("2026-01-01", "2027-01-01").unwrap(), "8688.75");
    assert!(total("2025-12-30", "2026-03-31").is_err());
}
