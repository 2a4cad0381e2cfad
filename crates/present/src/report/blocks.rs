//! The pieces that a report is made of.

use crate::chart::{Bar, LineChart};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Block {
    Headline(Headline),
    Warning(String),
    Text(String),
    Table(Table),
    /// A table that the page keeps folded under its caption.
    Folded(Table),
    /// Only the page draws it. Its figures follow in a table.
    Chart(LineChart),
    Notes(Vec<String>),
}

/// The answer, and a line under it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Headline {
    pub label: String,
    pub figure: String,
    pub detail: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Table {
    pub caption: String,
    /// The heading of the labels, then of each column of figures.
    pub head: Vec<String>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub label: String,
    /// Small print under the label.
    pub details: Vec<String>,
    /// None for a heading over the rows that follow.
    pub cells: Vec<String>,
    pub is_total: bool,
    /// The reader's own among its like.
    pub is_marked: bool,
    /// A picture of the figure, under the label. Only the page draws it.
    pub bar: Option<Bar>,
}

impl Row {
    pub(crate) fn new(label: String, cell: String) -> Self {
        Self { label, cells: vec![cell], ..Self::default() }
    }

    pub(crate) fn detail(mut self, detail: &str) -> Self {
        self.details.extend((!detail.is_empty()).then(|| detail.to_owned()));
        self
    }

    pub(crate) fn total(self) -> Self {
        Self { is_total: true, ..self }
    }
}
