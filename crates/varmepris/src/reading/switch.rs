//! Reads `[switch]`, which holds the utility's assumptions about the ways to heat a home.

use crate::{
    model::{
        standard::as_heat_unit,
        switch::{Installation, Offer, SwitchAssumptions},
    },
    reading::{
        diagnostic_kind::DiagnosticKind,
        questions,
        raw_diagnostic::Read,
        reader::{Reader, since_format_3},
        toml::node::Node,
    },
};
use rust_decimal::Decimal;

/// These are the ways to heat that district heating is compared with.
const RIVALS: [&str; 5] = ["gas", "oil", "pellets", "electricity", "heat_pump"];

pub(super) fn assumptions(reader: &Reader, node: &Node<'_>) -> Read<SwitchAssumptions> {
    let mut assumptions = figures(reader.format, node)?;
    for entry in node.optional("answers", Node::entries)?.unwrap_or_default() {
        let id = reader.question(&entry, entry.key)?;
        if as_heat_unit(id).is_some() {
            return Err(entry.diagnostic(DiagnosticKind::AssumedHeat));
        }
        assumptions.answers.push((id, questions::answer(&reader.scope.questions[id], &entry)?));
    }
    Ok(assumptions)
}

/// Reads all but the `answers`, which only a tariff can have. The file of typical costs has a
/// `[switch]` too, and is read by this alone.
pub(crate) fn figures(format: usize, node: &Node<'_>) -> Read<SwitchAssumptions> {
    let own =
        ["as_of", "source", "loan_interest_percent", "loan_years", "answers", "district", "offer"];
    node.allow(&[&own[..], &RIVALS].concat())?;
    let installation = |node: &Node<'_>| installation(format, node);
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
        answers: Vec::new(),
        district: node.optional("district", installation)?.unwrap_or_default(),
        offer: since_format_3(format, node, "offer", offer)?.unwrap_or_default(),
        rivals,
    })
}

fn offer(node: &Node<'_>) -> Read<Offer> {
    node.allow(&["now", "rent_per_month", "grant", "gas_disconnection"])?;
    Ok(Offer {
        now: amount(node, "now")?,
        rent_per_month: amount(node, "rent_per_month")?,
        grant: amount(node, "grant")?,
        gas_disconnection: amount(node, "gas_disconnection")?,
    })
}

fn installation(format: usize, node: &Node<'_>) -> Read<Installation> {
    node.allow(match node.key {
        "district" => &["cost", "connection", "upkeep", "lifetime_years"],
        "heat_pump" => &["price", "cost", "upkeep", "lifetime_years", "factor"],
        "electricity" => &["price", "cost", "upkeep", "lifetime_years"],
        _ => &["price", "cost", "upkeep", "lifetime_years", "efficiency_percent"],
    })?;
    let percent = |node: &Node<'_>| node.number_in(10, 115);
    Ok(Installation {
        price: number(node, "price", 0, 1_000)?,
        upkeep: amount(node, "upkeep")?,
        cost: amount(node, "cost")?,
        lifetime_years: years(node, "lifetime_years")?,
        factor: number(node, "factor", 1, 10)?,
        efficiency_percent: since_format_3(format, node, "efficiency_percent", percent)?,
        connection: amount(node, "connection")?,
    })
}

fn amount(node: &Node<'_>, key: &str) -> Read<Option<Decimal>> {
    number(node, key, 0, 100_000_000)
}

fn number(node: &Node<'_>, key: &str, min: usize, max: usize) -> Read<Option<Decimal>> {
    node.optional(key, |number| number.number_in(min, max))
}

fn years(node: &Node<'_>, key: &str) -> Read<Option<Decimal>> {
    node.optional(key, |years| years.whole(1, 100).map(Decimal::from))
}
