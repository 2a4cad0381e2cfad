//! `varmepris regulator`, on made-up rows in the regulator's layout.

use crate::support::{Run, run_in};
use serde_json::Value;
use std::{fs, path::Path};
use tempfile::{TempDir, tempdir};

const HEADINGS: &str = "PNummer;Fjernvarmeforsyning;Postnr.;MWhPrisInklMoms;\
SamletForbugerprisBeboelseslejlighedInklMoms;SamletForbugerprisEnfamilieshusInklMoms;Bemaerkninger";
/// These figures come of 600 kr./MWh, 20 kr./m² and 500 kr. a year.
const OEBY: &str = "1000000001;Øby Varmeværk A.m.b.a.*;1234;600;11000;13960;";

fn convert(table: impl AsRef<[u8]>) -> (TempDir, Run) {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("table.csv"), table).unwrap();
    let run = run_in(folder.path(), "regulator table.csv --as-of 2026-08-01 --out out");
    (folder, run)
}

fn convert_rows(rows: &[&str]) -> (TempDir, Run) {
    convert([&[HEADINGS], rows].concat().join("\n"))
}

fn written(folder: &TempDir) -> Vec<String> {
    let entries = fs::read_dir(folder.path().join("out")).into_iter().flatten();
    let mut names: Vec<_> =
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

fn bill(folder: &Path, id: &str, heat: &str, area: &str) -> Value {
    let answers = format!("heat_mwh={heat} living_area_m2={area}");
    let run = run_in(folder, &format!("bill out/{id}.toml {answers} --on 2026-12-24 --json"));
    serde_json::from_str(&run.out).unwrap()
}

#[test]
fn a_row_becomes_a_tariff_for_any_ordinary_home() {
    let (folder, run) = convert_rows(&[OEBY]);
    assert_eq!((run.code, &*run.err), (0, ""));
    assert_eq!(written(&folder), ["oeby-varmevaerk.toml"]);
    let priced = |heat, area| bill(folder.path(), "oeby-varmevaerk", heat, area);
    // 20 × 600 + 160 × 20 + 500
    assert_eq!(priced("20", "160")["total"], "15700.00");
    let warns =
        |heat, area| priced(heat, area)["warnings"].to_string().contains("only for ordinary");
    assert_eq!([warns("20", "160"), warns("30", "300"), warns("5", "45")], [false, true, true]);

    let words =
        run_in(folder.path(), "bill out/oeby-varmevaerk.toml heat_mwh=20 living_area_m2=160");
    for expected in ["Øby Varmeværk", "about 15,700", "1 August 2026", "Forsyningstilsynet"] {
        assert!(words.out.contains(expected), "{expected}: {}", words.out);
    }
    let check = "statement out/oeby-varmevaerk.toml heat_mwh=20 living_area_m2=160";
    assert!(run_in(folder.path(), check).err.contains("cannot check a statement"));
}

#[test]
fn the_two_homes_come_out_to_the_krone_although_the_table_is_rounded() {
    for (per_mwh, flat, house) in [
        // These are 612.50 kr./MWh with 17.31 kr./m² and 843.75 kr., with only the fee, and with
        // only the area charge. In the last two the rounding alone would make a price negative.
        (613, 11_330, 14_180),
        (613, 10_031, 11_930),
        (613, 10_486, 13_337),
    ] {
        let (folder, run) =
            convert_rows(&[&format!("1000000001;A;1234;{per_mwh};{flat};{house};")]);
        assert_eq!(run.code, 0, "{}", run.err);
        for (heat, area, figure) in [("15", "75", flat), ("18.1", "130", house)] {
            let total = &bill(folder.path(), "a", heat, area)["total"];
            let ore: i64 = total.as_str().unwrap().replace('.', "").parse().unwrap();
            assert_eq!((ore + 50) / 100, figure);
        }
    }
}

#[test]
fn the_table_reads_the_same_as_excel_saves_it() {
    let plain = format!("{HEADINGS}\n{OEBY}\n");
    let estimate = |table: Vec<u8>| {
        let (folder, run) = convert(table);
        assert_eq!((run.code, &*run.err), (0, ""));
        fs::read_to_string(folder.path().join("out/oeby-varmevaerk.toml")).unwrap()
    };
    let latin_1 = |text: &str| text.chars().map(|letter| u8::try_from(letter).unwrap()).collect();
    let utf_16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let expected = estimate(plain.clone().into());
    for table in [
        latin_1(&(plain.replace('\n', "\r\n") + ";;;;;;\r\n")),
        format!("\u{feff}{plain}").into(),
        utf_16(&format!("\u{feff}{}", plain.replace(';', "\t"))),
        plain.replace(';', ",").into(),
        format!("sep=;\n{plain}").into(),
        format!("Fjernvarmepriser, august 2026;;\n\n{plain}").into(),
        plain.replace("11000;13960", "11.000;13.960 kr.").into(),
        plain.replace("1000000001", "1.000.000.001").replace("1234", "1.234").into(),
        plain.replace("1000000001", "1000000001,00").into(),
        plain.replace("Forbuger", "Forbruger").replace("Bemaerk", "Bemærk").into(),
    ] {
        assert_eq!(estimate(table), expected);
    }
}

#[test]
fn a_number_that_excel_has_shortened_matches_no_utility() {
    let (folder, run) = convert_rows(&[&OEBY.replace("1000000001", "1,00152E+09")]);
    assert!(run.err.contains("its PNummer is not ten digits"), "{}", run.err);
    let estimate = fs::read_to_string(folder.path().join("out/oeby-varmevaerk.toml")).unwrap();
    assert!(!estimate.contains("p_numbers"));
}

#[test]
fn the_table_reads_from_a_workbook() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, HEADINGS.split(';')).unwrap();
    sheet.write_row(1, 0, [1_000_000_001, 0, 1234, 600, 11_000, 13_960]).unwrap();
    sheet.write(1, 1, "Øby Varmeværk").unwrap();
    let (folder, run) = convert(workbook.save_to_buffer().unwrap());
    assert_eq!((run.code, &*run.err), (0, ""));
    assert_eq!(bill(folder.path(), "oeby-varmevaerk", "20", "160")["total"], "15700.00");
}

