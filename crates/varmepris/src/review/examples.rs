//! Runs a file's worked examples.

use crate::{
    customer::error::InputError,
    model::{
        tariff::Tariff,
        terms::{Example, Topic},
    },
    numbers::money::Money,
    reading::{diagnostic_kind::DiagnosticKind, raw_diagnostic::RawDiagnostic, toml::node::Node},
    review::diagnostics::Diagnostics,
    sections::statement::statement_around,
};
use serde::Serialize;
use varmepris_words::{Lang, Text};

/// An `ExampleOutcome` says whether one of a tariff file's worked examples came out right.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ExampleOutcome {
    /// This is the example's name in the file, or "Example" if it has none.
    pub name: String,
    /// This is the total with VAT that the example states.
    pub expected: Money,
    /// This is true if the tariff gives that total, and the net amount too if one is stated.
    pub passed: bool,
}

/// An `ExampleRun` is an [`ExampleOutcome`] in no language, with what the tariff gave.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExampleRun {
    /// This is the example's name.
    pub name: Text,
    /// This is the total with VAT that the example states.
    pub expected: Money,
    /// This is true if the tariff gives the amounts that the example states.
    pub passed: bool,
    /// These are the amounts that the tariff gives, unless it refuses the example's answers.
    pub found: Option<ExampleAmounts>,
}

/// `ExampleAmounts` are what a tariff gives for an example's answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExampleAmounts {
    /// The total includes VAT.
    pub total: Money,
    /// Instalments and interest have no net amount.
    pub net: Option<Money>,
}

impl ExampleRun {
    pub(super) fn outcome(&self, lang: Lang) -> ExampleOutcome {
        let name = self.name.get(lang).to_owned();
        ExampleOutcome { name, expected: self.expected, passed: self.passed }
    }
}

/// Prices every example, and adds an error for each that fails.
pub(super) fn run(
    tariff: &Tariff,
    file: &Node<'_>,
    diagnostics: &mut Diagnostics,
) -> Vec<ExampleRun> {
    let mut runs = Vec::new();
    for (example, node) in tariff.file.examples.iter().zip(file.listed("example")) {
        // The language makes no difference to an amount.
        let found = price(tariff, example, Lang::En).ok();
        let error = match found {
            Some(amounts) => wrong_amount(example, &node, amounts),
            None => Some(refusal(tariff, example, &node)),
        };
        let passed = error.is_none();
        diagnostics.errors.extend(error);
        runs.push(ExampleRun {
            name: example.name.clone(),
            expected: example.total,
            passed,
            found,
        });
    }
    runs
}

/// Returns an error at the total if that is wrong, or else at the net amount if that is.
fn wrong_amount(
    example: &Example,
    node: &Node<'_>,
    found: ExampleAmounts,
) -> Option<RawDiagnostic> {
    let compare = |key, expected: Money, found: Money| {
        if expected == found {
            return None;
        }
        let fails = DiagnosticKind::ExampleFails { name: example.name.clone(), expected, found };
        Some(node.get(key).unwrap_or(*node).diagnostic(fails))
    };
    compare("total", example.total, found.total)
        .or_else(|| compare("net", example.net?, found.net?))
}

/// An `InputError` comes in one language, so the example is priced again in each to get the reason.
fn refusal(tariff: &Tariff, example: &Example, node: &Node<'_>) -> RawDiagnostic {
    let reason = Text::build(&|lang| match price(tariff, example, lang) {
        Err(error) => error.to_string(),
        Ok(_) => String::new(),
    });
    let refused = DiagnosticKind::ExampleRefused { name: example.name.clone(), reason };
    node.get("answers").unwrap_or(*node).diagnostic(refused)
}

fn price(tariff: &Tariff, example: &Example, lang: Lang) -> Result<ExampleAmounts, InputError> {
    let only_total = |total| ExampleAmounts { total, net: None };
    // An example with no day is for the file's first, so that it holds when later prices are added.
    let tariff = &example.on.map_or_else(|| tariff.clone(), |day| tariff.on(day));
    let answers = example.answers();
    let bill = match example.topic {
        Topic::Instalments => return Ok(only_total(tariff.instalments(&answers, lang)?.total)),
        Topic::Interest => return Ok(only_total(tariff.interest(&answers, lang)?.total)),
        Topic::Statement => statement_around(tariff, example.on, &answers, lang)?.bill,
        Topic::Connect => tariff.connect(&answers, lang)?,
        Topic::Fees => tariff.fees(&answers, lang)?,
        // The reader takes no example of a basis, which has no total.
        Topic::Bill | Topic::Basis => tariff.bill(&answers, lang)?,
    };
    Ok(ExampleAmounts { total: bill.total, net: Some(bill.net) })
}
