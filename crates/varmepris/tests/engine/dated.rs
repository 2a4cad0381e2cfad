//! One file with several periods. tests/data/dated.toml has the arithmetic behind its totals.

use crate::support::*;
use varmepris::{Lang, Section, Severity, Tariff};

const HOUSE: &str = "heat_mwh=18.1 living_area_m2=130";

fn three_years() -> Tariff {
    parse(&read("tests/data/dated.toml"))
}

#[test]
fn a_day_has_its_own_prices_and_is_held_within_the_files_period() {
    let review = Tariff::check(&read("tests/data/dated.toml"), None, Lang::En);
    assert_eq!([review.diagnostics, review.hints].concat(), []);
    let total = |tariff: Tariff| tariff.bill(&answers(HOUSE), Lang::En).unwrap().total.to_string();
    assert_eq!(total(three_years()), "15000.00");
    for (on, expected, period) in [
        ("1999-01-01", "15000.00", "1 January 2025 – 31 December 2025"),
        ("2026-12-31", "15708.75", "1 January 2026 – 31 December 2026"),
        ("2027-01-01", "16716.88", "1 January 2027 – 31 December 2027"),
        ("2200-12-31", "16716.88", "1 January 2027 – 31 December 2027"),
    ] {
        let tariff = three_years().on(day(on));
        assert_eq!([tariff.about().period(Lang::En), total(tariff)], [period, expected]);
    }
}

#[test]
fn limits_fees_and_notes_come_and_go_with_their_dates() {
    let [early, late] = ["2025-06-01", "2027-06-01"].map(|on| three_years().on(day(on)));
    let warm =
        |tariff: &Tariff| tariff.bill(&answers(&format!("{HOUSE} return_c=40")), Lang::En).unwrap();
    // The surcharge is 3 % of 9,050 in 2025, and 4 % of 10,136 in 2027.
    assert_eq!([&amounts(&warm(&early))[3], &amounts(&warm(&late))[3]], ["271.50", "405.44"]);
    assert!(mentions(&warm(&early).notes, "surplus") && !mentions(&warm(&late).notes, "surplus"));
    assert!(!early.sections().contains(&Section::Fees) && late.sections().contains(&Section::Fees));
}

#[test]
fn values_tables_and_whole_tiers_may_be_dated() {
    let tariff = parse(&format_2(
        "[value.cap]\nformula = { 2024-01-01 = 140, 2025-01-01 = 'living_area_m2 / 2' }\n\
         [table.factor]\nrows.2024-01-01 = [[0, 1]]\nrows.2026-01-01 = [[0, 3]]\n\
         [[charge]]\nlabel = 'x'\nper = 'min(living_area_m2, cap) * factor(1)'\n\
         tiers.2024-01-01 = [{ price = 10 }]\n\
         tiers.2027-01-01 = [{ up_to = { 2027-01-01 = 100, 2028-01-01 = 200 }, price = 10 }, { price = 1 }]",
    ));
    let history =
        tariff.on(day("2025-05-05")).history(&answers("living_area_m2=200"), Lang::En).unwrap();
    let figures = history.periods.iter().map(|period| {
        format!(
            "{} {} {}",
            period.valid_from.year(),
            period.total.unwrap(),
            period.difference.unwrap()
        )
    });
    // The first three years bill 140, 100 and 300 m² at 10. 2027 bills 100 at 10 and 200 at 1, and
    // 2028 bills 200 at 10 and 100 at 1. VAT is added to all.
    let expected = [
        "2024 1750.00 500.00",
        "2025 1250.00 0.00",
        "2026 3750.00 2500.00",
        "2027 1500.00 250.00",
        "2028 2625.00 1375.00",
    ];
    assert_eq!(figures.collect::<Vec<_>>(), expected);
}

