//! Compares and sorts Danish names, whose letters can be spelt in several ways.

/// Splits a text into lower-case words in which å, aa and a are the same letter. The same goes for
/// æ, ae and a, and for ø, oe and o.
pub(super) fn words(text: &str) -> Vec<String> {
    let mut plain = String::new();
    for letter in text.chars().flat_map(char::to_lowercase) {
        match letter {
            // These are accents that were typed as characters of their own.
            '\u{300}'..='\u{36f}' => {}
            'a' | 'e' if plain.ends_with('a') => {}
            'e' if plain.ends_with('o') => {}
            'å' | 'æ' | 'ä' => plain.push('a'),
            'ø' | 'ö' => plain.push('o'),
            'é' => plain.push('e'),
            _ if letter.is_alphanumeric() => plain.push(letter),
            _ => plain.push(' '),
        }
    }
    plain.split_whitespace().map(str::to_owned).collect()
}

/// Whether the `wanted` words occur in `text`, in order and next to each other.
pub(super) fn has_words(text: &[String], wanted: &[String]) -> bool {
    !wanted.is_empty() && text.windows(wanted.len()).any(|run| run == wanted)
}

/// Returns a key that sorts names as the Danish alphabet does, which ends in æ, ø and å (or aa).
pub(crate) fn danish_order(name: &str) -> String {
    // Unicode has æ before ø, but å before both, so å is replaced by a later character.
    name.to_lowercase().replace("aa", "å").replace('å', "\u{100}")
}
