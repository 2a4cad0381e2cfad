//! Rows that are no customers. The four customers of these lists pay 39,144.50 in all, which is
//! 55.1 × 520 + 405 × 18.50 + 4 × 750.

use crate::support::*;

const REVENUE: &str = "39144.50";

/// Prices a list in which the letters A to D stand for the four customers' rows.
fn run(rows: &[&str]) -> Run {
    let row = |row: &&str| match *row {
        "A" => "1001;Ane;18,1;130\n".to_owned(),
        "B" => "1002;Bo;15;75\n".to_owned(),
        "C" => "1003;Cai;10;100\n".to_owned(),
        "D" => "1004;Dan;12;100\n".to_owned(),
        other => format!("{other}\n"),
    };
    Run::under_dated(format!(
        "Nr;Navn;MWh;Boligareal\n{}",
        rows.iter().map(row).collect::<String>()
    ))
}

#[test]
fn sums_and_means_are_found_at_any_level_and_in_any_place() {
    let lists: [&[&str]; 14] = [
        &["A", "B", "Nord;;33,1;205", "C", "D", "Syd;;22;200", "Alle;;55,1;405"],
        &["Alle;;55,1;405", "Nord;;33,1;205", "A", "B", "Syd;;22;200", "C", "D"],
        &["Alle;;55,1;405", "A", "B", ";Nord;33,1;205", "C", "D", ";Syd;22;200"],
        &["A", "Nord;;18,1;130", "B", "C", "D", "Syd;;37;275"],
        &["A", "B", "C", "Midt;;25;175", "D"],
        &["A", "B", "C", "D", ";;55,2;405"],
        &["A", "B", "C", "D", ";;55;", "Snit;;13,8;101"],
        &["Snit;;13,775;101,25", "A", "B", "C", "D", "Alle;;55,1;101"],
        &["A", "B", "C", "D", "Villaer;;28,1;230", "Lejligheder;;27;175", "Alle;;55,1;405"],
        &["A", "B", "C", "D", "9999;Total;55,1;405"],
        &["A", "B", "C", "D", "4;;55,1;405"],
        &["A", "B", "C", "D", "I alt;;54;398"],
        &["Nord", "A", "B", "Nr;Navn;MWh;Boligareal", "C", "D", "Udskrevet i dag"],
        &[
            "A",
            "Sum;;18,1;130",
            "B",
            "Sum;;15;75",
            "C",
            "Sum;;10;100",
            "D",
            "Sum;;12;100",
            "Sum;;55,1;405",
        ],
    ];
    for rows in lists {
        let run = run(rows);
        assert_eq!((&*run.net(), &*run.doubts()), (REVENUE, ""), "{rows:?}");
        let left_out = rows.len() - 4;
        assert_eq!(
            (run.summary.account.left_out, run.summary.warned, run.summary.failed),
            (left_out, left_out, 0)
        );
    }
}

#[test]
fn one_unreadable_cell_does_not_hide_its_groups_sum() {
    for bad in ["1002;Bo;15;ukendt", "1002;Bo;#REF!;75"] {
        let run = run(&["A", bad, "Nord;;33,1;205", "C", "D", "Syd;;22;200"]);
        // The second customer would have paid 9,937.50.
        assert_eq!(
            (&*run.net(), run.summary.failed, run.summary.account.left_out),
            ("29207.00", 1, 2)
        );
    }
}

#[test]
fn a_list_with_only_names_needs_no_word_for_its_sums() {
    let list = "Navn;MWh;Boligareal\nAne;18,1;130\nBo;15;75\nNord;33,1;205\nCai;10;100\nDan;12;100\nSyd;22;200\nVærket;55,1;405";
    assert_eq!(Run::under_dated(list).net(), REVENUE);
}

#[test]
fn a_customer_called_total_is_a_customer() {
    for row in ["1005;Total;20;140", "1005;Sum ApS;12;100"] {
        assert_eq!(run(&["A", "B", "C", "D", row]).summary.priced, 5, "{row}");
    }
    assert_eq!(run(&["A", "B", "1005;Total;20;140", "C", "D"]).doubts(), "");
    let by_name = Run::under_dated("Navn;MWh;Boligareal\nAne;18,1;130\nTotal;15;75\nBo;10;100");
    assert_eq!((by_name.summary.priced, &*by_name.doubts()), (3, ""));
}

#[test]
fn an_unclear_row_is_priced_and_named_beside_the_revenue() {
    for (row, reason) in [
        ("1005;Hovedmåler;55,1;405", "the total of 4 other rows"),
        (";Eva;12;100", "the row next to it"),
        ("I alt;;90;700", "no customer number"),
        ("1005;I alt;90;700", "its figures do not match"),
    ] {
        let run = run(&["A", "B", "C", "D", row]);
        assert_eq!((run.summary.priced, run.summary.warned), (5, 1), "{row}");
        assert!(
            run.doubts().starts_with("Row 6 (") && run.doubts().contains(reason),
            "{}",
            run.doubts()
        );
    }
}

#[test]
fn a_row_that_is_part_of_a_sum_is_a_customer_whatever_it_looks_like() {
    // The third customer happens to have the sum of the first two, and the fourth has lost its number.
    let run = run(&["A", "B", "1003;Cai;33,1;205", ";Dan;33,1;205", "Alle;;99,3;615"]);
    assert_eq!((run.summary.priced, run.summary.account.left_out, &*run.doubts()), (4, 1, ""));
}

#[test]
fn a_list_too_long_to_hold_still_has_its_sums_found() {
    // There are 20 regions of 250 districts, with 8 customers in each.
    let tenths = |n: usize| 80 + n * n % 199;
    let sum = |range: std::ops::Range<usize>| range.map(tenths).sum::<usize>();
    let row = |name: &str, tenths: usize| format!("{name};{},{}\n", tenths / 10, tenths % 10);
    let mut list = format!("Nr;MWh\n{}", row("Alle", sum(0..40_000)));
    for n in 0..40_000 {
        list += &row(&n.to_string(), tenths(n));
        for (name, size) in [("Distrikt", 8), ("Region", 2000)] {
            if (n + 1) % size == 0 {
                list += &row(name, sum(n + 1 - size..n + 1));
            }
        }
    }
    let run = Run::of(varmepris_batch::Batch::new(&tariff(10), varmepris::Lang::En), list).unwrap();
    assert_eq!((run.summary.priced, run.summary.account.left_out), (40_000, 5021));
    assert_eq!((run.net(), run.doubts()), (format!("{}.00", sum(0..40_000)), String::new()));
}

#[test]
fn a_repeated_header_is_left_out_although_it_has_a_no_break_space() {
    let header = "Nr;Navn;MWh\u{a0};Boligareal";
    let run = Run::under_dated(format!("{header}\n1001;Ane;18,1;130\n{header}\n1002;Bo;15;75\n"));
    assert_eq!((run.summary.priced, run.summary.failed), (2, 0));
}
