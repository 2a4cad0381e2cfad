//! Checkboxes for the other charges that a charge is worked out from.

use crate::{
    control::GroupKind,
    edits::references::{exclude, id_of, ids_in, include},
    form::kit::{ask::Ask, builder::Builder, kept::fits},
};
use varmepris::Severity;
use varmepris_document::{KeyPath, parent};
use varmepris_words::{Phrase, list, messages as m, say};

/// Draws a checkbox for each charge above `charge`, and for any other that is already chosen.
/// Charges that share an id share a checkbox.
pub(super) fn checkboxes(
    ui: &mut Builder<'_>,
    charge: &KeyPath<'_>,
    reference: &KeyPath<'_>,
    legend: &Phrase,
) {
    if !fits(ui, reference, &ui.ask(legend), !reference.is_table()) {
        return;
    }
    let charges = ui.doc.at(parent(charge.as_str())).below();
    let own_index = charges.iter().position(|other| other.key() == charge.key()).unwrap_or(0);
    let chosen = ids_in(reference);
    ui.group(GroupKind::Set, reference.as_str(), ui.say(legend), |ui| {
        for (index, other) in charges.iter().enumerate() {
            let id = id_of(other);
            let is_chosen = id.is_some_and(|id| chosen.contains(&id));
            let shares_id = |one: &&KeyPath<'_>| id.is_some() && id_of(one) == id;
            let has_checkbox = charges[..index].iter().any(|earlier| shares_id(&earlier));
            if has_checkbox || (index >= own_index && !is_chosen) {
                continue;
            }
            let together = [other].into_iter().chain(charges[index + 1..].iter().filter(shares_id));
            let labels = list(ui.lang, together.map(|one| one.at("label").words(ui.lang)), ", ");
            let ask = if labels.is_empty() { ui.ask(&m::E_UNNAMED) } else { Ask::new(labels) };
            ui.checkbox(&reference.join(&format!("#{index}")), &ask, is_chosen, |change, is_on| {
                if is_on {
                    include(&mut change.doc, reference, other);
                } else {
                    exclude(&mut change.doc, reference, other);
                }
            });
        }
        if ui.controls.is_empty() {
            ui.explain(&reference.join("#none"), &m::E_ONLY_ABOVE);
        }
    });
    if chosen.is_empty() {
        ui.diagnose_last(Severity::Error, say!(ui.lang, E_CHOOSE_A_CHARGE));
    }
}
