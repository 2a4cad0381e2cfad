//! The pieces that a report is made of.

use crate::chart::{Bar, LineChart, SplitBar};
use serde::{Deserialize, Serialize};

/// The dash that stands where a figure could not be worked out.
pub const NO_FIGURE: &str = "–";

/// One piece of a report, with all its text worded already.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Block {
    Headline(Headline),
    Warning(String),
    Text(String),
    Table(Table),
    /// A table that the page keeps folded under its caption.
    Folded(Table),
    /// A picture that only the page draws. A table with its figures follows it.
    Chart(LineChart),
    /// One bar in two parts, which only the page draws.
    Split(SplitBar),
    Notes(Vec<String>),
    /// This draws nothing. The blocks from here through the notes are the working, which the page
    /// keeps a press away.
    Working,
}

/// The main figure of a result, with a label over it and a line of detail under it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Headline {
    pub label: String,
    pub figure: String,
    /// The words that follow the figure, such as "a year". They may be empty.
    pub per: String,
    pub detail: String,
    /// What the figure rests on or leaves out. It is part of the answer, and is never shown apart.
    pub caveats: Vec<String>,
    /// A short reservation that holds for every visitor. It may be empty.
    pub footnote: String,
    /// What the footnote is about, which the page keeps a press away.
    pub small_print: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Table {
    pub caption: String,
    /// The headings of the columns, beginning with the column of labels.
    pub head: Vec<String>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub label: String,
    /// Small print under the label.
    pub details: Vec<String>,
    /// The figures. A row without any is a heading over the rows that follow.
    pub cells: Vec<String>,
    pub is_total: bool,
    /// Whether the row is highlighted, as the one that applies to the reader.
    pub is_marked: bool,
    /// A bar under the label that shows the size of the figure. Only the page draws it.
    pub bar: Option<Bar>,
}

impl Row {
    pub(crate) fn new(label: String, cell: String) -> Self {
        Self::with_cells(label, vec![cell])
    }

    pub(crate) fn with_cells(label: String, cells: Vec<String>) -> Self {
        Self { label, cells, ..Self::default() }
    }

    /// Adds a line of small print, unless it is empty.
    pub(crate) fn detail(mut self, detail: &str) -> Self {
        if !detail.is_empty() {
            self.details.push(detail.to_owned());
        }
        self
    }

    /// Marks the row as a total.
    pub(crate) fn total(self) -> Self {
        Self { is_total: true, ..self }
    }
}
