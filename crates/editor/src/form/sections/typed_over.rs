//! The way back for a clerk who has typed next year's prices over this year's.

use crate::form::{
    kit::builder::{Applied, Builder, Change},
    sections::new_prices,
};
use varmepris::{Date, Lang, Tariff};
use varmepris_document::{Assignment, Document, Figure, Proposal, figures};
use varmepris_words::{DateArithmetic, figures::plain, messages as m, say};

/// Draws a button that puts the old prices back and proposes the new ones from a date, if any
/// figure has changed since the examples last passed.
pub(super) fn offer_to_date(ui: &mut Builder<'_>, id: &str) {
    if ui.setting.has_refused {
        return;
    }
    let Some(proven) = ui.setting.proven.and_then(Document::parse) else { return };
    let lang = ui.lang;
    let changed = changed_figures(&proven, ui.doc, lang);
    if !changed.is_empty() {
        let ask = ui.ask_with_help(&m::E_DATE_THEM, &m::E_DATE_THEM_HELP);
        ui.button(id, ask, |change| propose(change, &proven, &changed, lang));
    }
}

/// Returns the figures of `new` that had another value in `old`.
fn changed_figures(old: &Document, new: &Document, lang: Lang) -> Vec<Figure> {
    let old_figures = figures(old, lang);
    let mut changed = figures(new, lang);
    changed.retain(|new| {
        let old = old_figures.iter().find(|old| is_same_figure(old, new));
        old.is_some_and(|old| old.value != new.value)
    });
    changed
}

/// The path alone would not do, since another charge may have been moved there, or the charge may
/// now be priced in another unit.
fn is_same_figure(old: &Figure, new: &Figure) -> bool {
    old.path == new.path && old.charge_title == new.charge_title && old.unit.text == new.unit.text
}

fn propose(change: &mut Change, proven: &Document, changed: &[Figure], lang: Lang) -> Applied {
    let old_value = |figure: &Figure| Assignment::new(&figure.path, proven.at(&figure.path).toml());
    change.doc.set_all(&changed.iter().map(old_value).collect::<Vec<_>>());

    // If the clerk has moved the file's days forward too, those are the days of the new prices.
    let first = change.doc.at("valid_from").date();
    let last = change.doc.at("valid_to").date();
    let has_moved = first > proven.at("valid_from").date();
    if has_moved {
        for key in ["valid_from", "valid_to"] {
            change.doc.set_or_remove(key, proven.at(key).date().map(Date::iso).as_deref());
        }
    }
    let tariff = Tariff::parse(change.doc.text()).map_err(|_| say!(lang, E_FINISH_FIRST))?;
    let mut proposal = Proposal::after(&tariff);
    if has_moved {
        proposal.first = first.map(Date::iso);
        proposal.last = last.map(Date::iso);
    }
    proposal.values = changed.iter().map(|new| (new.path.clone(), plain(new.value))).collect();
    new_prices::open(change, proposal);
    Ok(())
}
