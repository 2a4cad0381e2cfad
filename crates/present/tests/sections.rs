//! What the sections under the yearly price show, without a browser.
#![allow(clippy::unwrap_used, clippy::panic, reason = "helpers in tests fail by panicking")]

use std::sync::Arc;
use varmepris::{Date, Group, Lang, Section, Tariff};
use varmepris_present::{
    calculator::Setup, chart::LineChart, folds::audience_of, form::Form, further::FurtherSection,
    link::Link, questionnaire::Typing, report::Block,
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

fn caveats(section: &FurtherSection) -> String {
    let Some(Block::Headline(headline)) = section.report.first() else { panic!("{section:?}") };
    [&*headline.caveats.join(" "), &headline.footnote].join(" ")
}

fn names_in(section: &FurtherSection, group: Group) -> Vec<&str> {
    section.fields.iter().filter(|field| field.group == group).map(|field| &*field.name).collect()
}

#[test]
fn a_heat_that_was_typed_before_an_estimate_was_chosen_blocks_no_section() {
    let values = "heat_mwh=18&living_area_m2=130&estimate_from=oil&oil_l=2000";
    for section in Tariff::parse(CHOOSING).unwrap().sections() {
        let fields = shown(CHOOSING, section, values).fields;
        assert!(fields.iter().all(|field| field.name != "heat_mwh"), "{section:?}");
    }
    let switch = shown(CHOOSING, Section::Switch, values);
    assert!(headline(&switch).contains("cheaper than your oil boiler"), "{switch:?}");
}

#[test]
fn each_tool_asks_for_all_that_it_needs_and_shows_no_example() {
    for (section, values, main) in [
        (
            Section::Switch,
            "current_heating=oil",
            &["current_heating", "oil_l", "living_area_m2"][..],
        ),
        (Section::Forecast, "", &["used_mwh", "read_on", "planned_on_account", "living_area_m2"]),
        (
            Section::Statement,
            "",
            &["statement_year", "heat_mwh", "living_area_m2", "statement_total", "paid_on_account"],
        ),
        (Section::Insights, "", &["heat_mwh", "living_area_m2", "return_c", "supply_c"]),
    ] {
        let shown = shown(DATED, section, values);
        assert_eq!(names_in(&shown, Group::Main), main);
        assert!(shown.fields.iter().all(|field| !field.is_numeric() || field.text.is_empty()));
    }
}

#[test]
fn someone_with_a_boiler_gets_the_choice_of_heating_first() {
    let first = |values| setup(RMU).folds(audience_of(&form(values)))[0].name();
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
    let total = setup.year_answer(&setup.year(&form), &form, Typing::Paused).headline;
    assert_eq!(
        [total.figure, total.detail],
        ["about 17,000 kr.", "about 1,420 kr. a month, incl. VAT"]
    );
}

#[test]
fn a_forecast_says_what_is_owed_that_it_fits_or_that_it_is_too_early() {
    // The year comes to 16,617.48, between 15,111.08 and 18,123.88.
    let said = |more: &str| {
        headline(&shown(
            DATED,
            Section::Forecast,
            &format!("used_mwh=7.2&living_area_m2=130&{more}"),
        ))
    };
    let with = |planned| said(&format!("read_on=31.3.2027&planned_on_account={planned}"));
    assert_eq!(
        with("14000"),
        "You will probably owe | about 2,600 kr. | Probably between 1,110 kr. and 4,100 kr."
    );
    assert_eq!(
        with("20000"),
        "You will probably get back | about 3,400 kr. | Probably between 1,880 kr. and 4,900 kr."
    );
    assert_eq!(
        with("16500"),
        "Your instalments | look about right | Probably between 1,390 kr. back and 1,620 kr. to pay."
    );
    assert_eq!(
        with(""),
        "The year will probably come to | about 16,600 kr. | Probably between 15,100 kr. and 18,100 kr."
    );
    assert!(said("read_on=31.1.2027").contains("Too early to tell"));
}

#[test]
fn a_forecast_advises_only_where_the_whole_range_agrees_and_has_one_figure_at_the_end() {
    let advises = |values: &str| {
        let values = format!("living_area_m2=130&return_c=30&read_on=31.3.2027&{values}");
        format!("{:?}", shown(DATED, Section::Forecast, &values).report)
            .contains("the last instalment")
    };
    assert!(!advises("used_mwh=6.873&planned_on_account=16717"));
    assert!(advises("used_mwh=6.873&planned_on_account=19000"));
    // The standard house costs 15,708.75 in 2026.
    let last_day = "living_area_m2=130&used_mwh=18.1&read_on=31.12.2026&planned_on_account=15000";
    assert_eq!(
        headline(&shown(DATED, Section::Forecast, last_day)),
        "You will probably owe | about 710 kr. | "
    );
}

#[test]
fn an_example_area_is_owned_up_to_or_asked_for() {
    let with = |planned| {
        shown(
            DATED,
            Section::Forecast,
            &format!("used_mwh=7.2&read_on=31.3.2027&planned_on_account={planned}"),
        )
    };
    assert!(caveats(&with(9000)).contains("an example: living area 130 m²"));
    assert_eq!(with(16500).pending.unwrap(), "Fill in “Living area” to get your answer here.");
    let standard = "estimate_from=none&heat_mwh=18.1&living_area_m2=130&statement_total=15000";
    assert!(caveats(&shown(DATED, Section::Statement, standard)).contains("a standard home"));
}

#[test]
fn the_forecast_keeps_its_own_figures_and_unit() {
    let section =
        shown(DATED, Section::Forecast, "heat_mwh=20&reading_start=1&reading_end=9&used_kwh=");
    assert!(section.fields[0].name == "used_kwh" && section.fields[0].has_choice_of_unit());
    assert_eq!(
        section.pending.unwrap(),
        "Fill in “Used so far” and “Read on” to get your answer here."
    );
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
    let said = |values| {
        headline(&shown(
            RMU,
            Section::Statement,
            &format!("heat_mwh=18.1&living_area_m2=130&{values}"),
        ))
    };
    let no_home = shown(RMU, Section::Statement, "statement_total=17020");
    assert_eq!(
        no_home.pending.unwrap(),
        "Fill in “Heat use” and “Living area” to get your answer here."
    );
    assert!(said("").starts_with("The period's heating incl. VAT | 17,020 kr."));
    assert!(said("paid_on_account=18000").starts_with("You get back | 980 kr."));
    assert!(said("statement_total=17020").contains("| agrees with ours |"));
    assert!(said("statement_total=17000").contains("| is 20 kr. lower |"));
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
fn a_year_without_prices_is_said_first_and_gets_no_verdict() {
    for (source, year) in [(RMU, 2025), (DATED, 2024)] {
        let values =
            format!("statement_year={year}&heat_mwh=18&living_area_m2=130&paid_on_account=17000");
        let shown = shown(source, Section::Statement, &values);
        assert!(headline(&shown).starts_with(&format!("We do not have the prices for | {year} |")));
        assert_eq!(
            names_in(&shown, Group::Main),
            ["statement_year", "statement_total", "paid_on_account"]
        );
        assert!(
            !format!("{shown:?}").contains("You owe")
                && !format!("{shown:?}").contains("You get back")
        );
        assert!(format!("{:?}", shown.closing).contains("energianke.dk"));
    }
}

#[test]
fn a_statement_that_differs_from_a_running_year_is_asked_for_its_year() {
    let running = RMU.replace("2024-", "2027-");
    let said = |values| {
        let values = format!("heat_mwh=18.1&living_area_m2=130&paid_on_account=9000&{values}");
        format!("{:?}", shown(&running, Section::Statement, &values))
    };
    for differing in ["statement_total=17000", "statement_line_1=9000"] {
        let unchosen = said(differing);
        assert!(unchosen.contains("Which year is the statement for?"), "{unchosen}");
        assert!(!unchosen.contains("You owe") && !unchosen.contains("is 20 kr. lower"));
    }
    assert!(said("statement_total=17000&statement_year=2027").contains("is 20 kr. lower"));
    assert!(said("statement_total=17020").contains("agrees with ours"));
}

#[test]
fn the_cooling_always_has_an_answer() {
    let said = |source, values| headline(&shown(source, Section::Insights, values));
    assert!(said(RMU, "").starts_with(
        "To answer, we need | the return temperature | The surcharge begins at 32.5 °C."
    ));
    // The cap is 10 % of 18.1 × 700.
    assert!(said(RMU, "return_c=55").contains("of 32.5 °C, you save | 1,267 kr."));
    assert!(said(RMU, "return_c=30").contains("The bonus begins at 27.5 °C."));
    assert!(said(DATED, "return_c=30").contains("| nothing | Your cooling is so good"));
    assert!(said(CHOOSING, "").contains("| nothing | Your price does not depend"));
}

#[test]
fn the_choice_of_heating_gives_the_month_first_and_its_bars_agree_with_its_verdict() {
    let section = shown(CHOOSING, Section::Switch, "gas_m3=1881&living_area_m2=130");
    // (18,810 + 1,500 − 13,400.60 − 300) / 12
    assert_eq!(
        headline(&section),
        "With district heating, you save | about 550 kr. | Over 20 years, with the outlay, \
         district heating is cheaper than your gas boiler. A heat pump costs more."
    );
    let Block::Table(bars) = &section.report[1] else { panic!("{section:?}") };
    let lengths: Vec<usize> = bars.rows.iter().map(|row| row.bar.unwrap().percent).collect();
    assert!(lengths[0] < lengths[1] && lengths[0] < lengths[2], "{lengths:?}");
    assert!(caveats(&section).contains("the utility's assumptions"));
}

#[test]
fn a_typical_cost_is_marked_and_stays_in_its_place_when_it_is_changed() {
    let price = |values: &str| {
        let mut fields =
            shown(DATED, Section::Switch, &format!("current_heating=gas&{values}")).fields;
        fields.retain(|field| field.name == "gas_price");
        let field = fields.remove(0);
        (field.group, field.is_typical, field.effective().to_owned())
    };
    assert_eq!(price(""), (Group::Assumption, true, "11.1".into()));
    assert_eq!(price("gas_price=13"), (Group::Assumption, false, "13".into()));
}

#[test]
fn a_standard_homes_heat_does_not_go_before_the_visitors_fuel() {
    let fuel = "current_heating=gas&gas_m3=1100&living_area_m2=130";
    let alone = shown(DATED, Section::Switch, fuel);
    let after_house =
        shown(DATED, Section::Switch, &format!("{fuel}&estimate_from=none&heat_mwh=18.1"));
    assert_eq!(headline(&after_house), headline(&alone));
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

#[test]
fn the_statement_tool_of_an_estimate_asks_nothing_and_says_why() {
    let estimate = include_str!("../../../tariffs/estimated/kredsloeb.toml");
    for values in ["", "heat_mwh=18.1&statement_total=17000", "statement_year=2025"] {
        let section = shown(estimate, Section::Statement, values);
        assert!(section.fields.is_empty(), "{values}");
        let answer = headline(&section);
        assert!(answer.contains("We do not have the exact prices"), "{answer}");
        assert!(answer.ends_with("Use the prices on your bill."), "{answer}");
    }
}
