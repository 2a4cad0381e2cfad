//! Fields for a text, and for its translation.

use crate::{
    control::FieldKind,
    edits::presets,
    form::kit::{
        ask::Ask,
        builder::{Builder, Translatable},
        fields::put,
        kept::fits,
        versions,
    },
};
use std::mem;
use varmepris::Lang;
use varmepris_document::{KeyPath, toml};
use varmepris_words::say;

/// Draws a text that is the same in both languages.
pub(crate) fn plain(ui: &mut Builder<'_>, path: &KeyPath<'_>, ask: Ask) {
    if fits(ui, path, &ask, path.text().is_some()) {
        let text = path.text().unwrap_or_default().to_owned();
        ui.field(path.as_str(), &ask, FieldKind::Line, text, |change, typed| {
            put(&mut change.doc, path, &ask, toml::text_if_any(typed));
            Ok(())
        });
    }
}

/// Draws a short text in the page's language. [`translations`] draws the other language.
pub(crate) fn line<'a>(ui: &mut Builder<'a>, path: &KeyPath<'a>, ask: Ask) {
    versions::each(ui, path, &mut |ui, path| translatable(ui, path, &ask, FieldKind::Line));
}

/// Draws a longer text, as [`line()`] draws a short one.
pub(crate) fn paragraph<'a>(ui: &mut Builder<'a>, path: &KeyPath<'a>, ask: Ask) {
    versions::each(ui, path, &mut |ui, path| translatable(ui, path, &ask, FieldKind::Lines));
}

fn translatable(ui: &mut Builder<'_>, path: &KeyPath<'_>, ask: &Ask, kind: FieldKind) {
    let is_in_a_language =
        |entry: &KeyPath<'_>| ["da", "en"].contains(&entry.key()) && entry.text().is_some();
    let is_by_language = path.is_table() && path.below().iter().all(is_in_a_language);
    if !fits(ui, path, ask, is_by_language || path.text().is_some()) {
        return;
    }
    let label = if ui.scope.detail.is_empty() { &ask.label } else { &ui.scope.detail };
    ui.translatable.push(Translatable { path: path.to_string(), label: label.clone() });

    let lang = ui.lang;
    let shown = path.words(lang);
    let kind = if shown.contains('\n') { FieldKind::Lines } else { kind };
    ui.field(path.as_str(), ask, kind, shown.to_owned(), |change, typed| {
        let value = toml::text_if_any(typed);
        let is_removed = value.is_none() && !ask.is_required;
        // When a preset's name is typed over, its translation would no longer be true.
        let keeps_translation = is_by_language && !is_removed && !presets::is_untouched_name(path);
        if keeps_translation {
            put(&mut change.doc, &path.at(lang.tag()), ask, value);
        } else if typed != shown {
            put(&mut change.doc, path, ask, value);
        }
        Ok(())
    });
}

/// Draws a field in the other language for each text that has been drawn since the last call.
pub(crate) fn translations(ui: &mut Builder<'_>) {
    let lang = ui.lang;
    let other_lang = if lang == Lang::Da { Lang::En } else { Lang::Da };
    for Translatable { path, label } in mem::take(&mut ui.translatable) {
        let path = ui.doc.at(&path);
        let own = path.words(lang);
        let translation = path.at(other_lang.tag());
        if own.is_empty() && !translation.exists() {
            continue;
        }
        let ask = Ask::new(say!(lang, E_TRANSLATION, label));
        let text = translation.text().unwrap_or_default().to_owned();
        let kind = if text.contains('\n') { FieldKind::Lines } else { FieldKind::Line };
        ui.field(translation.as_str(), &ask, kind, text, |change, typed| {
            if typed.is_empty() {
                change.doc.set(path.as_str(), &toml::text(own));
            } else if path.is_table() {
                change.doc.set(translation.as_str(), &toml::text(typed));
            } else {
                let both = [(lang.tag(), toml::text(own)), (other_lang.tag(), toml::text(typed))];
                change.doc.set(path.as_str(), &toml::table(both));
            }
            Ok(())
        });
    }
}
