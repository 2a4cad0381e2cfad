//! Reads the regulator's file as rows of text, whether it is as published or as Excel saved it.

use calamine::{Data, Reader, Xlsx};
use std::io::Cursor;
use varmepris::decode;

const DELIMITERS: [char; 3] = [';', '\t', ','];
/// A row has at least a name and three figures.
const FEWEST_DELIMITERS_IN_ROW: usize = 3;

/// One row's cells, and its number as an editor or a spreadsheet shows it.
pub(super) struct Cells {
    pub number: usize,
    pub texts: Vec<String>,
}

/// Returns the rows that have anything in them.
pub(super) fn read(bytes: &[u8]) -> Result<Vec<Cells>, String> {
    let mut rows =
        if bytes.starts_with(b"PK\x03") { workbook(bytes)? } else { text(&decode(bytes))? };
    rows.retain(|row| row.texts.iter().any(|text| !text.is_empty()));
    Ok(rows)
}

fn workbook(bytes: &[u8]) -> Result<Vec<Cells>, String> {
    let unreadable =
        |_| "this is no workbook that can be read. Use the regulator's CSV file.".to_owned();
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let name = workbook.sheet_names().into_iter().next().unwrap_or_default();
    let sheet = workbook.worksheet_range(&name).map_err(unreadable)?;
    let first_row = sheet.start().map_or(0, |(row, _)| row as usize) + 1;
    let text = |cell: &Data| match cell {
        // Three decimals would be taken for thousands.
        Data::Float(number) if number.fract() != 0.0 => format!("{number:.2}"),
        _ => cell.to_string().trim().to_owned(),
    };
    let numbered = sheet.rows().zip(first_row..);
    Ok(numbered
        .map(|(row, number)| Cells { number, texts: row.iter().map(text).collect() })
        .collect())
}

fn text(text: &str) -> Result<Vec<Cells>, String> {
    let commonest = DELIMITERS.into_iter().max_by_key(|sign| text.matches(*sign).count());
    let delimiter = commonest.unwrap_or(';');
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter as u8)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut rows = Vec::new();
    for record in reader.records() {
        let record = record.map_err(|error| error.to_string())?;
        let number = record.position().map_or(0, |at| line_of(text, at.byte() as usize));
        let holds_rows = |cell: &str| {
            cell.lines()
                .skip(1)
                .any(|line| line.matches(delimiter).count() >= FEWEST_DELIMITERS_IN_ROW)
        };
        if record.iter().any(holds_rows) {
            return Err(format!("line {number} has a quote (\") that is never closed. Remove it."));
        }
        rows.push(Cells {
            number,
            texts: record.iter().map(|cell| cell.trim().to_owned()).collect(),
        });
    }
    Ok(rows)
}

/// A record's position can be in the line breaks before it.
fn line_of(text: &str, offset: usize) -> usize {
    let (before, rest) = text.as_bytes().split_at(offset.min(text.len()));
    let breaks = rest.iter().take_while(|byte| b"\r\n".contains(byte));
    before.iter().chain(breaks).filter(|byte| **byte == b'\n').count() + 1
}
