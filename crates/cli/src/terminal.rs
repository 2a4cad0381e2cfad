//! Prints results and messages.

use crate::{
    arguments::Style,
    table,
    wrap::{WIDTH, wrap},
};
use serde::Serialize;
use std::io::{self, Write};
use varmepris_present::report::{Block, Headline};

/// Blanks out control characters, so that a tariff's texts cannot steer the terminal.
fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() && c != '\n' { ' ' } else { c }).collect()
}

pub(crate) fn print(text: &str) -> io::Result<()> {
    io::stdout().write_all(printable(text).as_bytes())
}

/// A failure is ignored: if stderr is closed, there is nobody left to tell.
pub(crate) fn print_to_stderr(text: &str) {
    writeln!(io::stderr(), "{}", printable(text.trim_end())).ok();
}

/// Prints the result as JSON if that was asked for, and otherwise prints the text.
pub(crate) fn print_result(
    style: Style,
    result: &impl Serialize,
    text: impl FnOnce() -> String,
) -> io::Result<()> {
    if style.json {
        writeln!(io::stdout(), "{}", serde_json::to_string_pretty(result)?)
    } else {
        print(&text())
    }
}

/// Returns a report as plain text, with an empty line between its blocks.
pub(crate) fn render(blocks: &[Block]) -> String {
    let paragraphs = blocks.iter().map(|block| match block {
        Block::Headline(headline) => render_headline(headline),
        Block::Working | Block::Split(_) => String::new(),
        Block::Warning(text) => wrap(text, "! ", WIDTH),
        Block::Text(text) => wrap(text, "", WIDTH),
        Block::Notes(notes) => notes.iter().map(|note| wrap(note, "- ", WIDTH)).collect(),
        Block::Table(rows) | Block::Folded(rows) => table::render(rows),
        Block::Chart(chart) => format!("{}\n", chart.title),
    });
    paragraphs.filter(|paragraph| !paragraph.is_empty()).collect::<Vec<_>>().join("\n")
}

fn render_headline(headline: &Headline) -> String {
    let Headline { label, figure, per, detail, caveats, footnote, small_print } = headline;
    let colon = if label.is_empty() { "" } else { ": " };
    let answer = format!("{label}{colon}{figure} {per}");
    let details = detail.lines().map(|line| wrap(line, "", WIDTH));
    let reservations = caveats.iter().chain([footnote]).chain(small_print);
    let marked = reservations.filter(|text| !text.is_empty()).map(|text| wrap(text, "! ", WIDTH));
    format!("{}\n{}", answer.trim_end(), details.chain(marked).collect::<String>())
}
