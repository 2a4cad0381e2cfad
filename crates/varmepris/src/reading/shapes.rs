//! Finds out which shape a charge has, and checks that its other keys go with that shape.

use crate::{
    model::{
        charge::{Shape, Unpriced},
        terms::Topic,
    },
    reading::{
        charge_ids::ChargeIds,
        diagnostic_kind::DiagnosticKind,
        incentive::incentive,
        price::{price, quantity, share},
        raw_diagnostic::Read,
        reader::Reader,
        steps::{seasons, steps},
        toml::node::Node,
    },
};

/// `ShapeKeys` are the key that marks a charge as having one shape, and the others that it takes.
#[derive(Clone, Copy)]
pub(crate) struct ShapeKeys {
    pub marker: &'static str,
    pub others: &'static [&'static str],
}

pub(crate) const SHAPES: [ShapeKeys; 9] = [
    ShapeKeys { marker: "amount", others: &["every"] },
    ShapeKeys { marker: "price", others: &["per", "unit", "every"] },
    ShapeKeys { marker: "tiers", others: &["per", "unit", "every"] },
    ShapeKeys { marker: "bands", others: &["per", "unit", "every", "band_by"] },
    ShapeKeys { marker: "seasons", others: &["per", "unit"] },
    ShapeKeys { marker: "percent", others: &["of"] },
    ShapeKeys {
        marker: "temperature",
        others: &["surcharge", "bonus", "per", "unit", "of", "degrees"],
    },
    ShapeKeys { marker: "limits", others: &[] },
    ShapeKeys { marker: "unpriced", others: &[] },
];
/// A charge of any shape takes these keys.
const COMMON_KEYS: [&str; 10] = [
    "label",
    "help",
    "id",
    "when",
    "when_text",
    "minimum",
    "maximum",
    "vat_free",
    "valid_from",
    "valid_to",
];
/// A connection or a fee is paid once, so it takes none of these keys.
pub(crate) const YEARLY_KEYS: [&str; 3] = ["every", "seasons", "temperature"];

/// Finds the one key that gives the charge its shape, and refuses keys that do not go with it.
pub(super) fn marker<'a>(charge: &Node<'a>, topic: Topic) -> Read<Node<'a>> {
    charge.allow(&keys(&SHAPES, topic))?;
    let mut marked = SHAPES.iter().filter_map(|shape| Some((*shape, charge.get(shape.marker)?)));
    let Some((shape, marker)) = marked.next() else {
        return Err(charge.diagnostic(DiagnosticKind::NoShape));
    };
    if let Some((other, other_marker)) = marked.next() {
        let both = DiagnosticKind::ConflictingKeys { first: shape.marker, second: other.marker };
        return Err(other_marker.diagnostic(both));
    }
    charge.allow(&keys(&[shape], topic))?;
    Ok(marker)
}

/// Lists the keys that a charge of any of these shapes takes in the schedule of `topic`.
fn keys(shapes: &[ShapeKeys], topic: Topic) -> Vec<&'static str> {
    let mut keys = Vec::new();
    let mut add = |more: &[&'static str]| {
        for key in more {
            if !keys.contains(key) && (topic == Topic::Bill || !YEARLY_KEYS.contains(key)) {
                keys.push(*key);
            }
        }
    };
    for shape in shapes {
        add(&[shape.marker]);
        add(shape.others);
    }
    add(&COMMON_KEYS);
    add(match topic {
        Topic::Bill => &["years", "full_year_only"],
        Topic::Connect if shapes.iter().any(|shape| shape.marker == "unpriced") => &["may_be_free"],
        Topic::Fees => &["hourly"],
        _ => &[],
    });
    keys
}

/// Reads the shape that [`marker`] has found.
pub(super) fn read(
    reader: &Reader,
    charge: &Node<'_>,
    marker: &Node<'_>,
    ids: &mut ChargeIds,
) -> Read<Shape> {
    let unit = charge.optional("unit", Node::label)?;
    let per = || quantity(reader, &charge.need("per = \"heat_mwh\"")?, unit.clone());
    Ok(match marker.key {
        "amount" => Shape::Amount(price(reader, marker)?),
        "price" => Shape::Rate(per()?, price(reader, marker)?),
        "tiers" => {
            let per = per()?;
            let steps = steps(reader, marker, &per.unit)?;
            Shape::Tiers(per, steps)
        }
        "bands" => {
            let per = per()?;
            let by = charge.optional("band_by", |by| quantity(reader, by, None))?;
            let by = by.unwrap_or_else(|| per.clone());
            Shape::Bands { steps: steps(reader, marker, &by.unit)?, per, by }
        }
        "seasons" => Shape::Seasons(per()?, seasons(reader, marker)?),
        "percent" => Shape::Share(share(reader, charge, marker, ids)?),
        "temperature" => Shape::Incentive(Box::new(incentive(reader, charge, marker, ids)?)),
        "limits" => Shape::Limit(ids.refer(marker)?),
        "unpriced" => Shape::Unpriced(marker.one_of(&[
            ("actual_cost", Unpriced::ActualCost),
            ("elsewhere", Unpriced::Elsewhere),
        ])?),
        _ => return Err(charge.diagnostic(DiagnosticKind::NoShape)),
    })
}
