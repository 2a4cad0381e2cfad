//! Reads a charge that has `temperature`. Its sides are a surcharge, a bonus or both.

use crate::{
    model::{
        charge::{AmountOrShare, DegreeRate, Incentive, Quantity, Side},
        formula::Expr,
        standard::{COOLING, HEAT_MWH, RETURN},
    },
    reading::{
        charge_ids::ChargeIds,
        diagnostic_kind::DiagnosticKind,
        price::{price, quantity, share},
        raw_diagnostic::Read,
        reader::Reader,
        toml::node::Node,
    },
};
use rust_decimal::RoundingStrategy;
use varmepris_words::messages as m;

/// Each way of counting degrees but `exact` rounds them to whole ones.
const DEGREES: [(&str, Option<RoundingStrategy>); 4] = [
    ("exact", None),
    ("whole", Some(RoundingStrategy::ToZero)),
    ("begun", Some(RoundingStrategy::AwayFromZero)),
    ("nearest", Some(RoundingStrategy::MidpointAwayFromZero)),
];

/// An `Edge` says whether a side applies above its limit or below it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Edge {
    Above,
    Below,
}

impl Edge {
    fn opposite(self) -> Self {
        match self {
            Self::Above => Self::Below,
            Self::Below => Self::Above,
        }
    }

    fn key(self) -> &'static str {
        match self {
            Self::Above => "above",
            Self::Below => "below",
        }
    }

    fn example(self) -> &'static str {
        match self {
            Self::Above => "above = 35",
            Self::Below => "below = 35",
        }
    }

    /// Tells whether `other` lies past `limit` in this direction. Returns `None` if either is a
    /// formula, whose value is not known until there are answers.
    fn is_beyond(self, limit: &Expr, other: &Expr) -> Option<bool> {
        let (Expr::Number(limit), Expr::Number(other)) = (limit, other) else { return None };
        Some(match self {
            Self::Above => other > limit,
            Self::Below => other < limit,
        })
    }
}

/// `RateKeys` are the two keys under which a figure can stand: as an amount or as a percentage.
struct RateKeys {
    amount: &'static str,
    percent: &'static str,
}

const RATE: RateKeys = RateKeys { amount: "price", percent: "percent" };
const CAP: RateKeys = RateKeys { amount: "max_amount", percent: "max_percent" };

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
    // The surcharge is for poor cooling, which means a high return or a low cooling.
    let surcharge_edge = if measure == RETURN { Edge::Above } else { Edge::Below };
    let mut sides = Vec::new();
    for (key, edge) in [("surcharge", surcharge_edge), ("bonus", surcharge_edge.opposite())] {
        if let Some(node) = charge.get(key) {
            sides.push(side(reader, charge, &node, edge, ids)?);
        }
    }
    if let [surcharge, bonus] = &sides[..]
        && surcharge_edge.is_beyond(&surcharge.limit, &bonus.limit) == Some(true)
    {
        let blamed = charge.get("bonus").unwrap_or(*charge);
        return Err(blamed.diagnostic(DiagnosticKind::SidesOverlap));
    }
    let unit = charge.optional("unit", Node::label)?;
    let per = match charge.get("per") {
        Some(per) => quantity(reader, &per, unit)?,
        None => Quantity { formula: Expr::Answer(HEAT_MWH), unit: (&m::MWH).into(), metered: true },
    };
    let rounding = charge.optional("degrees", |node| node.one_of(&DEGREES))?.flatten();
    Ok(Incentive { measure, per, rounding, sides })
}

fn side(
    reader: &Reader,
    charge: &Node<'_>,
    node: &Node<'_>,
    edge: Edge,
    ids: &mut ChargeIds,
) -> Read<Side> {
    if let Some(wrong) = node.get(edge.opposite().key()) {
        let side = node.key.to_owned();
        return Err(wrong.diagnostic(DiagnosticKind::WrongEdge { side, wanted: edge.key() }));
    }
    let has_steps = node.has("steps");
    let rate_keys: &[&str] = if has_steps { &["steps"] } else { &["price", "percent", "steps"] };
    let other_keys = ["counted_from", "max_percent", "max_amount", "max_degrees"];
    node.allow(&[&[edge.key()], rate_keys, &other_keys].concat())?;
    let limit = reader.number(&node.need(edge.example())?)?;

    // A side without `steps` is read as its own single step.
    let steps = node.optional("steps", Node::items)?.unwrap_or_else(|| vec![*node]);
    let mut rates: Vec<DegreeRate> = Vec::new();
    for step in steps {
        if has_steps {
            step.allow(&["until", "price", "percent"])?;
        }
        let start = match rates.last() {
            None => &limit,
            Some(DegreeRate { until: Some(until), .. }) => until,
            Some(DegreeRate { until: None, .. }) => {
                return Err(step.diagnostic(DiagnosticKind::StepAfterOpenStep));
            }
        };
        let until = step.optional("until", |until| reader.number(until))?;
        if until.as_ref().is_some_and(|until| edge.is_beyond(start, until) == Some(false)) {
            return Err(step.diagnostic(DiagnosticKind::UntilOutOfOrder));
        }
        let Some(rate) = amount_or_share(reader, charge, &step, &RATE, ids)? else {
            return Err(step.diagnostic(DiagnosticKind::NoRate));
        };
        rates.push(DegreeRate { rate, until });
    }
    let counted_from = node.optional("counted_from", |from| {
        let start = reader.number(from)?;
        if edge.is_beyond(&limit, &start) == Some(true) {
            return Err(from.diagnostic(DiagnosticKind::CountedFromBeyondLimit));
        }
        Ok(start)
    })?;
    Ok(Side {
        bonus: node.key == "bonus",
        upward: edge == Edge::Above,
        limit,
        counted_from,
        rates,
        max_degrees: node.optional("max_degrees", |degrees| degrees.number_in(0, 150))?,
        cap: amount_or_share(reader, charge, node, &CAP, ids)?,
    })
}

/// Reads whichever of the two keys `node` has. The figure may not be negative, since it is the
/// side that decides whether it is added or subtracted.
fn amount_or_share(
    reader: &Reader,
    charge: &Node<'_>,
    node: &Node<'_>,
    keys: &RateKeys,
    ids: &mut ChargeIds,
) -> Read<Option<AmountOrShare>> {
    let (written, figure) = match (node.get(keys.amount), node.get(keys.percent)) {
        (None, None) => return Ok(None),
        (Some(amount), None) => (amount, AmountOrShare::Amount(price(reader, &amount)?)),
        (None, Some(percent)) => {
            (percent, AmountOrShare::Share(share(reader, charge, &percent, ids)?))
        }
        (Some(_), Some(_)) => {
            let both = DiagnosticKind::ConflictingKeys { first: keys.amount, second: keys.percent };
            return Err(node.diagnostic(both));
        }
    };
    let number = written.get("excl").unwrap_or(written);
    if number.digits().is_some_and(|digits| digits.starts_with('-')) {
        return Err(written.diagnostic(DiagnosticKind::NegativeRate));
    }
    Ok(Some(figure))
}
