//! Writes values as TOML.

use std::fmt::Display;
use toml_edit::{Key, Value};
use varmepris::Lang;
use varmepris_words::Phrase;

/// This stands for what is yet to be filled in. The engine refuses it, so it can never be priced.
pub const BLANK: &str = "\"\"";
/// This stands for a figure that is yet to be filled in, and that will be taken off the bill.
pub const BLANK_DISCOUNT: &str = "\"-?\"";

pub fn text(text: &str) -> String {
    Value::from(text).to_string()
}

/// Returns `None` for an empty text.
pub fn text_if_any(words: &str) -> Option<String> {
    if words.is_empty() { None } else { Some(text(words)) }
}

pub fn in_both_languages(phrase: &Phrase) -> String {
    table([Lang::Da, Lang::En].map(|lang| (lang.tag(), text(phrase.get(lang)))))
}

pub fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

/// Writes a list with each item on a line of its own.
pub fn tall_list(items: impl IntoIterator<Item = String>) -> String {
    let lines: String = items.into_iter().map(|item| format!("  {item},\n")).collect();
    format!("[\n{lines}]")
}

pub fn table<'k>(entries: impl IntoIterator<Item = (&'k str, impl Display)>) -> String {
    let entries = entries.into_iter().map(|(key, value)| format!("{} = {value}", Key::new(key)));
    format!("{{ {} }}", entries.collect::<Vec<_>>().join(", "))
}
