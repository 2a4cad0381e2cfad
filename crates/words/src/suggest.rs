//! Finds the known word that a mistyped one was most likely meant to be.

use crate::{lang::Lang, messages as m};

/// Longer words are never compared, so that the rows in [`distance`] can have a fixed size.
const MAX_WORD_BYTES: usize = 64;

/// Returns " Did you mean …?" to append to a message, or an empty text if no candidate is close.
pub fn did_you_mean(word: &str, candidates: &mut dyn Iterator<Item = &str>, lang: Lang) -> String {
    match nearest(word, candidates) {
        Some(meant) => m::DID_YOU_MEAN.fill(lang, &[&meant]),
        None => String::new(),
    }
}

/// Returns the candidate that `word` is most likely a slip for, if any is close.
///
/// A word may have one mistake for every three letters. Of two that are as close, the first wins.
pub fn nearest<'a>(word: &str, candidates: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    if word.is_empty() || word.len() > MAX_WORD_BYTES {
        return None;
    }
    let word = word.to_ascii_lowercase();
    let allowed_edits = (word.len() / 3).max(1);
    let mut best = None;
    let mut best_edits = allowed_edits + 1;
    for candidate in candidates.filter(|candidate| candidate.len() <= MAX_WORD_BYTES) {
        let mut edits = distance(word.as_bytes(), candidate.as_bytes());
        // A name without its unit, such as `heat`, is a likely slip however much is missing.
        if word.len() > 2 && candidate.starts_with(&word) {
            edits = edits.min(allowed_edits);
        }
        if edits < best_edits {
            best = Some(candidate);
            best_edits = edits;
        }
    }
    best
}

/// Counts the slips of the finger between two words, or returns `None` if either is very long.
pub fn edits_between(one: &str, other: &str) -> Option<usize> {
    let are_short = one.len().max(other.len()) <= MAX_WORD_BYTES;
    are_short.then(|| distance(one.as_bytes(), other.as_bytes()))
}

/// Counts the edits that turn `a` into `b`. An edit adds, drops or replaces a letter, or swaps two
/// neighbours.
fn distance(a: &[u8], b: &[u8]) -> usize {
    // In row `i`, entry `j` is the distance from the first `i` letters of `a` to the first `j` of
    // `b`. Only the last three rows are needed.
    let mut previous = [0; MAX_WORD_BYTES + 1];
    let mut row: [usize; MAX_WORD_BYTES + 1] = std::array::from_fn(|j| j);
    for i in 1..=a.len() {
        let before_previous = previous;
        previous = row;
        row[0] = i;
        for j in 1..=b.len() {
            let by_replacing = previous[j - 1] + usize::from(a[i - 1] != b[j - 1]);
            let by_dropping = previous[j] + 1;
            let by_adding = row[j - 1] + 1;
            row[j] = by_replacing.min(by_dropping).min(by_adding);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                row[j] = row[j].min(before_previous[j - 2] + 1);
            }
        }
    }
    row[b.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn suggests_only_what_is_close() {
        let suggest = |word| nearest(word, &mut ["heat_mwh", "heat_kwh", "price"].into_iter());
        assert_eq!(suggest("heat_mhw"), Some("heat_mwh"));
        assert_eq!(suggest("HEAT_KWH"), Some("heat_kwh"));
        assert_eq!(suggest("heat"), Some("heat_mwh"));
        assert_eq!(suggest("pirce"), Some("price"));
        assert_eq!(suggest("colour"), None);
    }
}
