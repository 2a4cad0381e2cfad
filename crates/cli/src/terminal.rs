//! Reports as plain text.

use crate::{CommandResult, arguments::Style};
use serde::Serialize;
use std::io::{self, Write};
use varmepris_present::report::{Block, Headline, Row, Table};

const WIDTH: usize = 80;

/// A tariff's texts must not be able to steer the terminal.
fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() && c != '\n' { ' ' } else { c }).collect()
}

pub(crate) fn print(text: &str) -> io::Result<()> {
    io::stdout().write_all(printable(text).as_bytes())
}

/// If stderr is closed there is nobody left to tell.
pub(crate) fn complain(text: &str) {
    writeln!(io::stderr(), "{}", printable(text.trim_end())).ok();
}

/// Prints the value as JSON if that was asked for, else the text.
pub(crate) fn answer(
    style: Style,
    value: &impl Serialize,
    text: impl FnOnce() -> String,
) -> CommandResult {
    match style.json {
        true => writeln!(io::stdout(), "{}", serde_json::to_string_pretty(value)?)?,
        false => print(&text())?,
    }
    Ok(true)
}

/// `lead` starts the first line, and as many spaces the rest.
pub(crate) fn wrap(text: &str, lead: &str, width: usize) -> String {
    let hang = " ".repeat(lead.chars().count());
    let options = textwrap::Options::new(width).initial_indent(lead).subsequent_indent(&hang);
    if text.is_empty() { String::new() } else { textwrap::fill(text, options) + "\n" }
}

pub(crate) fn render(blocks: &[Block]) -> String {
    let paragraphs = blocks.iter().map(|block| match block {
        Block::Headline(Headline { label, figure, detail }) => {
            format!("{label}: {figure}\n{}", wrap(detail, "", WIDTH))
        }
        Block::Warning(text) => wrap(text, "! ", WIDTH),
        Block::Text(text) => wrap(text, "", WIDTH),
        Block::Notes(notes) => notes.iter().map(|note| wrap(note, "- ", WIDTH)).collect(),
        Block::Table(rows) | Block::Folded(rows) => table(rows),
        Block::Chart(chart) => format!("{}\n", chart.title),
    });
    paragraphs.filter(|paragraph| !paragraph.is_empty()).collect::<Vec<_>>().join("\n")
}

fn table(table: &Table) -> String {
    let length = |text: &String| text.chars().count();
    let mut head: Vec<String> = table.head.iter().skip(1).cloned().collect();
    let mut out = String::new();
    if table.rows.is_empty() {
        return format!("{}\n", table.caption);
    }
    // Long headings become numbers, with a key above the table.
    if head.iter().any(|heading| length(heading) > 26) {
        for (heading, number) in head.iter_mut().zip(1..) {
            out += &format!("({number}) {}\n", std::mem::replace(heading, format!("({number})")));
        }
    }
    let cells = || table.rows.iter().flat_map(|row| &row.cells).chain(&head);
    let cell_width = cells().map(length).max().unwrap_or_default() + 2;
    let has_headings = table.rows.iter().any(|row| row.cells.is_empty());
    let label = |row: &Row| {
        if has_headings && !row.cells.is_empty() {
            format!("  {}", row.label)
        } else {
            row.label.clone()
        }
    };
    let longest =
        table.rows.iter().map(|row| length(&label(row))).chain([length(&table.caption)]).max();
    let label_width =
        longest.unwrap_or_default().max(WIDTH.saturating_sub(cell_width * head.len()));
    let line = |label: &str, cells: &[String]| {
        let cells: String = cells.iter().map(|cell| format!("{cell:>cell_width$}")).collect();
        format!("{label:label_width$}{cells}").trim_end().to_owned() + "\n"
    };
    let rule = "-".repeat(label_width + cell_width * head.len()) + "\n";
    out += &(line(&table.caption, &head) + &rule);
    for row in &table.rows {
        out += if row.is_total { &rule } else { "" };
        out += &line(&label(row), &row.cells);
        let width = if row.cells.is_empty() { WIDTH } else { label_width.max(40) };
        out.extend(row.details.iter().map(|detail| wrap(detail, "    ", width)));
    }
    out
}
