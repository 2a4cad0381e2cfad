//! Which shape a charge has, and the keys that go with each.

use crate::{
    model::{
        charge::{Shape, Unpriced},
        terms::Topic,
    },
    reading::{
        charge_ids::ChargeIds,
        incentive::incentive,
        price::{price, quantity, share},
        reader::Reader,
        steps::{seasons, steps},
        toml::node::{Node, Read},
    },
};
use varmepris_words::{messages as m, say};

/// The key that marks a shape, and the other keys that the shape takes.
type ShapeKeys = (&'static str, &'static [&'static str]);

const SHAPES: [ShapeKeys; 9] = [
    ("amount", &["every"]),
    ("price", &["per", "unit", "every"]),
    ("tiers", &["per", "unit", "every"]),
    ("bands", &["per", "unit", "every", "band_by"]),
    ("seasons", &["per", "unit"]),
    ("percent", &["of"]),
    ("temperature", &["surcharge", "bonus", "per", "unit", "of", "degrees"]),
    ("limits", &[]),
    ("unpriced", &[]),
];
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
/// A connection or a fee is paid once, so these make no sense there.
const YEARLY_KEYS: [&str; 3] = ["every", "seasons", "temperature"];

/// Finds the one key that gives the charge its shape, and refuses keys that do not go with it.
pub(super) fn marker<'a>(charge: &Node<'a>, topic: Topic) -> Read<Node<'a>> {
    charge.allow(&keys(&SHAPES, topic))?;
    let mut found = SHAPES.iter().filter_map(|shape| Some((charge.get(shape.0)?, *shape)));
    match (found.next(), found.next()) {
        (Some((marker, shape)), None) => charge.allow(&keys(&[shape], topic)).map(|()| marker),
        (Some((first, _)), Some((second, _))) => {
            Err(second.fault(say!(charge.lang, FILE_EITHER, first.key, second.key)))
        }
        (None, _) => Err(charge.complain(&m::FILE_NO_SHAPE)),
    }
}

fn keys(shapes: &[ShapeKeys], topic: Topic) -> Vec<&'static str> {
    let mut keys = Vec::new();
    let mut add = |more: &[&'static str]| {
        for key in more {
            if !keys.contains(key) && (topic == Topic::Bill || !YEARLY_KEYS.contains(key)) {
                keys.push(*key);
            }
        }
    };
    for (marker, others) in shapes {
        add(&[marker]);
        add(others);
    }
    add(&COMMON_KEYS);
    add(match topic {
        Topic::Bill => &["years", "full_year_only"],
        Topic::Connect if shapes.iter().any(|(marker, _)| *marker == "unpriced") => {
            &["may_be_free"]
        }
        Topic::Fees => &["hourly"],
        _ => &[],
    });
    keys
}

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
        _ => return Err(charge.complain(&m::FILE_NO_SHAPE)),
    })
}
