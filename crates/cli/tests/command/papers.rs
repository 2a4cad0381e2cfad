//! `sheet`, `notice`, `letters` and `board`.

use crate::support::{root, run_in};
use serde_json::{Value, json};
use std::fs;
use tempfile::TempDir;

/// Returns a folder with a tariff whose heat rises from 520 to 598 in 2027, and a list of three.
fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let tariff = fs::read_to_string(root().join("tests/data/dated.toml")).unwrap();
    // (18.1 × 598 + 130 × 18.75 + 800) × 1.25
    let tariff =
        tariff.replace("560.00 }", "598.00 }").replace("total = 16716.88", "total = 17576.63");
    fs::write(folder.path().join("t.toml"), tariff).unwrap();
    fs::copy(root().join("tests/data/customers.csv"), folder.path().join("list.csv")).unwrap();
    folder
}

fn text(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

#[test]
fn the_sheet_has_the_days_prices_and_points_to_later_ones() {
    let folder = folder();
    fs::write(folder.path().join("logo.svg"), "<svg></svg>").unwrap();
    let run = run_in(
        folder.path(),
        "sheet t.toml --on 2026-12-24 --logo logo.svg --out s.html --lang da",
    );
    assert!(
        run.code == 0 && run.out.contains("--on 2027-01-01") && run.err.contains("CVR"),
        "{}",
        run.out
    );
    let sheet = text(&folder, "s.html");
    assert!(
        sheet.contains("520,00") && !sheet.contains("598,00") && sheet.contains("data:image/svg")
    );

    run_in(folder.path(), "sheet t.toml@2027-01-01 --previous --plain --out s.html");
    let sheet = text(&folder, "s.html");
    assert!(sheet.contains("520.00") && sheet.contains("598.00") && !sheet.contains("<style"));
}

#[test]
fn a_late_notice_is_written_all_the_same() {
    let folder = folder();
    let run = run_in(
        folder.path(),
        "notice t.toml --from 2027-01-01 --on 2026-12-24 --out n.html --json",
    );
    let reminder: Value = serde_json::from_str(&run.out).unwrap();
    let verdict = ["is_substantial", "notify_by", "is_overdue"].map(|key| reminder[key].clone());
    assert_eq!((run.code, verdict), (0, [json!(true), json!("2026-10-01"), json!(true)]));
    assert!(text(&folder, "n.html").contains("17,576.63") && run.err.contains("kind = \"reason\""));

    let small = run_in(folder.path(), "notice t.toml --from 2026-01-01 --json");
    let reminder: Value = serde_json::from_str(&small.out).unwrap();
    assert_eq!(
        (&reminder["is_substantial"], &reminder["notify_by"]),
        (&json!(false), &Value::Null)
    );
}

#[test]
fn a_row_with_an_error_fails_the_command_but_the_others_get_their_papers() {
    let folder = folder();
    fs::write(folder.path().join("list.csv"), text(&folder, "list.csv") + "1004;Fejl;mange;130\n")
        .unwrap();
    let run = run_in(folder.path(), "letters t.toml list.csv --from 2027-01-01 --out l.html");
    assert!(run.code == 2 && run.out.contains("Row 5 (1004, Fejl)"), "{}", run.out);
    assert_eq!(text(&folder, "l.html").matches("<article").count(), 3);

    let run =
        run_in(folder.path(), "letters t.toml list.csv --from 2027-01-01 --out l.xlsx --json");
    assert_eq!(serde_json::from_str::<Value>(&run.out).unwrap()["letters"], 3);
    assert!(fs::read(folder.path().join("l.xlsx")).unwrap().starts_with(b"PK"));

    let run = run_in(folder.path(), "board t.toml list.csv --from 2027-01-01 --out b.html");
    assert!(run.code == 2 && text(&folder, "b.html").contains("Customers: 3."));
}

#[test]
fn what_is_refused_says_why_and_writes_nothing() {
    let folder = folder();
    fs::write(folder.path().join("big.png"), [b"\x89PNG\r\n".as_slice(), &[0; 100_000]].concat())
        .unwrap();
    fs::write(folder.path().join("slip.toml"), text(&folder, "t.toml").replace("598.00", "589.00"))
        .unwrap();
    for (line, expected) in [
        ("sheet t.toml --out t.toml", "the tariff itself"),
        ("sheet t.toml --out s.pdf", "print the HTML file"),
        ("sheet t.toml --logo big.png --out s.html", "over 100 KB"),
        ("sheet kredsloeb --out s.html", "only estimated"),
        ("notice kredsloeb --from 2027-01-01", "only estimated"),
        ("sheet slip.toml --out s.html", "17,576.63"),
        ("notice t.toml --from 2027-02-01 --out n.html", "2026-01-01 and 2027-01-01"),
        ("letters t.toml list.csv --from 2027-01-01 --out list.csv", "the customer list itself"),
        ("letters t.toml none.csv --from 2027-01-01 --out l.html", "none.csv"),
        (
            "letters t.toml list.csv --from 2027-01-01 --recipient Vej=street --out l.html",
            "Kundenr., Navn",
        ),
        ("board t.toml list.csv --from 2027-01-01 --by Navn --out b.html", "must name none"),
    ] {
        let run = run_in(folder.path(), line);
        assert!(run.code == 2 && run.err.contains(expected), "{line}: {}", run.err);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 4, "{line}");
    }
}
