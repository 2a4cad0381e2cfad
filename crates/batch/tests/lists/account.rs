//! What is said about a list before its money, and beside it.

use crate::support::*;
use varmepris::Lang;
use varmepris_batch::Batch;
use varmepris_present::report::Block;

#[test]
fn the_account_has_the_totals_that_a_clerk_knows() {
    let list = "Kunder\nNr;Navn;Forbrug (kWh);Boligareal\n1;A;18100;130\n\n2;B;26900;195\n3;C;x;75\n;I alt;45000;400";
    let Block::Table(table) = Run::under_dated(list).summary.account.table(Lang::En) else {
        panic!()
    };
    let rows =
        table.rows.iter().map(|row| format!("{}: {} {:?}", row.label, row.cells[0], row.details));
    assert_eq!(
        rows.take(6).collect::<Vec<_>>(),
        [
            r#"Priced for: 2026 ["Eksempel Fjernvarme, the prices 1 January 2026 – 31 December 2026"]"#,
            r#"Customers: 2 ["And 1 row with errors, not counted"]"#,
            r#"Heat in all: 45 MWh ["From the column “Forbrug (kWh)”"]"#,
            r#"Living area in all: 325 m² []"#,
            r#"Largest customer: 26.9 MWh ["Row 5 (2, B)"]"#,
            r#"Left out: 1 row ["Row 7 (I alt)"]"#,
        ]
    );
}

#[test]
fn heat_from_readings_counts_in_the_total() {
    let run = Run::under_rmu(
        "Boligareal;Målerstand start (GJ);Målerstand slut (GJ)\n130;100;136\n90;0;18",
    );
    assert_eq!(run.summary.account.heat_mwh.to_string(), "15");
}

#[test]
fn each_priced_answer_that_no_column_gives_is_named_with_what_stands_in_for_it() {
    let unanswered = |header: &str| -> Vec<String> {
        let run =
            Run::under_rmu(format!("MWh;Boligareal;Fremløb;Retur;{header}\n18,1;130;70;35;1"));
        run.summary.account.unanswered.into_iter().map(|one| one.message).collect()
    };
    let missed = unanswered("Erhverv m2 (BBR)");
    assert!(missed.contains(&"Business area: 0 m² for all".to_owned()), "{missed:?}");
    assert!(missed.contains(&"Meter over 1.5 m³: no for all".to_owned()), "{missed:?}");
    assert!(
        missed.iter().all(|message| !message.contains("Cooling") && !message.contains("Heat use"))
    );
    assert_eq!(unanswered("Erhvervsareal").len(), missed.len() - 1);
}

#[test]
fn a_list_that_mixes_years_is_warned_of_and_a_revenue_has_one_set_of_prices() {
    let list = "Nr;MWh;Boligareal;Aconto\n1;18,1;130;15000\n2;18,1;130;\n3;18,1;130;0";
    // The home pays 12,000 in 2025, and 12,567 in 2026.
    let by_row = Run::under_dated(list);
    assert_eq!(by_row.summary.account.years, ["2025", "2026"]);
    assert!(
        by_row
            .doubts()
            .contains("2025 (2 customers, 24,000.00 without VAT) and 2026 (1 customer, 12,567.00")
    );
    assert_eq!(by_row.column("warning")[1], "The row is priced for 2026, but row 2 for 2025.");

    let tariff = dated();
    let for_revenue = Batch { wants_one_set_of_prices: true, ..Batch::new(&tariff, Lang::En) };
    let run = Run::of(for_revenue, list).unwrap();
    assert_eq!(
        (run.net(), &run.summary.account.years[..]),
        ("37701.00".into(), &["2026".to_owned()][..])
    );
    assert!(run.doubts().contains("all are priced at those for 2026"));

    // Statements that are all for one year keep its prices.
    let run = Run::of(for_revenue, list.replace("130;\n", "130;1000\n")).unwrap();
    assert_eq!((run.net(), run.doubts()), ("36000.00".into(), String::new()));
    assert_eq!(run.summary.account.years, ["2025"]);
}

#[test]
fn columns_of_dates_that_look_like_a_period_are_pointed_out() {
    let doubts = |headings: &str, first: &str, second: &str| {
        Run::under_dated(format!(
            "Nr;MWh;Boligareal;{headings}\n1;8,1;130;{first}\n2;10;130;{second}"
        ))
        .doubts()
    };
    let movers = doubts("Ud;Ind", "31-03-2026;", ";01-04-2026");
    assert!(movers.contains(r#"--column "Ind=period_start" --column "Ud=period_end""#), "{movers}");
    assert_eq!(doubts("Aflæst", "31-12-2026", "31-12-2026"), "");
    assert_eq!(doubts("Født", "01-04-1961", "17-09-1985"), "");
    assert_eq!(doubts("Måler", "20260401", "20261101"), "");
}

#[test]
fn a_customer_who_stands_twice_is_priced_twice_and_named() {
    let doubts =
        |rows: &str| Run::under_dated(format!("Nr;MWh;Boligareal;Fra dato\n{rows}")).doubts();
    assert_eq!(
        doubts("1;12;95\n1;12;95\n2;15;75"),
        "Row 3 (1) counts as a customer. The customer also stands in row 2."
    );
    let others = "1;12;95\n2;15;75\n3;9;81\n4;11;99\n";
    assert!(doubts(&format!("{others}2;15,5;75")).contains("Row 6 (2)"));
    assert_eq!(doubts(&format!("{others}2;5;75;1.7.2026")), "");
    // Equal houses are no repeats.
    assert_eq!(doubts("1;12;95\n2;12;95\n3;12;95"), "");
    assert_eq!(Run::under_dated("MWh;Boligareal\n12;95\n12;95").doubts(), "");
}

#[test]
fn a_row_with_a_large_share_of_a_long_list_is_named() {
    let homes: String =
        (1..=60).map(|n| format!("{n};{};{}\n", 11 + n % 7, 100 + n % 31)).collect();
    assert_eq!(Run::under_dated(format!("Nr;MWh;Boligareal\n{homes}")).doubts(), "");
    let with_school = Run::under_dated(format!("Nr;MWh;Boligareal\n{homes}61;333,3;2777\n"));
    assert!(with_school.doubts().starts_with("Row 62 (61) alone makes up 27 % of the revenue."));
}
