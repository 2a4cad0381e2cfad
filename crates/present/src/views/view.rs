//! What the page and the command need to know to offer a section.

use crate::{field::Field, form::Form, report::blocks::Block};
use varmepris::{Answers, Date, Lang, Tariff, internal::SectionResult};
use varmepris_words::{Phrase, messages as m};

/// How one section is offered. Each section's module defines a `VIEW`, and a function `blocks`
/// that turns the section's result into a report.
pub struct View {
    /// The title of the section's fold, or of its page when it stands alone.
    pub title: &'static Phrase,
    pub audience: Audience,
    /// What the visitor stands to gain. A section that has this is offered as an invitation, ahead
    /// of the others.
    pub teaser: Option<&'static Phrase>,
    /// The title of the inner fold, which hides the fields that few people need.
    pub more_fields: &'static Phrase,
    /// The title of the inner fold with the figures that are assumed.
    pub assumptions: &'static Phrase,
    /// Changes a copy of the visitor's form, before the section's questions are found.
    pub prepare: fn(&mut Form, &Tariff),
    /// Moves, hides or annotates the fields. Hiding a field does not take its answer away.
    pub arrange: fn(&mut Vec<Field>, &Asked<'_>),
    /// Returns what the visitor should know before answering, which may be nothing.
    pub intro: fn(&Asked<'_>) -> String,
    /// Returns what can be said although the answers give no result, which may be nothing.
    pub without_result: fn(&Asked<'_>) -> Vec<Block>,
    pub examples: Examples,
    /// Whether the result can use the prices of several periods, rather than those of one day.
    pub spans_periods: bool,
}

/// Who a section is for, which decides how early its fold stands.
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

/// Whether an example may stand in for a figure that the visitor has not given. A result that rests
/// on one always says so.
#[derive(Clone, Copy)]
pub enum Examples {
    /// It may, and its field shows it.
    Shown,
    /// It may if a much smaller and a much larger figure give the same verdict, which this function
    /// tells of two results. Its field stays empty.
    UnlessTheyTurn(fn(&SectionResult, &SectionResult) -> bool),
    /// The figure must be given.
    Never,
}

/// A section as the visitor has answered it so far.
pub struct Asked<'a> {
    pub tariff: &'a Tariff,
    pub answers: &'a Answers<'a>,
    pub result: Option<&'a SectionResult>,
    pub today: Option<Date>,
    pub lang: Lang,
}

impl View {
    /// Returns a view with the usual settings, which a section can override.
    pub(crate) const fn new(title: &'static Phrase, audience: Audience) -> Self {
        Self {
            title,
            audience,
            teaser: None,
            more_fields: &m::FOLD_MORE,
            assumptions: &m::ASSUMPTIONS,
            prepare: |_, _| {},
            arrange: |_, _| {},
            intro: |_| String::new(),
            without_result: |_| Vec::new(),
            examples: Examples::Shown,
            spans_periods: false,
        }
    }
}

/// Moves the first field that matches to the front.
pub(crate) fn put_first(fields: &mut Vec<Field>, is_wanted: &dyn Fn(&Field) -> bool) {
    if let Some(index) = fields.iter().position(is_wanted) {
        let field = fields.remove(index);
        fields.insert(0, field);
    }
}