#[test]
fn a_period_that_needs_another_answer_has_no_total_and_asks_only_in_its_own_days() {
    let tariff = parse(&format_2(
        "[[charge]]\nlabel = 'x'\namount = 80\n\
         [[charge]]\nlabel = 'y'\nvalid_from = 2025-01-01\nper = 'capacity_kw'\nprice = 8",
    ));
    let history = tariff.history(&[], Lang::En).unwrap();
    let has_total: Vec<_> = history.periods.iter().map(|period| period.total.is_some()).collect();
    assert_eq!(has_total, [true, false]);
    let asked = |on| tariff.on(day(on)).questions(Section::Bill, &[], Lang::En).len();
    assert_eq!([asked("2024-12-31"), asked("2025-01-01")], [0, 1]);
}

#[test]
fn a_format_1_choice_that_looks_like_a_date_is_still_a_choice() {
    let tariff = with_charges(
        "[question.since]\ntype = 'choice'\nlabel = 'x'\nchoices = { 2020-01-01 = 'a', 2010-01-01 = 'b' }\n\
         [[charge]]\nlabel = 'x'\namount = { 2020-01-01 = 8, 2010-01-01 = 16, by = 'since' }",
    );
    assert_eq!(
        tariff.bill(&[("since", "2010-01-01")], Lang::En).unwrap().total.to_string(),
        "20.00"
    );
}

/// At next year's prices, this customer would wrongly be told that they owe 1,716.88.
#[test]
fn a_statement_opens_on_the_last_finished_year_that_the_file_covers() {
    let given = format!("{HOUSE} paid_on_account=15000");
    let on =
        |today| three_years().on(day(today)).statement(&answers(&given), None, Lang::En).unwrap();
    for (today, year, balance) in [
        ("2026-12-31", 2025, "0.00"),
        ("2027-01-01", 2026, "708.75"),
        ("2027-12-31", 2026, "708.75"),
        ("2031-02-01", 2027, "1716.88"),
    ] {
        let statement = on(today);
        assert_eq!(statement.period_start.year(), year);
        assert_eq!(statement.balance.to_string(), balance);
        assert_eq!(statement.bill.warnings, [""; 0]);
    }
    // The balance lands on a day of the new year's own plan.
    assert_eq!(on("2027-01-01").settled_on, Some(day("2027-03-01")));
    assert!(mentions(&on("2025-03-01").bill.warnings, "does not end until 31 December 2025"));
}

#[test]
fn days_that_the_file_does_not_cover_are_said() {
    let given = format!("{HOUSE} paid_on_account=0 period_start=2024-01-01");
    assert_refused(
        three_years().statement(&answers(&given), None, Lang::En),
        "period_start",
        "no prices for 1 January 2024 – 31 December 2024",
    );
    let late_start = parse(
        &read("tests/data/dated.toml")
            .replace("valid_from = 2025-01-01", "valid_from = 2025-03-01"),
    );
    let partly =
        late_start.statement(&answers(&given.replace("2024", "2025")), None, Lang::En).unwrap();
    assert!(mentions(&partly.bill.warnings, "no prices for 1 January 2025 – 28 February 2025"));
}

#[test]
fn instalments_are_those_of_the_days_heating_year() {
    let plan = |on| {
        let plan = three_years().on(day(on)).instalments(&answers(HOUSE), Lang::En).unwrap();
        plan.instalments
            .iter()
            .map(|one| format!("{} {}", one.due.unwrap(), one.amount))
            .collect::<Vec<_>>()
    };
    assert_eq!(plan("2026-12-21")[0], "2026-02-01 3927.19");
    assert_eq!(plan("2027-01-01"), ["2027-03-01 8358.44", "2027-09-01 8358.44"]);
    assert_eq!(plan("2040-01-01"), plan("2027-01-01"));
}

