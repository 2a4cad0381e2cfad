//! "Did you mean …?"

use crate::{HELPS_AUTHORS, Lang, say};

/// A sentence to append, or nothing.
pub fn did_you_mean(word: &str, candidates: &mut dyn Iterator<Item = &str>, lang: Lang) -> String {
    let near = if HELPS_AUTHORS { nearest(word, candidates) } else { None };
    near.map(|near| say!(lang, DID_YOU_MEAN, near)).unwrap_or_default()
}

/// The candidate that `word` is most likely a slip for, if any is close.
pub fn nearest<'a>(word: &str, candidates: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    if word.is_empty() || word.len() > 64 {
        return None;
    }
    let word = word.to_ascii_lowercase();
    let allowed = (word.len() / 3).max(1);
    candidates
        .filter(|candidate| candidate.len() <= 64)
        .map(|candidate| match distance(word.as_bytes(), candidate.as_bytes()) {
            // A name without its unit, such as `heat`, is a likely slip however much is missing.
            far if far > allowed && word.len() > 2 && candidate.starts_with(&word) => {
                (allowed, candidate)
            }
            edits => (edits, candidate),
        })
        .filter(|(edits, _)| *edits <= allowed)
        .min_by_key(|(edits, _)| *edits)
        .map(|(_, candidate)| candidate)
}

/// Edit distance, where swapping two neighbours is one edit.
fn distance(a: &[u8], b: &[u8]) -> usize {
    let mut rows = [[0; 65]; 3];
    for i in 0..=a.len() {
        rows = [rows[1], rows[2], [i; 65]];
        for j in 1..=b.len() {
            if i == 0 {
                rows[2][j] = j;
                continue;
            }
            let replace = rows[1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            let mut best = replace.min(rows[1][j] + 1).min(rows[2][j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                best = best.min(rows[0][j - 2] + 1);
            }
            rows[2][j] = best;
        }
    }
    rows[2][b.len()]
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
