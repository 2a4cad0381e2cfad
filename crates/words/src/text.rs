//! Texts that are kept in both languages until one is asked for.

use crate::{lang::Lang, phrase::Phrase, show::Show};
use std::sync::Arc;

static EMPTY: Phrase = Phrase::new("", 0);

/// A `Text` is a label, a unit or a sentence in both languages. It is cheap to clone.
#[derive(Clone, Debug)]
pub enum Text {
    /// The text is an entry in the table of messages.
    BuiltIn(&'static Phrase),
    /// The text comes from a tariff file or was built while running. Danish stands first.
    Written(Arc<[String; 2]>),
}

impl Text {
    pub fn new(da: &str, en: &str) -> Self {
        Self::Written(Arc::new([da.to_owned(), en.to_owned()]))
    }

    /// Makes a text by calling `write` once for each language.
    pub fn build(write: &dyn Fn(Lang) -> String) -> Self {
        Self::Written(Arc::new([write(Lang::Da), write(Lang::En)]))
    }

    pub fn get(&self, lang: Lang) -> &str {
        match self {
            Self::BuiltIn(phrase) => phrase.get(lang),
            Self::Written(texts) => lang.pick(&texts[0], &texts[1]),
        }
    }
}

impl Default for Text {
    fn default() -> Self {
        Self::BuiltIn(&EMPTY)
    }
}

impl PartialEq for Text {
    fn eq(&self, other: &Self) -> bool {
        [Lang::Da, Lang::En].into_iter().all(|lang| self.get(lang) == other.get(lang))
    }
}

impl Eq for Text {}

impl From<&'static Phrase> for Text {
    fn from(phrase: &'static Phrase) -> Self {
        Self::BuiltIn(phrase)
    }
}

impl Show for Text {
    fn show(&self, lang: Lang, out: &mut String) {
        out.push_str(self.get(lang));
    }
}
