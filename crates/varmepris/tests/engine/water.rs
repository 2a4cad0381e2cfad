//! Water and temperatures that follow from other answers.

use crate::support::*;
use varmepris::{Group, Lang, Section};

const WATER: &str = "[[charge]]\nlabel = 'Water'\nper = 'water_m3'\nprice = 10\n\
    [[charge]]\nlabel = 'Cooling'\ntemperature = 'cooling_c'\nsurcharge = { below = 40, price = 1 }\n\
    [[example]]\nanswers = { heat_mwh = 20, water_m3 = 430 }\ntotal = 5375";

#[test]
fn priced_water_follows_the_heat_until_it_is_given() {
    let tariff = with_charges(WATER);
    let bill = |text| tariff.bill(&answers(text), Lang::En).unwrap();
    // The water is 7 MWh × 860 / 35. A cooling that is only assumed earns no surcharge.
    let assumed = bill("estimate_from=electricity electricity_kwh=7000");
    assert_eq!(amounts(&assumed), ["1720.00"]);
    assert!(mentions(&assumed.notes, "172 m³ from the heat, at 35 °C"));
    assert_eq!(amounts(&bill("heat_mwh=14")), ["3440.00"]);
    // The water is 14 × 860 / 20, and the cooling is 20 degrees short of the limit.
    assert_eq!(amounts(&bill("heat_mwh=14 supply_c=60 return_c=40")), ["6020.00", "280.00"]);
    let given = bill("heat_mwh=14 water_m3=301");
    assert!(amounts(&given) == ["3010.00", "0.00"] && !mentions(&given.notes, "estimated"));

    let questions = tariff.questions(Section::Bill, &[], Lang::En);
    let water = questions.iter().find(|question| question.name == "water_m3").unwrap();
    assert!(!water.required && water.example.is_none() && water.group == Group::Main);
    let statement = tariff.statement(&answers("heat_mwh=14 paid_on_account=0"), None, Lang::En);
    assert!(mentions(&statement.unwrap().bill.warnings, "water is only an estimate"));
}

#[test]
fn any_two_temperatures_give_the_third() {
    // This is the tariff file's own example, whose return is 42.4 °C at a supply of 62.5.
    for two in ["supply_c=62.5 cooling_c=20.1", "return_c=42.4 cooling_c=20.1"] {
        let bill = bill("aabenraa-2019", &format!("heat_mwh=18.1 living_area_m2=130 {two}"));
        assert_eq!(bill.total.to_string(), "10048.31");
        assert!(!mentions(&bill.notes, "not used"));
    }
}
