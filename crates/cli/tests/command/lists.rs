//! Tests the commands for customer lists. customers.csv has 60 MWh and 400 m² in all.

use crate::support::*;
use serde_json::{Value, json};
use std::{
    fs,
    io::Write,
    process::{Command, Stdio},
};

fn json_of(line: &str) -> Value {
    let run = run(&format!("{line} --json"));
    assert_eq!(run.code, 0, "{}", run.err);
    serde_json::from_str(&run.out).unwrap()
}

#[test]
fn impact_gives_the_revenue_by_charge_and_the_hardest_hit() {
    let impact = json_of("impact aabenraa-2019 tests/data/customers.csv --against roedovre-2024");
    // The heat is 60 × 328, and the area 400 × 10.
    assert_eq!(impact["by_charge"][0]["before"], "19680.00");
    assert_eq!(
        impact["by_charge"][1],
        json!({ "label": "Area charge, dwelling", "before": "4000.00", "after": "0.00" })
    );
    assert_eq!(impact["hardest_hit"][0]["customer"], "1003, Stort hus");
}

#[test]
fn solve_takes_a_charge_by_id_label_or_number() {
    for charge in ["heat", "forbrugsbidrag", "1"] {
        // The price is (29,800 − 4,000 − 3 × 600) ÷ 60.
        let solution = json_of(&format!(
            "solve aabenraa-2019 tests/data/customers.csv --revenue 29800 --charge {charge}"
        ));
        assert_eq!([&solution["prices"][0]["price"], &solution["revenue"]], ["400.00", "29800.00"]);
    }
    let unknown = run("solve aabenraa-2019 tests/data/customers.csv --revenue 29800 --charge x");
    assert!(
        unknown.code == 2 && unknown.err.contains("1 Heat; 2 Area charge, dwelling"),
        "{}",
        unknown.err
    );
}

const SUBTOTALS: &str = "Nr;Navn;MWh;Boligareal\n1001;A;18,1;130\n1002;B;15;75\nNord;;33,1;205\n\
    1003;C;10;100\n1004;D;12;100\nSyd;;22;200\nAlle;;55,1;405\n";
const DATED: &str = "tests/data/dated.toml@2026-12-25";

#[test]
fn every_command_opens_with_the_same_account_and_solves_without_the_sums() {
    let folder = tempfile::tempdir().unwrap();
    let list = folder.path().join("list.csv");
    fs::write(&list, SUBTOTALS).unwrap();
    let arguments = format!("{DATED} {}", list.display());
    let solved = run(&format!("solve {arguments} --revenue 42000 --charge heat")).out;
    // (42,000 − 405 × 18.50 − 4 × 750) ÷ 55.1 is 571.82…
    assert!(solved.contains("571.83 kr./MWh"), "{solved}");

    let (account, _) = solved.split_once("\n\n").unwrap();
    assert!(account.starts_with("How the list was understood") && account.contains("55.1 MWh"));
    assert!(run(&format!("impact {arguments}")).out.starts_with(account));
    assert!(run(&format!("batch {arguments}")).err.starts_with(account));
    assert_eq!(json_of(&format!("impact {arguments}"))["account"]["left_out"], 3);
}

#[test]
fn a_list_from_a_pipe_has_its_sums_found_too() {
    let mut command = Command::new(COMMAND);
    command.args(["impact", DATED, "-", "--json"]).current_dir(root());
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(SUBTOTALS.as_bytes()).unwrap();
    let impact: Value = serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(impact["before"]["net"], "39144.50");
}

#[test]
fn a_sheet_is_chosen_by_its_name() {
    let impact = json_of(&format!("impact {DATED} tests/data/grouped.xlsx --sheet 2025"));
    // 20 × 520 + 100 × 18.50 + 750
    assert_eq!([&impact["account"]["sheet"], &impact["before"]["net"]], ["2025", "13000.00"]);
    let of_text = run(&format!("impact {DATED} tests/data/customers.csv --sheet 2025"));
    assert!(of_text.code == 2 && of_text.err.contains("has no sheets"));
}

#[test]
fn no_file_is_written_under_the_name_of_another_format() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["x.xlsm", "x.XLS", "x.ods"] {
        let out = folder.path().join(name);
        let refused =
            run(&format!("batch {DATED} tests/data/customers.csv --out {}", out.display()));
        assert!(
            refused.code == 2 && refused.err.contains(".xlsx or .csv") && !out.exists(),
            "{name}"
        );
    }
}
