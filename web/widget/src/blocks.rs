//! Draws a report.

use crate::view::{View, el, group, nothing, paragraph};
use varmepris_present::report::{Block, Row, Table};
use varmepris_words::{Lang, join};

pub fn blocks(report: &[Block]) -> View {
    group("report", report.iter().map(block).collect())
}

pub(crate) fn block(block: &Block) -> View {
    match block {
        Block::Headline { label, figure, detail } => headline("amount", label, figure, detail),
        Block::Warning(text) => paragraph("warning", text),
        Block::Text(text) => paragraph("text", text),
        Block::Table(rows) => table(rows, Vec::new()),
        Block::Notes(notes) if notes.is_empty() => nothing(),
        Block::Notes(notes) => {
            let list = el("ul").attrs(&[("class", "notes"), ("part", "notes")]);
            notes.iter().fold(list, |list, note| list.child(el("li").text(note)))
        }
    }
}

/// Only the figure is announced when it changes.
pub(crate) fn headline(part: &str, label: &str, figure: &str, detail: &str) -> View {
    let figure =
        el("p").attrs(&[("class", "figure"), ("part", part), ("role", "status")]).text(figure);
    group("headline", vec![paragraph("label", label), figure, paragraph("detail", detail)])
        .attr("part", "headline")
}

/// Each of `pictures` goes under a row's label.
pub(crate) fn table(Table { caption, head, rows }: &Table, pictures: Vec<View>) -> View {
    if rows.is_empty() {
        return el("h3").text(caption);
    }
    let headings =
        head.iter().fold(el("tr"), |row, text| row.child(el("th").attr("scope", "col").text(text)));
    let mut pictures = pictures.into_iter();
    let body = rows
        .iter()
        .fold(el("tbody"), |body, one| body.child(row(one, head.len(), pictures.next())));
    let table = el("table")
        .attr("part", "table")
        .child(el("caption").text(caption))
        .child(el("thead").child(headings));
    let frame = el("div").class("table").child(table.child(body));
    // Many columns scroll sideways, so a keyboard must be able to reach them.
    if head.len() > 2 {
        frame.attrs(&[("tabindex", "0"), ("role", "group"), ("aria-label", caption)])
    } else {
        frame
    }
}

fn row(
    Row { label, details, cells, is_total }: &Row,
    columns: usize,
    picture: Option<View>,
) -> View {
    let heading = el("th").attr("scope", "row").text(label);
    let heading =
        if cells.is_empty() { heading.attr("colspan", &join!(Lang::En, columns)) } else { heading };
    let heading =
        details.iter().fold(heading, |heading, detail| heading.child(paragraph("detail", detail)));
    let row = el("tr")
        .class(if *is_total { "sum" } else { "" })
        .child(heading.child(picture.unwrap_or_else(nothing)));
    cells.iter().fold(row, |row, cell| row.child(el("td").text(cell)))
}
