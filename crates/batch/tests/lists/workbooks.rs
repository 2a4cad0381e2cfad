//! Workbooks in and out. What one library writes, the other reads.

use crate::support::*;
use calamine::{Data, Reader, Xlsx};
use rust_xlsxwriter::{Formula, Workbook};
use std::io::{Cursor, Write};
use varmepris::{Lang, Tariff};
use varmepris_batch::{Batch, Format};
use varmepris_present::list_job::RowChoices;
use zip::{ZipWriter, write::SimpleFileOptions};

/// This workbook was saved by LibreOffice. After a sheet of notes, it has a title, a customer number formatted as
/// 00000, formulas, dates, `#N/A` and a row of totals.
const SAVED: &[u8] = include_bytes!("../../../../tests/data/customers.xlsx");

fn to_workbook(list: impl AsRef<[u8]>) -> Vec<Vec<Data>> {
    let run =
        Run::of(Batch { format: Format::Workbook, ..Batch::new(&rmu(), Lang::En) }, list).unwrap();
    let mut workbook = Xlsx::new(Cursor::new(run.bytes)).unwrap();
    assert!(workbook.worksheet_formula("Sheet1").unwrap().is_empty());
    workbook.worksheet_range("Sheet1").unwrap().rows().map(<[Data]>::to_vec).collect()
}

fn refusal(list: impl AsRef<[u8]>) -> String {
    Run::of(Batch::new(&rmu(), Lang::En), list).unwrap_err().to_string()
}

fn text(text: &str) -> Data {
    Data::String(text.into())
}

#[test]
fn a_saved_workbook_is_read_as_it_shows() {
    let run = Run::of(Batch::new(&rmu(), Lang::Da), SAVED).unwrap();
    assert_eq!(run.column("Kundenr"), ["00042", "007", "1234", "I alt"]);
    assert_eq!(run.column("Forbrug (MWh)"), ["18,1", "18,125", "6", "42,225"]);
    // The second total is (18.125 × 560 + 2,730 + 1,500) × 1.25.
    assert_eq!(run.column("total"), ["17891,06", "17975,00", "5281,56", ""]);
    assert_eq!(run.column("Navn")[1], "'=1+1");
    assert_eq!(run.summary.account.sheet.as_deref(), Some("Kunder"));
    assert_eq!(run.doubts(), "");
}

#[test]
fn a_workbooks_cells_keep_their_types() {
    let rows = to_workbook(SAVED);
    assert_eq!(rows[1][..3], [text("00042"), text("Søren"), Data::Float(18.1)]);
    assert_eq!(rows[2][..2], [text("007"), text("=1+1")]);
    assert_eq!((&rows[2][5], &rows[3][0]), (&Data::Bool(true), &Data::Float(1234.0)));
    assert!(matches!(&rows[3][6], Data::DateTime(date) if date.as_f64() == 45382.0));
    assert_eq!((&rows[0][9], &rows[1][9]), (&text("total"), &Data::Float(17891.06)));
}

#[test]
fn text_becomes_a_number_only_where_nothing_is_lost() {
    let others = ["007", "+4512345678", "571313100012345678", "=1+1", "@x", "1.10", "8000", "-2,5"];
    let list = others.map(|cell| format!("\n{cell};1.234,5;9000;31.3.2024")).concat();
    let rows = to_workbook(format!("id;heat_mwh;living_area_m2;period_end{list}"));
    let ids: Vec<Data> = rows[1..].iter().map(|row| row[0].clone()).collect();
    assert_eq!(ids[..6], others.map(text)[..6]);
    assert_eq!(ids[6..], [Data::Float(8000.0), Data::Float(-2.5)]);
    assert!(rows[1][1] == Data::Float(1234.5) && matches!(rows[1][3], Data::DateTime(_)));
}

#[test]
fn too_many_rows_or_columns_are_refused() {
    for (rows, column) in [(200_001, 0), (1, 500)] {
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet().write(0, 0, "heat_mwh").unwrap();
        sheet.write_column(1, column, vec![1; rows]).unwrap();
        assert!(
            refusal(workbook.save_to_buffer().unwrap())
                .contains("at most 200000 rows and 500 columns")
        );
    }
}

#[test]
fn a_workbook_that_unpacks_too_large_is_refused_by_what_it_states() {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("xl/sharedStrings.xml", SimpleFileOptions::default()).unwrap();
    zip.write_all(b"<sst/>").unwrap();
    let mut bytes = zip.finish().unwrap().into_inner();
    let directory = bytes.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    bytes[directory + 24..][..4].copy_from_slice(&200_000_001_u32.to_le_bytes());
    assert!(refusal(bytes).contains("over 200 MB unpacked"));
}

#[test]
fn cells_that_share_one_long_text_count_in_full() {
    let mut workbook = Workbook::new();
    let long = "x".repeat(32_000);
    let sheet = workbook.add_worksheet().write(0, 0, "heat_mwh").unwrap();
    sheet.write_column(1, 1, vec![&*long; 6_300]).unwrap();
    assert!(refusal(workbook.save_to_buffer().unwrap()).contains("over 200 MB"));
}

#[test]
fn a_damaged_or_old_workbook_says_what_to_do() {
    for bytes in [&SAVED[..SAVED.len() / 2], b"\xD0\xCF\x11\xE0\xA1\xB1"] {
        assert!(refusal(bytes).contains("save it as .xlsx"));
    }
}

/// LibreOffice calculated and saved this workbook. tests/data/README.md says what is in it.
const GROUPED: &[u8] = include_bytes!("../../../../tests/data/grouped.xlsx");

