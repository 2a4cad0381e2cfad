//! Three ways to heat a home of 18 MWh and 130 m², under tests/data/choosing.toml.

use crate::support::*;
use varmepris::{
    Decimal, Group, HeatingOption, Lang, OptionKind, Section, Severity, Switch, Tariff,
};

fn source() -> String {
    read("tests/data/choosing.toml")
}

fn switch(tariff: &Tariff, text: &str) -> Switch {
    tariff.switch(&answers(&format!("living_area_m2=130 {text}")), Lang::En).unwrap()
}

/// Returns the costs of energy, upkeep and outlay, and the value that is left at the end.
fn costs(option: &HeatingOption) -> [String; 4] {
    let costs = option.costs;
    [costs.energy, costs.upkeep, costs.outlay, costs.value_left]
        .map(|sum| sum.decimal().normalize().to_string())
}

/// Allows a small difference, because the closed formula does not round each year's interest.
#[track_caller]
fn assert_interest(option: &HeatingOption, by_formula: &str) {
    let gap = option.costs.interest.decimal() - number(by_formula);
    assert!(gap.abs() < number("0.2"), "{}", option.costs.interest);
}

#[test]
fn the_utilitys_assumptions_give_three_options_at_once() {
    let found = switch(&parse(&source()), "heat_mwh=18");
    let [district, pump, gas] = &found.options[..] else { panic!("{found:#?}") };
    // Heat costs 13,400 a year. The outlay is 10 m of pipe and a unit, which has 5 of 25 years left.
    assert_eq!(costs(district), ["268000", "6000", "50000", "7000"]);
    // Power costs 18,000 / 3.2 × 2.00 a year. A new pump is bought after 16 years, and has 12 left.
    assert_eq!(costs(pump), ["225000", "40000", "240000", "90000"]);
    // The boiler burns 18,000 / 11 / 0.87 = 1,881 m³, and is replaced after 10 of the 20 years.
    assert_eq!(costs(gas), ["376200", "30000", "40000", "20000"]);
    // Each loan is an annuity at 4 % over the equipment's life. The interest is the payments made,
    // less the debt that they repay.
    assert_interest(district, "26856.85");
    assert_interest(pump, "62619.24");
    assert_interest(gas, "13305.26");
    for option in &found.options {
        let paid = option.running_totals[20].decimal();
        assert_eq!(paid - option.costs.value_left.decimal(), option.costs.total.decimal());
        let gap =
            option.per_year.total.decimal() * Decimal::from(20) - option.costs.total.decimal();
        assert!(gap.abs() <= number("0.5"));
    }
    // The outlay is paid at once, and the first year adds 13,400 + 300 + 4 % of 50,000.
    assert_eq!(
        district.running_totals[..2].iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["50000.00", "65700.00"]
    );
    assert!(mentions(
        &found.notes,
        "by Prøveby Fjernvarme as of 1 November 2026. Source: Made-up figures"
    ));
    assert!(!mentions(&found.notes, "not used") && found.warnings.is_empty(), "{:?}", found.notes);
    // The simple payback time is 50,000 / (18,810 + 1,500 − 13,400), rounded up.
    assert_eq!(found.current_cost.to_string(), "20310.00");
    assert_eq!(found.payback_years, Some(number("7.3")));
}

#[test]
fn the_visitors_answers_go_before_the_assumptions_which_show_as_defaults() {
    let tariff = parse(&source());
    let found = switch(&tariff, "heat_mwh=18 gas_price=5 boiler_years_left=0 loan_years=10");
    assert_eq!(costs(&found.options[2]), ["188100", "30000", "40000", "0"]);
    assert_interest(&found.options[0], "11645.47");

    let questions =
        tariff.questions(Section::Switch, &answers("heat_mwh=18 living_area_m2=130"), Lang::En);
    let price = questions.iter().find(|question| question.name == "gas_price").unwrap();
    assert_eq!(price.default.as_deref(), Some("10"));
    assert_eq!(price.group, Group::Assumption);
    assert!(!price.required);
}

#[test]
fn a_fuel_from_the_estimate_carries_over_and_no_price_is_made_up_for_it() {
    let tariff = parse(&source());
    let found = switch(&tariff, "estimate_from=gas gas_m3=2000");
    assert_eq!(found.options[2].label, "Gas boiler");
    assert_eq!(costs(&found.options[2])[0], "400000");
    let oil = answers("living_area_m2=130 estimate_from=oil oil_l=2000");
    assert_refused(tariff.switch(&oil, Lang::En), "oil_price", "is missing");
}

#[test]
fn without_assumptions_the_heat_pump_waits_for_its_prices() {
    let tariff = parse(source().split("[switch]").next().unwrap());
    let given = "heat_mwh=18 current_heating=gas gas_price=10 installation_cost=0 pipe_m=0";
    let kinds = |found: &Switch| found.options.iter().map(|option| option.kind).collect::<Vec<_>>();
    let two = switch(&tariff, given);
    assert_eq!(kinds(&two), [OptionKind::DistrictHeating, OptionKind::Current]);
    assert!(
        mentions(&two.notes, "Give the price of a heat pump")
            && mentions(&two.notes, "lasts all 20 years")
    );
    let three = switch(&tariff, &format!("{given} heat_pump_cost=100000 electricity_price=2"));
    // 18,000 / 3 × 2 × 20 + 100,000
    assert_eq!(three.options[1].costs.total.to_string(), "340000.00");
}

#[test]
fn a_home_with_a_heat_pump_is_not_offered_a_second() {
    let found = switch(&parse(&source()), "estimate_from=heat_pump electricity_kwh=6000");
    assert_eq!(found.options.len(), 2);
    assert_eq!(costs(&found.options[1]), ["240000", "40000", "120000", "30000"]);
    assert!(!mentions(&found.notes, "not used"), "{:?}", found.notes);
}

#[test]
fn a_discount_that_ends_counts_for_its_years() {
    let discount = "[[charge]]\nlabel = 'x'\namount = -1000\nyears = 5\n[payment]";
    let found = switch(&parse(&source().replace("[payment]", discount)), "heat_mwh=18");
    assert_eq!(costs(&found.options[0])[0], "263000");
}

#[test]
fn old_assumptions_are_pointed_out_to_visitor_and_author() {
    let late = day("2028-11-02");
    assert!(mentions(
        &switch(&parse(&source()).on(late), "heat_mwh=18").warnings,
        "date from 1 November 2026"
    ));
    let found =
        Tariff::check(&source().replace("120000", "120.000"), Some(late), Lang::En).diagnostics;
    let warnings: Vec<String> = found
        .into_iter()
        .filter(|one| one.severity == Severity::Warning)
        .map(|one| one.message)
        .collect();
    assert!(
        mentions(&warnings, "they are old") && mentions(&warnings, "Write 120000"),
        "{warnings:?}"
    );
}

#[test]
fn assumptions_need_a_date_a_source_and_format_2() {
    for (from, to, words) in [
        ("as_of = 2026-11-01", "", "as_of"),
        ("source = {", "# {", "source"),
        ("format = 2", "format = 1", "belongs to format 2"),
        ("lifetime_years = 16", "lifetime_years = 0", "lifetime_years"),
        ("pipe_m = 10", "pipe_m = -1", "cannot be negative"),
        ("pipe_m = 10", "heat_mwh = 10", "cannot be assumed"),
        ("[switch.gas]", "[switch.gass]", "Did you mean gas"),
    ] {
        let error = Tariff::parse(&source().replace(from, to)).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}
