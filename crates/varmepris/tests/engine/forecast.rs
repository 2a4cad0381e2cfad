//! Forecasts the year from the use so far.
//!
//! January to March has 0.7 × 1,449/3,112 + 0.3 × 3/12 = 40.0932 % of a normal year's use.

use crate::support::*;
use varmepris::{Decimal, Forecast, InputError, Lang, Money, Outlook, Section, Tariff};
use varmepris_words::DateArithmetic;

fn dated() -> Tariff {
    parse(&read("tests/data/dated.toml"))
}

fn forecast(tariff: &Tariff, text: &str) -> Result<Forecast, InputError> {
    tariff.forecast(&answers(&format!("living_area_m2=130 {text}")), Lang::En)
}

fn text(amount: Option<Money>) -> String {
    amount.unwrap().to_string()
}

const QUARTER: &str = "used_mwh=7.2 read_on=2027-03-31";

#[test]
fn a_quarter_gives_the_year_its_range_and_the_last_instalment() {
    let year = forecast(&dated(), &format!("{QUARTER} planned_on_account=16000")).unwrap();
    // The heat is 7.2 / 0.400932, and the total is (17.958 × 560 + 130 × 18.75 + 800) × 1.25.
    assert_eq!(year.heat_mwh, number("17.958"));
    assert_eq!(year.total.to_string(), "16617.48");
    assert_eq!(text(year.balance), "617.48");
    assert_eq!(year.warnings, [""; 0]);
    // A fifth of the 59.9068 % that is still to come is 2.152 MWh.
    let range = year.range.unwrap().map(|end| (end.heat_mwh.to_string(), text(end.balance)));
    assert_eq!(range, [("15.806".into(), "-888.92".into()), ("20.11".into(), "2123.88".into())]);
    // 8,000 was due on 1 March.
    let [last] = &year.instalments[..] else { panic!("{year:?}") };
    assert_eq!(last.due, Some(day("2027-09-01")));
    assert_eq!(last.amount.to_string(), "8617.48");
    assert_eq!(year.instalments_left, Some(1));
    assert_eq!(text(year.change_per_instalment), "617.48");
}

#[test]
fn every_unit_and_two_readings_give_the_same_year() {
    for used in [
        "used_kwh=7200",
        "used_gj=25.92",
        "first_reading=100 last_reading=107.2",
        "first_reading=50000 last_reading=57200 reading_unit=kwh first_read_on=1.1.2027",
        "used_mwh=7.2 heat_mwh=30 jan_mwh=9 estimate_from=gas",
    ] {
        let year = forecast(&dated(), &format!("{used} read_on=2027-03-31")).unwrap();
        assert_eq!(year.heat_mwh, number("17.958"), "{used}");
        assert_eq!(year.balance, None, "{used}");
        assert_eq!(mentions(&year.notes, "not used here"), used.contains("heat_mwh"), "{used}");
    }
}

#[test]
fn readings_may_begin_in_the_year_before() {
    // December to February: 0.7 × 1,466/3,112 + 0.075 = 40.4756 %.
    let given = "first_reading=0 first_read_on=2026-12-01 last_reading=8 read_on=2027-02-28";
    let year = forecast(&dated(), given).unwrap();
    assert_eq!(year.period_start, day("2027-01-01"));
    assert_eq!(year.heat_mwh, number("19.765"));
}

/// One Aalborg house's kWh by month. Schaffer, Tvedebrink and Marszal-Pomianowska, Scientific Data
/// 9:420 (2022), CC BY 4.0. The record lacks the first two days and the last, which are filled in.
const HOUSE: [(i32, [i64; 12]); 3] = [
    (2018, [2766, 2707, 2641, 1342, 633, 400, 148, 256, 907, 1446, 2057, 2482]),
    (2019, [2794, 2299, 2118, 1504, 1137, 260, 299, 293, 810, 1608, 2006, 2388]),
    (2020, [2229, 2120, 1978, 1316, 1062, 402, 724, 475, 870, 1445, 1711, 2184]),
];

#[test]
fn a_real_house_is_within_8_percent_from_february_but_for_the_cold_spring_of_2018() {
    let tariff = bundled("gladsaxe-2019");
    let mut misses = Vec::new();
    for (year, months) in HOUSE {
        let actual = Decimal::new(months.iter().sum(), 3);
        for month in 2..=12 {
            let read_on = day(&format!("{year}-01-01")).plus_months(month as i32).day_before();
            let used: i64 = months[..month].iter().sum();
            let found = forecast(&tariff, &format!("used_kwh={used} read_on={read_on}")).unwrap();
            let percent = ((found.heat_mwh / actual - Decimal::ONE) * Decimal::ONE_HUNDRED).round();
            if percent.abs() >= 8.into() {
                misses.push(format!("{read_on}: {percent}"));
            }
        }
    }
    // 45.6 % of 2018's heat was used by 31 March, and 38.3 % of 2020's. No one share is within 8 % of both.
    assert_eq!(misses, ["2018-02-28: 11", "2018-03-31: 14"]);
}