#[test]
fn instalments_and_monthly_bills_follow_a_change_inside_the_year() {
    let plan = |payment| {
        let source = format_2(&format!(
            "heating_year_starts = '1 Jul'\n[payment]\n{payment}\n\
             [[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = {{ 2024-01-01 = 400, 2025-01-01 = 800 }}\n\
             [[charge]]\nlabel = 'Meter'\nevery = 'month'\namount = {{ 2024-01-01 = 8, 2025-01-01 = 16 }}"
        ));
        let given = answers("heat_mwh=12 steady_use_percent=100");
        parse(&source).on(day("2024-10-01")).instalments(&given, Lang::En).unwrap()
    };
    // (6 × 408 + 6 × 816) × 1.25
    let equal = plan("due = ['1 Aug', '1 Feb']");
    assert_eq!(
        [equal.total, equal.instalments[0].amount].map(|sum| sum.to_string()),
        ["9180.00", "4590.00"]
    );
    assert!(mentions(&equal.notes, "change on 1 January 2025"));
    let months: Vec<_> =
        plan("monthly = true").instalments.iter().map(|one| one.amount.to_string()).collect();
    assert_eq!(months, [["510.00"; 6], ["1020.00"; 6]].concat());
}

/// Returns the severity and the message of each diagnostic for a heat charge with these keys.
fn diagnose(body: &str) -> Vec<(Severity, String)> {
    let source = format_2(&format!(
        "[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\n{body}\n[[example]]\non = 2026-01-01\nanswers = {{ heat_mwh = 0 }}\ntotal = 0"
    ));
    let review = Tariff::check(&source, None, Lang::En);
    review.diagnostics.into_iter().map(|found| (found.severity, found.message)).collect()
}

#[test]
fn check_refuses_dates_that_do_not_follow_on() {
    let second = "price = 5\nvalid_to = 2024-12-31\n[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = 6\nvalid_from";
    for (body, words) in [
        ("price = { 2024-02-01 = 5 }", "gap with no value from 2024-01-01 to 2024-01-31"),
        (
            "price = { 2024-01-01 = 5, 2026-01-01 = 6, 2025-01-01 = 7 }",
            "2025-01-01 stands after 2026-01-01",
        ),
        ("price = 5\nprice.2025-01-01 = 6", "a date of its own, the old one too"),
        ("price = { 2024 = 5, 2025 = 6 }", "“2024” is not a date"),
        ("price = { 2024-01-01 = 5, 2025-02-30 = 6 }", "“2025-02-30” is not a date"),
        ("price = { excl = 4, incl = 5, 2025-01-01 = 6 }", "“excl” is not a date"),
        ("valid_to = 2024-12-31\nprice = { 2024-01-01 = 5, 2025-01-01 = 6 }", "after valid_to"),
        ("price = 5\nvalid_to = 2023-12-31", "none of the file's days"),
        ("price = 5\nid = { 2024-01-01 = 'a' }", "id cannot change"),
        ("price = 5\nvalid_from = 2024-03-01", "gap with no yearly charge"),
        (
            "tiers = [{ up_to = { 2024-01-01 = 5, 2025-01-01 = 12 }, price = 5 }, { up_to = 9, price = 4 }]",
            "not above the one before",
        ),
        (
            &format!("{second} = 2025-02-01"),
            "gap with no price from 1 January 2025 to 31 January 2025",
        ),
    ] {
        let found = diagnose(body);
        assert!(
            found
                .iter()
                .any(|(severity, message)| *severity == Severity::Error && message.contains(words)),
            "{words}: {found:?}"
        );
    }
    assert_eq!(diagnose(&format!("{second} = 2025-01-01")), []);
    assert!(diagnose(&format!("{second} = 2024-12-31"))[0].1.contains("charged twice"));
}

