//! Answers that are priced, but look like slips.

use crate::support::*;
use serde_json::Value;
use varmepris::{Doubt, Lang, Section, compare};

const HOUSE: &str = "heat_mwh=18.1 living_area_m2=130";
const HEAT_PUMP: &str = "current_heating=heat_pump pipe_m=10";

/// The doubts at a section's questions, each with its question's name, and the section's result.
struct Outcome {
    doubts: Vec<(String, Doubt)>,
    result: Value,
}

/// Runs a line with a section, a tariff and answers, such as `"bill rmu-2024 heat_mwh=1"`.
fn run(line: &str) -> Outcome {
    let [section, id, text] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
    let section = Section::from_name(section).unwrap();
    let tariff = bundled(id);
    let questions = tariff.questions(section, &answers(text), Lang::En).into_iter();
    let doubts = questions.filter_map(|question| Some((question.name, question.doubt?))).collect();
    Outcome { doubts, result: any_section(&tariff, None, section, &answers(text)).unwrap() }
}

/// Asserts that there is exactly one doubt, which stands at `field` and among the warnings. Its
/// message must contain `words`, and it must offer `fix`.
#[track_caller]
fn assert_doubted(line: &str, field: &str, words: &str, fix: &str) {
    let Outcome { doubts, result } = run(line);
    let [(name, Doubt { message, fix: offered, .. })] = &doubts[..] else {
        panic!("{line}: {doubts:?}")
    };
    assert_eq!([&**name, &format!("{}={}", offered.name, offered.value)], [field, fix], "{line}");
    assert!(message.contains(words), "{line}: {message}");
    for list in ["warnings", "notes"] {
        assert!(result[list].as_array().unwrap().contains(&message.as_str().into()), "{line}");
    }
}

fn months(each: &str, december: &str) -> String {
    let names = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov"];
    names.map(|name| format!("{name}_mwh={each} ")).concat() + "dec_mwh=" + december
}

#[test]
fn heat_is_judged_against_the_area_however_it_arrives() {
    for (heat, field, words, fix) in [
        (
            "heat_mwh=18100",
            "heat_mwh",
            "Heat use: 18,100 MWh is an unusual amount of heat for 130 m². Did you mean kWh?",
            "heat_kwh=18100",
        ),
        ("heat_mwh=65.2", "heat_mwh", "Did you mean GJ?", "heat_gj=65.2"),
        ("heat_mwh=181", "heat_mwh", "comma", "heat_mwh=18.1"),
        ("heat_mwh=1.81", "heat_mwh", "unusually little", "heat_mwh=18.1"),
        ("heat_gj=652", "heat_gj", "comma", "heat_gj=65.2"),
        ("heat_kwh=18.100", "heat_kwh", "Did you mean MWh?", "heat_mwh=18.1"),
        ("heat_mwh=900000", "heat_mwh", "Check the figure", "heat_mwh="),
        ("reading_start=100500 reading_end=118600", "reading_end", "kWh?", "reading_unit=kwh"),
        (
            "reading_start=100.5 reading_end=118.6 reading_unit=kwh",
            "reading_end",
            "MWh?",
            "reading_unit=mwh",
        ),
        ("estimate_from=gas gas_m3=1.800", "gas_m3", "Did you mean", "gas_m3=1800"),
        ("estimate_from=gas gas_m3=1.8", "gas_m3", "unusually little", "gas_m3=1800"),
        ("estimate_from=oil oil_l=25000", "oil_l", "comma", "oil_l=2500"),
        (&months("1.5", "9000"), "dec_mwh", "kWh", "dec_mwh=9"),
        (&months("1400", "2500"), "dec_mwh", "kWh", "dec_mwh=2.5"),
        // This is a quarter's heat in GJ. It would pass for a year's MWh if it were not scaled up.
        ("heat_mwh=26.3 period_end=2024-03-31", "heat_mwh", "GJ?", "heat_gj=26.3"),
    ] {
        let line = format!("statement rmu-2024 living_area_m2=130 paid_on_account=16000 {heat}");
        assert_doubted(&line, field, words, fix);
    }
}

#[test]
fn with_no_area_the_size_of_a_figure_tells() {
    for (text, field, fix) in [
        ("heat_mwh=8500", "heat_mwh", "heat_kwh=8500"),
        ("heat_mwh=18.1 basis_mwh=18100", "basis_mwh", "basis_mwh=18.1"),
        (&months("1.5", "2100"), "dec_mwh", "dec_mwh=2.1"),
    ] {
        assert_doubted(&format!("bill gladsaxe-2019 {text}"), field, "kWh", fix);
    }
    assert_doubted(
        "basis gladsaxe-2019 year1_mwh=18 year2_mwh=17500",
        "year2_mwh",
        "kWh",
        "year2_mwh=17.5",
    );
}

