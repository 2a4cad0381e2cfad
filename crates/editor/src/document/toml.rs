//! Values, written as TOML.

use std::fmt::Display;
use toml_edit::{Key, Value};
use varmepris::Lang;
use varmepris_words::Phrase;

/// Stands for what is yet to be filled in. The engine refuses it, so it can never be priced.
pub(crate) const BLANK: &str = "\"\"";
/// The same, for a figure that will be taken off.
pub(crate) const BLANK_DISCOUNT: &str = "\"-?\"";

pub(crate) fn text(text: &str) -> String {
    Value::from(text).to_string()
}

pub(crate) fn in_both_languages(phrase: &Phrase) -> String {
    table([Lang::Da, Lang::En].map(|lang| (lang.tag(), text(phrase.get(lang)))))
}

pub(crate) fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

/// With each item on a line of its own.
pub(crate) fn tall_list(items: impl IntoIterator<Item = String>) -> String {
    format!("[\n{}]", items.into_iter().map(|item| format!("  {item},\n")).collect::<String>())
}

pub(crate) fn table<'k>(entries: impl IntoIterator<Item = (&'k str, impl Display)>) -> String {
    let entries = entries.into_iter().map(|(key, value)| format!("{} = {value}", Key::new(key)));
    format!("{{ {} }}", entries.collect::<Vec<_>>().join(", "))
}
