//! Adds and removes the file's own questions and their choices.

use varmepris::{
    Lang,
    internal::{FormulaTokenKind, formula_tokens},
};
use varmepris_document::{Document, KeyPath, toml};
use varmepris_words::say;

/// A new choice question starts with these choices, of which the first is its default.
pub(crate) const FIRST_CHOICES: [(&str, &str); 2] =
    [("choice_1", toml::BLANK), ("choice_2", toml::BLANK)];
/// The texts under these keys are for people to read, and are never formulas.
const PROSE_KEYS: [&str; 7] = ["label", "help", "text", "when_text", "name", "message", "unit"];

/// Adds a question whose `type` is `kind`, and returns its path. `label` is TOML.
pub(crate) fn add(doc: &mut Document, name: &str, kind: &str, label: String) -> String {
    let mut entries = vec![("type", toml::text(kind)), ("label", label)];
    match kind {
        "choice" => {
            let (default, _) = FIRST_CHOICES[0];
            entries.push(("choices", toml::table(FIRST_CHOICES)));
            entries.push(("default", toml::text(default)));
        }
        "count" => entries.push(("default", "0".to_owned())),
        _ => {}
    }
    let path = format!("question/{name}");
    doc.set_keys(&path, &entries);
    path
}

/// Adds a blank choice, and returns its key.
pub(crate) fn add_choice(doc: &mut Document, question: &KeyPath<'_>) -> String {
    let choices = question.at("choices");
    let mut keys = (1..).map(|number: usize| format!("choice_{number}"));
    let key = keys.find(|key| !choices.has(key)).unwrap_or_default();
    doc.set(&choices.join(&key), toml::BLANK);
    key
}

/// Removes a choice, with every price that is for it.
pub(crate) fn remove_choice(doc: &mut Document, question: &KeyPath<'_>, choice: &str) {
    let before = doc.clone();
    for price in before.root().everything() {
        if price.at("by").text() == Some(question.key()) {
            doc.remove(&price.join(choice));
        }
    }
    if question.at("default").text() == Some(choice) {
        doc.remove(&question.join("default"));
    }
    doc.remove(&question.at("choices").join(choice));
}

/// Says which entry uses a question, or one choice of it, if any does. Removing what is in use
/// would change who pays what without the clerk noticing.
pub(crate) fn refuse_if_used(
    doc: &Document,
    name: &str,
    choice: Option<&str>,
    lang: Lang,
) -> Result<(), String> {
    let lists = doc.root().below().into_iter().filter(|list| list.key() != "question");
    let mut entries = lists.flat_map(|list| list.below());
    let user = entries.find(|entry| entry.everything().iter().any(|path| uses(path, name, choice)));
    let Some(user) = user else { return Ok(()) };
    let titles = ["label", "name", "text", "message"].map(|key| user.at(key).words(lang));
    let title = titles.into_iter().find(|title| !title.is_empty()).unwrap_or(user.as_str());
    Err(say!(lang, E_IN_USE, title))
}

fn uses(path: &KeyPath<'_>, name: &str, choice: Option<&str>) -> bool {
    let is_answer_in_example = path.as_str().starts_with("example/") && path.key() == name;
    if is_answer_in_example {
        return choice.is_none_or(|choice| path.scalar() == Some(choice));
    }
    if path.as_str().split('/').any(|key| PROSE_KEYS.contains(&key)) {
        return false;
    }
    let tokens = formula_tokens(path.text().unwrap_or_default());
    let quotes = |choice| tokens.iter().any(|token| token.kind == FormulaTokenKind::Quoted(choice));
    tokens.iter().any(|token| token.text == name) && choice.is_none_or(quotes)
}
