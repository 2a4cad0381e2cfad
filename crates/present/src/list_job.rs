//! What the customer-list page asks of its worker, and what it gets back. Both travel as JSON.

use crate::report::Block;
use serde::{Deserialize, Serialize};

/// A request to the worker. The list itself is sent beside it, as a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub task: Task,
    pub tariff: Prices,
    /// The prices to compare `tariff` with, if any.
    pub against: Option<Prices>,
    /// The headings that the user has assigned by hand, each with the name of its answer.
    pub columns: Vec<(String, String)>,
    /// The list's decimal mark, if the user has stated it.
    pub decimal: Option<char>,
    /// The tag of the language to reply in, such as `da`.
    pub lang: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    /// Show how the columns would be read, and price nothing.
    Preview,
    /// Price every row.
    Price { as_workbook: bool },
    /// Find the price of one charge that gives this revenue under the last of the job's tariffs.
    Solve {
        /// An index among the charges that can be adjusted.
        charge: usize,
        revenue: String,
    },
}

/// A tariff at the prices of one day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prices {
    /// The text of the tariff file.
    pub source: String,
    pub day: String,
    /// Whether the day's prices apply to every row, whatever dates the row has.
    pub is_fixed: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Preview(Preview),
    Report(Vec<Block>),
    Failed(String),
}

/// How a list would be read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub columns: Vec<ColumnPreview>,
    /// The name and the label of each answer that a column can hold.
    pub answers: Vec<(String, String)>,
    pub notices: Vec<String>,
    pub is_workbook: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnPreview {
    pub heading: String,
    /// The column's first few cells.
    pub sample: String,
    /// The name of the answer that the column holds. It is empty if the column is only copied.
    pub answer: String,
}
