//! Draws a report: headlines, tables and notes.

use crate::{
    chart::Chart,
    elements::{each, paragraph},
    for_each::ForEach,
};
use leptos::prelude::*;
use varmepris_present::{
    chart::Bar,
    report::{Block, Headline, Row, Table},
};

#[component]
pub fn Report(blocks: ArcMemo<Vec<Block>>) -> impl IntoView {
    view! {
        <div class="report">
            <ForEach each=blocks key=kind let:block>
                <ReportBlock block />
            </ForEach>
        </div>
    }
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
        Block::Notes(_) | Block::Working => "notes",
    }
}

#[component]
fn ReportBlock(block: Block) -> impl IntoView {
    match block {
        Block::Headline(headline) => view! { <HeadlineBox part="amount" headline /> }.into_any(),
        Block::Working => ().into_any(),
        Block::Warning(text) => paragraph("warning", text),
        Block::Text(text) => paragraph("text", text),
        Block::Table(table) => view! { <ReportTable table /> }.into_any(),
        Block::Folded(table) => view! {
            <details class="fold figures" part="fold">
                <summary>{table.caption.clone()}</summary>
                <ReportTable table />
            </details>
        }
        .into_any(),
        Block::Chart(chart) => view! { <Chart chart /> }.into_any(),
        Block::Notes(notes) if notes.is_empty() => ().into_any(),
        Block::Notes(notes) => view! { <Notes notes /> }.into_any(),
    }
}

/// Draws a headline. A screen reader announces only its figure when that changes.
#[component]
pub(crate) fn HeadlineBox(part: &'static str, headline: Headline) -> impl IntoView {
    view! {
        <div class="headline" part="headline">
            {paragraph("label", headline.label)}
            <p class="figure" part=part role="status">{headline.figure}</p>
            {paragraph("detail", headline.detail)}
            {each(headline.caveats.into_iter().map(|caveat| paragraph("caveat", caveat)))}
        </div>
    }
}

#[component]
fn Notes(notes: Vec<String>) -> impl IntoView {
    view! {
        <ul class="notes" part="notes">
            {each(notes.into_iter().map(|note| view! { <li>{note}</li> }))}
        </ul>
    }
}

/// Draws a table, or only its caption as a heading if it has no rows.
#[component]
pub(crate) fn ReportTable(table: Table) -> AnyView {
    let Table { caption, head, rows } = table;
    if rows.is_empty() {
        return view! { <h3>{caption}</h3> }.into_any();
    }
    let columns = head.len();
    // A table with many columns scrolls sideways, so a keyboard must be able to reach it.
    let scrolls = columns > 2;
    let label = scrolls.then(|| caption.clone());
    let headings = head.into_iter().map(|text| view! { <th scope="col">{text}</th> });
    let rows = rows.into_iter().map(|row| view! { <TableRow row columns /> });
    view! {
        <div
            class="table"
            tabindex=scrolls.then_some("0")
            role=scrolls.then_some("group")
            aria-label=label
        >
            <table part="table">
                <caption>{caption}</caption>
                <thead><tr>{each(headings)}</tr></thead>
                <tbody>{each(rows)}</tbody>
            </table>
        </div>
    }
    .into_any()
}

#[component]
fn TableRow(row: Row, columns: usize) -> impl IntoView {
    let Row { label, details, cells, is_total, is_marked, bar } = row;
    view! {
        <tr class=if is_total { "sum" } else if is_marked { "marked" } else { "" }>
            <th scope="row" colspan=cells.is_empty().then(|| columns.to_string())>
                {label}
                {each(details.into_iter().map(|detail| paragraph("detail", detail)))}
                {bar.map(|bar| view! { <BarPicture bar /> })}
            </th>
            {each(cells.into_iter().map(|cell| view! { <td>{cell}</td> }))}
        </tr>
    }
}

#[component]
fn BarPicture(bar: Bar) -> impl IntoView {
    view! {
        <svg class=if bar.is_credit { "bar credit" } else { "bar" } aria-hidden="true">
            <rect width=format!("{}%", bar.percent) height="100%" />
        </svg>
    }
}
