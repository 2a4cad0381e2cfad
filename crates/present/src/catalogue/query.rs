//! What a visitor has typed in the search, and whether a name agrees with it.

use super::{spelling::words, town::postcode};
use varmepris_words::edits_between;

/// People add these to a town's name, or leave them out of a utility's, and mean the same place.
const KINDS_OF_UTILITY: &str = "fjernvarme fjernvarmeværk varme varmeværk værk forsyning \
    varmeforsyning kraftvarme kraftvarmeværk amba";
/// These follow a town's name in an address, as in "Aarhus C".
const PARTS_OF_TOWN: &str = "c k n s v ø nv nø sv sø nord syd øst vest";

/// How closely a typed word must follow a name's word. Only the first makes a match, since the
/// others can lead to another town: "Lem" begins Lemvig, and Rønde is a letter from Rønne.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Closeness {
    Same,
    Begun,
    Slip,
}

impl Closeness {
    fn allows(self, typed: &str, word: &str) -> bool {
        match self {
            Self::Same => typed == word,
            Self::Begun => word.starts_with(typed),
            Self::Slip => {
                let allowed = match typed.len() {
                    ..4 => 0,
                    4..9 => 1,
                    _ => 2,
                };
                edits_between(typed, word).is_some_and(|edits| edits <= allowed)
            }
        }
    }
}

pub(super) struct Query {
    pub lower_case: String,
    pub postcode: Option<usize>,
    /// Every word but the postcode.
    all_words: Vec<String>,
    /// The words that tell one place from another.
    telling: Vec<String>,
    kinds_of_utility: Vec<String>,
    parts_of_town: Vec<String>,
}

impl Query {
    pub(super) fn new(typed: &str) -> Self {
        let mut all_words = words(typed);
        let typed_postcode = all_words.iter().find_map(|word| postcode(word));
        all_words.retain(|word| postcode(word).is_none());
        let mut query = Self {
            lower_case: typed.trim().to_lowercase(),
            postcode: typed_postcode,
            telling: Vec::new(),
            all_words,
            kinds_of_utility: words(KINDS_OF_UTILITY),
            parts_of_town: words(PARTS_OF_TOWN),
        };
        query.telling = query.telling_among(query.all_words.clone());
        query
    }

    fn telling_among(&self, mut words: Vec<String>) -> Vec<String> {
        words.retain(|word| !self.kinds_of_utility.contains(word));
        let mut rest = words.split_off(words.len().min(1));
        rest.retain(|word| !self.parts_of_town.contains(word));
        words.append(&mut rest);
        words
    }

    /// Returns the words of a name that tell it from other names.
    pub(super) fn telling_in(&self, name: &str) -> Vec<String> {
        self.telling_among(words(name))
    }

    /// Whether there is a word to search by. The first digits of a postcode are none.
    pub(super) fn has_words(&self) -> bool {
        self.telling.iter().any(|word| word.contains(char::is_alphabetic))
    }

    /// Whether these are the very words that were typed, wherever the spaces are.
    pub(super) fn is_all_of(&self, name: &[String]) -> bool {
        self.telling.concat() == name.concat()
    }

    /// Whether each typed word is close enough to one of the name's.
    pub(super) fn fits(&self, name: &[String], closeness: Closeness) -> bool {
        let is_in_name = |typed: &String| name.iter().any(|word| closeness.allows(typed, word));
        let Some((last, earlier)) = self.telling.split_last() else { return false };
        // "Køge Fjernv" is on its way to a word that does not count.
        let is_last_idle = closeness == Closeness::Begun
            && !earlier.is_empty()
            && self.kinds_of_utility.iter().any(|word| word.starts_with(last));
        self.is_all_of(name)
            || (earlier.iter().all(is_in_name) && (is_last_idle || is_in_name(last)))
    }

    /// Whether a utility's name, and not just a town's, was typed, and this one begins with it.
    pub(super) fn names_utility(&self, utility: &str) -> bool {
        let starts_as_utility =
            self.all_words.first().is_some_and(|word| self.kinds_of_utility.contains(word));
        starts_as_utility && words(utility).starts_with(&self.all_words)
    }
}
