//! What the commands print, and their exit codes.

use crate::support::*;
use serde_json::{Value, json};
use std::fs;

fn json(line: &str) -> Value {
    serde_json::from_str(&run(&format!("{line} --json")).out).unwrap()
}

#[test]
fn json_has_the_fixed_shape() {
    let bill = json("bill koege-2020 heat_mwh=440 living_area_m2=0 business_area_m2=5500");
    assert_eq!(
        [&bill["total"], &bill["net"], &bill["vat"]],
        ["393875.00", "315100.00", "78775.00"]
    );
    let line = ["label", "quantity", "unit", "price", "amount"].map(|key| &bill["lines"][0][key]);
    assert_eq!(line, ["Heat", "440", "MWh", "593.75", "261250.00"]);
    let plan = json("instalments tariffs/aabenraa-2019.toml heat_mwh=18,1 living_area_m2=130");
    assert_eq!(plan["instalments"][0], json!({ "due": "2019-03-01", "amount": "1959.20" }));
}

#[test]
fn tables_speak_either_language() {
    let house = "bill roedovre-2024 heat_mwh=18.1 living_area_m2=130";
    let english = run(house).out;
    let danish = run(&format!("{house} --lang da")).out;
    for words in
        ["15,380.50 kr.", "130 m² × 38.75 kr.", "expired on 31 December 2024", "were copied from"]
    {
        assert!(english.contains(words), "{words}");
    }
    assert!(danish.contains("15.380,50 kr.") && danish.contains("Fast bidrag"));
}

/// Each `varmepris …` line of the manual that ends in `# TEXT` must print that text.
#[test]
fn the_manuals_commands_print_what_it_says() {
    let manual = fs::read_to_string(root().join("docs/commands.md")).unwrap();
    let examples: Vec<_> = manual
        .lines()
        .filter_map(|line| line.strip_prefix("varmepris ")?.split_once("# "))
        .collect();
    assert!(examples.len() >= 12);
    for (line, expected) in examples {
        let Run { code, out, err } = run(line);
        assert!(code == 0 && out.contains(expected), "{line}\n{out}{err}");
    }
}

#[test]
fn bad_input_exits_with_2_and_a_message_on_stderr() {
    for (line, words) in [
        ("bill rmu-2024 heat_mwh=-1 living_area_m2=130", "heat_mwh: Heat use: cannot be negative"),
        ("bill rmu-2024 heat_mwh=1 --json", "living_area_m2: Living area: is missing"),
        ("bill rmu-2024 18.1", "name=value"),
        ("bill rmu-2042", "Did you mean rmu-2024?"),
        ("bill tariffs", "tariffs: "),
        ("bill rmu-2024 --lang de", "use da or en"),
        ("bill tests/data/bad/decimal-comma.toml", "decimal-comma.toml:10: error: Write 38.75"),
        ("connect aabenraa-2019", "no connection price"),
        ("compare rmu-2024 heat_mwh=1", "at least two"),
        ("compare gladsaxe-2019 rmu-2024 heat_mwh=1", "rmu-2024: living_area_m2"),
        ("batch rmu-2024 nothing.csv", "nothing.csv: "),
        ("export tests/data/bad/failing-example.toml", "should give 6,205.00"),
    ] {
        let Run { code, out, err } = run(line);
        assert!(code == 2 && out.is_empty() && err.contains(words), "{line}\n{out}{err}");
    }
}

#[test]
fn check_fails_on_errors_but_not_on_warnings() {
    let warned = run("check tests/data/bad/warning-no-example.toml");
    assert!(warned.code == 0 && warned.err.contains("warning-no-example.toml:1: warning"));
    let failed = run("check tests/data/bad/misspelt-key.toml missing.toml rmu-2024");
    assert!(
        failed.code == 2
            && failed.err.contains("pirce = 500.00")
            && failed.err.contains("missing.toml")
    );
    assert!(failed.out.contains("rmu-2024: 0 errors"));
}

