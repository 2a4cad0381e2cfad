//! Charges that are worked out from other charges. The ids that this takes are never shown.

use crate::{
    control::GroupKind,
    document::{Document, Place, parent, toml},
    form::{ask::Ask, builder::Builder},
};
use varmepris::Severity;
use varmepris_words::{Phrase, list, messages as m, say};

fn id_of<'a>(charge: &Place<'a>) -> Option<&'a str> {
    charge.at("id").text()
}

/// `place` is one id or a list of them.
fn ids_in<'a>(place: &Place<'a>) -> Vec<&'a str> {
    place.everything().iter().filter_map(Place::text).collect()
}

/// `None` for no ids.
fn written(ids: &[impl AsRef<str>]) -> Option<String> {
    match ids {
        [] => None,
        [one] => Some(toml::text(one.as_ref())),
        _ => Some(toml::list(ids.iter().map(|id| toml::text(id.as_ref())))),
    }
}

/// The key that marks a limit must stay, even with nothing to limit.
fn write(doc: &mut Document, place: &Place<'_>, ids: &[impl AsRef<str>]) {
    let empty = (place.key() == "limits").then(|| "[]".to_owned());
    doc.set_or_remove(&place.path, written(ids).or(empty).as_deref());
}

fn give_id(doc: &mut Document, charge: &Place<'_>) -> String {
    id_of(charge).map(str::to_owned).unwrap_or_else(|| {
        let id = doc.new_name("charge");
        doc.set(&charge.join("id"), &toml::text(&id));
        id
    })
}

/// The yearly charges that `is_one` picks, as TOML.
pub(super) fn to_charges(doc: &mut Document, is_one: fn(&Place<'_>) -> bool) -> Option<String> {
    let (before, mut ids) = (doc.clone(), Vec::new());
    for charge in before.at("charge").below().iter().filter(|charge| is_one(charge)) {
        let id = give_id(doc, charge);
        ids.extend((!ids.contains(&id)).then_some(id));
    }
    written(&ids)
}

/// One for each charge above `charge`. Charges that share an id share one.
pub(super) fn checkboxes<'a>(
    ui: &mut Builder<'a>,
    charge: &Place<'a>,
    place: &Place<'a>,
    legend: &Phrase,
) {
    if !ui.fits(place, &ui.ask(legend), !place.is_table()) {
        return;
    }
    let (all, chosen) = (ui.doc.at(parent(&charge.path)).below(), ids_in(place));
    let position = all.iter().position(|other| other.path == charge.path).unwrap_or_default();
    ui.group(GroupKind::Set, &place.path, ui.say(legend), |ui| {
        for (index, other) in all.iter().enumerate() {
            let id = id_of(other);
            let is_chosen = id.is_some_and(|id| chosen.contains(&id));
            if index >= position && !is_chosen {
                continue;
            }
            let namesakes: Vec<_> = match id {
                Some(_) => all.iter().filter(|one| id_of(one) == id).collect(),
                None => vec![other],
            };
            if namesakes[0].path != other.path {
                continue;
            }
            let names =
                list(ui.lang, namesakes.iter().map(|one| one.at("label").words(ui.lang)), ", ");
            let ask = if names.is_empty() { ui.ask(&m::E_UNNAMED) } else { Ask::new(names) };
            ui.checkbox(&place.join(&format!("#{index}")), &ask, is_chosen, |change, is_on| {
                let id = give_id(&mut change.doc, other);
                let mut ids: Vec<&str> =
                    chosen.iter().copied().filter(|kept| *kept != id).collect();
                ids.extend(is_on.then_some(&*id));
                write(&mut change.doc, place, &ids);
            });
        }
        if ui.controls.is_empty() {
            ui.explain(&place.join("#none"), &m::E_ONLY_ABOVE);
        }
    });
    if chosen.is_empty() {
        ui.diagnostic(Severity::Error, say!(ui.lang, E_CHOOSE_A_CHARGE));
    }
}

/// Takes a charge that is about to go out of the sums that it is in.
pub(super) fn forget_charge(doc: &mut Document, charge: &Place<'_>) {
    let before = doc.clone();
    let schedule = before.at(parent(&charge.path));
    let is_only =
        |id: &&str| schedule.below().iter().filter(|one| id_of(one) == Some(id)).count() == 1;
    let Some(id) = id_of(charge).filter(is_only) else { return };
    for place in
        schedule.everything().iter().filter(|place| ["of", "limits"].contains(&place.key()))
    {
        let mut ids = ids_in(place);
        if ids.contains(&id) && !place.is_table() {
            ids.retain(|kept| *kept != id);
            write(doc, place, &ids);
        }
    }
}
