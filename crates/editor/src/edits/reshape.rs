//! Turns a charge of one shape into another, and carries over as much as the new one has room for.

use varmepris::internal::ShapeKind;
use varmepris_document::{Document, KeyPath, StepLimit, shape_of, toml};
use varmepris_words::{Phrase, messages as m};

/// Returns what the form calls a shape, or `None` if a charge cannot be turned into that shape or
/// out of it. Such a charge can only be added from a preset.
pub(crate) fn label(shape: ShapeKind) -> Option<&'static Phrase> {
    match shape {
        ShapeKind::Amount => Some(&m::E_SHAPE_AMOUNT),
        ShapeKind::Rate => Some(&m::E_SHAPE_RATE),
        ShapeKind::Tiers => Some(&m::E_SHAPE_TIERS),
        ShapeKind::Bands => Some(&m::E_SHAPE_BANDS),
        ShapeKind::Seasons => Some(&m::E_SHAPE_SEASONS),
        ShapeKind::Unpriced => Some(&m::E_SHAPE_UNPRICED),
        ShapeKind::Share | ShapeKind::Incentive | ShapeKind::Limit => None,
    }
}

pub(crate) fn reshape(doc: &mut Document, charge: &KeyPath<'_>, new: ShapeKind) {
    let old = shape_of(charge);
    let Some(value) = first_value(new, old, &first_price(charge, old)) else { return };
    let interchangeable = ShapeKind::ALL.into_iter().filter(|shape| label(*shape).is_some());
    for key in interchangeable.flat_map(ShapeKind::other_keys) {
        if !new.takes(key) {
            doc.remove(&charge.join(key));
        }
    }
    doc.remove(&charge.join("may_be_free"));
    if new.takes("per") && !charge.has("per") {
        doc.set(&charge.join("per"), toml::BLANK);
    }
    let has_steps = |shape| matches!(shape, ShapeKind::Tiers | ShapeKind::Bands);
    if has_steps(old) && has_steps(new) {
        if new == ShapeKind::Tiers {
            bands_to_tiers(doc, &charge.at(old.marker()));
        }
        doc.rename(charge.as_str(), old.marker(), new.marker());
    } else {
        doc.remove(&charge.join(old.marker()));
        doc.set(&charge.join(new.marker()), &value);
    }
}

/// Every tier is a band as it stands, but a band has keys that a tier lacks.
fn bands_to_tiers(doc: &mut Document, bands: &KeyPath<'_>) {
    for band in bands.everything().iter().filter_map(KeyPath::rows).flatten() {
        doc.rename(band.as_str(), StepLimit::Below.key(), StepLimit::UpTo.key());
        if band.has("price") {
            doc.remove(&band.join("amount"));
        } else {
            doc.rename(band.as_str(), "amount", "price");
        }
    }
}

/// Returns the price, or that of the first step, as TOML.
fn first_price(charge: &KeyPath<'_>, shape: ShapeKind) -> String {
    let marked = charge.at(shape.marker());
    if matches!(shape, ShapeKind::Amount | ShapeKind::Rate) {
        return marked.toml();
    }
    let first_step = marked.latest().at("0");
    first_step.at(if first_step.has("price") { "price" } else { "amount" }).toml()
}

/// Returns the TOML that the new shape's marker starts with.
fn first_value(new: ShapeKind, old: ShapeKind, price: &str) -> Option<String> {
    let two_steps = |price_key| {
        let first = toml::table([("up_to", toml::BLANK), (price_key, price)]);
        toml::tall_list([first, toml::table([(price_key, toml::BLANK)])])
    };
    let season = |price| toml::table([("months", "[]"), ("price", price)]);
    match new {
        ShapeKind::Amount | ShapeKind::Rate => Some(price.to_owned()),
        ShapeKind::Bands if old == ShapeKind::Amount => Some(two_steps("amount")),
        ShapeKind::Tiers | ShapeKind::Bands => Some(two_steps("price")),
        ShapeKind::Seasons => Some(toml::tall_list([season(price), season(toml::BLANK)])),
        ShapeKind::Unpriced => Some(toml::text("actual_cost")),
        ShapeKind::Share | ShapeKind::Incentive | ShapeKind::Limit => None,
    }
}