#[test]
fn a_tariff_cannot_steer_the_terminal() {
    let folder = tempfile::tempdir().unwrap();
    let text = fs::read_to_string(root().join("tariffs/rmu-2024.toml")).unwrap();
    fs::write(folder.path().join("x.toml"), text.replace("RMU Forsyning", "\\u001b[2J")).unwrap();
    let out = run_in(folder.path(), "prices x.toml").out;
    assert!(out.contains("[2J") && !out.contains('\u{1b}'));
}

#[test]
fn batch_reports_bad_rows_in_its_exit_code_and_spares_its_input() {
    let folder = tempfile::tempdir().unwrap();
    let list = "heat_mwh,living_area_m2\n18.1,130\n18.1,\n";
    fs::write(folder.path().join("c.csv"), list).unwrap();
    let Run { code, out, err } =
        run_in(folder.path(), "batch rmu-2024 c.csv --against roedovre-2024");
    assert!(code == 2 && out.contains("17020.00,12304.40,3076.10,15380.50,-1639.50,"), "{out}");
    assert!(
        err.contains("1 row priced, 1 with errors") && err.contains("-1,639.50 incl. VAT"),
        "{err}"
    );

    assert_eq!(run_in(folder.path(), "batch gladsaxe-2019 c.csv --out o.csv").code, 0);
    assert!(
        fs::read_to_string(folder.path().join("o.csv")).unwrap().starts_with("\u{feff}heat_mwh")
    );
    assert_eq!(run_in(folder.path(), "batch gladsaxe-2019 c.csv --out ./c.csv").code, 2);
    assert_eq!(fs::read_to_string(folder.path().join("c.csv")).unwrap(), list);
}

#[test]
fn a_warning_leaves_the_exit_code_at_0() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("c.csv"), "Forbrug;Boligareal\n18100;130\n").unwrap();
    let Run { code, out, err } =
        run_in(folder.path(), "batch rmu-2024 c.csv --column Forbrug=heat_mwh");
    assert!(code == 0 && out.contains("Did you mean kWh?") && err.contains("1 row with warnings"));
    let Run { code, out, .. } = run("instalments rmu-2024 heat_mwh=181 living_area_m2=130");
    assert!(code == 0 && out.contains("! Heat use: 181 MWh") && out.contains("Due 1 May 2024"));
}

#[test]
fn nothing_priced_shows_no_figure() {
    let out = run("connect gladsaxe-2019 capacity_kw=20").out;
    assert!(out.contains("price is given separately") && !out.contains("0.00"), "{out}");
}

#[test]
fn check_names_a_stray_byte_and_the_tiers_that_no_example_reaches() {
    let folder = tempfile::tempdir().unwrap();
    let text = fs::read(root().join("tariffs/gladsaxe-2019.toml")).unwrap();
    fs::write(folder.path().join("x.toml"), [b"\xEF\xBB\xBF\n# m\xE5ler\n", &text[..]].concat())
        .unwrap();
    let Run { code, err, .. } = run_in(folder.path(), "check x.toml");
    assert!(
        code == 0
            && err.contains("x.toml:2: warning: The file is UTF-8")
            && err.contains("# måler")
    );
    assert!(err.contains("hint: No example reaches") && err.contains("over 6,000 MWh"));
    assert!(run_in(folder.path(), "prices x.toml --lang da").out.contains("Spædevandsabonnement"));
}

#[test]
fn an_out_that_ends_in_xlsx_is_a_workbook_that_can_be_priced_again() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("c.csv"), "id,heat_mwh,living_area_m2\n007,18.1,130\n").unwrap();
    assert_eq!(run_in(folder.path(), "batch rmu-2024 c.csv --out o.XLSX").code, 0);
    assert!(fs::read(folder.path().join("o.XLSX")).unwrap().starts_with(b"PK"));
    let out = run_in(folder.path(), "batch roedovre-2024 o.XLSX").out;
    assert!(out.contains("\n007,18.1,130,13616,3404,17020,,,12304.40,3076.10,15380.50,"), "{out}");
}

const DATED: &str = "tests/data/dated.toml";
const HOUSE: &str = "heat_mwh=18.1 living_area_m2=130";

