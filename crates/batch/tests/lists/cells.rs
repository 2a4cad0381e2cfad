//! A cell is read as it shows, and a bad one costs its own answer alone.

use crate::support::*;

#[test]
fn a_bad_cell_costs_no_other_answer() {
    let run = Run::under_rmu(
        "Nr;heat_mwh;living_area_m2;Erhvervsareal;Fremløb;Retur\n1;400,5;0;3000;;\n2;400,5;0;3000;ukendt;#REF!",
    );
    assert_eq!(run.column("total"), ["335662,50"; 2]);
    assert!(run.column("warning")[1].contains("“ukendt” is not a number"));
    assert!(
        run.doubts().contains("In 1 row, a cell is not used") && run.doubts().contains("row 3")
    );

    // A cell that the price cannot do without is the row's error, and is not also called missing.
    let error = Run::under_rmu("Nr;MWh;Boligareal\n1;mange;130").column("error").remove(0);
    assert!(error.contains("“mange”") && !error.contains("missing"), "{error}");
}

#[test]
fn a_bad_payment_leaves_the_period_as_it_is() {
    let run =
        Run::under_dated("MWh;Boligareal;Fra dato;Til dato;Aconto\n7,3;130;1.1.2026;31.3.2026;ja");
    // (7.3 × 520 + 2,405 × 90/365 + 750 × 90/365) × 1.25
    assert_eq!((&*run.column("total")[0], &*run.column("balance")[0]), ("5717,43", ""));
}

#[test]
fn a_shop_needs_no_living_area_but_a_home_does() {
    let run = Run::under_rmu("MWh;Boligareal;Erhvervsareal\n40;;300\n40;;0\n40;;\n40;ukendt;300");
    // 40 × 560 + 300 × 16 + 750
    assert_eq!(run.column("net"), ["27950,00", "", "", ""]);
    assert_eq!(run.summary.warned, 0);
}

#[test]
fn dates_and_units_are_read_in_any_usual_spelling() {
    let rows = [
        "1. april 2026;31. december 2026",
        "01-apr-26;31-dec-26",
        "01-04-26;31-12-26",
        "20260401;20261231",
    ];
    let list = rows.map(|dates| format!("\n10 MWh;130 kvm;kr. 9.000,00;{dates}")).concat();
    let run = Run::under_dated(format!("MWh;Boligareal;Aconto;period_start;period_end{list}"));
    // (10 × 520 + 2,405 × 275/365 + 750 × 275/365) × 1.25 − 9,000
    assert_eq!(run.column("balance"), ["471,33"; 4]);
    assert_eq!(run.summary.warned, 0);
}

#[test]
fn a_dash_is_zero_kroner_and_survives_being_priced_twice() {
    let list = "Nr;MWh;Boligareal;Retur;Aconto\n1; 18,10 ;130;-; -   \n2; 18,10 ;130; -   ; -   kr. \n3; -   ;130;;-\n";
    let once = Run::under_rmu(list);
    let twice = Run::under_rmu(&once.bytes);
    for run in [once, twice] {
        // With no heat, the home pays (130 × 21 + 750) × 1.25.
        assert_eq!(run.column("balance"), ["17020,00", "17020,00", "4350,00"]);
        assert_eq!((run.summary.failed, run.summary.warned), (0, 1));
    }
}

#[test]
fn heat_in_two_units_is_not_chosen_between_but_a_lone_reading_is_passed_over() {
    let run = Run::under_rmu("heat_mwh;heat_kwh;Boligareal\n18,1;7000;130\n;18100;130");
    assert_eq!(run.column("total"), ["", "17020,00"]);

    let months = "jan_mwh;feb_mwh;mar_mwh;apr_mwh;may_mwh;jun_mwh;jul_mwh;aug_mwh;sep_mwh;oct_mwh;nov_mwh;dec_mwh";
    let run = Run::under_rmu(format!(
        "Boligareal;reading_start;{months}\n130;100;7,1{}",
        ";1".repeat(11)
    ));
    assert_eq!(run.column("total"), ["17020,00"]);
}
