//! An entry: a line of the sheet that folds out, and can be moved and removed.

use crate::{
    control::GroupKind,
    form::kit::{
        builder::{Applied, Builder, Scope},
        kept, texts,
    },
};
use std::mem;
use varmepris_document::{Document, KeyPath, parent};
use varmepris_words::{Phrase, messages as m};

/// At most this many of an entry's figures stand beside its title.
const HEADLINE_FIGURES: usize = 3;

/// Draws an entry whose removal affects nothing else in the file.
pub(crate) fn draw<'a>(
    ui: &mut Builder<'a>,
    path: &KeyPath<'_>,
    title: &str,
    fields: impl FnOnce(&mut Builder<'a>),
) {
    draw_with_cleanup(ui, path, title, fields, |_| Ok(()));
}

/// Draws an entry. `before_removal` runs when it is about to be removed, and may refuse that.
pub(crate) fn draw_with_cleanup<'a>(
    ui: &mut Builder<'a>,
    path: &KeyPath<'_>,
    title: &str,
    fields: impl FnOnce(&mut Builder<'a>),
    before_removal: impl FnOnce(&mut Document) -> Applied,
) {
    let title = if title.trim().is_empty() { ui.say(&m::E_UNNAMED) } else { title };
    let days = ui.scope.days.within_entry(path);
    let scope = Scope { entry: path.to_string(), days, ..Scope::default() };
    ui.headline.clear();
    ui.group(GroupKind::Entry, path.as_str(), title, |ui| {
        ui.within(scope, fields);
        kept::show_unclaimed(ui, path);
        ui.group(GroupKind::Buttons, &path.join("#buttons"), "", |ui| {
            move_buttons(ui, path);
            remove_button(ui, path, before_removal);
        });
    });
    ui.claim(path);
    let mut figures = mem::take(&mut ui.headline);
    if figures.len() > HEADLINE_FIGURES {
        figures.truncate(HEADLINE_FIGURES - 1);
        figures.push("…".to_owned());
    }
    ui.summarise_last(figures.join(" · "));
}

fn move_buttons(ui: &mut Builder<'_>, entry: &KeyPath<'_>) {
    let list = ui.doc.at(parent(entry.as_str()));
    let Some(index) = list.index_of(entry) else { return };
    let mut button = |key: &str, label: &Phrase, new_index: usize| {
        ui.button(&entry.join(key), ui.ask(label), |change| {
            change.doc.swap_with_next(list.as_str(), index.min(new_index));
            change.focus = Some(list.at(&new_index.to_string()).join(key));
            Ok(())
        });
    };
    if index > 0 {
        button("#up", &m::E_MOVE_UP, index - 1);
    }
    if list.has(&(index + 1).to_string()) {
        button("#down", &m::E_MOVE_DOWN, index + 1);
    }
}

fn remove_button(
    ui: &mut Builder<'_>,
    entry: &KeyPath<'_>,
    before_removal: impl FnOnce(&mut Document) -> Applied,
) {
    ui.button(&entry.join("#remove"), ui.ask(&m::E_REMOVE), |change| {
        before_removal(&mut change.doc)?;
        change.doc.remove(entry.as_str());
        // A section has its list's path as its id. The entries that are in no list have two others.
        let section = match parent(entry.as_str()) {
            "" if entry.key() == "switch" => "#switch",
            "" => "#terms",
            list => list,
        };
        change.focus = Some(section.to_owned());
        Ok(())
    });
}

/// Draws a fold with the fields that few need, and the entry's texts in the other language.
pub(crate) fn more<'a>(ui: &mut Builder<'a>, owner: &str, fields: impl FnOnce(&mut Builder<'a>)) {
    ui.group(GroupKind::Fold, &format!("{owner}/#more"), ui.say(&m::E_MORE), |ui| {
        fields(ui);
        texts::translations(ui);
    });
}