#[test]
fn the_day_picks_the_prices_and_the_announced_ones_stand_by_the_total() {
    let out = run(&format!("bill {DATED} {HOUSE} --on 2026-11-01 --lang da")).out;
    assert!(
        out.contains("15.708,75 kr.")
            && out.contains("Fra 1. januar 2027 stiger prisen med 84 kr. om måneden (6\u{a0}%).")
            && out.contains("16.716,88 kr."),
        "{out}"
    );
    let statement =
        json(&format!("statement {DATED} {HOUSE} paid_on_account=15000 --on 2027-02-01"));
    assert_eq!([&statement["period_start"], &statement["balance"]], ["2026-01-01", "708.75"]);
    assert_eq!(
        json(&format!("history {DATED}@2025-01-01 {HOUSE}"))["periods"][1]["difference"],
        "708.75"
    );
    for line in [format!("bill {DATED} --on 2027-02-30"), format!("bill {DATED}@2027-13-01")] {
        let Run { code, err, .. } = run(&line);
        assert!(code == 2 && err.contains("write a real date"), "{err}");
    }
}

#[test]
fn two_days_of_one_file_can_be_set_against_each_other() {
    let both = json(&format!("compare {DATED}@2025-06-01 {DATED}@2026-06-01 {HOUSE}"));
    assert_eq!(both["columns"][1]["difference"], "708.75");
    let folder = tempfile::tempdir().unwrap();
    fs::copy(root().join(DATED), folder.path().join("t.toml")).unwrap();
    // The second row is a statement for 2027, and is still priced at the two days' prices.
    let list = "heat_mwh,living_area_m2,period_start\n18.1,130,\n18.1,130,2027-01-01\n";
    fs::write(folder.path().join("list.csv"), list).unwrap();
    let out =
        run_in(folder.path(), "batch t.toml list.csv --on 2025-06-01 --against t.toml@2026-06-01")
            .out;
    assert_eq!(out.matches("15000.00,12567.00,3141.75,15708.75,708.75,,\n").count(), 2, "{out}");
    let onto_tariff = run_in(folder.path(), "batch t.toml@2025-06-01 list.csv --out t.toml");
    assert!(onto_tariff.code == 2 && onto_tariff.err.contains("the tariff"), "{}", onto_tariff.err);
}

#[test]
fn next_may_be_repeated_and_keeps_to_the_year_of_the_change() {
    let folder = tempfile::tempdir().unwrap();
    for (name, from, price) in [("a", "01", 400), ("b", "04", 800), ("c", "10", 1600)] {
        let text = format!(
            "format = 1\nutility = 'x'\nvalid_from = 2020-{from}-01\nvat_percent = 25\nprices_include_vat = false\n\
             [[charge]]\nlabel = 'x'\nper = 'heat_mwh'\nprice = {price}"
        );
        fs::write(folder.path().join(name), text).unwrap();
    }
    let line = "statement a --next b --next c part1_heat_mwh=1 part2_heat_mwh=2 part3_heat_mwh=3 paid_on_account=0";
    let out = run_in(folder.path(), line).out;
    assert!(out.contains("You owe: 8,500.00 kr.") && out.contains("For 1 January 2020"), "{out}");
    assert_eq!(run_in(folder.path(), "statement b --next a heat_mwh=1 paid_on_account=0").code, 2);
}

#[test]
fn list_shows_which_files_are_about_to_expire() {
    let line = |on: &str, id: &str| {
        let out = run(&format!("list --on {on}")).out;
        out.lines().find(|line| line.starts_with(id)).unwrap().to_owned()
    };
    assert!(line("2026-12-24", "vejle").ends_with("expires soon (days left: 7)"));
    assert!(line("2026-12-31", "vejle").ends_with("(days left: 0)"));
    assert!(line("2027-01-01", "vejle").ends_with("expired"));
    assert!(line("2026-10-31", "vejle").ends_with("31 December 2026"));
    assert!(line("2026-12-24", "galten").ends_with("not begun"));
    let all = json("list --on 2026-12-24");
    let vejle = all.as_array().unwrap().iter().find(|one| one["id"] == "vejle-fjernvarme").unwrap();
    assert_eq!((&vejle["status"], &vejle["days_left"]), (&"expiring".into(), &7.into()));
}
