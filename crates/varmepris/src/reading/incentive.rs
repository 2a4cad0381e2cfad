//! A charge with `temperature`: a surcharge, a bonus or both.

use crate::{
    model::{
        charge::{AmountOrShare, Incentive, Quantity, Side},
        formula::Expr,
        standard::{COOLING, HEAT_MWH, RETURN},
    },
    reading::{
        charge_ids::ChargeIds,
        price::{price, quantity, share},
        reader::Reader,
        toml::node::{Node, Read},
    },
};
use rust_decimal::RoundingStrategy;
use varmepris_words::{join, messages as m, say};

/// How each way of counting degrees makes them whole.
const DEGREES: [(&str, Option<RoundingStrategy>); 4] = [
    ("exact", None),
    ("whole", Some(RoundingStrategy::ToZero)),
    ("begun", Some(RoundingStrategy::AwayFromZero)),
    ("nearest", Some(RoundingStrategy::MidpointAwayFromZero)),
];

pub(super) fn incentive(
    reader: &Reader,
    charge: &Node<'_>,
    temperature: &Node<'_>,
    ids: &mut ChargeIds,
) -> Read<Incentive> {
    let measure = temperature.one_of(&[("return_c", RETURN), ("cooling_c", COOLING)])?;
    if !charge.has("bonus") {
        charge.need("surcharge = { above = 40, percent = 1 }")?;
    }
    let mut sides = Vec::new();
    for node in ["surcharge", "bonus"].iter().filter_map(|key| charge.get(key)) {
        // A warm return is poor cooling.
        let upward = (measure == RETURN) != (node.key == "bonus");
        sides.push(side(reader, charge, &node, upward, ids)?);
    }
    if let [first, second] = &sides[..]
        && is_beyond(&first.limit, &second.limit, first.upward) == Some(true)
    {
        return Err(charge.get("bonus").unwrap_or(*charge).complain(&m::FILE_SIDES_OVERLAP));
    }
    let unit = charge.optional("unit", Node::label)?;
    let per = charge.optional("per", |per| quantity(reader, per, unit))?.unwrap_or(Quantity {
        formula: Expr::Answer(HEAT_MWH),
        unit: (&m::MWH).into(),
        metered: true,
    });
    let rounding = charge.optional("degrees", |node| node.one_of(&DEGREES))?.flatten();
    Ok(Incentive { measure, per, rounding, sides })
}

fn side(
    reader: &Reader,
    charge: &Node<'_>,
    node: &Node<'_>,
    upward: bool,
    ids: &mut ChargeIds,
) -> Read<Side> {
    let (edge, wrong_edge) = if upward { ("above", "below") } else { ("below", "above") };
    if let Some(wrong) = node.get(wrong_edge) {
        return Err(wrong.fault(say!(reader.lang, FILE_WRONG_EDGE, node.key, edge, wrong_edge)));
    }
    let rate_keys: &[&str] =
        if node.has("steps") { &["steps"] } else { &["price", "percent", "steps"] };
    let other_keys = ["counted_from", "max_percent", "max_amount", "max_degrees"];
    node.allow(&[&[edge], rate_keys, &other_keys].concat())?;
    let limit = reader.number(&node.need(&join!(reader.lang, edge, " = 35"))?)?;

    let mut rates: Vec<(AmountOrShare, Option<Expr>)> = Vec::new();
    for step in node.optional("steps", Node::items)?.unwrap_or_else(|| vec![*node]) {
        if node.has("steps") {
            step.allow(&["until", "price", "percent"])?;
        }
        let start = rates.last().map_or(Some(&limit), |(_, until)| until.as_ref());
        let start = start.ok_or_else(|| step.complain(&m::FILE_OPEN_STEP))?;
        let until = step.optional("until", |until| reader.number(until))?;
        if until.as_ref().is_some_and(|until| is_beyond(start, until, upward) == Some(false)) {
            return Err(step.complain(&m::FILE_UNTIL_ORDER));
        }
        let rate = amount_or_share(reader, charge, &step, ["price", "percent"], ids)?;
        let Some(rate) = rate else { return Err(step.complain(&m::FILE_NO_RATE)) };
        rates.push((rate, until));
    }
    let counted_from = node.optional("counted_from", |from| match reader.number(from)? {
        start if is_beyond(&limit, &start, upward) == Some(true) => {
            Err(from.complain(&m::FILE_COUNTED_FROM))
        }
        start => Ok(start),
    })?;
    Ok(Side {
        bonus: node.key == "bonus",
        upward,
        limit,
        counted_from,
        rates,
        max_degrees: node.optional("max_degrees", |degrees| degrees.number_in(0, 150))?,
        cap: amount_or_share(reader, charge, node, ["max_amount", "max_percent"], ids)?,
    })
}

/// Whichever of the two keys `node` has. The sign comes from the side, never from the number.
fn amount_or_share(
    reader: &Reader,
    charge: &Node<'_>,
    node: &Node<'_>,
    [amount, percent]: [&str; 2],
    ids: &mut ChargeIds,
) -> Read<Option<AmountOrShare>> {
    let (found, bound) = match (node.get(amount), node.get(percent)) {
        (None, None) => return Ok(None),
        (Some(found), None) => (found, AmountOrShare::Amount(price(reader, &found)?)),
        (None, Some(found)) => (found, AmountOrShare::Share(share(reader, charge, &found, ids)?)),
        _ => return Err(node.fault(say!(reader.lang, FILE_EITHER, amount, percent))),
    };
    match found.get("excl").unwrap_or(found).digits().is_some_and(|n| n.starts_with('-')) {
        true => Err(found.complain(&m::FILE_NEGATIVE_RATE)),
        false => Ok(Some(bound)),
    }
}

/// Whether `other` lies past `limit` in the side's direction. Formulas cannot be known here.
fn is_beyond(limit: &Expr, other: &Expr, upward: bool) -> Option<bool> {
    let (Expr::Number(limit), Expr::Number(other)) = (limit, other) else { return None };
    Some(if upward { other > limit } else { other < limit })
}
