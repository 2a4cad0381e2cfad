//! Prices, quantities and shares of other charges.

use crate::{
    model::{
        answer::TypedId,
        charge::{AmountOrShare, Price, Quantity, Share},
        formula::{Expr, Formula, Type},
    },
    reading::{
        charge_ids::ChargeIds,
        reader::Reader,
        toml::node::{Node, Read},
    },
};
use varmepris_words::{Date, Text, messages as m, say};

/// A number, a formula, `{ excl, incl }`, or `{ by = "question", choice = price, … }`.
pub(super) fn price(reader: &Reader, node: &Node<'_>) -> Read<Price> {
    let Some(by) = node.get("by") else { return single_price(reader, node) };
    let id =
        reader.scope.question(by.string()?, reader.lang).map_err(|message| by.fault(message))?;
    let TypedId::Choice(id) = reader.scope.questions.typed(id) else {
        return Err(by.complain(&m::FILE_BY_CHOICE));
    };
    let question = &reader.scope.questions[id];
    let mut prices = vec![None; question.choices.len()];
    for entry in node.entries()?.iter().filter(|entry| entry.key != "by") {
        let choice = question.choice(entry.key).ok_or_else(|| {
            entry.fault(say!(reader.lang, ANSWER_NOT_CHOICE, entry.key, question.choice_names()))
        })?;
        prices[choice.0] = Some(single_price(reader, entry)?);
    }
    Ok(Price::By(id, prices))
}

fn single_price(reader: &Reader, node: &Node<'_>) -> Read<Price> {
    if node.is_table() {
        node.allow(&["excl", "incl", "by"])?;
        node.allow(&["excl", "incl"])?;
        let (excl, incl) = (node.need("excl = 100.00")?, node.need("incl = 125.00")?);
        let (billed, other) = if reader.prices_include_vat { (incl, excl) } else { (excl, incl) };
        return Ok(Price::Printed { billed: billed.number()?, other: Some(other.number()?) });
    }
    Ok(match reader.typed(node, Type::Number)? {
        Formula { expr: Expr::Number(billed), .. } => Price::Printed { billed, other: None },
        formula => Price::Formula(formula),
    })
}

/// Its unit is `unit` if that is given, else that of the first name in the formula.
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

/// `percent` of the charges that `owner`'s `of` names.
pub(super) fn share(
    reader: &Reader,
    owner: &Node<'_>,
    percent: &Node<'_>,
    ids: &mut ChargeIds,
) -> Read<Share> {
    let of = ids.refer(&owner.need("of = [\"heat\"]")?)?;
    Ok(Share { percent: reader.number(percent)?, of })
}

/// A price, or `{ percent, of }`.
pub(super) fn bound(reader: &Reader, node: &Node<'_>, ids: &mut ChargeIds) -> Read<AmountOrShare> {
    if !node.has("percent") && !node.has("of") {
        return price(reader, node).map(AmountOrShare::Amount);
    }
    node.allow(&["percent", "of"])?;
    share(reader, node, &node.need("percent = 70")?, ids).map(AmountOrShare::Share)
}
