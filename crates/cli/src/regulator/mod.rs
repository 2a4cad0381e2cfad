//! `varmepris regulator` turns the regulator's table into an estimated tariff for each utility.

mod cells;
mod estimate;
mod fit;
mod names;
mod rows;

use crate::{
    arguments::{RegulatorRequest, Style},
    exit::{CommandResult, Exit},
    files::with_path,
    folder, terminal,
};
use rows::{Row, Sharing};
use serde::Serialize;
use std::{fs, path::Path};
use varmepris::{Date, Tariff, decode};
use varmepris_publish::{File, UTILITIES_FILE};
use varmepris_website::{Utility, read_utilities, write_utilities};

/// What came of the table.
#[derive(Default, Serialize)]
struct Outcome {
    /// The ids of the estimates.
    written: Vec<String>,
    unused: Vec<RowRemark>,
    /// The rows that have an estimate, but no number to match it by.
    unmatched: Vec<RowRemark>,
}

#[derive(Serialize)]
struct RowRemark {
    row: usize,
    utility: String,
    reason: String,
}

impl RowRemark {
    fn new(row: &Row, reason: &str) -> Self {
        Self { row: row.number, utility: row.written_name.clone(), reason: reason.to_owned() }
    }
}

pub(crate) fn run(request: &RegulatorRequest, style: Style) -> CommandResult {
    let RegulatorRequest { table, as_of, out } = request;
    let shown = table.display();
    let bytes = fs::read(table).map_err(|error| with_path(table, error))?;
    let rows = cells::read(&bytes).and_then(|cells| rows::read(&cells));
    let rows = rows.map_err(|why| format!("{shown}: {why}"))?;
    let (files, outcome) = convert(&rows, *as_of)?;
    for RowRemark { row, utility, reason } in &outcome.unused {
        terminal::print_to_stderr(&format!("{shown}:{row}: {utility} gets no estimate: {reason}"));
    }
    for RowRemark { row, utility, reason } in &outcome.unmatched {
        terminal::print_to_stderr(&format!(
            "{shown}:{row}: {utility} may appear twice on a site: {reason}"
        ));
    }
    if outcome.written.is_empty() {
        return Err(format!("{shown}: no row gives an estimate, so nothing was written.").into());
    }
    for file in &files {
        refuse_to_replace(&out.join(&file.name))?;
    }
    folder::replace(out, &files, &[])?;
    terminal::print_result(style, &outcome, || summary(&outcome, &rows, out))?;
    Ok(Exit::Success)
}

/// Returns a file for each estimate, and one that lists the utilities that get none.
fn convert(rows: &[Row], as_of: Date) -> Result<(Vec<File>, Outcome), csv::Error> {
    let mut files = Vec::new();
    let mut outcome = Outcome::default();
    let mut unpriced: Vec<Utility> = Vec::new();
    for row in rows {
        if row.sharing == Sharing::Repeat {
            outcome.unused.push(RowRemark::new(row, "it repeats an earlier row."));
            continue;
        }
        match estimate::write(row, as_of) {
            Ok(text) => {
                files.push(File::new(format!("{}.toml", row.id), text));
                outcome.written.push(row.id.clone());
                if let Some(why) = row.why_unmatched() {
                    outcome.unmatched.push(RowRemark::new(row, why));
                }
            }
            Err(why) => {
                outcome.unused.push(RowRemark::new(row, &why));
                let is_listed = unpriced.iter().any(|other| other.id == row.id);
                if row.is_utility() && !is_listed {
                    unpriced.push(Utility {
                        id: row.id.clone(),
                        p_numbers: Vec::from_iter(row.own_p_number()),
                        name: row.name.clone(),
                        towns: Vec::new(),
                    });
                }
            }
        }
    }
    if !unpriced.is_empty() {
        files.push(File::new(UTILITIES_FILE, write_utilities(&unpriced)?));
    }
    Ok((files, outcome))
}

/// Fails if there is a file that this command cannot have written.
fn refuse_to_replace(path: &Path) -> Result<(), String> {
    let Ok(bytes) = fs::read(path) else { return Ok(()) };
    let is_estimate = Tariff::parse(&decode(&bytes)).is_ok_and(|tariff| tariff.about().estimate);
    let is_list_of_unpriced = read_utilities(&bytes)
        .is_ok_and(|all| all.iter().all(|one| one.towns.is_empty() && !one.name.is_empty()));
    if is_estimate || is_list_of_unpriced {
        return Ok(());
    }
    Err(format!(
        "{} is not from this command, so nothing was written. Give the estimates a folder of their own with --out.",
        path.display()
    ))
}

fn summary(outcome: &Outcome, rows: &[Row], out: &Path) -> String {
    let mut text = format!(
        "Wrote {} estimates to {}. Rows that gave none: {}.\n",
        outcome.written.len(),
        out.display(),
        outcome.unused.len()
    );
    if rows.iter().all(|row| row.p_number == rows::PNumber::NoColumn) {
        text += "The table has no PNummer, so a utility that also has a real tariff will appear twice on a site. \
                 Delete its estimate, or add p_numbers to it.\n";
    }
    text
}
