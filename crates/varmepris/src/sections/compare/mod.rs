//! One customer under several tariffs.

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

/// Bills side by side.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// One for each tariff, in the order given.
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
    /// The utility and the period.
    pub tariff: About,
    /// `None` if the answers could not be priced.
    pub bill: Option<Bill>,
    /// Why not.
    pub problems: Vec<Problem>,
    /// The bill's charges with VAT, whichever VAT order the tariff has.
    pub parts: Vec<Part>,
    /// The total less the first column's.
    pub difference: Option<Money>,
}

/// Prices a year under each tariff. An answer goes to the tariffs that know its name.
///
/// Fails only if the currencies differ. A tariff that cannot price the answers says why in its column.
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
        let (bill, parts, problems) =
            match bill_and_parts(tariff, &answers_for(tariff, answers, tariffs), lang) {
                Ok((bill, parts)) => (Some(bill), parts, Vec::new()),
                Err(error) => (None, Vec::new(), error.problems),
            };
        let first = columns.first().and_then(|first| first.bill.as_ref());
        let difference =
            bill.as_ref().zip(first).and_then(|(own, first)| own.total.checked_sub(first.total));
        columns.push(Column { tariff: tariff.about.clone(), bill, problems, parts, difference });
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

fn bill_and_parts(
    tariff: &Tariff,
    answers: &Answers<'_>,
    lang: Lang,
) -> Result<(Bill, Vec<Part>), InputError> {
    let year = PricedYear::new(tariff, answers, lang)?;
    Ok((year.bill()?, year.parts()?))
}

/// Leaves out the answers that are meant for one of the `others` alone.
fn answers_for<'a>(
    tariff: &Tariff,
    answers: &Answers<'a>,
    others: &[&Tariff],
) -> Vec<(&'a str, &'a str)> {
    let is_theirs =
        |name: &str| !tariff.knows(name) && others.iter().any(|other| other.knows(name));
    answers.iter().copied().filter(|(name, _)| !is_theirs(name)).collect()
}
