//! Shows what the form has no field for, so that nothing in the file is hidden from the clerk.

use crate::{
    control::{Control, Kept},
    form::kit::{ask::Ask, builder::Builder},
};
use varmepris_document::KeyPath;
use varmepris_words::{list, messages as m};

/// The entries of these are shown one by one, and not as one long value.
const COLLECTIONS: [&str; 3] = ["table", "value", "rule"];
/// An entry that has one of these keys is shown by that key alone.
const MAIN_KEYS: [&str; 3] = ["formula", "require", "rows"];

/// Shows a value as it is written.
pub(crate) fn show(ui: &mut Builder<'_>, path: &KeyPath<'_>, label: &str) {
    ui.claim(path);
    let offset = path.everything().iter().find_map(KeyPath::offset).unwrap_or_default();
    let before = ui.doc.text().get(..offset).unwrap_or_default();
    let main = MAIN_KEYS.into_iter().map(|key| path.at(key)).find(KeyPath::exists);
    let shown = main.as_ref().unwrap_or(path);
    ui.controls.push(Control::Kept(Kept {
        id: path.to_string(),
        label: label.to_owned(),
        text: shown.text().map_or_else(|| shown.toml(), str::to_owned),
        line: before.matches('\n').count() + 1,
        diagnostics: Vec::new(),
    }));
}

/// Claims a path, and tells whether the caller should draw its field there. If the path holds a
/// value that the field cannot read, that value is shown as it is written instead.
pub(crate) fn fits(ui: &mut Builder<'_>, path: &KeyPath<'_>, ask: &Ask, is_readable: bool) -> bool {
    let fits = is_readable || path.is_unfilled();
    if fits {
        ui.claim(path);
    } else {
        show(ui, path, &ask.label);
    }
    fits
}

/// Shows whatever stands under `owner` that no control has claimed.
pub(crate) fn show_unclaimed(ui: &mut Builder<'_>, owner: &KeyPath<'_>) {
    for path in owner.below() {
        if ui.claimed.contains(path.as_str()) {
            continue;
        }
        if has_claimed_inside(ui, &path) || COLLECTIONS.contains(&path.as_str()) {
            show_unclaimed(ui, &path);
        } else {
            show(ui, &path, &label(ui, &path));
        }
    }
}

fn has_claimed_inside(ui: &Builder<'_>, path: &KeyPath<'_>) -> bool {
    let prefix = path.join("");
    let next = ui.claimed.range(prefix.clone()..).next();
    next.is_some_and(|claimed| claimed.starts_with(&prefix))
}

fn label(ui: &Builder<'_>, path: &KeyPath<'_>) -> String {
    let names = ["label", "message"].map(|key| path.at(key).words(ui.lang));
    let name = names.into_iter().find(|name| !name.is_empty()).unwrap_or(path.key());
    // A rule's message is the rest of a sentence that starts with the label of its field.
    let field = path.at("field").text().and_then(|name| ui.setting.subjects.find(name));
    let name = list(ui.lang, [field.map_or("", |field| &field.label), name], " ");
    [ui.say(&m::E_IN_THE_FILE), &name].concat()
}
