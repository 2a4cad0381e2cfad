//! What the calculator and the comparison show, without a browser.
#![allow(clippy::unwrap_used, reason = "helpers in tests fail by panicking")]

use std::sync::Arc;
use varmepris::{Date, Lang, Section, Tariff};
use varmepris_present::{
    calculator::{Setup, YearAnswer},
    comparing::ComparisonState,
    field::Field,
    form::{Form, STANDARD_HOUSE},
    link::Link,
    periods::{OverTime, Span},
    questionnaire::Typing,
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

fn answer(setup: &Setup, form: &Form, typing: Typing) -> YearAnswer {
    setup.year_answer(&setup.year(form), form, typing)
}

fn names(fields: &[Field]) -> Vec<&str> {
    fields.iter().map(|field| &*field.name).collect()
}

#[test]
fn a_bad_answer_takes_the_total_away_at_once_and_says_why_when_the_typing_stops() {
    let setup = setup(SIMPLE);
    let priced = answer(&setup, &form("heat_mwh=2&meter=large"), Typing::Ongoing);
    assert_eq!(priced.headline.figure, "2,125 kr.");

    let refused = form("heat_mwh=-2&meter=large");
    let typing = answer(&setup, &refused, Typing::Ongoing).headline;
    let YearAnswer { headline: paused, working } = answer(&setup, &refused, Typing::Paused);
    assert_eq!([&*typing.figure, typing.detail.trim()], ["–", ""]);
    assert_eq!(
        [&*paused.figure, &*paused.detail],
        ["–", "Correct “Heat use”, and we will carry on."]
    );
    assert_eq!(working, []);
}

#[test]
fn the_headline_has_whole_kroner_and_the_bill_the_oere() {
    // 2.1235 MWh × 1,000 is 2,123.50, and a twelfth of that 176.96.
    let YearAnswer { headline, working } =
        answer(&setup(SIMPLE), &form("heat_mwh=2.1235&meter=small"), Typing::Paused);
    assert_eq!(
        [&*headline.figure, &*headline.per, &*headline.detail],
        ["2,124 kr.", "a year", "177 kr. a month, incl. VAT"]
    );
    let Block::Table(bill) = &working[0] else { panic!("{working:?}") };
    assert_eq!(bill.rows.last().unwrap().cells, ["2,123.50"]);
}

#[test]
fn the_picture_divides_the_total_into_use_and_fixed_charges() {
    let setup = setup(RMU);
    let form = form("heat_mwh=18.1&living_area_m2=130");
    let bar = setup.shares(&setup.year(&form), &form).unwrap();
    // 18.1 × 700 is 12,670, which is 74 % of 17,020. The rest is 130 × 26.25 + 937.50.
    assert_eq!(
        (&*bar.first.amount, &*bar.second.amount, bar.first_percent),
        ("12,670 kr.", "4,350 kr.", 74)
    );
}

#[test]
fn a_total_that_is_not_the_visitors_own_says_so() {
    let setup = setup(RMU);
    let whose = |form: &Form| answer(&setup, form, Typing::Paused).headline.label;
    let mut house = Form::default();
    assert_eq!(whose(&house), "An example. Type your own figures.");
    house.choose_home(STANDARD_HOUSE);
    assert_eq!(whose(&house), "A standard house pays");
    let mut own_area = form("living_area_m2=99");
    assert_eq!(whose(&own_area), "With an example for the heat use.");
    own_area.choose_home(STANDARD_HOUSE);
    assert_eq!(whose(&own_area), "With a standard home's heat use, you pay");
    assert_eq!(whose(&form("heat_mwh=20&living_area_m2=99")), "Your price");
}

#[test]
fn a_page_gets_the_sections_that_it_names_and_the_tariff_has() {
    let titles = |source, sections: &str| -> Vec<Section> {
        let setup = Setup { sections: Some(sections.into()), ..setup(source) };
        setup.folds(Audience::Customers).into_iter().filter_map(|fold| fold.section).collect()
    };
    assert_eq!(titles(RMU, "statement,connect nonsense"), [Section::Statement, Section::Connect]);
    assert_eq!(titles(SIMPLE, "statement,connect"), [Section::Statement]);
}

#[test]
fn hiding_the_bill_keeps_its_warnings() {
    let setup = Setup { sections: Some("prices".into()), ..setup(RMU) };
    // This is a figure in kWh that was typed as MWh.
    let shown = answer(&setup, &form("heat_mwh=18100&living_area_m2=130"), Typing::Paused);
    assert_eq!((shown.headline.caveats.len(), shown.working), (1, vec![]));
}

#[test]
fn a_doubt_stands_at_its_field_and_by_the_total_once_the_typing_stops() {
    let setup = setup(RMU);
    let form = form("heat_mwh=181&living_area_m2=130");
    let year = setup.year(&form);
    let doubt = year.questionnaire.field("heat_mwh").unwrap().doubt.clone().unwrap();
    assert_eq!(doubt.offer.unwrap().value, "18.1");
    let warning = "Check “Heat use”. The figure looks unusual.".to_owned();
    for typing in [Typing::Paused, Typing::Ongoing] {
        let plan = setup.further_section(Section::Instalments, &form, &year, typing).report;
        let by_total = answer(&setup, &form, typing).headline.caveats.contains(&warning);
        let by_plan = plan.contains(&Block::Warning(warning.clone()));
        assert_eq!([by_total, by_plan], [typing == Typing::Paused; 2]);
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
            answer(&setup, &form, Typing::Paused).headline.figure,
            announced,
            marked,
            setup.heading(&year.about, &form, Span::PickedPeriod).warning,
        )
    };
    // From 15,708.75 to 16,716.88 is 1,008.13 a year, which is 84.01 a month and 6.4 %.
    let announced = "From 1 January 2027, the price rises by 84 kr. a month (6\u{a0}%).";
    assert_eq!(shown("2026-12-31", ""), ("15,709 kr.".into(), announced.into(), 1, "".into()));
    assert_eq!(shown("2027-01-01", ""), ("16,717 kr.".into(), "".into(), 2, "".into()));
    let (total, _, _, warning) = shown("2027-01-01", "prices-on=2025-05-05");
    assert!(total == "15,000 kr." && warning.contains("earlier prices"), "{warning}");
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
        setup(SIMPLE)
            .heading(setup(SIMPLE).tariff.about(), &Form::default(), Span::PickedPeriod)
            .period,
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
    assert_eq!(
        lower.announced,
        "From 1 January 2025, the price falls by 83 kr. a month (10\u{a0}%)."
    );
    // The second change is set against the first: 12,000 to 10,800.
    let up_and_down = over_time("2024-01-01 = 800, 2025-01-01 = 960, 2026-01-01 = 864", "");
    assert!(
        up_and_down.announced.ends_with("2026, the price falls by 100 kr. a month (10\u{a0}%).")
    );
    let tiny = over_time("2024-01-01 = 800, 2025-01-01 = 800.10", "");
    assert_eq!(tiny.announced, "From 1 January 2025, the price is all but the same.");
    let from_2025 = |charge| {
        let more = format!("[[charge]]\nlabel = 'New'\nvalid_from = 2025-01-01\n{charge}");
        over_time("2024-01-01 = 800", &more).announced
    };
    assert_eq!(
        from_2025("when = 'meter == \"large\"'\namount = 5"),
        "The new rates from 1 January 2025 do not change your price."
    );
    assert_eq!(
        from_2025("per = 'volume_m3'\nprice = 5"),
        "New prices come on 1 January 2025. We need to know more about your home to work them out."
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
