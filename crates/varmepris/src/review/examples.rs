//! Runs a file's worked examples.

use crate::{
    customer::error::InputError,
    model::{
        tariff::Tariff,
        terms::{Example, Topic},
    },
    numbers::money::Money,
    reading::{diagnostic::Fault, toml::node::Node},
    sections::statement::statement_around,
};
use serde::Serialize;
use varmepris_words::{Lang, join, say};

/// How one worked example came out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ExampleOutcome {
    /// Its name in the file.
    pub name: String,
    /// The total that the file expects.
    pub expected: Money,
    /// Whether the tariff gives that, and the net amount if one is stated.
    pub passed: bool,
    /// The total and any net amount that the tariff gives. Internal, for the editor.
    #[doc(hidden)]
    #[serde(skip)]
    pub found: Option<(Money, Option<Money>)>,
}

pub(super) fn run(
    tariff: &Tariff,
    file: &Node<'_>,
    errors: &mut Vec<Fault>,
) -> Vec<ExampleOutcome> {
    let lang = file.lang;
    let nodes = file.listed("example");
    let run = |(example, node): (&Example, Node<'_>)| {
        let at = |key| node.get(key).unwrap_or(node);
        let differs = |key, expected: Money, found: Money| {
            at(key).fault(say!(lang, EXAMPLE_FAILS, example.name, expected, found))
        };
        let priced = price(tariff, example, lang);
        let found = priced.as_ref().ok().copied();
        let fault = match (priced, example.net) {
            (Err(error), _) => Some(at("answers").fault(say!(
                lang,
                EXAMPLE_REFUSED,
                example.name,
                error.to_string()
            ))),
            (Ok((total, _)), _) if total != example.total => {
                Some(differs("total", example.total, total))
            }
            (Ok((_, Some(net))), Some(expected)) if net != expected => {
                Some(differs("net", expected, net))
            }
            _ => None,
        };
        let passed = fault.is_none();
        errors.extend(fault);
        ExampleOutcome { name: join!(lang, example.name), expected: example.total, passed, found }
    };
    tariff.file.examples.iter().zip(nodes).map(run).collect()
}

/// The total, and the net amount where the section has one.
fn price(
    tariff: &Tariff,
    example: &Example,
    lang: Lang,
) -> Result<(Money, Option<Money>), InputError> {
    // An example with no day is for the file's first, so that it holds when later prices are added.
    let tariff = &example.on.map_or_else(|| tariff.clone(), |day| tariff.on(day));
    let answers = example.answers();
    let bill = match example.topic {
        Topic::Instalments => return Ok((tariff.instalments(&answers, lang)?.total, None)),
        Topic::Interest => return Ok((tariff.interest(&answers, lang)?.total, None)),
        Topic::Statement => statement_around(tariff, example.on, &answers, lang)?.bill,
        Topic::Connect => tariff.connect(&answers, lang)?,
        Topic::Fees => tariff.fees(&answers, lang)?,
        // The reader takes no example of a basis, which has no total.
        Topic::Bill | Topic::Basis => tariff.bill(&answers, lang)?,
    };
    Ok((bill.total, Some(bill.net)))
}
