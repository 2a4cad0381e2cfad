//! A visitor's own prices, which are the only way in where the utility has no tariff here.

use crate::day;
use std::sync::Arc;
use varmepris::{Lang, Section};
use varmepris_present::{
    calculator::Setup, catalogue::own_prices, form::Form, link::Link, periods::Span,
    questionnaire::Typing, report::Block,
};

const TODAY: &str = "2026-12-25";
/// This home costs 18.1 × 720 + 130 × 25 + 800 = 17,082.
const PRICES: &str =
    "heat_mwh=18.1&living_area_m2=130&heat_price=720&area_price=25&yearly_price=800";

fn setup(today: &str) -> Setup {
    Setup::new(Arc::new(own_prices(day(today), Lang::En).unwrap()), Lang::En, Some(day(today)))
}

/// Opens a link as the site does.
fn opened(link: &str) -> Form {
    let mut form = Link::read(link).link.form;
    form.follow_own_prices(day(TODAY), Lang::En);
    form
}

fn total(form: &Form) -> String {
    setup(TODAY).year(form).result.unwrap().total.to_string()
}

fn type_in(form: &mut Form, name: &str, text: &str) {
    let field = setup(TODAY).year(form).questionnaire.field(name).unwrap().clone();
    form.type_in(&field, text, Lang::En);
    form.follow_own_prices(day(TODAY), Lang::En);
}

#[test]
fn the_further_lines_of_a_real_bill_are_counted() {
    let with = |more: &str| total(&opened(&format!("{PRICES}&{more}")));
    // 450 m³ × 6, 12 kW × 100 and 1,500.
    let lines = "more_lines=true&water_price=6&water_m3=450&capacity_price=100&capacity_kw=12&other_yearly_price=1500";
    assert_eq!(with(lines), "22482.00");
    assert_eq!(with("temperature_line=surcharge&temperature_amount=400"), "17482.00");
    assert_eq!(with("temperature_line=bonus&temperature_amount=400"), "16682.00");
    // Five degrees at 1 % of 13,032.
    let rule = "temperature_limit=35&temperature_percent=1";
    assert_eq!(with(&format!("temperature_line=return&return_c=40&{rule}")), "17733.60");
    assert_eq!(with(&format!("temperature_line=cooling&cooling_c=40&{rule}")), "17082.00");
    assert_eq!(
        with(&format!("temperature_line=cooling&cooling_c=40&temperature_bonus=true&{rule}")),
        "16430.40"
    );
}

#[test]
fn all_four_tools_answer() {
    let figure = |section, more: &str| {
        let setup = setup(TODAY);
        let form = opened(&format!("{PRICES}&{more}"));
        let shown = setup.further_section(section, &form, &setup.year(&form), Typing::Paused);
        let Some(Block::Headline(headline)) = shown.report.first() else { panic!("{shown:?}") };
        headline.figure.clone()
    };
    assert_eq!(figure(Section::Statement, "statement_total=17082"), "agrees with ours");
    let whole_year =
        "used_mwh=18.1&first_read_on=2025-12-20&read_on=2026-12-20&planned_on_account=15000";
    assert_eq!(figure(Section::Forecast, whole_year), "about 2,100 kr.");
    // (1,900 × 11.10 + 1,760 − 17,082 − 430) / 12
    assert_eq!(figure(Section::Switch, "current_heating=gas&gas_m3=1900"), "about 440 kr.");
    let rule = "temperature_line=return&temperature_limit=35&temperature_percent=1&return_c=40";
    // 5 % of 13,032 is 651.60.
    assert_eq!(figure(Section::Insights, rule), "652 kr.");
    assert_eq!(figure(Section::Insights, ""), "perhaps something");
}

#[test]
fn the_prices_unit_follows_the_heats_but_a_released_link_stays_per_mwh() {
    let mut form = opened("living_area_m2=130&area_price=25&yearly_price=800");
    type_in(&mut form, "heat_mwh", "65.16");
    type_in(&mut form, "heat_price", "200");
    let heat = setup(TODAY).year(&form).questionnaire.field("heat_mwh").unwrap().clone();
    form.change_heat_unit(&heat, "heat_gj", Lang::En);
    form.follow_own_prices(day(TODAY), Lang::En);
    assert_eq!(total(&form), "17082.00");
    let year = setup(TODAY).year(&form);
    assert_eq!(year.questionnaire.field("heat_price").unwrap().label, "Price per GJ of heat");

    let mut released = opened(&PRICES.replace("heat_mwh=18.1", "heat_gj=65.16"));
    assert_eq!(total(&released), "17082.00");
    type_in(&mut released, "heat_price", "720");
    assert_eq!(total(&released), "17082.00");
}

#[test]
fn a_kept_link_says_when_its_prices_were_typed() {
    let heading = |today, form: &Form| {
        let setup = setup(today);
        setup.heading(setup.tariff.about(), form, Span::PickedPeriod)
    };
    let mut form = opened(PRICES);
    assert!(heading(TODAY, &form).warning.contains("how old"));
    type_in(&mut form, "heat_price", "730");
    let kept = Link::read(&Link { form, ..Link::default() }.write()).link.form;
    assert_eq!(heading(TODAY, &kept).warning, "");
    let next_year = heading("2027-02-01", &kept);
    assert_eq!(next_year.period, "You typed these prices on 25 December 2026");
    assert!(next_year.warning.contains("in another year"));
}

#[test]
fn three_prices_from_a_bill_give_its_total() {
    let tariff = own_prices(day(TODAY), Lang::En).unwrap();
    let bill = |prices: &str| {
        let text = format!("heat_mwh=18.1 living_area_m2=130 {prices}");
        let answers: Vec<_> = text.split(' ').filter_map(|pair| pair.split_once('=')).collect();
        tariff.bill(&answers, Lang::En).map(|bill| (bill.total.to_string(), bill.warnings.len()))
    };
    // 18.1 × 720 + 130 × 25 + 800
    for prices in [
        "heat_price=720 area_price=25 yearly_price=800",
        "heat_price=0.72 heat_price_per=kwh area_price=25 yearly_price=800",
        "heat_price=200 heat_price_per=gj area_price=25 yearly_price=800",
        "heat_price=576 area_price=20 yearly_price=640 prices_without_vat=true",
    ] {
        assert_eq!(bill(prices), Ok(("17082.00".to_owned(), 0)), "{prices}");
    }
    // These slips get a warning each: a price for a kWh, and a price for the whole area.
    assert_eq!(bill("heat_price=0.72 area_price=3250 yearly_price=0").unwrap().1, 2);
    assert_eq!(bill("").unwrap_err().problems.len(), 3);
}
