//! Says what a step has taken out of the draft, so that nothing goes without the clerk's knowing.

use varmepris::{Decimal, Lang};
use varmepris_document::{Document, KeyPath, printed};
use varmepris_words::{list, say};

/// A notice names this many figures.
const NAMED_FIGURES: usize = 8;

/// Returns a sentence about the figures that `old` has and `new` lacks, if there are any.
pub(crate) fn figures_removed(old: &Document, new: &Document, lang: Lang) -> Option<String> {
    let mut left = numbers(new);
    let mut removed = numbers(old);
    removed.retain(|number| {
        let kept = left.iter().position(|other| other == number);
        kept.map(|index| left.remove(index)).is_none()
    });
    let named = removed.iter().take(NAMED_FIGURES).map(|number| printed::show(*number, lang));
    let rest = (removed.len() > NAMED_FIGURES).then(|| "…".to_owned());
    let named = list(lang, named.chain(rest), " · ");
    (!removed.is_empty()).then(|| say!(lang, E_FIGURES_REMOVED, named))
}

/// The sign is left out, since a checkbox that makes a price a discount removes nothing.
fn numbers(doc: &Document) -> Vec<Decimal> {
    let is_figure = |path: &&KeyPath<'_>| path.as_str() != "format";
    let all = doc.root().everything();
    all.iter().filter(is_figure).filter_map(|path| Some(path.number()?.abs())).collect()
}

/// Returns a sentence that says that the draft with this text has given way to another.
pub(crate) fn draft_set_aside(text: &str, lang: Lang) -> String {
    let doc = Document::parse(text);
    match doc.as_ref().and_then(|doc| doc.at("utility").text()) {
        Some(utility) if !utility.is_empty() => say!(lang, E_NAMED_DRAFT_SET_ASIDE, utility),
        _ => say!(lang, E_DRAFT_SET_ASIDE),
    }
}
