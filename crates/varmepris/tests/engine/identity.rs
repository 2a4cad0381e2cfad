//! Which charge is which, when the prices change and when tariffs are compared.

use crate::support::*;
use varmepris::{
    Comparison, Lang, Statement, Tariff, compare,
    internal::{HasRemarks, RemarkKind, Weight},
};

/// 10 MWh fall in the first half of 2026 and 6 in the second.
const SIXTEEN_MWH: &str = "heat_mwh=16 before_change_mwh=10 water_m3=400 living_area_m2=100";

fn file(first_day: &str, charges: &str) -> Tariff {
    parse(&format_2(charges).replace("2024-01-01", first_day))
}

/// Returns a charge of 500 kr. a MWh, up to 8,000 kr. a year.
fn capped_heat(label: &str) -> String {
    format!("[[charge]]\nlabel = {label}\nper = 'heat_mwh'\nprice = 500\nmaximum = 8000\n")
}

/// Returns the statement for 2026, in which the second file takes over on 1 July.
fn statement(first_half: &str, second_half: &str) -> Statement {
    let next = file("2026-07-01", second_half);
    file("2026-01-01", first_half).statement(&answers(SIXTEEN_MWH), Some(&next), Lang::En).unwrap()
}

fn limit_warnings(result: &impl HasRemarks) -> Vec<&str> {
    let unshared =
        result.remarks().iter().filter(|remark| remark.kind == RemarkKind::UnsharedLimit);
    let warnings = unshared.filter(|remark| remark.weight == Weight::Warning);
    warnings.map(|remark| remark.text.as_str()).collect()
}

/// 16 MWh × 500 kr. is just the cap of 8,000 kr., and 10,000 kr. with VAT.
const WITH_ONE_CAP: &str = "10000.00";
/// The first 181 days are held to 8,000 × 181/365 = 3,967.12 kr., and the rest cost 3,000 kr.
const WITH_A_CAP_FOR_EACH_HALF: &str = "8708.90";

#[test]
fn a_translated_or_renamed_charge_keeps_its_cap_from_one_file_to_the_next() {
    for label in ["'Varme'", "{ da = 'Varme', en = 'Heat' }", "'Forbrugsbidrag'"] {
        let statement = statement(&capped_heat("'Varme'"), &capped_heat(label));
        assert_eq!(statement.bill.total.to_string(), WITH_ONE_CAP, "{label}");
        assert!(limit_warnings(&statement).is_empty());
    }
}

#[test]
fn a_renamed_charge_keeps_its_cap_inside_one_file() {
    let first = capped_heat("'Varme'") + "valid_to = 2026-06-30\n";
    let second = capped_heat("{ da = 'Forbrug', en = 'Heat' }") + "valid_from = 2026-07-01\n";
    for charges in [[&*first, &second].concat(), [&*second, &first].concat()] {
        let tariff = file("2026-01-01", &charges);
        let statement = tariff.statement(&answers(SIXTEEN_MWH), None, Lang::En).unwrap();
        assert_eq!(statement.bill.total.to_string(), WITH_ONE_CAP);
    }
}

#[test]
fn a_cap_is_shared_although_the_charge_changes_its_unit_or_gains_an_id_or_a_neighbour() {
    let heat = capped_heat("'Varme'");
    let in_kwh = heat.replace("heat_mwh", "heat_kwh").replace("price = 500", "price = 0.50");
    let with_id = heat.clone() + "id = 'heat'\n";
    let free = "[[charge]]\nlabel = 'Tillæg'\nper = 'heat_mwh'\nprice = 0\nmaximum = 100\n";
    for second_half in [in_kwh, with_id, [free, &heat].concat(), [&heat, free].concat()] {
        let total = statement(&heat, &second_half).bill.total;
        assert_eq!(total.to_string(), WITH_ONE_CAP, "{second_half}");
    }
}

#[test]
fn a_capped_charge_with_no_partner_is_warned_of() {
    let heat = capped_heat("'Varme'");
    // One label does not make a charge on water the same as one on heat. The second half has
    // 6/16 of the 400 m³, and 150 m³ × 20 kr. are 3,000 kr.
    let water = heat.replace("heat_mwh", "water_m3").replace("price = 500", "price = 20");
    let other_ids = [heat.clone() + "id = 'old'\n", heat.clone() + "id = 'new'\n"];
    for (first_half, second_half) in [(&heat, &water), (&other_ids[0], &other_ids[1])] {
        let statement = statement(first_half, second_half);
        assert_eq!(statement.bill.total.to_string(), WITH_A_CAP_FOR_EACH_HALF);
        let warnings = limit_warnings(&statement);
        assert_eq!(warnings.len(), 1);
        assert!(warnings[0].contains("“Varme”") && warnings[0].contains("1 July 2026"));
        assert!(statement.bill.warnings.iter().any(|warning| warning == warnings[0]));
    }
}

