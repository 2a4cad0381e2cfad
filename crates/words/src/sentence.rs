//! Fits labels and lists into sentences.

use crate::{
    lang::Lang,
    messages as m,
    show::{Show, concat, list},
};

/// In Latin-1, a capital letter and its small letter differ by this one bit. Flipping it keeps
/// Unicode's case tables, which the methods of `char` need, out of the download.
const CASE_BIT: u8 = 0x20;

fn is_capital(letter: u8) -> bool {
    matches!(letter, b'A'..=b'Z' | 0xc0..=0xd6 | 0xd8..=0xde)
}

fn is_small(letter: u8) -> bool {
    is_capital(letter ^ CASE_BIT)
}

fn as_latin_1(character: char) -> Option<u8> {
    u8::try_from(character).ok()
}

/// Changes the case of the first letter, if `should_change` holds for it.
fn with_first_recased(text: &str, should_change: fn(u8) -> bool) -> String {
    let mut rest = text.chars();
    match rest.next().and_then(as_latin_1) {
        Some(first) if should_change(first) => {
            String::from(char::from(first ^ CASE_BIT)) + rest.as_str()
        }
        _ => text.to_owned(),
    }
}

/// Gives a text a capital first letter, so that it can start a sentence.
pub fn capitalised(text: &str) -> String {
    with_first_recased(text, is_small)
}

/// Gives a label a small first letter, so that it can stand in the middle of a sentence.
///
/// A label that starts with a name such as BBR or K2 stays as it is.
pub fn lowered(label: &str) -> String {
    let second_letter = label.chars().nth(1).and_then(as_latin_1);
    if second_letter.is_some_and(is_small) {
        with_first_recased(label, is_capital)
    } else {
        label.to_owned()
    }
}

/// Writes the items as "a, b and c".
pub fn and_list<T: Show>(lang: Lang, items: impl IntoIterator<Item = T>) -> String {
    // The work is done in a function that is not generic, so that the download holds it once.
    fn with_and(lang: Lang, items: &[String]) -> String {
        match items {
            [before @ .., last] if !before.is_empty() => {
                concat(lang, &[&list(lang, before, ", "), &" ", &m::WORD_AND, &" ", last])
            }
            _ => items.concat(),
        }
    }
    let mut texts = Vec::new();
    for item in items {
        texts.push(concat(lang, &[&item]));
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
