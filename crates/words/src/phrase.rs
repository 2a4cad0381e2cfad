//! One entry of the table of messages.

use crate::{lang::Lang, show::Show};

/// A `Phrase` is a built-in message in both languages. In it, `{0}` to `{9}` stand for arguments.
#[derive(Debug, PartialEq, Eq)]
pub struct Phrase {
    /// The Danish text is followed directly by the English one. That way the download holds one
    /// address for each message and not two.
    both: &'static str,
    /// The English text starts at this offset, which is zero if one text serves both languages.
    english_from: usize,
}

impl Phrase {
    pub(crate) const fn new(both: &'static str, english_from: usize) -> Self {
        Self { both, english_from }
    }

    /// Returns the text in one language, with no arguments filled in.
    pub fn get(&self, lang: Lang) -> &'static str {
        let (da, en) = self.both.split_at_checked(self.english_from).unwrap_or_default();
        if da.is_empty() { en } else { lang.pick(da, en) }
    }

    /// Returns the text with its arguments filled in. A brace inside an argument stays as it is.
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
            // A sentence that ends in "kr." takes no second full stop.
            if out.ends_with('.') {
                rest = rest.strip_prefix('.').unwrap_or(rest);
            }
        }
        out.push_str(rest);
        out
    }
}

impl Show for Phrase {
    fn show(&self, lang: Lang, out: &mut String) {
        out.push_str(self.get(lang));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arguments_stay_text() {
        let phrase = Phrase::new("{ a } {1} costs {0}.", 0);
        assert_eq!(phrase.fill(Lang::En, &[&"5 kr.", &"{0}"]), "{ a } {0} costs 5 kr.");
    }
}
