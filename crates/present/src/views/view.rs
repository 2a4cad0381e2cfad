//! What the page and the command need to know to offer a section.

use varmepris::{Answers, Lang, Tariff};
use varmepris_words::{Phrase, messages as m};

/// How one section is offered. Each section's module defines a `VIEW`, and a function `blocks`
/// that turns the section's result into a report.
pub struct View {
    /// The title of the section's fold.
    pub title: &'static Phrase,
    pub audience: Audience,
    /// The title of the inner fold, which hides the fields that few people need.
    pub more_fields: &'static Phrase,
    /// Returns what the visitor should know before answering, which may be nothing.
    pub intro: fn(&Asked<'_>) -> String,
    /// Whether the result reads as a verdict on the visitor's own home. Such a result gets a
    /// warning if it rests on examples.
    pub is_verdict: bool,
    /// Whether the result only explains the yearly price. If so, its amounts are rounded when the
    /// yearly price's are, and it repeats none of the yearly price's warnings.
    pub explains_year: bool,
    /// Whether the result can use the prices of several periods, rather than those of one day.
    pub spans_periods: bool,
}

/// Who a section is for, which decides the heading that its fold stands under.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Audience {
    /// The section is the yearly price itself, which has no fold.
    AboveTheFolds,
    /// People who have district heating.
    Customers,
    /// People who are thinking of getting it.
    Newcomers,
    /// Anyone who wants to look up prices and terms.
    Anyone,
}

/// What a section's introduction may depend on.
pub struct Asked<'a> {
    pub tariff: &'a Tariff,
    pub answers: &'a Answers<'a>,
    pub has_result: bool,
    pub lang: Lang,
}

impl View {
    /// Returns a view with the usual settings, which a section can override.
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