#[test]
fn impossible_temperatures_and_cooling() {
    for (id, text, field, words, fix) in [
        ("rmu-2024", "return_c=0", "return_c", "unusually low", "return_c="),
        ("rmu-2024", "return_c=4.5", "return_c", "comma", "return_c=45"),
        ("rmu-2024", "return_c=95", "return_c", "unusually high", "return_c="),
        ("aabenraa-2019", "supply_c=62 return_c=61", "return_c", "Cooling: 1 °C", "return_c="),
        (
            "aabenraa-2019",
            "supply_c=62 cooling_c=60",
            "cooling_c",
            "Return temperature: 2 °C",
            "cooling_c=",
        ),
        ("gladsaxe-2019", "cooling_c=0", "cooling_c", "unusually low", "cooling_c="),
        (
            "gladsaxe-2019",
            "cooling_c=20 supply_c=70 return_c=35",
            "cooling_c",
            "35 °C",
            "cooling_c=",
        ),
        // 18.1 × 860 / 140 = 111.
        (
            "gladsaxe-2019",
            "water_m3=140",
            "water_m3",
            "111 °C of cooling. Is it tap water?",
            "water_m3=",
        ),
        ("gladsaxe-2019", "water_m3=445000", "water_m3", "litres", "water_m3=445"),
    ] {
        assert_doubted(&format!("bill {id} {HOUSE} {text}"), field, words, fix);
    }
}

#[test]
fn ore_for_kroner_and_a_thousands_point() {
    let switch = format!("switch rmu-2024 {HOUSE} {HEAT_PUMP}");
    let statement = format!("statement rmu-2024 {HOUSE}");
    let late = "interest gladsaxe-2019 due_date=2019-01-01 paid_date=2019-02-01";
    for (line, slip, words, fix) in [
        (&*format!("{switch} installation_cost=0"), "electricity_price=250", "øre", "2.5"),
        (
            &format!("{switch} electricity_price=2.5"),
            "installation_cost=40.000",
            "Did you mean",
            "40000",
        ),
        (&statement, "paid_on_account=13.000", "13.000 is read as 13 kr.", "13000"),
        (&statement, "paid_on_account=13", "Did you mean", "13000"),
        (&statement, "paid_on_account=1600000", "øre", "16000"),
        (late, "overdue_amount=10.000", "Did you mean", "10000"),
        ("bill rmu-2024 heat_mwh=180", "living_area_m2=1.300", "Did you mean", "1300"),
        (
            "connect rmu-2024 living_area_m2=130 pipe_m=10",
            "plot_area_m2=1.200",
            "Did you mean",
            "1200",
        ),
    ] {
        let field = slip.split_once('=').unwrap().0;
        assert_doubted(&format!("{line} {slip}"), field, words, &format!("{field}={fix}"));
    }
}

#[test]
fn a_doubt_reaches_every_result_that_rests_on_the_answer() {
    let slip =
        "heat_mwh=181 living_area_m2=130 paid_on_account=0 electricity_price=2 installation_cost=0";
    for section in ["bill", "instalments", "statement", "switch", "insights"] {
        assert_doubted(
            &format!("{section} rmu-2024 {slip} {HEAT_PUMP}"),
            "heat_mwh",
            "comma",
            "heat_mwh=18.1",
        );
    }
    let Outcome { doubts, result: fees } = run(&format!("fees rmu-2024 {slip} reminder=1"));
    assert!(doubts.is_empty() && fees["warnings"] == Value::Array(vec![]));
    let rmu = bundled("rmu-2024");
    let koege = bundled("koege-2020");
    let warnings = compare(&[&rmu, &koege], &answers(slip), Lang::En).unwrap().warnings;
    assert!(warnings.len() == 1 && mentions(&warnings, "comma"));
}

#[test]
fn ordinary_homes_get_none() {
    for home in [
        "heat_mwh=3.2 living_area_m2=165 return_c=24 supply_c=60",
        "heat_mwh=15 living_area_m2=75",
        "heat_mwh=9 living_area_m2=24",
        "heat_mwh=18.100 living_area_m2=130.000 cooling_c=12",
        "heat_gj=65.16 living_area_m2=130 water_m3=445.120",
        "heat_kwh=44000 living_area_m2=130 other_area_m2=60 return_c=58 supply_c=85",
        "heat_mwh=2400 basis_mwh=2650 living_area_m2=18000 business_area_m2=900",
        "heat_mwh=0 living_area_m2=130",
        "estimate_from=area built_year=2020 living_area_m2=140",
        "estimate_from=oil oil_l=4200 living_area_m2=180",
        &format!("living_area_m2=130 {}", months("1.2", "3.1")),
    ] {
        for id in BUNDLED {
            assert_eq!(run(&format!("bill {id} {home}")).doubts, [], "{id} {home}");
        }
    }
    for part in [
        "heat_mwh=7.3 period_end=2024-03-31",
        "heat_mwh=0.1 period_start=2024-07-01 period_end=2024-07-31",
        "heat_mwh=1.1 period_end=2024-01-07",
    ] {
        let line = format!("statement rmu-2024 living_area_m2=130 paid_on_account=0 {part}");
        assert_eq!(run(&line).doubts, [], "{part}");
    }
}
