//! How two versions of a file differ in what they charge. Their wording is left aside.

use crate::{
    tariff::{
        charges::{Schedule, identity_of},
        vat::Column,
    },
    text::{document::Document, key_path::KeyPath},
};

/// These keys do not say what a charge costs.
const UNPRICED_KEYS: [&str; 8] =
    ["label", "help", "when_text", "unit", "text", "id", "valid_from", "valid_to"];
/// These bear on the bill, and cannot change on a date.
const UNDATABLE: [&str; 4] = ["prices_include_vat", "currency", "basis", "interest"];

pub enum Difference<'a> {
    /// A value has changed, and the file could hold both by date. A price's two columns are one value.
    Value {
        old: KeyPath<'a>,
        new: KeyPath<'a>,
    },
    NewCharge(KeyPath<'a>),
    /// This entry of the old file is gone, or has changed in a way that cannot be dated.
    Undatable(KeyPath<'a>),
}

pub fn differences<'a>(old: &'a Document, new: &'a Document) -> Vec<Difference<'a>> {
    let mut found = Vec::new();
    value(old.at("vat_percent"), new.at("vat_percent"), &mut found);
    for schedule in Schedule::ALL {
        charges(old.at(schedule.key()).below(), new.at(schedule.key()).below(), &mut found);
    }
    // A table or a value that is new changes nothing until a charge uses it.
    for named in ["table", "value"].into_iter().flat_map(|key| old.at(key).below()) {
        entry(named.clone(), new.at(named.as_str()), &mut found);
    }
    for term in old.at("payment").below() {
        let changed = new.at(term.as_str());
        if changed.exists() {
            value(term, changed, &mut found);
        }
    }
    for key in UNDATABLE {
        if old.at(key).exists() && old.at(key).toml() != new.at(key).toml() {
            found.push(Difference::Undatable(old.at(key)));
        }
    }
    found
}

/// A charge may have been moved, so it is found by what it is. One that was renamed is found by its place.
fn charges<'a>(mut old: Vec<KeyPath<'a>>, new: Vec<KeyPath<'a>>, found: &mut Vec<Difference<'a>>) {
    let mut unmatched = Vec::new();
    for charge in new {
        match old.iter().position(|old| identity_of(old) == identity_of(&charge)) {
            Some(index) => entry(old.remove(index), charge, found),
            None => unmatched.push(charge),
        }
    }
    for charge in unmatched {
        match old.iter().position(|old| old.key() == charge.key()) {
            Some(index) => entry(old.remove(index), charge, found),
            None => found.push(Difference::NewCharge(charge)),
        }
    }
    found.extend(old.into_iter().map(Difference::Undatable));
}

fn entry<'a>(old: KeyPath<'a>, new: KeyPath<'a>, found: &mut Vec<Difference<'a>>) {
    let keys = priced_keys(&old);
    if keys != priced_keys(&new) {
        return found.push(Difference::Undatable(old));
    }
    for key in keys {
        value(old.at(&key), new.at(&key), found);
    }
}

fn value<'a>(old: KeyPath<'a>, new: KeyPath<'a>, found: &mut Vec<Difference<'a>>) {
    if old.toml() == new.toml() {
        return;
    }
    let keys = |path: &KeyPath<'_>| {
        sorted(path.below().iter().map(|inner| inner.key().to_owned()).collect())
    };
    // A list of figures, such as a table's rows, changes as a whole.
    let has_parts = |path: &KeyPath<'_>| {
        path.rows().is_some() || (path.is_table() && !Column::are_both_in(path))
    };
    if has_parts(&old) && has_parts(&new) && keys(&old) == keys(&new) {
        for inner in old.below() {
            let changed = new.at(inner.key());
            value(inner, changed, found);
        }
    } else if old.versions().is_none() && new.versions().is_none() {
        found.push(Difference::Value { old, new });
    }
}

fn priced_keys(entry: &KeyPath<'_>) -> Vec<String> {
    let keys = entry.below().into_iter().map(|inner| inner.key().to_owned());
    sorted(keys.filter(|key| !UNPRICED_KEYS.contains(&&**key)).collect())
}

fn sorted(mut keys: Vec<String>) -> Vec<String> {
    keys.sort();
    keys
}