#[test]
fn too_little_winter_says_so_and_advises_nothing() {
    let july = parse(&format_2(
        "heating_year_starts = '1 Jul'\n[[charge]]\nlabel = 'x'\nper = 'heat_mwh'\nprice = 500",
    ));
    for (tariff, given, words) in [
        (dated(), "used_mwh=2.8 read_on=2027-01-31", "too short"),
        (july.clone(), "used_mwh=1.4 read_on=2027-09-30", "mostly summer"),
        (
            dated(),
            "first_reading=0 first_read_on=2027-04-01 last_reading=4 read_on=2027-09-30",
            "mostly summer",
        ),
    ] {
        let year = forecast(&tariff, &format!("{given} planned_on_account=16000")).unwrap();
        assert!(year.warnings[0].contains(words), "{given}: {:?}", year.warnings);
        assert_eq!(year.range, None);
        assert_eq!(year.change_per_instalment, None);
        assert_eq!(year.instalments, vec![]);
    }
    // July to December: 0.7 × 1,140/3,112 + 0.15 = 40.6427 %. 17.223 × 500 × 1.25 is 10,764.38.
    let given = "used_mwh=7 read_on=2027-12-31 planned_on_account=10000 instalments_left=4";
    let year = forecast(&july, given).unwrap();
    assert_eq!(year.period_end, day("2028-06-30"));
    assert_eq!(text(year.change_per_instalment), "191.10");
}

#[test]
fn the_year_is_priced_through_its_changes_as_its_statement_will_be() {
    let prices = "{ 2024-01-01 = 500, 2024-04-01 = 1000 }";
    let tariff =
        parse(&format_2(&format!("[[charge]]\nlabel = 'x'\nper = 'heat_mwh'\nprice = {prices}")));
    // (4.00932 × 500 + 5.99068 × 1,000) × 1.25
    let year = forecast(&tariff, "used_mwh=4.00932 read_on=2024-03-31").unwrap();
    assert_eq!(year.total.to_string(), "9994.18");
}

#[test]
fn no_instalment_is_negative_and_none_is_left_after_the_last() {
    let year = forecast(&dated(), &format!("{QUARTER} planned_on_account=40000")).unwrap();
    assert_eq!(year.instalments[0].amount, Money::ZERO);
    assert_eq!(text(year.change_per_instalment), "-20000.00");
    let year =
        forecast(&dated(), "used_mwh=18.1 read_on=2027-12-31 planned_on_account=16000").unwrap();
    assert_eq!(year.instalments_left, Some(0));
    assert_eq!(text(year.balance), "716.88");
    assert_eq!(year.range.unwrap().map(|end| end.total), [year.total; 2]);
}

#[test]
fn bad_answers_name_their_field() {
    for (given, field, words) in [
        ("used_mwh=7", "read_on", "is missing"),
        ("read_on=2027-03-31", "used_mwh", "is missing"),
        ("used_mwh=7 used_gj=25 read_on=2027-03-31", "used_mwh", "Keep one"),
        ("used_kwh=7 first_reading=1 last_reading=2 read_on=2027-03-31", "used_kwh", "Keep one"),
        ("first_reading=9 last_reading=2 read_on=2027-03-31", "last_reading", "lower than"),
        ("used_mwh=7 first_read_on=2027-04-01 read_on=2027-03-31", "first_read_on", "earlier date"),
        ("used_mwh=7 first_read_on=2025-04-01 read_on=2027-03-31", "first_read_on", "over a year"),
    ] {
        assert_refused(forecast(&dated(), given), field, words);
    }
}

#[test]
fn kwh_typed_as_mwh_is_doubted_once_and_offered_as_kwh() {
    let given = "used_mwh=7200 read_on=2027-03-31";
    let warnings = forecast(&dated(), given).unwrap().warnings;
    assert_eq!(
        warnings,
        ["Used so far: 7,200 MWh is an unusual amount of heat for 130 m². Did you mean kWh?"]
    );
    let given = format!("{given} living_area_m2=130");
    let mut questions = dated().questions(Section::Forecast, &answers(&given), Lang::En);
    let fix = questions.remove(0).doubt.unwrap().fix;
    assert_eq!(fix.name, "used_kwh");
    assert_eq!(fix.value, "7200");
}

#[test]
fn a_released_file_keeps_a_name_that_a_later_question_has() {
    let tariff = with_charges(
        "[question.used_mwh]\ntype = 'number'\nlabel = 'Own'\n[value.read_on]\nformula = 'used_mwh + heat_mwh'\n\
         [[charge]]\nlabel = 'x'\nper = 'read_on'\nprice = 100",
    );
    assert_eq!(
        tariff.bill(&answers("used_mwh=1 heat_mwh=3"), Lang::En).unwrap().net.to_string(),
        "400.00"
    );
    let year = forecast(&tariff, "used_mwh=1 calculator_used_mwh=3 read_on=2024-12-31").unwrap();
    assert_eq!(year.total.to_string(), "500.00");
}

