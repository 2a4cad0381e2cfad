//! One customer under several tariffs.

use crate::{
    customer::{
        answers::Answers,
        error::{InputError, Problem},
    },
    model::{about::About, charge::LineKind, tariff::Tariff},
    numbers::money::Money,
    pricing::schedule::{Coverage, price},
    sections::common::{
        bill::Bill,
        definition::Definition,
        parts::{Part, parts},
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
    /// The bills' lines. Those with the same label share a row, and rows of one kind stand together.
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

/// One line across the bills.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ComparisonRow {
    /// The line's label.
    pub label: String,
    /// What the line follows.
    pub kind: LineKind,
    /// For each column, in that tariff's own VAT order.
    pub amounts: Vec<Option<Money>>,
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
    let (mut columns, mut rows) = (Vec::<Column>::new(), Vec::<ComparisonRow>::new());
    for (place, tariff) in tariffs.iter().enumerate() {
        let (bill, parts, problems) =
            match bill_and_parts(tariff, &answers_for(tariff, answers, tariffs), lang) {
                Ok((bill, parts)) => (Some(bill), parts, Vec::new()),
                Err(error) => (None, Vec::new(), error.problems),
            };
        for line in bill.iter().flat_map(|bill| &bill.lines) {
            let is_free =
                |row: &ComparisonRow| row.label == line.label && row.amounts[place].is_none();
            let row = rows.iter().position(is_free).unwrap_or_else(|| {
                let after = rows
                    .iter()
                    .rposition(|row| row.kind == line.kind)
                    .map_or(rows.len(), |last| last + 1);
                let amounts = vec![None; tariffs.len()];
                rows.insert(
                    after,
                    ComparisonRow { label: line.label.clone(), kind: line.kind, amounts },
                );
                after
            });
            rows[row].amounts[place] = Some(line.amount);
        }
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
    Ok(Comparison { columns, rows, warnings })
}

fn bill_and_parts(
    tariff: &Tariff,
    answers: &Answers<'_>,
    lang: Lang,
) -> Result<(Bill, Vec<Part>), InputError> {
    let bill = tariff.bill(answers, lang)?;
    // The bill has held the answers to the tariff's rules already.
    let parts = Definition::PLAIN.run(tariff, answers, lang, |customer| {
        let priced = price(customer, &tariff.file.yearly, Coverage::WHOLE)?;
        Ok(parts(customer, &priced.lines, bill.total)?)
    })?;
    Ok((bill, parts))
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
