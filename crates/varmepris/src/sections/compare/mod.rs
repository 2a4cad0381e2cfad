//! Prices one customer under several tariffs.

pub(super) mod rows;

use crate::{
    customer::{
        answers::Answers,
        error::{InputError, Problem},
    },
    model::{about::About, tariff::Tariff},
    numbers::money::Money,
    sections::{
        common::{bill::Bill, parts::Part, year::PricedYear},
        compare::rows::{ComparisonRow, rows},
    },
};
use serde::Serialize;
use varmepris_words::{Lang, say};

/// One customer's yearly bills under several tariffs, side by side.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// A column for each tariff, in the order in which they were given.
    pub columns: Vec<Column>,
    /// The bills' lines. The lines of one charge share a row, and rows of one kind stand together.
    pub rows: Vec<ComparisonRow>,
    /// The warnings of all the bills, each once.
    pub warnings: Vec<String>,
}

/// One tariff in a [`Comparison`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Column {
    /// The tariff's utility and period.
    pub tariff: About,
    /// The year's bill, or `None` if this tariff could not price the answers.
    pub bill: Option<Bill>,
    /// Why there is no bill. It is empty if there is one.
    pub problems: Vec<Problem>,
    /// Each charge's part of the total. The parts include VAT, even if the tariff's prices do not.
    pub parts: Vec<Part>,
    /// This total less the first column's. The first column has none, and neither has one that
    /// lacks a bill to compare.
    pub difference: Option<Money>,
}

/// Prices the same year under each of several tariffs.
///
/// An answer is passed only to the tariffs that know its name.
///
/// # Errors
///
/// It fails only if the tariffs have different currencies. A tariff that cannot price the answers
/// says why in its own column.
///
/// # Example
///
/// ```
/// use varmepris::{Date, Lang, Tariff, compare};
///
/// # let text = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/example.toml"));
/// let tariff = Tariff::parse(text)?;
/// let next_year = tariff.on(Date::new(2028, 1, 1).ok_or("no such day")?);
/// let comparison = compare(&[&tariff, &next_year], &[("heat_mwh", "10")], Lang::En)?;
///
/// // 10 MWh × (600 − 500) × 1.25 = 1250
/// let rise = comparison.columns[1].difference.ok_or("not priced")?;
/// assert_eq!(rise.to_string(), "1250.00");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn compare(
    tariffs: &[&Tariff],
    answers: &Answers<'_>,
    lang: Lang,
) -> Result<Comparison, InputError> {
    if tariffs.windows(2).any(|pair| pair[0].about.currency != pair[1].about.currency) {
        return Err(Problem::not_priced(say!(lang, COMPARE_CURRENCIES)).into());
    }
    let mut columns: Vec<Column> = Vec::new();
    for tariff in tariffs {
        let mut column = Column::new(tariff, &answers_for(tariff, answers, tariffs), lang);
        let first = columns.first().and_then(|first| first.bill.as_ref());
        if let Some(own) = &column.bill
            && let Some(first) = first
        {
            column.difference = own.total.checked_sub(first.total);
        }
        columns.push(column);
    }
    let mut warnings = Vec::new();
    for warning in columns.iter().flat_map(|column| &column.bill).flat_map(|bill| &bill.warnings) {
        if !warnings.contains(warning) {
            warnings.push(warning.clone());
        }
    }
    let bills: Vec<_> = columns.iter().map(|column| column.bill.as_ref()).collect();
    let rows = rows(tariffs, &bills, lang);
    Ok(Comparison { columns, rows, warnings })
}

impl Column {
    fn new(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Self {
        let mut column = Self {
            tariff: tariff.about.clone(),
            bill: None,
            problems: Vec::new(),
            parts: Vec::new(),
            difference: None,
        };
        let priced = PricedYear::new(tariff, answers, lang)
            .and_then(|year| Ok((year.bill()?, year.parts()?)));
        match priced {
            Ok((bill, parts)) => {
                column.bill = Some(bill);
                column.parts = parts;
            }
            Err(error) => column.problems = error.problems,
        }
        column
    }
}

/// Returns the answers without those that only the `others` know. An answer that no tariff knows is
/// kept, so that it is reported.
fn answers_for<'a>(
    tariff: &Tariff,
    answers: &Answers<'a>,
    others: &[&Tariff],
) -> Vec<(&'a str, &'a str)> {
    let is_theirs =
        |name: &str| !tariff.knows(name) && others.iter().any(|other| other.knows(name));
    answers.iter().copied().filter(|(name, _)| !is_theirs(name)).collect()
}
