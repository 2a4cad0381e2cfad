//! What the customer-list page asks of its worker, and what it gets back. Both travel as JSON.

use crate::report::Block;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A request to the worker. The list itself is sent beside it, as a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub task: Task,
    pub tariff: Prices,
    /// The prices to compare `tariff` with, if any.
    pub against: Option<Prices>,
    /// The indices of the columns that the user has assigned, each with the name of its answer.
    pub columns: Vec<(usize, String)>,
    /// The workbook's sheet, if the user has chosen one.
    pub sheet: Option<String>,
    pub rows: RowChoices,
    /// The list's decimal mark, if the user has stated it.
    pub decimal: Option<char>,
    /// The tag of the language to reply in, such as `da`.
    pub lang: String,
}

/// What the user has decided about the list's rows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RowChoices {
    /// For a row's number in the spreadsheet, this says whether the row is a customer.
    pub counted: BTreeMap<usize, bool>,
    /// The rows that the workbook hides are left out, except for those in `counted`.
    pub leaves_out_hidden: bool,
}

impl RowChoices {
    pub const NONE: Self = Self { counted: BTreeMap::new(), leaves_out_hidden: false };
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
    /// Write a letter to each customer about the prices that the job's tariff is compared with.
    Letters {
        letterhead: Letterhead,
        /// The indices of the columns that the user has assigned, each with the name of its
        /// [`AddressPart`]. An empty name keeps the column off the letters.
        recipients: Vec<(usize, String)>,
        only_substantial: bool,
        as_workbook: bool,
    },
    /// Make the board's paper, with totals by the column that has this index.
    BoardPaper { letterhead: Letterhead, by: Option<usize> },
}

/// What a paper needs that is not in the tariff file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Letterhead {
    pub accent: Option<String>,
    /// This is a `data:` address.
    pub logo: Option<String>,
    pub today: String,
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
    Priced {
        report: Vec<Block>,
        rows: RowReview,
    },
    Solved {
        report: Vec<Block>,
        /// The charge's leading price, with a decimal point.
        price: String,
        rows: RowReview,
    },
    /// A paper has been made, and comes beside the reply as a file that should have this name.
    Made {
        name: String,
        report: Vec<Block>,
    },
    Failed(String),
}

/// How a list would be read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub columns: Vec<ColumnPreview>,
    /// The name and the label of each answer that a column can hold.
    pub answers: Vec<(String, String)>,
    pub notices: Vec<String>,
    /// This is `None` unless the list is a workbook.
    pub sheets: Option<Sheets>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sheets {
    /// The name of the sheet that is read.
    pub read: String,
    pub all: Vec<String>,
}

/// The rows that the user may want to take out or put back.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct RowReview {
    /// They stand in the order of the list.
    pub rows: Vec<ReviewedRow>,
    /// The list has more such rows than these.
    pub is_shortened: bool,
    /// The number of rows that the workbook hides.
    pub hidden: usize,
    /// The numbers of the list's first and last row in the spreadsheet.
    pub first_line: usize,
    pub last_line: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReviewedRow {
    /// The row's number in the spreadsheet.
    pub line: usize,
    /// Its number, and the customer's number and name.
    pub label: String,
    /// Why it is left out, or may need to be.
    pub reason: String,
    pub is_counted: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnPreview {
    pub heading: String,
    /// The column's first few cells.
    pub sample: String,
    /// The name of the answer that the column holds. It is empty if the column is only copied.
    pub answer: String,
    /// What the column is in a letter's address, to judge by its heading.
    pub address_part: Option<AddressPart>,
}

/// What a column can hold of the customer that a letter is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum AddressPart {
    Number,
    Name,
    CareOf,
    Street,
    Postcode,
    Town,
}

impl AddressPart {
    pub const ALL: [Self; 6] =
        [Self::Number, Self::Name, Self::CareOf, Self::Street, Self::Postcode, Self::Town];

    /// Returns what `--recipient` calls the part.
    pub fn name(self) -> &'static str {
        match self {
            Self::Number => "number",
            Self::Name => "name",
            Self::CareOf => "care_of",
            Self::Street => "street",
            Self::Postcode => "postcode",
            Self::Town => "town",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|part| part.name() == name)
    }

    /// Whether the part tells who a customer is.
    pub fn is_personal(self) -> bool {
        !matches!(self, Self::Postcode | Self::Town)
    }
}
