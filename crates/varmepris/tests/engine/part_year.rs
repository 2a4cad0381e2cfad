//! Use in part of a year is scaled by season. January to March has 30 % × 3/12 + 70 % × 1,449/3,112
//! = 40.0932 % of a normal year's.

use crate::support::*;
use varmepris::{Bill, Decimal, Lang, Tariff};

fn first_quarter(tariff: &Tariff, text: &str) -> Bill {
    let text =
        format!("{text} paid_on_account=0 period_end={}-03-31", tariff.about().valid_from.year());
    tariff.statement(&answers(&text), None, Lang::En).unwrap().bill
}

#[test]
fn a_basis_and_a_band_go_by_the_year_that_the_season_implies() {
    // The lines are 7.3 × 231.52; 7.3 / 0.400932 × 336.51 × 90/365; 600 × 90/365.
    let bill = first_quarter(&bundled("gladsaxe-2019"), "heat_mwh=7.3");
    assert_eq!(amounts(&bill), ["1690.10", "1510.77", "147.95"]);
    assert!(mentions(&bill.notes, "40.1 %"));
    let banded = with_charges(
        "[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = 500\n\
         [[charge]]\nlabel = 'Band'\nper = 'heat_mwh'\nbands = [{ up_to = 25, amount = 1000 }, { amount = 4000 }]",
    );
    // (3,650 + 1,000 × 91/366) × 1.25. If the use were even all year, it would be 29.2 MWh, which
    // is in the band of 4,000.
    assert_eq!(first_quarter(&banded, "heat_mwh=7.3").total.to_string(), "4873.29");
    assert_eq!(
        amounts(&first_quarter(&banded, "heat_mwh=7.3 steady_use_percent=100"))[1],
        "994.54"
    );
}

/// One Danish house used 7,211 kWh by 31 March 2019, and 17,517 in that year. See Schaffer,
/// Tvedebrink and Marszal-Pomianowska, Scientific Data 9:420 (2022), CC BY 4.0.
#[test]
fn a_real_houses_first_quarter_gives_its_year_within_5_percent() {
    let bill = first_quarter(&bundled("gladsaxe-2019"), "heat_kwh=7211");
    let year = bill.lines[1].quantity * Decimal::from(365) / Decimal::from(90);
    assert!((year / number("17.517") - Decimal::ONE).abs() < number("0.05"), "{year}");
}

#[test]
fn an_estimate_is_a_whole_years() {
    // 10,000 kWh × 40.0932 %.
    let bill =
        first_quarter(&bundled("gladsaxe-2019"), "estimate_from=electricity electricity_kwh=10000");
    assert_eq!(bill.lines[0].quantity, number("4.009"));
}

#[test]
fn an_amount_that_is_a_formula_of_the_use_comes_to_the_periods_use() {
    let tariff = with_charges("[[charge]]\nlabel = 'x'\namount = '366 + heat_mwh * 500'");
    assert_eq!(amounts(&first_quarter(&tariff, "heat_mwh=7.3")), ["3741.00"]);
}