#[test]
fn someone_who_moved_in_pays_from_that_day() {
    let koge = current("koge-fjernvarme");
    let readings =
        "first_reading=100 last_reading=108.5 read_on=2026-12-25 planned_on_account=12400";
    let year = forecast(&koge, &format!("{readings} period_start=2026-05-01")).unwrap();
    // The last six days have 2.4909 % of a year's use, and May to December 50.4113 %.
    // 8.942 × 874.17 is 7,816.83, and 245/365 of the fixed charges are 3,301.06 and 1,219.39.
    assert_eq!(year.heat_mwh, number("8.942"));
    assert_eq!(year.total.to_string(), "12337.28");
    assert_eq!((year.period_start, year.outlook), (day("2026-05-01"), Some(Outlook::AboutEven)));

    let unsaid = forecast(&koge, &format!("{readings} first_read_on=2026-05-01")).unwrap();
    assert_eq!(unsaid.outlook, Some(Outlook::Depends));
    assert!(mentions(
        &unsaid.warnings,
        "moved in on 1 May 2026, your bill will come to about 12,300"
    ));
    let long_ago = format!("{readings} first_read_on=2026-05-01 period_start=2019-01-01");
    assert_eq!(forecast(&koge, &long_ago).unwrap().outlook, Some(Outlook::Owes));
    let too_late = format!("{readings} period_start=2026-12-28");
    assert_refused(forecast(&koge, &too_late), "period_start", "earlier date");
}

#[test]
fn a_mover_has_only_the_instalments_that_fall_due_after_moving_in() {
    let given = "used_mwh=2 period_start=2026-02-15 read_on=2026-04-30 planned_on_account=3000";
    let year = forecast(&dated(), given).unwrap();
    assert_eq!(year.instalments_left, Some(3));
    assert!(mentions(&year.notes, "3 equal instalments"));
}

#[test]
fn a_heating_year_that_the_file_does_not_state_is_asked_for() {
    let horsens = horsens_with_no_heating_year();
    let given = "used_mwh=6.9 read_on=2026-12-25 planned_on_account=17200";
    assert_eq!(forecast(&horsens, given).unwrap().outlook, Some(Outlook::Depends));
    let july = forecast(&horsens, &format!("{given} heating_year_month=7")).unwrap();
    assert_eq!((july.period_end, july.outlook), (day("2027-06-30"), Some(Outlook::AboutEven)));
    let january = forecast(&horsens, &format!("{given} heating_year_month=1")).unwrap();
    assert_eq!(january.outlook, Some(Outlook::GetsBack));
}

#[test]
fn horsens_counts_from_july_without_being_asked() {
    let given = "used_mwh=6.9 read_on=2026-12-25 planned_on_account=17200";
    let year = forecast(&current("fjernvarme-horsens"), given).unwrap();
    assert_eq!((year.period_end, year.outlook), (day("2027-06-30"), Some(Outlook::AboutEven)));
}

#[test]
fn readings_a_year_apart_span_365_days() {
    for (first, last) in [("2025-12-31", "2026-12-31"), ("2025-12-20", "2026-12-20")] {
        let given = format!(
            "first_reading=100 last_reading=118.1 first_read_on={first} read_on={last} planned_on_account=22000"
        );
        // The standard house costs 22,557.02.
        assert_eq!(text(forecast(&current("koge-fjernvarme"), &given).unwrap().balance), "557.02");
    }
}

#[test]
fn a_balance_that_the_weather_can_turn_is_about_even_and_a_file_can_have_its_own_weather() {
    let given = "used_mwh=6.873 read_on=2027-03-31 planned_on_account=16717";
    assert_eq!(forecast(&dated(), given).unwrap().outlook, Some(Outlook::AboutEven));
    // In Auning's normal year, January to March has 0.7 × 1,310/3,009 + 0.075 = 37.9752 %.
    let own = "format = 3\nnormal_year = [468, 421, 421, 307, 180, 69, 40, 40, 111, 214, 328, 410]";
    let source = read("tests/data/dated.toml").replace("format = 2", own);
    let year = forecast(&parse(&source), given).unwrap();
    assert_eq!(year.heat_mwh, number("18.099"));
    assert!(mentions(&year.notes, "the utility's own"));
    for (from, to, words) in
        [(", 410", "", "twelve figures"), ("format = 3", "format = 2", "format 3")]
    {
        let error = Tariff::parse(&source.replace(from, to)).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn a_reading_in_the_future_or_of_last_years_heat_is_questioned() {
    let today = dated().on(day("2027-01-02"));
    assert!(mentions(&forecast(&today, QUARTER).unwrap().warnings, "in the future"));
    let warnings = forecast(&today, "used_mwh=18.1 read_on=2027-01-02").unwrap().warnings;
    assert!(warnings[0].contains("Is it last year's?"), "{warnings:?}");
}
