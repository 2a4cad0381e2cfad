//! Workbooks in and out. What one library writes, the other reads.

use crate::support::*;
use calamine::{Data, Reader, Xlsx};
use rust_xlsxwriter::Workbook;
use std::io::{Cursor, Write};
use varmepris::Lang;
use varmepris_batch::{Batch, Format};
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
    assert_eq!(run.notices, ["Kun arket “Kunder” er læst."]);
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
