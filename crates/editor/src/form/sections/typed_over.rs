//! The way back for a clerk who has typed next year's prices over this year's.

use crate::{
    form::{
        kit::builder::{Applied, Builder, Change},
        sections::new_prices,
    },
    replacing::entry_name,
};
use varmepris::{Date, Lang, Tariff};
use varmepris_document::{
    Assignment, Column, Difference, Document, Figure, KeyPath, Proposal, differences, figures,
};
use varmepris_words::{DateArithmetic, messages as m, say};

/// Draws a button that puts the old prices back and proposes the new ones from a date, if any
/// value has been typed over.
pub(super) fn offer_to_date(ui: &mut Builder<'_>, id: &str) {
    if ui.setting.has_refused {
        return;
    }
    let Some(proven) = ui.setting.proven.and_then(Document::parse) else { return };
    let typed = ui.doc;
    let lang = ui.lang;
    let changes = differences(&proven, typed);
    if changes.iter().any(|change| matches!(change, Difference::Value { .. })) {
        let ask = ui.ask_with_help(&m::E_DATE_THEM, &m::E_DATE_THEM_HELP);
        ui.button(id, ask, |change| {
            put_back(&mut change.doc, &proven, &changes, lang)?;
            propose(change, &proven, typed, &changes, lang)
        });
    }
}

/// Fails unless everything can be put back, since the old year would else be neither old nor new.
fn put_back(
    doc: &mut Document,
    proven: &Document,
    changes: &[Difference<'_>],
    lang: Lang,
) -> Applied {
    let mut old_values = Vec::new();
    for change in changes {
        match change {
            Difference::Value { old, new } => {
                old_values.push(Assignment::new(new.as_str(), old.toml()))
            }
            Difference::NewCharge(_) => {}
            Difference::Undatable(old) => {
                return Err(say!(lang, E_CANNOT_DATE, entry_name(proven, old.as_str(), lang)));
            }
        }
    }
    doc.set_all(&old_values);
    Ok(())
}

/// `typed` is the file as it was before its old values were put back.
fn propose(
    change: &mut Change,
    proven: &Document,
    typed: &Document,
    changes: &[Difference<'_>],
    lang: Lang,
) -> Applied {
    // If the clerk has moved the file's days forward too, those are the days of the new prices.
    let first = typed.at("valid_from").date();
    let last = typed.at("valid_to").date();
    let has_moved = first > proven.at("valid_from").date();
    if has_moved || last > proven.at("valid_to").date() {
        for key in ["valid_from", "valid_to"] {
            change.doc.set_or_remove(key, proven.at(key).date().map(Date::iso).as_deref());
        }
    }
    let tariff = Tariff::parse(change.doc.text()).map_err(|_| say!(lang, E_FINISH_FIRST))?;
    let mut proposal = Proposal::after(&tariff);
    if has_moved {
        proposal.first = first.map(Date::iso);
    }
    if has_moved || last > proposal.first() {
        proposal.last = last.map(Date::iso);
    }

    let typed_figures = figures(typed, lang);
    let in_file = figures(&change.doc, lang);
    for difference in changes {
        match difference {
            Difference::Value { old, new } => {
                let at_path =
                    |figures: &[Figure]| figures.iter().position(|one| one.path == new.as_str());
                let figure = at_path(&in_file)
                    .and(at_path(&typed_figures))
                    .map(|index| &typed_figures[index]);
                if let Some(figure) = figure {
                    proposal.set_value(figure, figure.value, &typed_figures, &in_file);
                }
                // The other column is worked out, unless the clerk has typed that too.
                if figure.is_none() || differs_in_both_columns(old, new) {
                    proposal.written.insert(new.to_string(), new.toml());
                }
            }
            Difference::NewCharge(charge) if !charge.has("valid_from") => {
                proposal.new_charges.push(charge.to_string());
            }
            Difference::NewCharge(_) | Difference::Undatable(_) => {}
        }
    }
    new_prices::open(change, proposal);
    Ok(())
}

fn differs_in_both_columns(old: &KeyPath<'_>, new: &KeyPath<'_>) -> bool {
    let differs = |column: &Column| old.at(column.key()).number() != new.at(column.key()).number();
    Column::BOTH.iter().all(differs)
}
