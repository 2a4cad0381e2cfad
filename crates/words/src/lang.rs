//! The two languages, and sentences built in them.

use crate::messages::NOTHING;
use std::sync::Arc;

/// A language for labels, messages and numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lang {
    /// Danish: `1.234,50`.
    Da,
    /// English: `1,234.50`.
    En,
}

impl Lang {
    /// Reads a language tag such as `da` or `en-GB`. `dk`, the country, is a common slip for `da`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.trim().split(['-', '_']).next()?;
        let known = [("da", Self::Da), ("dk", Self::Da), ("en", Self::En)];
        known.into_iter().find(|(tag, _)| primary.eq_ignore_ascii_case(tag)).map(|(_, lang)| lang)
    }

    /// `da` or `en`.
    pub fn tag(self) -> &'static str {
        self.pick("da", "en")
    }

    pub(crate) fn pick<T>(self, da: T, en: T) -> T {
        match self {
            Self::Da => da,
            Self::En => en,
        }
    }
}

/// Something that can stand in a sentence. Used in place of `Display`, which knows no language.
pub trait Show {
    fn show(&self, lang: Lang, out: &mut String);
}

/// A built-in message. `{0}` to `{9}` stand for its arguments.
#[derive(Debug, PartialEq, Eq)]
pub struct Phrase {
    /// Danish and then English, which takes the download one address and not two.
    both: &'static str,
    /// Zero if the one text serves both languages.
    english_from: usize,
}

impl Phrase {
    pub(crate) const fn new(both: &'static str, english_from: usize) -> Self {
        Self { both, english_from }
    }

    pub fn get(&self, lang: Lang) -> &'static str {
        let (da, en) = self.both.split_at_checked(self.english_from).unwrap_or_default();
        if da.is_empty() { en } else { lang.pick(da, en) }
    }

    pub fn fill(&self, lang: Lang, arguments: &[&dyn Show]) -> String {
        let mut rest = self.get(lang);
        let mut out = String::with_capacity(rest.len() + 16 * arguments.len());
        while let Some((before, after)) = rest.split_once('{') {
            out.push_str(before);
            rest = after;
            let [digit @ b'0'..=b'9', b'}', ..] = after.as_bytes() else {
                out.push('{');
                continue;
            };
            if let Some(argument) = arguments.get(usize::from(digit - b'0')) {
                argument.show(lang, &mut out);
            }
            rest = after.get(2..).unwrap_or_default();
            // "kr." at the end of a sentence takes no second full stop.
            if out.ends_with('.') {
                rest = rest.strip_prefix('.').unwrap_or(rest);
            }
        }
        out.push_str(rest);
        out
    }
}

/// A text in both languages. It is cheap to copy.
#[derive(Clone, Debug)]
pub enum Text {
    BuiltIn(&'static Phrase),
    /// Danish, then English.
    Written(Arc<[String; 2]>),
}

impl Text {
    pub fn new(da: &str, en: &str) -> Self {
        Self::Written(Arc::new([da.to_owned(), en.to_owned()]))
    }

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
        Self::BuiltIn(&NOTHING)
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

impl Show for Phrase {
    fn show(&self, lang: Lang, out: &mut String) {
        out.push_str(self.get(lang));
    }
}

impl Show for str {
    fn show(&self, _: Lang, out: &mut String) {
        out.push_str(self);
    }
}

impl Show for String {
    fn show(&self, _: Lang, out: &mut String) {
        out.push_str(self);
    }
}

impl<T: Show + ?Sized> Show for &T {
    fn show(&self, lang: Lang, out: &mut String) {
        (**self).show(lang, out);
    }
}

/// The work of [`join!`](crate::join).
pub fn concat(lang: Lang, parts: &[&dyn Show]) -> String {
    let mut out = String::with_capacity(12 * parts.len());
    for part in parts {
        part.show(lang, &mut out);
    }
    out
}

/// The figure, and its unit if it has one.
pub fn with_unit(figure: &dyn Show, unit: &str, lang: Lang) -> String {
    concat(lang, &[figure, &if unit.is_empty() { "" } else { " " }, &unit])
}

/// The items that are not empty, with `separator` between them.
pub fn list<T: Show>(lang: Lang, items: impl IntoIterator<Item = T>, separator: &str) -> String {
    fn append(out: &mut String, item: &dyn Show, separator: &str, lang: Lang) {
        let before = out.len();
        out.push_str(if before == 0 { "" } else { separator });
        let start = out.len();
        item.show(lang, out);
        if out.len() == start {
            out.truncate(before);
        }
    }
    let mut out = String::new();
    for item in items {
        append(&mut out, &item, separator, lang);
    }
    out
}

/// A message from the table, with its arguments: `say!(lang, TOO_LARGE, label, max)`.
#[macro_export]
macro_rules! say {
    ($lang:expr, $phrase:ident $(, $argument:expr)* $(,)?) => {
        $crate::messages::$phrase.fill($lang, &[$(&$argument),*])
    };
}

/// The parts one after another, each in the language's own format.
#[macro_export]
macro_rules! join {
    ($lang:expr $(, $part:expr)+ $(,)?) => {
        $crate::concat($lang, &[$(&$part),+])
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arguments_stay_text() {
        let phrase = Phrase::new("{ a } {1} costs {0}.", 0);
        assert_eq!(phrase.fill(Lang::En, &[&"5 kr.", &"{0}"]), "{ a } {0} costs 5 kr.");
    }

    #[test]
    fn tags_ignore_region_and_case() {
        assert_eq!(Lang::from_tag("DA-dk"), Some(Lang::Da));
        assert_eq!(Lang::from_tag("dk"), Some(Lang::Da));
        assert_eq!(Lang::from_tag("de"), None);
    }
}
