//! Whether to switch, from no more than a fuel, its amount and the area.
//!
//! 1,800 m³ of gas in an old boiler gives 1,800 × 11 × 0.87 = 17.226 MWh.

use crate::support::*;
use varmepris::{Lang, Money, OptionKind, Outcome, Section, Severity, Switch, Tariff};

const GAS_HOME: &str = "current_heating=gas gas_m3=1800 living_area_m2=130 typical=true";
/// The home pays 17.226 × 500 + 2,000 = 10,613 a year here.
const PLAIN: &str = "format = 3\nutility = 'x'\nvalid_from = 2026-01-01\nvat_percent = 25\n\
    prices_include_vat = true\n[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = 500\n\
    [[charge]]\nlabel = 'Fixed'\namount = 2000\n";

fn switch(tariff: &Tariff, text: &str) -> Switch {
    tariff.switch(&answers(text), Lang::En).unwrap_or_else(|error| panic!("{error}"))
}

fn gas_home(source: &str, more: &str) -> Switch {
    switch(&parse(source).on(day("2026-01-01")), &format!("{GAS_HOME} {more}"))
}

fn whole(amount: Money) -> String {
    amount.decimal().round().to_string()
}

fn totals(found: &Switch) -> Vec<String> {
    found.options.iter().map(|option| whole(option.costs.total)).collect()
}

fn outcomes(found: &Switch) -> Vec<Outcome> {
    found.verdicts.iter().map(|verdict| verdict.outcome).collect()
}

#[test]
fn the_fuel_gives_the_heat_so_that_all_options_are_for_one_home() {
    let given = "current_heating=gas gas_m3=1100 gas_price=13 unlisted_connection_cost=20000 \
        installation_cost=0 living_area_m2=130";
    // 10.527 × 685 + 130 × 30.625 + 825 + 20,000 / 20, against 1,100 × 13.
    for more in ["", "estimate_from=area built_year=1960"] {
        let found = switch(&current("fjernvarme-horsens"), &format!("{given} {more}"));
        let yearly: Vec<_> =
            found.options.iter().map(|one| one.per_year.total.to_string()).collect();
        assert_eq!(yearly, ["13017.25", "14300.00"]);
        assert_eq!(outcomes(&found), [Outcome::Cheaper]);
    }
    let typed = switch(&current("fjernvarme-horsens"), &format!("{given} heat_mwh=18.1"));
    assert!(mentions(&typed.warnings, "one and the same home"));
}

#[test]
fn typical_costs_give_three_options_a_month_and_two_break_evens() {
    let found = gas_home(PLAIN, "");
    // District heating: 20 × (10,613 + 430) + 21,800 × 20/25.
    // The pump: 20 × (5,220 kWh × 1.70 + 2,120) + 94,200 × 20/16.
    // Gas: 10 × 19,980 + 10 × 19,980 × 87/97 + 20 × 1,760 + 35,500 / 2.
    assert_eq!(totals(&found), ["238300", "337630", "431952"]);
    // (19,980 + 1,760 − 10,613 − 430) / 12
    assert_eq!(found.saving_per_month.to_string(), "891.42");
    assert_eq!(found.monthly_outcome, Outcome::Cheaper);
    assert!(found.connection_is_open && found.payback_years.is_none());
    assert_eq!(outcomes(&found), [Outcome::DependsOnConnection; 2]);
    assert_eq!(whole(found.break_even_connection.unwrap()), "193652");
    // 1.70 − (337,630 − 238,300) / (20 × 5,220) is 0.7486.
    assert_eq!(found.break_even_electricity_price, Some(number("0.74")));
    assert!(mentions(&found.notes, "technology catalogue") && found.warnings.is_empty());
}

#[test]
fn connecting_at_the_break_even_costs_what_keeping_the_boiler_does() {
    for loan in ["", "loan_interest_percent=5", "loan_interest_percent=4 loan_years=30"] {
        let most = gas_home(PLAIN, loan).break_even_connection.unwrap();
        let found = gas_home(PLAIN, &format!("{loan} unlisted_connection_cost={most}"));
        let gap = found.options[0].costs.total.decimal() - found.options[2].costs.total.decimal();
        assert!(gap.abs() < number("0.5"), "{loan}: {gap}");
        assert_eq!(found.verdicts[1].outcome, Outcome::AboutTheSame);
    }
    assert_eq!(gas_home(PLAIN, "gas_price=3").break_even_connection, None);
}

#[test]
fn a_difference_that_typical_costs_cannot_settle_is_about_the_same() {
    // District heating is 19,330 under the pump, and a tenth of the pump's costs is 33,763.
    let typical = gas_home(PLAIN, "unlisted_connection_cost=80000");
    assert_eq!(outcomes(&typical), [Outcome::AboutTheSame, Outcome::Cheaper]);
    let own = "electricity_price=1.70 heat_pump_cost=94200 heat_pump_upkeep=2120";
    let settled = gas_home(PLAIN, &format!("unlisted_connection_cost=80000 {own}"));
    assert_eq!(totals(&settled), totals(&typical));
    assert_eq!(outcomes(&settled), [Outcome::Cheaper; 2]);
}

#[test]
fn typical_costs_are_danish_grow_old_and_yield_to_the_utilitys() {
    let swedish = parse(&PLAIN.replace("utility", "currency = 'SEK'\nutility"));
    let problems = swedish.switch(&answers(GAS_HOME), Lang::En).unwrap_err().problems;
    let fields: Vec<_> = problems.iter().filter_map(|one| one.field.as_deref()).collect();
    assert_eq!(fields, ["gas_price", "installation_cost"]);
    let pellets = "current_heating=pellets pellets_kg=4000 typical=true";
    assert_refused(parse(PLAIN).switch(&answers(pellets), Lang::En), "pellets_price", "missing");

    let later = switch(&parse(PLAIN).on(day("2028-01-01")), GAS_HOME);
    assert!(mentions(&later.warnings, "have grown old"));

    let own = format!("{PLAIN}[switch]\nas_of = 2026-01-01\nsource = 'y'\ngas = {{ price = 9 }}");
    // 1,800 × 9, and the typical upkeep.
    assert_eq!(gas_home(&own, "").current_cost.to_string(), "17960.00");
}

