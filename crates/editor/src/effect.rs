//! What new prices do to the standard house and the standard flat, and what notice they call for.

use crate::context::Context;
use varmepris::{Date, Tariff};
use varmepris_document::{Document, KeyPath, Schedule};
use varmepris_papers::{Homes, PriceChange, Reminder};
use varmepris_present::report::Block;
use varmepris_words::say;

/// Compares `day` with the day before it. `new` is the `old` document with the new prices in it.
pub(crate) fn effect(old: &Document, new: &Document, day: Date, context: Context) -> Vec<Block> {
    let lang = context.lang;
    let unusable = || vec![Block::Warning(say!(lang, E_NEW_PRICES_UNUSABLE))];
    let Ok(tariff) = Tariff::parse(new.text()) else { return unusable() };
    let change = PriceChange::around(&tariff, day, lang);
    let homes = Homes::new(&change);
    let mut blocks = vec![Block::Table(homes.table())];
    if change.changes_anything() {
        blocks.extend(Reminder::new(&change, &homes, context.today).blocks);
    }

    let charges = Schedule::ALL.into_iter().flat_map(|schedule| old.at(schedule.key()).below());
    for charge in charges.filter(has_formula_for_price) {
        blocks.push(Block::Warning(say!(lang, E_FORMULA_STAYS, charge.at("label").words(lang))));
    }
    blocks
}

/// A price that is a formula is not raised with the others, and the clerk must be told so.
fn has_formula_for_price(charge: &KeyPath<'_>) -> bool {
    let is_formula = |path: &KeyPath<'_>| {
        ["price", "amount"].contains(&path.key()) && path.latest().text().is_some()
    };
    charge.everything().iter().any(is_formula)
}
