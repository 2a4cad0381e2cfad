//! A charge's maximum and minimum. Each is an amount, or a share of other charges.

use crate::form::{
    charges::{price, references},
    kit::{ask::Ask, builder::Builder, numbers, versions},
};
use varmepris::{Severity, internal::ShapeKind};
use varmepris_document::{KeyPath, shape_of, toml};
use varmepris_words::{Phrase, messages as m, say};

// These are the values of the choice of what kind a bound is.
const NONE: &str = "";
const AMOUNT: &str = "amount";
const SHARE: &str = "share";

pub(super) fn draw<'a>(ui: &mut Builder<'a>, charge: &KeyPath<'a>) {
    // A limit consists of its bounds, so it needs one, and shows it beside its title.
    let is_limit = shape_of(charge) == ShapeKind::Limit;
    for (key, label) in [("maximum", &m::E_AT_MOST), ("minimum", &m::E_AT_LEAST)] {
        let bound = charge.at(key);
        kind_choice(ui, &bound, label);
        if !bound.exists() {
            continue;
        }
        versions::each(ui, &bound, &mut |ui, bound| {
            let adapted = |ask: Ask| Ask { is_headline: is_limit, ..ask.required() };
            if bound.has("percent") {
                numbers::datable(ui, &bound.at("percent"), adapted(ui.ask(label).unit("%")));
                references::checkboxes(ui, charge, &bound.at("of"), &m::E_OF);
            } else {
                price::draw(ui, bound, &adapted(price::ask_for_amount(ui, label)));
            }
        });
    }
    if is_limit && !charge.has("maximum") && !charge.has("minimum") {
        ui.diagnose_last(Severity::Error, say!(ui.lang, E_NEEDS_BOUND));
    }
}

fn kind_choice(ui: &mut Builder<'_>, bound: &KeyPath<'_>, label: &Phrase) {
    let chosen = if bound.latest().has("percent") {
        SHARE
    } else if bound.exists() {
        AMOUNT
    } else {
        NONE
    };
    let kinds =
        ui.options(&[(NONE, &m::E_NO_BOUND), (AMOUNT, &m::E_AN_AMOUNT), (SHARE, &m::E_A_SHARE)]);
    ui.select(&bound.join("#kind"), &ui.ask(label), &kinds, chosen, |change, kind| match kind {
        SHARE => change.doc.set(bound.as_str(), &toml::table([("percent", toml::BLANK)])),
        AMOUNT => change.doc.set(bound.as_str(), toml::BLANK),
        _ => change.doc.remove(bound.as_str()),
    });
}