#[test]
fn instalments_and_forecasts_warn_of_a_cap_that_ends_in_the_year() {
    let ending = capped_heat("'Tillæg'") + "valid_to = 2026-06-30\n";
    let rest = "[[charge]]\nlabel = 'Fast'\namount = 100\n[payment]\ndue = ['1 Feb']\n";
    let tariff = file("2026-01-01", &(ending + rest));
    let instalments = tariff.instalments(&answers("heat_mwh=16"), Lang::En).unwrap();
    let forecast = tariff.forecast(&answers("used_mwh=9 read_on=2026-05-01"), Lang::En).unwrap();
    assert_eq!(limit_warnings(&instalments).len(), 1);
    assert_eq!(limit_warnings(&forecast).len(), 1);
}

#[test]
fn two_capped_charges_that_change_places_are_warned_of() {
    let heat = capped_heat("'Varme'");
    let area = "[[charge]]\nlabel = 'Areal'\nper = 'living_area_m2'\nprice = 10\nmaximum = 5000\n";
    let statement = statement(&[&heat, area].concat(), &[area, &heat].concat());
    let warnings = limit_warnings(&statement).concat();
    assert!(warnings.contains("“Varme”") && warnings.contains("“Areal”"), "{warnings}");
}

#[test]
fn unchanged_amounts_stay_on_one_line_each_whatever_their_labels_and_order() {
    let amount =
        |label: &str, amount: u32| format!("[[charge]]\nlabel = '{label}'\namount = {amount}\n");
    let first_half = amount("Måler", 500) + &amount("Abonnement", 1000);
    let second_half = amount("Fast bidrag", 1000) + &amount("Målerleje", 500);
    assert_eq!(amounts(&statement(&first_half, &second_half).bill), ["500.00", "1000.00"]);
}

fn rows(comparison: &Comparison) -> Vec<String> {
    let cells = |amounts: &[Option<_>]| {
        let cell =
            |amount: &Option<varmepris::Money>| amount.map_or("-".into(), |sum| sum.to_string());
        amounts.iter().map(cell).collect::<Vec<_>>().join(" ")
    };
    comparison.rows.iter().map(|row| format!("{}: {}", row.label, cells(&row.amounts))).collect()
}

#[test]
fn a_band_and_a_plain_amount_of_one_charge_share_a_row() {
    let on_the_day =
        |id: &str| parse(&read(&format!("tariffs/current/{id}.toml"))).on(day("2026-12-25"));
    let aalborg = on_the_day("aalborg-forsyning");
    let koege = on_the_day("koge-fjernvarme");
    let house = answers("heat_mwh=18.1 living_area_m2=130");
    let mut rows = rows(&compare(&[&aalborg, &koege], &house, Lang::Da).unwrap());
    rows.retain(|row| row.starts_with("Abonnement"));
    // The amounts are those in the two files.
    assert_eq!(rows, ["Abonnement: 1220.00 1816.64"]);
}

#[test]
fn a_charge_that_two_tariffs_divide_differently_is_compared_by_its_sum() {
    let area = "[[charge]]\nlabel = 'Areal'\nper = 'living_area_m2'\n";
    let flat = with_charges(&format!("{area}price = 12"));
    let tiered =
        with_charges(&format!("{area}tiers = [{{ up_to = 100, price = 20 }}, {{ price = 10 }}]"));
    let home = answers("living_area_m2=130");
    // 130 × 12 is 1,560, and 100 × 20 + 30 × 10 is 2,300.
    assert_eq!(
        rows(&compare(&[&flat, &tiered], &home, Lang::En).unwrap()),
        ["Areal: 1560.00 2300.00"]
    );
    assert_eq!(compare(&[&tiered, &tiered], &home, Lang::En).unwrap().rows.len(), 2);
}

#[test]
fn a_renamed_charge_shares_a_row_within_one_utility_only() {
    let old = file("2026-01-01", &capped_heat("'Varme'"));
    let new = format_2(&capped_heat("'Forbrug'"));
    let other_utility = parse(&new.replace("'Test'", "'Other'"));
    let home = answers("heat_mwh=10");
    let renamed = compare(&[&old, &parse(&new)], &home, Lang::En).unwrap();
    assert_eq!(rows(&renamed), ["Varme / Forbrug: 5000.00 5000.00"]);
    let unrelated = compare(&[&old, &other_utility], &home, Lang::En).unwrap();
    assert_eq!(rows(&unrelated), ["Varme: 5000.00 -", "Forbrug: - 5000.00"]);
}
