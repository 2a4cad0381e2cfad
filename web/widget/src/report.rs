//! Draws a report: headlines, tables and notes.

use crate::{
    chart::{bar, line_chart, split_bar},
    elements::{fold, paragraph, span},
    for_each::for_each,
    tag::{Tag, div, or_nothing, tag},
};
use leptos::prelude::*;
use varmepris_present::report::{Block, Headline, Row, Table};

/// A figure of more characters than this is words, and gets smaller type.
const LONGEST_LARGE_FIGURE: usize = 15;

pub(crate) fn report(blocks: ArcMemo<Vec<Block>>) -> Tag {
    div("report").child(for_each(blocks, kind, block))
}

/// Blocks are keyed by their kind, so that a table keeps its element when a warning comes or goes above it.
fn kind(block: &Block) -> &str {
    match block {
        Block::Headline(_) => "headline",
        Block::Warning(_) => "warning",
        Block::Text(_) => "text",
        Block::Table(_) => "table",
        Block::Folded(_) => "folded",
        Block::Chart(_) => "chart",
        Block::Split(_) => "split",
        Block::Notes(_) | Block::Working => "notes",
    }
}

fn block(block: Block) -> AnyView {
    or_nothing(match block {
        Block::Warning(text) => return paragraph("warning", &text),
        Block::Text(text) => return paragraph("text", &text),
        Block::Headline(own) => Some(headline("amount", &own).child_if_any(footnote(&own))),
        Block::Table(rows) => Some(table(rows)),
        Block::Folded(rows) => Some(fold("fold figures", &rows.caption).child(table(rows))),
        Block::Chart(chart) => Some(line_chart(chart)),
        Block::Split(split) => Some(split_bar(split)),
        Block::Notes(all) if !all.is_empty() => Some(notes(&all)),
        Block::Notes(_) | Block::Working => None,
    })
}

/// Draws a headline but for its [`footnote`]. A screen reader announces only the answer itself when
/// that changes. `part` names the figure.
pub(crate) fn headline(part: &str, headline: &Headline) -> Tag {
    let Headline { label, figure, per, detail, caveats, .. } = headline;
    let is_long = figure.chars().count() > LONGEST_LARGE_FIGURE;
    let figure = span(if is_long { "figure long" } else { "figure" }, figure).part(part);
    let answer = tag("div")
        .attr("role", "status")
        .child(paragraph("label", label))
        .child(tag("p").child(figure).child(" ").child(span("per", per)));
    let caveats =
        div("caveats").children(caveats.iter().map(|text| tag("p").class("caveat").text(text)));
    div("headline").part("headline").child(answer).child(paragraph("detail", detail)).child(caveats)
}

/// Draws a headline's short reservation, which opens on its small print if it has any.
pub(crate) fn footnote(Headline { footnote, small_print, .. }: &Headline) -> Option<Tag> {
    if footnote.is_empty() {
        None
    } else if small_print.is_empty() {
        Some(tag("p").class("footnote").text(footnote))
    } else {
        Some(fold("footnote", footnote).child(notes(small_print)))
    }
}

fn notes(notes: &[String]) -> Tag {
    tag("ul").class("notes").part("notes").children(notes.iter().map(|note| tag("li").text(note)))
}

/// Draws a table, or only its caption as a heading if it has no rows.
pub(crate) fn table(Table { caption, head, rows }: Table) -> Tag {
    if rows.is_empty() {
        return tag("h3").text(&caption);
    }
    let columns = head.len();
    let has_bars = rows.iter().any(|row| row.bar.is_some());
    let has_mark = rows.iter().any(|row| row.is_marked);
    let mut frame = div(match columns {
        4.. => "table many-columns",
        _ if has_bars && has_mark => "table bars marked-bars",
        _ if has_bars => "table bars",
        _ => "table",
    });
    // A table with many columns scrolls sideways, so a keyboard must be able to reach it.
    if columns > 2 {
        frame = frame.attr("tabindex", "0").attr("role", "group").attr("aria-label", &caption);
    }
    let headings = head.iter().map(|text| tag("th").attr("scope", "col").text(text));
    frame.child(
        tag("table")
            .part("table")
            .child(tag("caption").text(&caption))
            .child(tag("thead").child(tag("tr").children(headings)))
            .child(tag("tbody").children(rows.into_iter().map(|own| row(own, columns)))),
    )
}

fn row(row: Row, columns: usize) -> Tag {
    let class = if row.is_total {
        "sum"
    } else if row.is_marked {
        "marked"
    } else {
        ""
    };
    let mut heading = tag("th")
        .attr("scope", "row")
        .child(tag("span").text(&row.label))
        .children(row.details.iter().map(|detail| tag("p").class("detail").text(detail)))
        .children(row.bar.map(bar));
    if row.cells.is_empty() {
        heading = heading.attr("colspan", &columns.to_string());
    }
    tag("tr")
        .class(class)
        .child(heading)
        .children(row.cells.iter().map(|cell| tag("td").text(cell)))
}
