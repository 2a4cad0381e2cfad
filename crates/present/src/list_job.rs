//! What the customer-list page asks of its worker, and what it gets back. Both travel as JSON.

use crate::report::Block;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub task: Task,
    pub tariff: Prices,
    pub against: Option<Prices>,
    /// Headings, and the answers that the user says they hold.
    pub columns: Vec<(String, String)>,
    /// The list's decimal mark, if the user has stated it.
    pub decimal: Option<char>,
    /// A language tag.
    pub lang: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    Preview,
    Price {
        as_workbook: bool,
    },
    /// For the last of the job's tariffs. `charge` is a place among those that can be adjusted.
    Solve {
        charge: usize,
        revenue: String,
    },
}

/// A tariff on a day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prices {
    pub source: String,
    pub day: String,
    /// They serve for every row, whatever dates it has.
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
    /// The answers that a column can hold, and their labels.
    pub answers: Vec<(String, String)>,
    pub notices: Vec<String>,
    pub is_workbook: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnPreview {
    pub heading: String,
    /// Its first few cells.
    pub sample: String,
    /// Empty if it only passes through.
    pub answer: String,
}
