//! Decides which text counts as the prices that were, for a clerk who types new ones over them.

use varmepris::internal::inspect;
use varmepris_document::{Difference, Document, differences};

/// Returns whether the text has examples, and all of them pass.
pub(crate) fn is_proven(text: &str) -> bool {
    let examples = inspect(text, None).examples;
    !examples.is_empty() && examples.iter().all(|example| example.passed)
}

/// Returns whether `text` should take the place of the baseline.
///
/// That its examples pass is not enough. They also pass while the clerk types over the other VAT
/// column, a fee or a table, and those must be put back with the rest.
pub(crate) fn follows(baseline: Option<&str>, text: &str) -> bool {
    if baseline == Some(text) || !is_proven(text) {
        return false;
    }
    let Some((old, new)) = baseline.and_then(Document::parse).zip(Document::parse(text)) else {
        return true;
    };
    let has_new_proof = old.at("example").toml() != new.at("example").toml();
    has_new_proof
        || !differences(&old, &new).iter().any(|one| matches!(one, Difference::Value { .. }))
}