fn sheet_of_grouped(sheet: Option<&str>) -> Run {
    Run::of(Batch { sheet, ..Batch::new(&dated(), Lang::Da) }, GROUPED).unwrap()
}

#[test]
fn formulas_tell_a_sum_even_where_its_figures_leave_a_hidden_row_out() {
    let run = sheet_of_grouped(None);
    // The five customers have 18.1 + 15 + 10 + 12 + 13.75 MWh and 515 m².
    assert_eq!(run.net(), "49079.50");
    assert_eq!((run.summary.priced, run.summary.account.left_out), (5, 4));
    let doubts = run.doubts();
    assert!(doubts.contains("skjuler 1 række") && doubts.contains("række 6."), "{doubts}");
    // The last customer's heat is a mean of two others, and the customer is still priced.
    assert!(doubts.contains("Række 8 (1005, Skønnet) tæller med"), "{doubts}");
    assert!(doubts.contains("ikke “2025”"), "{doubts}");
}

#[test]
fn cells_come_back_as_the_workbook_showed_them() {
    let run = sheet_of_grouped(None);
    let first = |heading| run.column(heading).remove(0);
    assert_eq!(["CPR", "Aflæst kl.", "Andel"].map(first), ["010180-1234", "14:30", "25%"]);
    // A formula that gives an empty text has been calculated, and is simply no answer.
    assert_eq!(first("warning"), "");
    let rows = to_workbook(GROUPED);
    assert_eq!(rows[1][4], text("010180-1234"));
    assert!(matches!(&rows[1][5], Data::DateTime(time) if time.to_ymd_hms_milli().3 == 14));
}

#[test]
fn another_sheet_can_be_chosen_and_a_wide_one_is_no_obstacle() {
    let run = sheet_of_grouped(Some(" 2025"));
    // 20 × 520 + 100 × 18.50 + 750
    assert_eq!((run.net(), run.doubts()), ("13000.00".into(), String::new()));
    let unknown = Run::of(Batch { sheet: Some("2030"), ..Batch::new(&rmu(), Lang::En) }, GROUPED);
    assert!(unknown.unwrap_err().to_string().contains("Choose from: Kunder, 2025, Døgn."));
}

#[test]
fn hidden_rows_can_be_left_out() {
    let rows = RowChoices { leaves_out_hidden: true, ..RowChoices::NONE };
    let run = Run::of(Batch { rows: &rows, ..Batch::new(&dated(), Lang::Da) }, GROUPED).unwrap();
    // The hidden customer pays 12 × 520 + 100 × 18.50 + 750, which is 8,840.
    assert_eq!(run.net(), "40239.50");
}

#[test]
fn a_formula_that_was_never_calculated_is_no_zero() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["heat_mwh", "living_area_m2", "business_area_m2"]).unwrap();
    sheet.write_formula(1, 0, "=9+9.1").unwrap().write(1, 1, 130).unwrap();
    sheet.write_row(2, 0, [18.1, 130.0]).unwrap().write_formula(2, 2, "=200+200").unwrap();
    sheet
        .write_formula(3, 0, Formula::new("=9+9.1").set_result("18.1"))
        .unwrap()
        .write(3, 1, 130)
        .unwrap();
    let run = Run::of(Batch::new(&rmu(), Lang::Da), workbook.save_to_buffer().unwrap()).unwrap();
    assert_eq!(run.column("total"), ["", "17020,00", "17020,00"]);
    assert!(
        run.column("error")[0].contains("aldrig regnet ud")
            && run.column("warning")[1].contains("aldrig regnet ud")
    );
    assert_eq!(run.column("warning")[2], "");

    // LibreOffice has saved this one again without calculating it.
    let resaved = Run::under_rmu(include_bytes!("../../../../tests/data/uncalculated.xlsx"));
    assert!(resaved.doubts().starts_with("Every formula under “Forbrug (MWh)” gives 0."));
}

#[test]
fn a_cell_that_shows_a_percentage_is_that_percentage() {
    let tariff = Tariff::parse(
        "format = 2\nutility = 'x'\nvalid_from = 2024-01-01\nvat_percent = 25\nprices_include_vat = false\n\
         [question.share]\ntype = 'number'\nlabel = 'Share'\nunit = 'pct.'\nmax = 100\n\
         [[charge]]\nlabel = 'x'\nper = 'heat_mwh * share / 100'\nprice = 500",
    );
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().write_row(0, 0, ["heat_mwh", "share"]).unwrap();
    let percent = rust_xlsxwriter::Format::new().set_num_format_index(9);
    sheet.write_column(1, 0, [10; 3]).unwrap().write_with_format(1, 1, 0.5, &percent).unwrap();
    sheet.write(2, 1, 50).unwrap().write(3, 1, "50 %").unwrap();
    let run = Run::of(Batch::new(&tariff.unwrap(), Lang::Da), workbook.save_to_buffer().unwrap());
    assert_eq!(run.unwrap().column("net"), ["2500,00"; 3]);
}

#[test]
fn a_priced_workbook_has_its_account_and_can_be_priced_again() {
    let tariff = dated();
    let batch = Batch::new(&tariff, Lang::En);
    let priced = Run::of(Batch { format: Format::Workbook, ..batch }, GROUPED).unwrap().bytes;
    let account = Xlsx::new(Cursor::new(&priced)).unwrap().worksheet_range("Overview").unwrap();
    assert!(account.rows().any(|row| row == [text("Heat in all"), text("68.85 MWh")]));
    assert!(!Run::of(batch, priced).unwrap().doubts().contains("Overview"));
}