#[test]
fn a_row_that_cannot_be_used_is_named_with_the_reason() {
    let (folder, run) = convert_rows(&[
        OEBY,
        "1000000002;Streg;1234;600;-;13960;",
        "1000000003;Nul;1234;0;11000;13960;",
        "1000000004;Ord;1234;600;11000;ukendt;",
        "1000000005;Negativ;1234;600;13000;13960;",
        "1000000006;Per kWh;1234;0,6;11000;13960;",
        ";Gennemsnit;;600;11000;13960;",
        OEBY,
    ]);
    assert_eq!(run.code, 0);
    let reasons = [
        "table.csv:3: Streg gets no estimate: the table has no price for the flat.",
        "table.csv:4: Nul gets no estimate: the table has no price for a MWh.",
        "table.csv:5: Ord gets no estimate: the price for the house, “ukendt”, is not a number.",
        "table.csv:6: Negativ gets no estimate: its figures would need a negative price",
        "table.csv:7: Per kWh gets no estimate: the price for a MWh, 0,6 kr., cannot be right.",
        "table.csv:8: Gennemsnit gets no estimate: it has neither a PNummer nor a postcode",
        "table.csv:9: Øby Varmeværk A.m.b.a.* gets no estimate: it repeats an earlier row.",
    ];
    assert_eq!(run.err.lines().count(), reasons.len(), "{}", run.err);
    for (line, reason) in run.err.lines().zip(reasons) {
        assert!(line.starts_with(reason), "{line}");
    }
    // The five utilities among them still get a page that says so.
    assert_eq!(written(&folder), ["oeby-varmevaerk.toml", "utilities.csv"]);
    let unpriced = fs::read_to_string(folder.path().join("out/utilities.csv")).unwrap();
    assert_eq!(unpriced.lines().nth(1), Some("streg;1000000002;Streg;"));
    assert_eq!(unpriced.lines().count(), 6);
}

#[test]
fn two_utilities_with_one_name_get_a_file_each() {
    let namesake = OEBY.replace("1000000001", "1000000002").replace("1234", "5678");
    let (folder, _) = convert_rows(&[OEBY, &namesake]);
    assert_eq!(written(&folder), ["oeby-varmevaerk-1234.toml", "oeby-varmevaerk-5678.toml"]);
}

#[test]
fn a_table_with_no_numbers_is_read_and_the_cost_is_said() {
    let (folder, run) = convert(format!("{}\n{}", &HEADINGS[8..], &OEBY[11..]));
    assert_eq!(written(&folder), ["oeby-varmevaerk.toml"]);
    assert!(run.out.contains("The table has no PNummer"), "{}", run.out);
}

#[test]
fn an_unknown_layout_is_refused_and_nothing_is_written() {
    let without_vat = HEADINGS.replace("MWhPrisInklMoms", "MWhPrisEksklMoms");
    for (table, why) in [
        (format!("{without_vat}\n{OEBY}"), "no heading MWhPrisInklMoms"),
        (format!("{HEADINGS};MWhPrisInklMoms\n{OEBY}"), "two columns are headed MWhPrisInklMoms"),
        (OEBY.to_owned(), "not the regulator's table"),
        ("<!doctype html>".to_owned(), "not the regulator's table"),
        (format!("{HEADINGS}\n{OEBY}\"Se note\n{OEBY}"), "line 2 has a quote"),
        (HEADINGS.to_owned(), "no row gives an estimate"),
        (String::new(), "the file is empty"),
    ] {
        let (folder, run) = convert(table);
        assert!(run.code != 0 && run.err.contains(why), "{why}: {}", run.err);
        assert!(!folder.path().join("out").exists());
    }
}

#[test]
fn a_new_edition_replaces_estimates_but_never_a_real_tariff() {
    let (folder, _) = convert_rows(&[OEBY]);
    let path = folder.path().join("out/oeby-varmevaerk.toml");
    let again = || run_in(folder.path(), "regulator table.csv --as-of 2027-01-01 --out out");
    assert_eq!(again().code, 0);
    let estimate = fs::read_to_string(&path).unwrap();
    assert!(estimate.contains("valid_from = 2027-01-01\nvalid_to = 2028-06-30"));

    let real = estimate.replace("estimate = true\n", "");
    fs::write(&path, &real).unwrap();
    assert!(again().err.contains("is not from this command, so nothing was written"));
    assert_eq!(fs::read_to_string(&path).unwrap(), real);
}

#[test]
fn two_estimates_side_by_side_are_not_said_to_be_from_a_sheet() {
    let folder = tempdir().unwrap();
    let is_called_copy = |tariffs: &str| {
        let run =
            run_in(folder.path(), &format!("compare {tariffs} heat_mwh=18.1 living_area_m2=130"));
        assert_eq!(run.code, 0, "{}", run.err);
        run.out.contains("tariff sheet")
    };
    assert!(!is_called_copy("kredsloeb fjernvarme-fyn"));
    assert!(is_called_copy("kredsloeb rmu-2024"));
}
