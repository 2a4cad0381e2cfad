//! Reads and writes `utilities.csv`, which says what a folder's tariff files do not.

use crate::id::page_id;
use varmepris::{decode, internal::P_NUMBERS};

const HEADINGS: [&str; 4] = ["id", "p_numbers", "utility", "towns"];

/// One row. It gives the regulator's numbers for the tariff with this id or, if it has a name and
/// there is no such tariff, it stands for a utility whose prices are unknown.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Utility {
    pub id: String,
    pub p_numbers: Vec<u64>,
    pub name: String,
    /// Each is written as in a tariff's `towns`.
    pub towns: Vec<String>,
}

/// Reads the file. An error begins with the number of its line, as in `3: …`.
pub fn read_utilities(bytes: &[u8]) -> Result<Vec<Utility>, String> {
    let text = decode(bytes);
    let mut first_line = text.bytes().take_while(|byte| *byte != b'\n');
    // Excel saves with the delimiter of its own language.
    let delimiter = first_line.find(|byte| b";,\t".contains(byte)).unwrap_or(b';');
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .flexible(true)
        .trim(csv::Trim::All)
        .from_reader(text.as_bytes());
    let headings = reader.headers().cloned().unwrap_or_default();
    let column = |wanted| headings.iter().position(|heading| heading.eq_ignore_ascii_case(wanted));
    let [Some(id), Some(numbers), Some(name), Some(towns)] = HEADINGS.map(column) else {
        return Err(format!("1: the first line must be {}", HEADINGS.join(";")));
    };
    let mut utilities = Vec::new();
    for row in reader.records().flatten() {
        let line = row.position().map_or(0, csv::Position::line);
        if row.iter().skip(headings.len()).any(|cell| !cell.is_empty()) {
            return Err(format!("{line}: the row has more cells than there are headings."));
        }
        let cells = [id, numbers, name, towns].map(|index| row.get(index).unwrap_or(""));
        if cells.iter().any(|cell| !cell.is_empty()) {
            utilities.push(read_row(cells).map_err(|why| format!("{line}: {why}"))?);
        }
    }
    Ok(utilities)
}

fn read_row([id, numbers, name, towns]: [&str; 4]) -> Result<Utility, String> {
    if id.is_empty() {
        return Err("the row needs an id.".to_owned());
    }
    let read_number = |text: &str| {
        let number = text.parse().ok().filter(|number| P_NUMBERS.contains(number));
        number.ok_or_else(|| {
            format!("{text} is no P-number. Write ten digits, with spaces between numbers.")
        })
    };
    let towns = towns.split(',').map(str::trim).filter(|town| !town.is_empty());
    Ok(Utility {
        id: page_id(id),
        p_numbers: numbers.split_whitespace().map(read_number).collect::<Result<_, _>>()?,
        name: name.to_owned(),
        towns: towns.map(str::to_owned).collect(),
    })
}

pub fn write_utilities(utilities: &[Utility]) -> Result<Vec<u8>, csv::Error> {
    let mut writer = csv::WriterBuilder::new().delimiter(b';').from_writer(Vec::new());
    writer.write_record(HEADINGS)?;
    for Utility { id, p_numbers, name, towns } in utilities {
        let numbers: Vec<String> = p_numbers.iter().map(u64::to_string).collect();
        // A spreadsheet would run a name that begins as a formula does.
        let name = name.trim_start_matches(['=', '+', '-', '@', ' ']);
        writer.write_record([id, &numbers.join(" "), name, &towns.join(", ")])?;
    }
    writer.into_inner().map_err(|error| error.into_error().into())
}
