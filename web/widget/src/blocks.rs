//! Draws a report.

use crate::elements::{group, nothing, paragraph};
use leptos::prelude::*;
use varmepris_present::report::{Block, Row, Table};

pub fn blocks(report: Vec<Block>) -> AnyView {
    group("report", report.into_iter().map(block).collect())
}

pub(crate) fn block(block: Block) -> AnyView {
    match block {
        Block::Headline { label, figure, detail } => headline("amount", label, figure, detail),
        Block::Warning(text) => paragraph("warning", text),
        Block::Text(text) => paragraph("text", text),
        Block::Table(rows) => table(rows, Vec::new()),
        Block::Notes(notes) if notes.is_empty() => nothing(),
        Block::Notes(notes) => {
            let items: Vec<AnyView> =
                notes.into_iter().map(|note| view! { <li>{note}</li> }.into_any()).collect();
            view! { <ul class="notes" part="notes">{items}</ul> }.into_any()
        }
    }
}

/// Only the figure is announced when it changes.
pub(crate) fn headline(
    part: &'static str,
    label: String,
    figure: String,
    detail: String,
) -> AnyView {
    view! {
        <div class="headline" part="headline">
            {paragraph("label", label)}
            <p class="figure" part=part role="status">{figure}</p>
            {paragraph("detail", detail)}
        </div>
    }
    .into_any()
}

/// Each of `pictures` goes under a row's label.
pub(crate) fn table(Table { caption, head, rows }: Table, pictures: Vec<AnyView>) -> AnyView {
    if rows.is_empty() {
        return view! { <h3>{caption}</h3> }.into_any();
    }
    // Many columns scroll sideways, so a keyboard must be able to reach them.
    let is_wide = head.len() > 3;
    let label = is_wide.then(|| caption.clone());
    let head: Vec<AnyView> =
        head.into_iter().map(|text| view! { <th scope="col">{text}</th> }.into_any()).collect();
    let mut pictures = pictures.into_iter();
    let rows: Vec<AnyView> = rows.into_iter().map(|one| row(one, pictures.next())).collect();
    view! {
        <div class="table" tabindex=is_wide.then_some("0") role=is_wide.then_some("group") aria-label=label>
            <table part="table">
                <caption>{caption}</caption>
                <thead><tr>{head}</tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
    .into_any()
}

fn row(Row { label, details, cells, is_total }: Row, picture: Option<AnyView>) -> AnyView {
    let under: Vec<AnyView> =
        details.into_iter().map(|detail| paragraph("detail", detail)).chain(picture).collect();
    let cells: Vec<AnyView> =
        cells.into_iter().map(|cell| view! { <td>{cell}</td> }.into_any()).collect();
    view! {
        <tr class=if is_total { "sum" } else { "line" }>
            <th scope="row">{label}{under}</th>
            {cells}
        </tr>
    }
    .into_any()
}
