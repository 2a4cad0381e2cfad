//! What the sections under the yearly price show, without a browser.
#![allow(clippy::unwrap_used, reason = "helpers in tests fail by panicking")]

use std::sync::Arc;
use varmepris::{Date, Lang, Section, Tariff};
use varmepris_present::{
    calculator::{Setup, Typing},
    chart::LineChart,
    folds::audience_of,
    form::Form,
    further::FurtherSection,
    link::Link,
    report::Block,
};

const RMU: &str = include_str!("../../../tariffs/rmu-2024.toml");
const DATED: &str = include_str!("../../../tests/data/dated.toml");
const CHOOSING: &str = include_str!("../../../tests/data/choosing.toml");

fn setup(source: &str) -> Setup {
    Setup::new(Arc::new(Tariff::parse(source).unwrap()), Lang::En, Date::parse("2027-04-01"))
}

fn form(values: &str) -> Form {
    Link::read(values).link.form
}

fn shown(source: &str, section: Section, values: &str) -> FurtherSection {
    let setup = setup(source);
    let form = form(values);
    setup.further_section(section, &form, &setup.year(&form), Typing::Paused)
}

fn headline(section: &FurtherSection) -> String {
    let Some(Block::Headline(headline)) = section.report.first() else {
        return format!("{section:?}");
    };
    [&*headline.label, &headline.figure, &headline.detail].join(" | ")
}

fn chart(section: FurtherSection) -> LineChart {
    let chart = |block| if let Block::Chart(chart) = block { Some(chart) } else { None };
    section.report.into_iter().find_map(chart).unwrap()
}

#[test]
fn no_section_asks_what_the_yearly_price_has_asked() {
    let setup = setup(RMU);
    let year = setup.year(&form(""));
    for section in setup.tariff.sections() {
        let fields = shown(RMU, section, "").fields;
        assert!(
            fields.iter().all(|field| year.questionnaire.field(&field.name).is_none()),
            "{section:?}"
        );
    }
    let above = shown(RMU, Section::Insights, "heat_mwh=20").from_above;
    assert_eq!(
        above.summary,
        "Your answers above: heat use 20 MWh · living area 130 m² (example)."
    );
    let keys: Vec<&str> = above.shortcuts.iter().map(|shortcut| &*shortcut.key).collect();
    assert_eq!(keys, ["heat_mwh", "return_c"]);
}

#[test]
fn someone_with_a_boiler_gets_the_choice_of_heating_first() {
    let first = |values| setup(RMU).fold_groups(audience_of(&form(values)))[0].folds[0].name();
    assert_eq!(
        ["", "estimate_from=area", "estimate_from=gas"].map(first),
        ["forecast", "forecast", "switch"]
    );
}

#[test]
fn an_estimate_is_given_in_round_amounts() {
    let setup = setup(RMU);
    let form = form("estimate_from=electricity&electricity_kwh=18100");
    // The exact amounts are 17,020.00 a year and 1,418.33 a month.
    let total = setup.total(&setup.year(&form), Typing::Paused);
    assert_eq!([total.figure, total.detail], ["about 17,000 kr.", "about 1,420 kr. a month"]);
}

#[test]
fn a_forecast_says_what_is_owed_that_it_fits_or_that_it_is_too_early() {
    // The year comes to 16,617.48, between 15,111.08 and 18,123.88.
    let said =
        |more: &str| headline(&shown(DATED, Section::Forecast, &format!("used_mwh=7.2&{more}")));
    let with = |planned| said(&format!("read_on=31.3.2027&planned_on_account={planned}"));
    assert_eq!(
        with("14000"),
        "You will owe | about 2,600 kr. | Probably between 1,110 kr. and 4,100 kr."
    );
    assert_eq!(
        with("20000"),
        "You stand to get back | about 3,400 kr. | Probably between 1,880 kr. and 4,900 kr."
    );
    assert_eq!(
        with("16500"),
        "Your instalments | look about right | Probably between 1,390 kr. back and 1,620 kr. to pay."
    );
    assert_eq!(
        with(""),
        "The year will come to | about 16,600 kr. | Probably between 15,100 kr. and 18,100 kr."
    );
    assert!(said("read_on=31.1.2027").contains("Too early to tell"));
}

#[test]
fn the_forecast_keeps_its_own_figures_and_unit() {
    let section =
        shown(DATED, Section::Forecast, "heat_mwh=20&reading_start=1&reading_end=9&used_kwh=");
    assert!(section.fields[0].name == "used_kwh" && section.fields[0].has_choice_of_unit());
    assert_eq!(section.pending.unwrap(), "Fill in: Use so far, Read on.");
    assert_eq!(section.fields[1].hints[0].offer.as_ref().unwrap().value, "1.4.2027");
}

