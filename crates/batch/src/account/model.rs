//! What an account holds, and how it names rows and counts.

use crate::revenue::as_text;
use serde::Serialize;
use varmepris::{Decimal, Lang};
use varmepris_present::list_job::RowReview;
use varmepris_words::{Phrase, join, list, say};

/// How a list was understood. Its totals are those of the rows that were priced.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Account {
    /// The workbook's sheet that was read.
    pub sheet: Option<String>,
    /// The name of each year that rows are priced for, such as "2026".
    pub years: Vec<String>,
    pub customers: usize,
    #[serde(serialize_with = "as_text")]
    pub heat_mwh: Decimal,
    #[serde(serialize_with = "as_text")]
    pub living_area_m2: Decimal,
    #[serde(serialize_with = "as_text")]
    pub business_area_m2: Decimal,
    /// The customer who pays the most.
    pub largest: Option<Largest>,
    /// The number of rows that are no customers, such as sums.
    pub left_out: usize,
    /// The answers that the tariff prices, and that no column gives.
    pub unanswered: Vec<Unanswered>,
    /// Each of these is a sentence about something that may make the revenue wrong.
    pub doubts: Vec<String>,
    /// What the report calls the year or years of the revenue, and that of the other tariff's.
    #[serde(skip)]
    pub(crate) period: String,
    #[serde(skip)]
    pub(crate) against_period: String,
    #[serde(skip)]
    pub(crate) review: RowReview,
    #[serde(skip)]
    pub(super) details: Details,
}

/// What only the account's table shows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Details {
    /// These say whose prices were used, and for which days.
    pub prices: String,
    pub against_prices: String,
    pub heat_heading: Option<String>,
    pub failed: usize,
    /// The names of the first rows that were left out.
    pub left_out: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Largest {
    /// The row's number as a spreadsheet shows it.
    pub line: usize,
    pub customer: String,
    #[serde(serialize_with = "as_text")]
    pub heat_mwh: Decimal,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Unanswered {
    pub name: String,
    /// The question's label, and what every row gets in place of an answer.
    pub message: String,
}

impl Account {
    /// Returns what must stand beside a revenue or a price. `failed` and `warned` count rows.
    pub(crate) fn warnings(&self, failed: usize, warned: usize, lang: Lang) -> Vec<String> {
        [self.doubts.clone(), self.row_warnings(failed, warned, lang)].concat()
    }

    /// Says what every row gets in place of the answers that no column gives, if there are any.
    pub(crate) fn assumptions(&self, lang: Lang) -> Option<String> {
        let messages = list(lang, self.unanswered.iter().map(|one| &one.message), " · ");
        (!messages.is_empty()).then(|| say!(lang, ACCOUNT_ASSUMED, messages))
    }

    /// Returns those of the [`Self::warnings`] that only count rows, and name none.
    pub(crate) fn row_warnings(&self, failed: usize, warned: usize, lang: Lang) -> Vec<String> {
        let mut warnings = Vec::new();
        if failed > 0 {
            warnings.push(say!(lang, IMPACT_FAILED, Decimal::from(failed)));
        }
        // Each row that is left out has a warning that says so, but is in no sum.
        if warned > self.left_out {
            warnings.push(say!(lang, IMPACT_WARNED, Decimal::from(warned - self.left_out)));
        }
        warnings
    }
}

/// Writes a count with its noun, such as "1 row" or "1,200 rows".
pub(crate) fn counted(count: usize, one: &Phrase, several: &Phrase, lang: Lang) -> String {
    join!(lang, Decimal::from(count), " ", if count == 1 { one } else { several })
}

/// Names a row by its number in the spreadsheet, and by its customer if it has one.
pub(crate) fn row_name(line: usize, customer: &str, lang: Lang) -> String {
    let customer =
        if customer.is_empty() { String::new() } else { join!(lang, "(", customer, ")") };
    list(lang, [say!(lang, ACCOUNT_ROW, line), customer], " ")
}
