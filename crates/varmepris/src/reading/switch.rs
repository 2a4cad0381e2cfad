//! Reads `[switch]`, which holds the utility's assumptions about the ways to heat a home.

use crate::{
    model::{
        standard::as_heat_unit,
        switch::{Installation, SwitchAssumptions},
    },
    reading::{
        diagnostic_kind::DiagnosticKind, questions, raw_diagnostic::Read, reader::Reader,
        toml::node::Node,
    },
};
use rust_decimal::Decimal;

/// These are the ways to heat that district heating is compared with.
const RIVALS: [&str; 5] = ["gas", "oil", "pellets", "electricity", "heat_pump"];

pub(super) fn assumptions(reader: &Reader, node: &Node<'_>) -> Read<SwitchAssumptions> {
    let own = ["as_of", "source", "loan_interest_percent", "loan_years", "answers", "district"];
    node.allow(&[&own[..], &RIVALS].concat())?;
    let mut answers = Vec::new();
    for entry in node.optional("answers", Node::entries)?.unwrap_or_default() {
        let id = reader.question(&entry, entry.key)?;
        if as_heat_unit(id).is_some() {
            return Err(entry.diagnostic(DiagnosticKind::AssumedHeat));
        }
        answers.push((id, questions::answer(&reader.scope.questions[id], &entry)?));
    }
    let mut rivals = Vec::new();
    for name in RIVALS {
        if let Some(rival) = node.optional(name, installation)? {
            rivals.push((name, rival));
        }
    }
    Ok(SwitchAssumptions {
        as_of: node.need("as_of = 2027-01-01")?.date()?,
        source: node.need("source = \"…\"")?.text()?,
        loan_interest_percent: number(node, "loan_interest_percent", 0, 30)?,
        loan_years: years(node, "loan_years")?,
        answers,
        district: node.optional("district", installation)?.unwrap_or_default(),
        rivals,
    })
}

fn installation(node: &Node<'_>) -> Read<Installation> {
    node.allow(match node.key {
        "district" => &["cost", "connection", "upkeep", "lifetime_years"],
        "heat_pump" => &["price", "cost", "upkeep", "lifetime_years", "factor"],
        _ => &["price", "cost", "upkeep", "lifetime_years"],
    })?;
    let amount = |key| number(node, key, 0, 100_000_000);
    Ok(Installation {
        price: number(node, "price", 0, 1_000)?,
        upkeep: amount("upkeep")?,
        cost: amount("cost")?,
        lifetime_years: years(node, "lifetime_years")?,
        factor: number(node, "factor", 1, 10)?,
        connection: amount("connection")?,
    })
}

fn number(node: &Node<'_>, key: &str, min: usize, max: usize) -> Read<Option<Decimal>> {
    node.optional(key, |number| number.number_in(min, max))
}

fn years(node: &Node<'_>, key: &str) -> Read<Option<Decimal>> {
    node.optional(key, |years| years.whole(1, 100).map(Decimal::from))
}
