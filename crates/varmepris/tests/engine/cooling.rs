//! What better cooling would save, for a home of 17.4 MWh and 130 m².

use crate::support::*;
use varmepris::{Cooling, CoolingCharge, Lang, Money, Tariff};

fn cooling(tariff: &Tariff, text: &str) -> Cooling {
    let given = format!("heat_mwh=17.4 living_area_m2=130 {text}");
    tariff.insights(&answers(&given), Lang::En).unwrap().cooling
}

fn savings(cooling: &Cooling) -> [Option<String>; 2] {
    [cooling.saving_at_target, cooling.saving_per_degree]
        .map(|sum| sum.as_ref().map(Money::to_string))
}

#[test]
fn the_missing_temperature_is_named_and_then_the_saving_given() {
    let horsens = current("fjernvarme-horsens");
    assert_eq!(cooling(&horsens, "").missing.as_deref(), Some("return_c"));
    assert_eq!(cooling(&horsens, "return_c=41").missing.as_deref(), Some("supply_c"));
    // Each degree over 36 costs 1 % of 17.4 × 685.
    let found = cooling(&horsens, "return_c=41 supply_c=65");
    assert_eq!(found.target, Some(number("36")));
    assert_eq!(savings(&found), [Some("595.95".into()), Some("119.19".into())]);
}

#[test]
fn past_a_cap_the_saving_is_that_of_reaching_the_limit() {
    // The cap is 10 % of 17.4 × 560, and a degree is 17.4 × 3.08, both with VAT.
    let found = cooling(&bundled("rmu-2024"), "return_c=55");
    assert_eq!(found.target, Some(number("32.5")));
    assert_eq!(savings(&found), [Some("1218.00".into()), Some("66.99".into())]);
    let between_limits = cooling(&bundled("rmu-2024"), "return_c=30");
    assert_eq!(savings(&between_limits), [None, Some("66.99".into())]);
    assert_eq!(between_limits.counts_from, Some(number("27.5")));
}

#[test]
fn priced_water_is_saved_too() {
    // 17.4 × 860 is 534.43 m³ at 28 °C, 516.00 at 29 and 427.54 at 35, and a m³ costs 3.00.
    for given in ["cooling_c=28", "supply_c=70 return_c=42"] {
        let found = cooling(&current("fredericia-fjernvarme"), given);
        assert_eq!(found.charge, CoolingCharge::Water);
        assert_eq!(savings(&found), [Some("320.67".into()), Some("55.29".into())]);
    }
    let unknown = cooling(&current("fredericia-fjernvarme"), "");
    assert_eq!(unknown.missing.as_deref(), Some("cooling_c"));
}

#[test]
fn stated_water_follows_the_cooling_whether_it_is_given_by_month_or_beside_a_return() {
    let tariff = |rest: &str| {
        parse(&format!(
            "format = 1\nutility = \"Test\"\nvalid_from = 2024-01-01\nvat_percent = 25\n\
             prices_include_vat = true\n[[charge]]\nlabel = \"Water\"\nper = \"water_m3\"\n{rest}"
        ))
    };
    let found = |tariff: &Tariff, given: &str| {
        let given = format!("heat_mwh=18 {given}");
        savings(&tariff.insights(&answers(&given), Lang::En).unwrap().cooling)
    };
    // 18 × 860 / 540 m³ is 28.67 °C. At 35 °C it is 442.29 m³, and at 29.67 °C it is 521.80.
    let months = "jan feb mar apr may jun jul aug sep oct nov dec".replace(' ', "_m3=45 ");
    let by_season =
        tariff("seasons = [{ months = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], price = 3 }]");
    assert_eq!(
        found(&by_season, &format!("{months}_m3=45")),
        [Some("293.14".into()), Some("54.61".into())]
    );

    // A degree less of return saves 18 × 1.00 of surcharge, and the same 18.2 m³.
    let with_incentive = tariff(
        "price = 3\n[[charge]]\nlabel = \"Return\"\ntemperature = \"return_c\"\n\
         surcharge = { above = 30, price = 1 }",
    );
    assert_eq!(found(&with_incentive, "water_m3=540 return_c=40")[1], Some("72.61".into()));
}

#[test]
fn no_charge_is_told_from_one_with_no_price() {
    assert_eq!(cooling(&current("koge-fjernvarme"), "").charge, CoolingCharge::None);
    assert_eq!(cooling(&current("silkeborg-forsyning"), "").charge, CoolingCharge::Unknown);
}
