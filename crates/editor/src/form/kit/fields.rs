//! Fields for a date, a yes or no, or one of some keywords.

use crate::{
    control::FieldKind,
    form::kit::{
        ask::Ask,
        builder::{Builder, Change},
        kept::fits,
    },
};
use varmepris::Date;
use varmepris_document::{Document, KeyPath, toml};
use varmepris_words::{DateArithmetic, Phrase, join, say, typed};

/// Writes a field's value. An emptied field leaves a blank if a value is needed there, and
/// otherwise takes its key out of the file.
pub(crate) fn put(doc: &mut Document, path: &KeyPath<'_>, ask: &Ask, value: Option<String>) {
    match value {
        Some(value) => doc.set(path.as_str(), &value),
        None if ask.is_required || path.is_version() => doc.set(path.as_str(), toml::BLANK),
        None => doc.remove(path.as_str()),
    }
}

/// Draws a date that `apply` writes. It gets `None` when the field is emptied.
pub(crate) fn custom_date(
    ui: &mut Builder<'_>,
    id: &str,
    ask: &Ask,
    day: Option<Date>,
    apply: impl FnOnce(&mut Change, Option<Date>),
) {
    let lang = ui.lang;
    let text = day.map(|day| join!(lang, day)).unwrap_or_default();
    ui.field(id, ask, FieldKind::Date, text, |change, text| {
        let day = typed::date(text);
        if day.is_none() && !text.is_empty() {
            return Err(say!(lang, E_NOT_A_DATE, text));
        }
        apply(change, day);
        Ok(())
    });
}

pub(crate) fn date(ui: &mut Builder<'_>, path: &KeyPath<'_>, ask: Ask) {
    date_and_then(ui, path, ask, |_| {});
}

/// Draws a date. After each change to it, `then` may change what follows from the date.
pub(crate) fn date_and_then(
    ui: &mut Builder<'_>,
    path: &KeyPath<'_>,
    ask: Ask,
    then: fn(&mut Document),
) {
    if fits(ui, path, &ask, path.date().is_some()) {
        custom_date(ui, path.as_str(), &ask, path.date(), |change, day| {
            put(&mut change.doc, path, &ask, day.map(Date::iso));
            then(&mut change.doc);
        });
    }
}

/// Draws a flag that is false when it is left out of the file.
pub(crate) fn flag(ui: &mut Builder<'_>, path: &KeyPath<'_>, ask: Ask) {
    if fits(ui, path, &ask, path.flag().is_some()) {
        ui.checkbox(path.as_str(), &ask, path.is_true(), |change, is_on| {
            change.doc.set_or_remove(path.as_str(), is_on.then_some("true"));
        });
    }
}

/// Draws a choice among keywords, each with its label. The first holds when the key is left out.
pub(crate) fn keyword(
    ui: &mut Builder<'_>,
    path: &KeyPath<'_>,
    ask: Ask,
    keywords: &[(&str, &Phrase)],
) {
    if fits(ui, path, &ask, path.text().is_some()) {
        let (default, _) = keywords[0];
        let chosen = path.text().unwrap_or(default);
        ui.select(path.as_str(), &ask, &ui.options(keywords), chosen, |change, keyword| {
            change.doc.set(path.as_str(), &toml::text(keyword));
        });
    }
}
