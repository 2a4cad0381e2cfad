//! Fits labels and lists into sentences.

use crate::{Lang, Show, join, list, messages as m};

/// The first letter in the other case, if it is one of these Latin-1 letters. `char`'s own methods
/// would add Unicode's tables to the download.
fn recased(text: &str, is_changed: fn(u8) -> bool) -> String {
    let mut rest = text.chars();
    let first =
        rest.next().and_then(|first| u8::try_from(first).ok()).filter(|first| is_changed(*first));
    match first {
        Some(first) => String::from(char::from(first ^ 0x20)) + rest.as_str(),
        None => text.to_owned(),
    }
}

fn is_capital(letter: u8) -> bool {
    matches!(letter, b'A'..=b'Z' | 0xc0..=0xd6 | 0xd8..=0xde)
}

/// For the start of a sentence.
pub fn capitalised(text: &str) -> String {
    recased(text, |letter| is_capital(letter ^ 0x20))
}

/// A label for the middle of a sentence. One that starts with a name such as BBR or K2 stays as it is.
pub fn lowered(label: &str) -> String {
    let second = label.chars().nth(1).and_then(|second| u8::try_from(second).ok());
    match second.is_some_and(|second| is_capital(second ^ 0x20)) {
        true => recased(label, is_capital),
        false => label.to_owned(),
    }
}

/// "a, b and c".
pub fn and_list<T: Show>(lang: Lang, items: impl IntoIterator<Item = T>) -> String {
    fn with_and(lang: Lang, items: &[String]) -> String {
        match items {
            [before @ .., last] if !before.is_empty() => {
                join!(lang, list(lang, before, ", "), " ", m::WORD_AND, " ", last)
            }
            _ => items.concat(),
        }
    }
    let mut texts = Vec::new();
    for item in items {
        texts.push(join!(lang, item));
    }
    with_and(lang, &texts)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_ordinary_word_is_lowered() {
        let lowered = ["Årsforbrug", "Køb", "BBR-areal", "K2", "× 2", ""].map(lowered);
        assert_eq!(lowered, ["årsforbrug", "køb", "BBR-areal", "K2", "× 2", ""]);
        assert_eq!(["øvrigt", "÷ 2", "“a”"].map(capitalised), ["Øvrigt", "÷ 2", "“a”"]);
    }

    #[test]
    fn the_last_of_a_list_gets_an_and() {
        assert_eq!(and_list(Lang::Da, ["a", "b", "c"]), "a, b og c");
        assert_eq!(and_list(Lang::En, ["a"]), "a");
    }
}
