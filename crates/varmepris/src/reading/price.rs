//! Reads prices, the quantities that they are multiplied by, and shares of other charges.

use crate::{
    model::{
        answer::TypedId,
        charge::{AmountOrShare, Price, Quantity, Share},
        formula::{Expr, Formula, Type},
    },
    reading::{
        answer::choice_names, charge_ids::ChargeIds, diagnostic_kind::DiagnosticKind,
        raw_diagnostic::Read, reader::Reader, toml::node::Node,
    },
};
use varmepris_words::{Date, Text};

/// Reads a number, a formula, `{ excl, incl }`, or `{ by = "question", choice = price, … }`.
pub(super) fn price(reader: &Reader, node: &Node<'_>) -> Read<Price> {
    let Some(by) = node.get("by") else { return single_price(reader, node) };
    let id = reader.question(&by, by.string()?)?;
    let TypedId::Choice(id) = reader.scope.questions.typed(id) else {
        return Err(by.diagnostic(DiagnosticKind::ByIsNotChoice));
    };
    let question = &reader.scope.questions[id];
    let mut prices = vec![None; question.choices.len()];
    for entry in node.entries()?.iter().filter(|entry| entry.key != "by") {
        let choice = question.choice(entry.key).ok_or_else(|| {
            entry.diagnostic(DiagnosticKind::UnknownChoice { choices: choice_names(question) })
        })?;
        prices[choice.0] = Some(single_price(reader, entry)?);
    }
    Ok(Price::By(id, prices))
}

fn single_price(reader: &Reader, node: &Node<'_>) -> Read<Price> {
    if node.is_table() {
        // The first check offers `by` as a remedy for an unknown key. The second refuses `by`
        // itself, which only gets here from inside another price by choice.
        node.allow(&["excl", "incl", "by"])?;
        node.allow(&["excl", "incl"])?;
        let excl = node.need("excl = 100.00")?;
        let incl = node.need("incl = 125.00")?;
        let (billed, other) = if reader.prices_include_vat { (incl, excl) } else { (excl, incl) };
        return Ok(Price::Printed { billed: billed.number()?, other: Some(other.number()?) });
    }
    Ok(match reader.typed(node, Type::Number)? {
        Formula { expr: Expr::Number(billed), .. } => Price::Printed { billed, other: None },
        formula => Price::Formula(formula),
    })
}

/// Reads a quantity. If no `unit` is given, it gets the unit of the first name in its formula.
pub(super) fn quantity(reader: &Reader, node: &Node<'_>, unit: Option<Text>) -> Read<Quantity> {
    let formula = reader.typed(node, Type::Number)?;
    let unit = unit.or_else(|| unit_of(reader, &formula.expr, node.day)).unwrap_or_default();
    Ok(Quantity { formula: formula.expr, unit, metered: formula.metered })
}

fn unit_of(reader: &Reader, expr: &Expr, day: Option<Date>) -> Option<Text> {
    Some(match expr.unit_giver()? {
        Expr::Answer(id) => reader.scope.questions[*id].unit.clone(),
        Expr::Value(index) => reader.scope.values[*index].on(day?).unit.clone(),
        _ => return None,
    })
}

/// Reads `percent` as a share of the charges that `owner`'s `of` names.
pub(super) fn share(
    reader: &Reader,
    owner: &Node<'_>,
    percent: &Node<'_>,
    ids: &mut ChargeIds,
) -> Read<Share> {
    let of = ids.refer(&owner.need("of = [\"heat\"]")?)?;
    Ok(Share { percent: reader.number(percent)?, of })
}

/// Reads a minimum or a maximum, which is a price or `{ percent, of }`.
pub(super) fn bound(reader: &Reader, node: &Node<'_>, ids: &mut ChargeIds) -> Read<AmountOrShare> {
    if !node.has("percent") && !node.has("of") {
        return price(reader, node).map(AmountOrShare::Amount);
    }
    node.allow(&["percent", "of"])?;
    share(reader, node, &node.need("percent = 70")?, ids).map(AmountOrShare::Share)
}
