//! Bad answers, and which questions are asked.

use crate::support::*;
use varmepris::{Lang, ProblemKind, Section};

#[test]
fn a_bad_answer_is_named_with_its_remedy() {
    let tariff = bundled("aabenraa-2019");
    for (text, field, words) in [
        ("heat_mwh=-1", "heat_mwh", "Heat use: cannot be negative"),
        ("heat_mwh=", "heat_mwh", "empty"),
        ("heat_mwh=99999999", "heat_mwh", "between 0 and 1,000,000 MWh"),
        ("heat_mwh=99999999999999999999999999999999", "heat_mwh", "at most 18 digits"),
        ("heat_mwh=lots", "heat_mwh", "not a number"),
        ("heat_mwh=1e3", "heat_mwh", "not a number"),
        ("heat_mwh=1_0", "heat_mwh", "not a number"),
        ("heat_mwh=18kWh", "heat_mwh", "not a number in MWh"),
        ("heat_mwh=18,100", "heat_mwh", "Type 18.1 or 18100"),
        ("", "heat_mwh", "is missing"),
        ("heat_mwh=1 meters=1.5", "meters", "not a whole number"),
        ("heat_mhw=1", "heat_mhw", "Did you mean heat_mwh?"),
        ("heat_mwh=1 low_energy_class=3", "low_energy_class", "none, class_2, class_1"),
        ("heat_mwh=1 heat_gj=3.6", "heat_gj", "both as heat_mwh and as heat_gj"),
        ("heat_mwh=1 heat_mwh=2", "heat_mwh", "twice"),
        ("heat_mwh=1 estimate_from=gas gas_m3=100", "heat_mwh", "both"),
        ("heat_mwh=1 supply_c=40 return_c=41", "return_c", "warmer than the supply"),
    ] {
        assert_refused(
            tariff.bill(&answers(&format!("living_area_m2=130 {text}")), Lang::En),
            field,
            words,
        );
    }
    let gladsaxe = |text| bundled("gladsaxe-2019").bill(&answers(text), Lang::En);
    assert_refused(gladsaxe("heat_mwh=18 water_m3=0"), "water_m3", "0 m³");
    assert_refused(gladsaxe("heat_mwh=18 water_m3=1"), "water_m3", "15,480 °C");
    assert_refused(gladsaxe("heat_mwh=18 model_a=maybe"), "model_a", "true or false");
}

#[test]
fn all_missing_answers_are_reported_at_once() {
    let problems = bundled("rmu-2024").bill(&[], Lang::Da).unwrap_err().problems;
    let fields: Vec<_> = problems.iter().map(|problem| problem.field.as_deref().unwrap()).collect();
    assert_eq!(fields, ["heat_mwh", "living_area_m2"]);
    assert!(problems.iter().all(|problem| problem.kind == ProblemKind::Missing));
    assert_eq!(problems[1].message, "Boligareal: mangler. Skriv et tal i m².");
}

#[test]
fn an_answer_without_a_use_is_accepted_with_a_note() {
    let bill =
        bill("koege-2020", "price_agreement=true heat_mwh=10 living_area_m2=130 return_c=40");
    assert_eq!(bill.total.to_string(), "8253.00");
    assert!(mentions(&bill.notes, "Living area (living_area_m2), Return temperature (return_c)"));
}

#[test]
fn only_what_applies_is_asked() {
    let asked = |id, section, text| {
        let questions = bundled(id).questions(section, &answers(text), Lang::En);
        questions.into_iter().map(|question| question.name).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        asked("koege-2020", Section::Bill, "price_agreement=true"),
        "heat_mwh price_agreement estimate_from"
    );
    let other = asked("roedovre-2024", Section::Bill, "customer_type=other heat_gj=");
    assert!(other.starts_with("heat_gj") && other.contains("basis_mwh"), "{other}");
    assert!(!other.contains("living_area_m2") && !other.contains("unit_subscription"), "{other}");
    assert!(!asked("gladsaxe-2019", Section::Bill, "model_a=true").contains("cooling_c"));
    assert!(!asked("koege-2020", Section::Connect, "living_area_m2=400").contains("pipe_m"));
    assert!(
        asked("koege-2020", Section::Connect, "living_area_m2=100 pipe_m=12").contains("pipe_dn")
    );
}

#[test]
fn heat_in_the_wrong_unit_is_doubted() {
    let tariff = bundled("rmu-2024");
    let doubt = |text| tariff.questions(Section::Bill, &answers(text), Lang::En).remove(0).doubt;
    let fix = doubt("heat_mwh=18100 living_area_m2=130").unwrap().fix;
    assert_eq!(fix.name, "heat_kwh");
    assert_eq!(fix.value, "18100");
    assert_eq!(doubt("heat_kwh=18.1 living_area_m2=130").unwrap().fix.name, "heat_mwh");
    assert_eq!(doubt("heat_mwh=2500 living_area_m2=0 business_area_m2=12000"), None);
    assert!(mentions(
        &bill("rmu-2024", "heat_mwh=18100 living_area_m2=130").warnings,
        "Did you mean kWh?"
    ));
}

#[test]
fn arithmetic_that_fails_is_an_error() {
    let price = |formula: &str| {
        let tariff = with_charges(&format!("[[charge]]\nlabel = 'x'\namount = '{formula}'"));
        tariff.bill(&[("heat_mwh", "1000000")], Lang::En).unwrap_err().to_string()
    };
    assert!(price("1 / business_area_m2").contains("divides by zero"));
    assert!(price("heat_kwh * heat_kwh * heat_kwh * heat_kwh").contains("too large"));
    assert!(price("heat_kwh * heat_kwh").contains("too large"));
}
