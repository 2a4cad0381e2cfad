//! What the page and the command need to know to offer a section.

use varmepris::{Answers, Lang, Tariff};
use varmepris_words::{Phrase, messages as m};

/// How one section is offered. Its module has this as `VIEW`, beside the function `blocks`.
pub struct View {
    /// The title stands on the section's fold.
    pub title: &'static Phrase,
    pub audience: Audience,
    /// This stands on the fold of the fields that few people need.
    pub more_fields: &'static Phrase,
    /// This gives what to know before answering. It may be empty.
    pub intro: fn(&Asked<'_>) -> String,
    /// The result reads as a verdict on the visitor's own home, so it must say if it rests on examples.
    pub is_verdict: bool,
    /// The result only explains the yearly price. It is as rough as that is, and repeats none of its warnings.
    pub explains_year: bool,
    /// The result can rest on the prices of several periods, and not only on the day's.
    pub spans_periods: bool,
}

/// Who comes for a section, which decides where its fold stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Audience {
    /// The section is the yearly price itself, which has no fold.
    AboveTheFolds,
    Customers,
    Newcomers,
    /// The section stands with the prices and terms.
    Anyone,
}

/// What a section has been asked so far.
pub struct Asked<'a> {
    pub tariff: &'a Tariff,
    pub answers: &'a Answers<'a>,
    pub has_result: bool,
    pub lang: Lang,
}

impl View {
    /// Returns an ordinary view, for a section to fill in what it differs in.
    pub(crate) const fn new(title: &'static Phrase, audience: Audience) -> Self {
        Self {
            title,
            audience,
            more_fields: &m::FOLD_MORE,
            intro: |_| String::new(),
            is_verdict: false,
            explains_year: false,
            spans_periods: false,
        }
    }
}