#[test]
fn check_warns_of_a_price_that_stood_still_or_leapt() {
    let moved = "{ 2024-01-01 = 600, 2025-01-01 = 700 }";
    for (body, words) in [
        (format!("tiers = [{{ up_to = 70, price = {moved} }}, {{ price = 410 }}]"), "410 did not move on 1 January 2025"),
        ("tiers.2024-01-01 = [{ up_to = 70, price = 6 }, { price = 4 }]\ntiers.2025-01-01 = [{ up_to = 70, price = 7 }, { price = 4 }]".into(), "4 did not move"),
        ("price = { 2024-01-01 = 520, 2025-01-01 = 5100 }".into(), "520 becomes 5100"),
        ("price = { 2024-01-01 = 520, 2025-01-01 = 56.0 }".into(), "tenfold"),
        ("price.2024-01-01 = { excl = 400, incl = 500 }\nprice.2025-01-01 = { excl = 440, incl = 500 }".into(), "makes 550"),
    ] {
        let found = diagnose(&body);
        let [(Severity::Warning, message)] = &found[..] else { panic!("{body}: {found:?}") };
        assert!(message.contains(words), "{message}");
    }
    assert_eq!(
        diagnose(&format!(
            "tiers = [{{ up_to = 70, price = 0 }}, {{ price = {moved} }}]\nminimum = 0"
        )),
        []
    );
}

#[test]
fn check_hints_at_new_prices_with_no_example_and_at_one_charge_left_behind() {
    let source = read("tests/data/dated.toml")
        .replace("[[example]]\non = 2027-01-01", "[[example]]\non = 2026-01-01")
        .replace("16716.88", "15708.75");
    let hints = |source: &str| Tariff::check(source, None, Lang::En).hints;
    assert!(hints(&source).iter().any(|hint| hint.message.contains("on = 2027-01-01")));
    let forgotten = read("tests/data/dated.toml").replace(", 2027-01-01 = 18.75", "");
    assert!(
        hints(&forgotten).iter().any(|hint| hint.message.contains("“Area charge” is the only"))
    );
}

#[test]
fn a_statements_example_is_for_the_year_of_its_day_though_the_file_ends_within_it() {
    let text = format_2(
        "valid_to = 2025-09-30\n[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\n\
         price = { 2024-01-01 = 800, 2025-01-01 = 2400 }\n\
         [[example]]\nsection = 'statement'\non = 2025-03-01\n\
         answers = { heat_mwh = 10, paid_on_account = 0 }\ntotal = 30000",
    );
    // 10 × 2,400 × 1.25
    let review = Tariff::check(&text, None, Lang::En);
    assert!(review.examples[0].passed, "{:?}", review.diagnostics);
}

#[test]
fn a_parts_temperature_is_called_unused_where_no_charge_goes_by_one() {
    let notes = |tariff: Tariff, given: &str| {
        let given = format!("{given} paid_on_account=0 part1_return_c=40");
        tariff.statement(&answers(&given), None, Lang::En).unwrap().bill.notes
    };
    let plain = parse(&format_2(
        "[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = { 2024-01-01 = 8, 2024-07-01 = 9 }",
    ));
    assert!(mentions(&notes(plain, "heat_mwh=10"), "(part1_return_c)"));
    assert!(!mentions(&notes(three_years(), HOUSE), "not used"));
}

#[test]
fn the_next_payment_may_be_next_years_first() {
    let next = |today: &str| {
        let tariff = parse(&read("tests/data/dated.toml")).on(day(today));
        let plan =
            tariff.instalments(&answers("heat_mwh=18.1 living_area_m2=130"), Lang::En).unwrap();
        (plan.next_due, plan.next_amount.map(|amount| amount.to_string()))
    };
    // These are a quarter of 15,708.75, and half of 16,716.88.
    assert_eq!(next("2026-05-01"), (Some(day("2026-05-01")), Some("3927.19".into())));
    assert_eq!(next("2026-12-25"), (Some(day("2027-03-01")), Some("8358.44".into())));
    assert_eq!(next("2027-12-25"), (Some(day("2028-03-01")), None));
    assert_eq!(next("2030-01-01"), (None, None));
}
