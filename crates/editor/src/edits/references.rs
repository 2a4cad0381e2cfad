//! Keeps the ids by which one charge refers to others. The clerk never sees these ids.

use varmepris_document::{Document, KeyPath, Schedule, parent, toml};

pub(crate) fn id_of<'a>(charge: &KeyPath<'a>) -> Option<&'a str> {
    charge.at("id").text()
}

/// A reference is one id, or a list of them.
pub(crate) fn ids_in<'a>(reference: &KeyPath<'a>) -> Vec<&'a str> {
    reference.everything().iter().filter_map(KeyPath::text).collect()
}

/// Makes a reference name a charge. The charge gets an id if it has none.
pub(crate) fn include(doc: &mut Document, reference: &KeyPath<'_>, charge: &KeyPath<'_>) {
    let id = give_id(doc, charge);
    let mut ids = ids_without(reference, &id);
    ids.push(&id);
    write(doc, reference, &ids);
}

/// Takes a charge out of a reference.
pub(crate) fn exclude(doc: &mut Document, reference: &KeyPath<'_>, charge: &KeyPath<'_>) {
    let id = give_id(doc, charge);
    write(doc, reference, &ids_without(reference, &id));
}

/// Returns a reference, as TOML, to the yearly charges that `is_wanted` picks, if it picks any.
pub(crate) fn to_charges(
    doc: &mut Document,
    is_wanted: fn(&KeyPath<'_>) -> bool,
) -> Option<String> {
    let before = doc.clone();
    let mut ids = Vec::new();
    for charge in before.at(Schedule::Yearly.key()).below().into_iter().filter(is_wanted) {
        let id = give_id(doc, &charge);
        if !ids.contains(&id) {
            ids.push(id);
        }
    }
    written(&ids)
}

/// Takes a charge that is about to be removed out of every reference. An id that another charge
/// shares stays.
pub(crate) fn forget_charge(doc: &mut Document, charge: &KeyPath<'_>) {
    let Some(id) = id_of(charge) else { return };
    let before = doc.clone();
    let schedule = before.at(parent(charge.as_str()));
    if schedule.below().iter().filter(|other| id_of(other) == Some(id)).count() != 1 {
        return;
    }
    for path in schedule.everything() {
        let is_reference = ["of", "limits"].contains(&path.key()) && !path.is_table();
        if is_reference && ids_in(&path).contains(&id) {
            write(doc, &path, &ids_without(&path, id));
        }
    }
}

fn ids_without<'a>(reference: &KeyPath<'a>, unwanted: &str) -> Vec<&'a str> {
    ids_in(reference).into_iter().filter(|id| *id != unwanted).collect()
}

fn written(ids: &[impl AsRef<str>]) -> Option<String> {
    match ids {
        [] => None,
        [only] => Some(toml::text(only.as_ref())),
        _ => Some(toml::list(ids.iter().map(|id| toml::text(id.as_ref())))),
    }
}

fn write(doc: &mut Document, reference: &KeyPath<'_>, ids: &[&str]) {
    match written(ids) {
        Some(toml) => doc.set(reference.as_str(), &toml),
        // This key marks the charge's shape, so it must stay even with nothing in it.
        None if reference.key() == "limits" => doc.set(reference.as_str(), "[]"),
        None => doc.remove(reference.as_str()),
    }
}

fn give_id(doc: &mut Document, charge: &KeyPath<'_>) -> String {
    if let Some(id) = id_of(charge) {
        return id.to_owned();
    }
    let id = doc.new_name("charge");
    doc.set(&charge.join("id"), &toml::text(&id));
    id
}
