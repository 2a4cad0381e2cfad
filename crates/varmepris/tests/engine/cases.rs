//! Checks the five sheets against the reference cases and Køge's printed examples.

use crate::support::*;
use serde_json::Value;
use varmepris::{Lang, Tariff};

#[test]
fn every_reference_case_holds() {
    let cases = read("tests/data/cases.jsonl");
    for line in cases.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let tariff = bundled(case["tariff"].as_str().unwrap());
        let inputs = case["inputs"].as_object().unwrap();
        let given: Vec<_> =
            inputs.iter().map(|(name, value)| (&**name, value.as_str().unwrap())).collect();
        let price = if case["job"] == "bill" { Tariff::bill } else { Tariff::connect };
        let bill = price(&tariff, &given, Lang::Da).unwrap();
        assert_eq!(bill.total.to_string(), case["total"], "{line}");
    }
    assert_eq!(cases.lines().count(), 66);
}

#[test]
fn bundled_files_pass_their_own_check_without_warnings() {
    for id in BUNDLED {
        let review = Tariff::check(&read(&format!("tariffs/{id}.toml")), None, Lang::En);
        assert_eq!(review.diagnostics, [], "{id}");
        assert!(review.examples.len() >= 2, "{id}");
    }
}

#[test]
fn koege_examples_match_line_for_line_in_both_columns() {
    let columns = |text| {
        let bill = bill("koege-2020", text);
        let excl = bill.lines.iter().map(|line| line.amount_excl_vat.unwrap().to_string());
        (excl.collect::<Vec<_>>().join(" "), amounts(&bill).join(" "), bill.net.to_string())
    };
    let (excl, incl, net) = columns("price_agreement=true heat_mwh=850");
    assert_eq!(excl, "46216.80 87491.30 330036.00 12680.25");
    assert_eq!(incl, "57771.00 109363.35 412548.00 15850.25");
    assert_eq!(net, "476424.35");

    let (excl, incl, net) = columns("heat_mwh=440 living_area_m2=0 business_area_m2=5500");
    assert_eq!(excl, "209000.00 7600.00 10000.00 81000.00 7500.00");
    assert_eq!(incl, "261250.00 9500.00 12500.00 101250.00 9375.00");
    assert_eq!(net, "315100.00");
}

#[test]
fn a_sheet_with_one_column_has_a_fifth_of_its_total_as_vat() {
    let bill = bill("roedovre-2024", "heat_mwh=18.1 living_area_m2=130");
    assert_eq!([bill.net, bill.vat].map(|sum| sum.to_string()), ["12304.40", "3076.10"]);
    assert_eq!(bill.per_month.unwrap().to_string(), "1281.71");
}

#[test]
fn lines_say_how_derived_quantities_came_about() {
    let warm = bill("aabenraa-2019", "heat_mwh=18.1 living_area_m2=130 supply_c=67 return_c=45.3");
    let line = warm.lines.last().unwrap();
    assert_eq!(line.calculation, "5,936.80 kr. × 7.3 °C × 1 %");
    assert!(line.explanation.contains("45.3 °C is 7.3 °C over the limit of 38 °C"), "{line:?}");
    assert!(line.explanation.contains("38 °C (at supply temperature 67 °C)"), "{line:?}");

    let by_water = bill("gladsaxe-2019", "heat_mwh=20 water_m3=430");
    let line = by_water.lines.last().unwrap();
    assert_eq!(line.calculation, "20 MWh × 5 °C × -3.96 kr.");
    assert!(line.explanation.contains("Cooling = 20 MWh × 860 ÷ 430 m³"), "{line:?}");

    let basement = bill("koege-2020", "heat_gj=36 living_area_m2=130 other_area_m2=45");
    assert_eq!(basement.lines[0].explanation, "36 GJ is 10 MWh.");
    assert_eq!(
        basement.lines[2].explanation,
        "Billed area 152.5 m² = living area 130 m² + 0.5 × other area 45 m²."
    );
}

#[test]
fn notes_come_only_to_those_they_concern() {
    let house = "heat_mwh=18.1 living_area_m2=130";
    assert!(mentions(&bill("rmu-2024", house).notes, "the return temperature is missing"));
    assert!(!mentions(&bill("rmu-2024", house).notes, "milder rule"));
    let cool = bill("rmu-2024", &format!("{house} supply_c=55 return_c=40"));
    assert!(mentions(&cool.warnings, "milder rule") && mentions(&cool.notes, "milder rule"));
    let hot = bill("aabenraa-2019", &format!("{house} supply_c=80 return_c=40"));
    assert!(mentions(&hot.notes, "nearest temperature"));
    assert!(mentions(
        &bill("aabenraa-2019", &format!("{house} return_c=50")).notes,
        "supply temperature"
    ));
}
