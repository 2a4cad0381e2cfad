//! The two languages that Varmepris speaks.

/// A `Lang` chooses the language of labels and messages, and the way that numbers are written.
///
/// It never changes an amount, nor how an answer is read: `18,1` and `18.1` mean the same in both.
///
/// ```
/// # use varmepris_words as varmepris;
/// use varmepris::Lang;
///
/// let lang = Lang::from_tag("en-GB").unwrap_or(Lang::Da);
/// assert_eq!(lang, Lang::En);
/// assert_eq!(lang.tag(), "en");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lang {
    /// Danish writes a number as `1.234,50`.
    Da,
    /// English writes a number as `1,234.50`.
    En,
}

impl Lang {
    /// Returns the language of a tag such as `da` or `en-GB`, or `None` for any other language.
    ///
    /// Case and region are ignored. The country code `dk` counts as Danish, since it is a common
    /// slip for `da`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.trim().split(['-', '_']).next()?;
        let known = [("da", Self::Da), ("dk", Self::Da), ("en", Self::En)];
        let (_, lang) = known.into_iter().find(|(tag, _)| primary.eq_ignore_ascii_case(tag))?;
        Some(lang)
    }

    /// Returns the language's tag, which is `da` or `en`.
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tags_ignore_region_and_case() {
        assert_eq!(Lang::from_tag("DA-dk"), Some(Lang::Da));
        assert_eq!(Lang::from_tag("dk"), Some(Lang::Da));
        assert_eq!(Lang::from_tag("de"), None);
    }
}
