//! Lays out a report's table as plain text.

use crate::wrap::{WIDTH, wrap};
use varmepris_present::report::{Row, Table};

/// If a column's heading is longer than this, the columns are numbered and get a key above the table.
const MAX_HEADING_WIDTH: usize = 26;
const COLUMN_GAP: usize = 2;
/// A row's details stay under its label, unless that would leave them less room than this.
const MIN_DETAIL_WIDTH: usize = 40;

pub(crate) fn render(table: &Table) -> String {
    if table.rows.is_empty() {
        return format!("{}\n", table.caption);
    }
    let mut out = String::new();
    // The caption stands over the labels, in place of the first heading.
    let mut headings: Vec<String> = table.head.iter().skip(1).cloned().collect();
    if headings.iter().any(|heading| width(heading) > MAX_HEADING_WIDTH) {
        for (heading, number) in headings.iter_mut().zip(1..) {
            out += &format!("({number}) {heading}\n");
            *heading = format!("({number})");
        }
    }

    let labels = labels(&table.rows);
    let cells = table.rows.iter().flat_map(|row| &row.cells).chain(&headings);
    let cell_width = widest(cells) + COLUMN_GAP;
    let cells_width = cell_width * headings.len();
    let widest_label = widest(labels.iter().chain([&table.caption]));
    let label_width = widest_label.max(WIDTH.saturating_sub(cells_width));

    let line = |label: &str, cells: &[String]| {
        let cells: String = cells.iter().map(|cell| format!("{cell:>cell_width$}")).collect();
        format!("{label:label_width$}{cells}").trim_end().to_owned() + "\n"
    };
    let rule = "-".repeat(label_width + cells_width) + "\n";
    out += &line(&table.caption, &headings);
    out += &rule;
    for (row, label) in table.rows.iter().zip(&labels) {
        if row.is_total {
            out += &rule;
        }
        out += &line(label, &row.cells);
        let detail_width =
            if is_subheading(row) { WIDTH } else { label_width.max(MIN_DETAIL_WIDTH) };
        for detail in &row.details {
            out += &wrap(detail, "    ", detail_width);
        }
    }
    out
}

fn is_subheading(row: &Row) -> bool {
    row.cells.is_empty()
}

/// Returns each row's label. In a table with subheadings, the other rows are indented.
fn labels(rows: &[Row]) -> Vec<String> {
    let has_subheadings = rows.iter().any(is_subheading);
    let label = |row: &Row| {
        let indent = if has_subheadings && !is_subheading(row) { "  " } else { "" };
        format!("{indent}{}", row.label)
    };
    rows.iter().map(label).collect()
}

fn width(text: &str) -> usize {
    text.chars().count()
}

fn widest<'a>(texts: impl Iterator<Item = &'a String>) -> usize {
    texts.map(|text| width(text)).max().unwrap_or_default()
}