#[test]
fn the_use_so_far_is_one_answer_whatever_its_unit() {
    let values = "used_mwh=7200&read_on=2027-03-31";
    let field = shown(DATED, Section::Forecast, values).fields.remove(0);
    let mut chosen = form(values);
    let mut accepted = form(values);
    chosen.change_heat_unit(&field, "used_kwh", Lang::En);
    accepted.accept(&field, field.doubt.as_ref().unwrap().offer.as_ref().unwrap());
    for form in [chosen, accepted] {
        assert_eq!(form.answers(), [("read_on", "2027-03-31"), ("used_kwh", "7200")]);
    }
}

#[test]
fn a_released_file_and_its_links_keep_the_names_of_the_forecasts_units() {
    let own = |name| {
        format!(
            "[question.{name}]\ntype = 'number'\nlabel = '{name}'\n\
             [[charge]]\nlabel = '{name}'\nper = '{name}'\nprice = 10\n"
        )
    };
    let source = format!(
        "format = 1\nutility = 'x'\nvalid_from = 2027-01-01\nvat_percent = 25\nprices_include_vat = true\n\
         [[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = 500\n{}{}",
        own("used_kwh"),
        own("used_gj")
    );
    let values = "used_kwh=100&used_gj=200&calculator_used_mwh=10&read_on=2027-12-31";
    let forecast = shown(&source, Section::Forecast, values);
    assert!(!forecast.fields[0].has_choice_of_unit());
    // 10 × 500 + 100 × 10 + 200 × 10
    assert!(headline(&forecast).contains("8,000 kr."), "{}", headline(&forecast));
}

#[test]
fn a_statement_gives_its_bill_its_balance_or_a_verdict() {
    let said = |values| headline(&shown(RMU, Section::Statement, values));
    assert!(said("").starts_with("The period's heating incl. VAT | 17,020.00 kr."));
    assert!(said("paid_on_account=18000").starts_with("You get back | 980.00 kr."));
    assert!(said("statement_total=17020").contains("| agrees with this calculation |"));
    assert!(said("statement_total=17000").contains("| is 20.00 kr. lower |"));
}

#[test]
fn the_curve_is_straight_between_its_corners_and_marks_the_band_and_the_reader() {
    let chart = chart(shown(RMU, Section::Insights, "return_c=41"));
    let points = |class| -> Vec<(i32, i32)> {
        let stroke = chart.strokes.iter().find(|stroke| stroke.class == class).unwrap();
        let point = |(x, y): (&str, &str)| (x.parse().unwrap(), y.parse().unwrap());
        stroke.points.split(' ').filter_map(|pair| pair.split_once(',')).map(point).collect()
    };
    let line = points("first");
    let band = points("band");
    let (flat, rising): (Vec<_>, Vec<_>) =
        line.iter().filter(|(x, _)| *x >= band[0].0).copied().partition(|(x, _)| *x <= band[2].0);
    assert!(flat.len() == 7 && flat.iter().all(|(_, y)| *y == flat[0].1), "{flat:?}");
    // From 33 °C to the cap, every step is the same to a tenth of a pixel.
    let steps: Vec<i32> = rising[..17].windows(2).map(|pair| pair[0].1 - pair[1].1).collect();
    assert!(steps.iter().all(|step| (step - steps[0]).abs() <= 1), "{steps:?}");
    let labels: Vec<&str> = chart.labels.iter().map(|label| &*label.text).collect();
    for text in ["16,000", "18,500", "No surcharge or bonus", "You: 41 °C"] {
        assert!(labels.contains(&text), "{labels:?}");
    }
}

#[test]
fn the_utilitys_assumptions_answer_before_anything_is_typed() {
    let section = shown(CHOOSING, Section::Switch, "");
    assert!(headline(&section).starts_with("Cheapest over 20 years | District heating |"));
    let names: Vec<String> = chart(section).legend.into_iter().map(|entry| entry.name).collect();
    assert_eq!(names, ["District heating", "Heat pump", "Gas boiler"]);
}

#[test]
fn extreme_answers_give_a_result_or_a_reason() {
    let usual = "heat_mwh=18&living_area_m2=130&return_c=40&used_mwh=8&read_on=2026-03-31&planned_on_account=9000\
        &statement_total=15000&current_heating=gas&gas_price=9&installation_cost=1&pipe_m=1&boiler_cost=1\
        &heat_pump_cost=1&electricity_price=2&loan_interest_percent=3";
    let extremes = [
        "0",
        "0.000000000000000001",
        "1",
        "30",
        "100",
        "120",
        "1000",
        "1000000",
        "1000000000",
        "1900-01-01",
        "2199-12-31",
    ];
    for source in [DATED, CHOOSING] {
        let setup = setup(source);
        for section in [Section::Forecast, Section::Statement, Section::Switch, Section::Insights] {
            let asked = setup.tariff.questions(section, &form(usual).answers(), Lang::En);
            let cases = asked.iter().flat_map(|question| extremes.map(|value| (question, value)));
            for (question, value) in cases {
                let mut form = form(usual);
                form.set(&question.name, value);
                let shown =
                    setup.further_section(section, &form, &setup.year(&form), Typing::Paused);
                assert_eq!(
                    shown.pending.is_some(),
                    shown.report.is_empty(),
                    "{}={value}",
                    question.name
                );
            }
        }
    }
}
