//! What the calculator and the comparison show, without a browser.
#![allow(clippy::unwrap_used, reason = "helpers in tests fail by panicking")]

use std::sync::Arc;
use varmepris::{Date, Lang, Section, Tariff};
use varmepris_present::{
    calculator::{Setup, Typing},
    comparing::ComparisonState,
    field::Field,
    form::{Form, STANDARD_HOUSE},
    link::Link,
    periods::OverTime,
    report::Block,
    views::view::Audience,
};

const RMU: &str = include_str!("../../../tariffs/rmu-2024.toml");
const KOEGE: &str = include_str!("../../../tariffs/koege-2020.toml");

/// With VAT, this tariff charges 1,000 kr. a MWh, and 125 kr. for the large meter.
const SIMPLE: &str = "format = 1\nutility = 'x'\nvalid_from = 2024-01-01\nvat_percent = 25
prices_include_vat = false
[question.meter]\ntype = 'choice'\nlabel = 'Meter'\nchoices = { small = 'Small', large = 'Large' }
[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = 800
[[charge]]\nlabel = 'Meter'\nwhen = 'meter == \"large\"'\namount = 100\n";

fn setup(source: &str) -> Setup {
    Setup::new(Arc::new(Tariff::parse(source).unwrap()), Lang::En, None)
}

fn form(values: &str) -> Form {
    Link::read(values).link.form
}

fn names(fields: &[Field]) -> Vec<&str> {
    fields.iter().map(|field| &*field.name).collect()
}

#[test]
fn a_bad_answer_takes_the_total_away_at_once_and_says_why_when_the_typing_stops() {
    let setup = setup(SIMPLE);
    let priced = setup.year(&form("heat_mwh=2&meter=large"));
    assert_eq!(setup.total(&priced, Typing::Ongoing).figure, "2,125.00 kr.");

    let refused = setup.year(&form("heat_mwh=-2&meter=large"));
    let typing = setup.total(&refused, Typing::Ongoing);
    let paused = setup.total(&refused, Typing::Paused);
    assert_eq!([&*typing.figure, typing.detail.trim()], ["–", ""]);
    assert_eq!([&*paused.figure, &*paused.detail], ["–", "Correct: Heat use."]);
    assert_eq!(setup.year_report(&refused, Typing::Paused), []);
}

#[test]
fn a_total_that_is_not_the_visitors_own_says_so() {
    let setup = setup(RMU);
    let whose = |form: &Form| setup.whose_total(&setup.year(form), form);
    let mut house = Form::default();
    assert_eq!(whose(&house), "An example. Type your own figures.");
    house.choose_home(STANDARD_HOUSE);
    assert_eq!(whose(&house), "An estimate for a standard house.");
    assert_eq!(whose(&form("living_area_m2=99")), "Example figures for: Heat use.");
    assert_eq!(whose(&form("heat_mwh=20&living_area_m2=99")).trim(), "");
}

#[test]
fn a_page_gets_the_sections_that_it_names_and_the_tariff_has() {
    let titles = |source, sections: &str| -> Vec<Section> {
        let setup = Setup { sections: Some(sections.into()), ..setup(source) };
        setup
            .fold_groups(Audience::Customers)
            .into_iter()
            .flat_map(|group| group.folds)
            .filter_map(|fold| fold.section)
            .collect()
    };
    assert_eq!(titles(RMU, "statement,connect nonsense"), [Section::Statement, Section::Connect]);
    assert_eq!(titles(SIMPLE, "statement,connect"), [Section::Statement]);
}

#[test]
fn hiding_the_bill_keeps_its_warnings() {
    let setup = Setup { sections: Some("prices".into()), ..setup(RMU) };
    // This is a figure in kWh that was typed as MWh.
    let report =
        setup.year_report(&setup.year(&form("heat_mwh=18100&living_area_m2=130")), Typing::Paused);
    assert!(matches!(report[..], [Block::Warning(_)]), "{report:?}");
}

#[test]
fn a_doubt_stands_at_its_field_and_by_the_total_once_the_typing_stops() {
    let setup = setup(RMU);
    let form = form("heat_mwh=181&living_area_m2=130");
    let year = setup.year(&form);
    let doubt = year.questionnaire.field("heat_mwh").unwrap().doubt.clone().unwrap();
    assert_eq!(doubt.offer.unwrap().value, "18.1");
    let warning = Block::Warning(doubt.message);
    for typing in [Typing::Paused, Typing::Ongoing] {
        let plan = setup.further_section(Section::Instalments, &form, &year, typing).report;
        assert_eq!(
            [&setup.year_report(&year, typing), &plan].map(|report| report.contains(&warning)),
            [typing == Typing::Paused; 2]
        );
    }
}

#[test]
fn an_answer_that_is_out_of_sight_casts_no_doubt() {
    let setup = setup(include_str!("../../../tariffs/roedovre-2024.toml"));
    let year = setup.year(&form("customer_type=other&heat_mwh=600&living_area_m2=130"));
    assert!(year.questionnaire.fields.iter().all(|field| field.doubt.is_none()));
    assert_eq!(year.bill().unwrap().warnings, [""; 0]);
}

#[test]
fn a_choice_offers_no_blank_once_it_is_made() {
    let options = |values| -> Vec<(String, bool)> {
        let year = setup(SIMPLE).year(&form(values));
        let options = year.questionnaire.field("meter").unwrap().options(Lang::En);
        options.into_iter().map(|option| (option.label, option.is_selected)).collect()
    };
    assert_eq!(options("meter=large"), [("Small".into(), false), ("Large".into(), true)]);
    assert_eq!(options("meter=")[0], ("Choose …".into(), true));
}

#[test]
fn a_comparison_asks_every_tariffs_questions_once() {
    let tariffs = [RMU, KOEGE].map(|source| Tariff::parse(source).unwrap());
    let state =
        ComparisonState::new(None, &tariffs, &form("heat_mwh=x"), None, Lang::En).questionnaire;
    let asked = names(&state.fields);
    for name in ["heat_mwh", "living_area_m2", "price_agreement"] {
        assert_eq!(asked.iter().filter(|other| **other == name).count(), 1, "{name}");
    }
    assert!(state.fields.iter().all(|field| field.error.is_some() == (field.name == "heat_mwh")));
}

fn dated(today: &str) -> Setup {
    Setup { today: Date::parse(today), ..setup(include_str!("../../../tests/data/dated.toml")) }
}

#[test]
fn announced_prices_stand_by_todays_until_they_take_over() {
    let shown = |today, values| {
        let setup = dated(today);
        let form = form(values);
        let year = setup.year(&form);
        let OverTime { announced, chart } = setup.over_time(&year, &form);
        let marked = chart.unwrap().rows.iter().position(|row| row.is_marked).unwrap();
        (
            setup.total(&year, Typing::Paused).figure,
            announced,
            marked,
            setup.heading(&year.about, &form, None).warning,
        )
    };
    let announced = "From 1 January 2027: 16,716.88 kr., 1,008.13 kr. more";
    assert_eq!(shown("2026-12-31", ""), ("15,708.75 kr.".into(), announced.into(), 1, "".into()));
    assert_eq!(shown("2027-01-01", ""), ("16,716.88 kr.".into(), "".into(), 2, "".into()));
    let (total, _, _, warning) = shown("2027-01-01", "prices-on=2025-05-05");
    assert!(total == "15,000.00 kr." && warning.contains("earlier prices"), "{warning}");
}

#[test]
fn todays_period_is_picked_as_no_day_and_one_period_is_no_choice() {
    let options =
        |setup: Setup| setup.period_options(&setup.year(&form("prices-on=1.3.2027")).about);
    let picked: Vec<_> =
        options(dated("2026-12-21")).into_iter().map(|one| (one.value, one.is_selected)).collect();
    assert_eq!(
        picked,
        [("2025-01-01".into(), false), ("".into(), false), ("2027-01-01".into(), true)]
    );
    assert_eq!(options(setup(SIMPLE)), []);
    assert_eq!(
        setup(SIMPLE).heading(setup(SIMPLE).tariff.about(), &Form::default(), None).period,
        "Prices from 1 January 2024"
    );
    assert_eq!(Link::read("prices-on=soon").dropped, ["prices-on=soon"]);
}

#[test]
fn the_statement_names_its_year_before_anything_is_answered() {
    let year = |today| {
        let setup = dated(today);
        let form = form("");
        let mut shown =
            setup.further_section(Section::Statement, &form, &setup.year(&form), Typing::Paused);
        let first = shown.fields.remove(0);
        assert_eq!(first.name, "statement_year");
        first.effective().to_owned()
    };
    assert_eq!(year("2027-02-01"), "2026");
    // The file's first year is still running, so the visitor must say that it is theirs.
    assert_eq!(year("2025-03-01"), "");
}

/// Prices 10 MWh on 1 June 2024, under `SIMPLE` with these dated `prices` for heat and `more` charges.
fn over_time(prices: &str, more: &str) -> OverTime {
    let text = SIMPLE.replace("= 1\n", "= 2\n").replace("800", &format!("{{ {prices} }}")) + more;
    let setup = Setup { today: Date::parse("2024-06-01"), ..setup(&text) };
    let form = form("heat_mwh=10&meter=small");
    setup.over_time(&setup.year(&form), &form)
}

#[test]
fn an_announcement_may_be_of_less_of_no_change_or_of_a_price_that_needs_more_answers() {
    let lower = over_time("2024-01-01 = 800, 2025-01-01 = 720", "");
    assert_eq!(lower.announced, "From 1 January 2025: 9,000.00 kr., 1,000.00 kr. less");
    let from_2025 = |charge| {
        let more = format!("[[charge]]\nlabel = 'New'\nvalid_from = 2025-01-01\n{charge}");
        over_time("2024-01-01 = 800", &more).announced
    };
    assert_eq!(
        from_2025("when = 'meter == \"large\"'\namount = 5"),
        "From 1 January 2025: 10,000.00 kr., unchanged"
    );
    assert_eq!(
        from_2025("per = 'volume_m3'\nprice = 5"),
        "From 1 January 2025: new prices, which need more answers"
    );
}

#[test]
fn the_chart_of_many_periods_keeps_each_new_year_and_the_days_own() {
    let quarter = |n| format!("{}-{:02}-01 = {}", 2024 + n / 4, 1 + n % 4 * 3, 800 + 8 * n);
    let chart = over_time(&(0..12).map(quarter).collect::<Vec<_>>().join(", "), "").chart.unwrap();
    let days: Vec<_> = chart.rows.iter().map(|row| (&*row.label, row.is_marked)).collect();
    assert_eq!(
        days,
        [
            ("From 1 January 2024", false),
            ("From 1 April 2024", true),
            ("From 1 January 2025", false),
            ("From 1 January 2026", false),
            ("From 1 October 2026", false),
        ]
    );
}