#[test]
fn with_typical_costs_the_amount_of_fuel_is_asked_for_and_not_the_heat() {
    let asked = parse(PLAIN).questions(
        Section::Switch,
        &answers("current_heating=oil typical=true"),
        Lang::En,
    );
    let required: Vec<_> = asked.iter().filter(|one| one.required).map(|one| &*one.name).collect();
    assert_eq!(required, ["oil_l"]);
}

#[test]
fn an_offer_is_typed_as_it_stands_or_comes_from_the_file() {
    // Haderslev's package is 20,000 kr. and 242 kr. a month. The grant and the disconnection are made up.
    let typed =
        gas_home(PLAIN, "offer_now=20000 unit_rent=242 grant=5000 gas_disconnection_cost=8000");
    let in_file = format!(
        "{PLAIN}[switch]\nas_of = 2026-01-01\nsource = 'y'\n\
         offer = {{ now = 20000, rent_per_month = 242, grant = 5000, gas_disconnection = 8000 }}"
    );
    for found in [typed, gas_home(&in_file, "")] {
        // 20 × (10,613 + 2,904) + 20,000 − 5,000 + 8,000. A heat pump leaves the gas too.
        assert_eq!(totals(&found), ["293340", "345630", "431952"]);
        // (21,740 − 10,613 − 2,904) / 12, and 23,000 / 8,223 years rounded up.
        assert_eq!(found.saving_per_month.to_string(), "685.25");
        assert_eq!(found.payback_years, Some(number("2.8")));
        assert!(!found.connection_is_open);
    }
    let own_price = gas_home(&in_file, "unlisted_connection_cost=30000");
    assert_eq!(own_price.connection.to_string(), "30000.00");
    assert_eq!(whole(own_price.options[0].per_year.upkeep), "430");
    let error = Tariff::parse(&in_file.replace("format = 3", "format = 2")).unwrap_err();
    assert!(error.to_string().contains("offer belongs to format 3"), "{error}");
}

#[test]
fn each_year_has_the_prices_of_its_days() {
    let silkeborg = switch(&current("silkeborg-forsyning"), GAS_HOME);
    // From February 2027: 17.226 × 1,040 + 130 × 20.50 + 1,100.
    assert_eq!(silkeborg.periods[1].cost.to_string(), "21680.04");
    // The first 38 days have 16.71 % of the heat at 185 less, and fixed charges of 245 less a year.
    assert_eq!(whole(silkeborg.periods[0].cost), "21110");
    assert!(mentions(&silkeborg.warnings, "leaves out: Temperature incentive"));

    let surcharge = "[[charge]]\nlabel = 'Extra'\namount = 1000\nvalid_to = 2028-12-31";
    let ending_file = PLAIN.replace("vat_percent", "valid_to = 2026-12-31\nvat_percent");
    for file in [PLAIN, &ending_file] {
        let found = gas_home(&format!("{file}{surcharge}"), "");
        let periods: Vec<_> =
            found.periods.iter().map(|one| (one.last_year, whole(one.cost))).collect();
        assert_eq!(periods, [(Some(3), "11613".into()), (None, "10613".into())]);
    }
}

#[test]
fn later_prices_that_need_another_answer_ask_for_it() {
    let later =
        "[[charge]]\nlabel = 'Size'\nper = 'capacity_kw'\nprice = 100\nvalid_from = 2027-01-01";
    let source = format!("{PLAIN}{later}");
    assert!(mentions(&gas_home(&source, "").warnings, "need to know more"));
    let asked = parse(&source).questions(Section::Switch, &answers(GAS_HOME), Lang::En);
    assert!(asked.iter().any(|question| question.name == "capacity_kw"));
    let answered = gas_home(&source, "capacity_kw=10");
    assert_eq!(whole(answered.periods[1].cost), "11613");
    assert!(answered.warnings.is_empty() && !mentions(&answered.notes, "capacity_kw"));
}

#[test]
fn upkeep_for_one_option_alone_is_warned_of() {
    let given = "current_heating=gas gas_m3=1800 gas_price=10 upkeep=1500 installation_cost=0 \
        unlisted_connection_cost=0";
    let found = switch(&parse(PLAIN), given);
    assert_eq!(found.warnings, ["No upkeep is counted for district heating."]);
    assert_eq!(found.verdicts[0].rival, OptionKind::Current);
}

#[test]
fn a_price_per_kwh_or_in_thousands_is_doubted() {
    assert!(mentions(&gas_home(PLAIN, "gas_price=0.95").warnings, "the price of a kWh"));
    assert!(mentions(&gas_home(PLAIN, "heat_pump_cost=120").warnings, "Did you mean 120,000 kr."));
}

#[test]
fn a_connection_by_the_metre_is_left_open_and_the_check_says_so() {
    let source = read("tests/data/choosing.toml").replace("answers = { pipe_m = 10 }", "");
    let found = Tariff::check(&source, None, Lang::En).diagnostics;
    let [warning] = &found[..] else { panic!("{found:?}") };
    assert!(warning.severity == Severity::Warning && warning.message.contains("(pipe_m)"));
    assert!(gas_home(&source, "").connection_is_open);
    assert_eq!(gas_home(&source, "pipe_m=10").connection.to_string(), "15000.00");
}
