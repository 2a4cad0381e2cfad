//! What the form is drawn from.

use crate::{
    document::Document,
    draft::Work,
    editor::Context,
    form::subjects::{self, Subject},
    repricing::Proposal,
};
use std::sync::Arc;
use varmepris::{Lang, Tariff, internal::Inspection};

pub(crate) struct Setting<'a> {
    pub doc: &'a Document,
    pub context: Context,
    pub subjects: Vec<Subject>,
    /// Something in it changes on a date.
    pub is_dated: bool,
    pub proposal: Option<&'a Proposal>,
    pub review: Option<&'a Inspection>,
    /// It is there even while an example is unfinished.
    pub tariff: Option<Arc<Tariff>>,
    /// The text as it last was with every example passing.
    pub proven: Option<&'a str>,
    /// Something typed could not be read, and so is not in the document.
    pub has_refused: bool,
}

impl<'a> Setting<'a> {
    /// Enough to draw the charges.
    pub(crate) fn bare(doc: &'a Document, lang: Lang) -> Self {
        Self {
            doc,
            context: Context { lang, today: None },
            subjects: subjects::all(doc, lang),
            is_dated: doc.root().everything().iter().any(|place| place.versions().is_some()),
            proposal: None,
            review: None,
            tariff: None,
            proven: None,
            has_refused: false,
        }
    }

    pub(crate) fn new(
        doc: &'a Document,
        work: &'a Work,
        review: &'a Inspection,
        proven: Option<&'a str>,
        context: Context,
    ) -> Self {
        let without_examples = || {
            let mut doc = Some(doc).filter(|doc| doc.root().has("example"))?.clone();
            doc.remove("example");
            Tariff::parse(doc.text()).ok()
        };
        Self {
            context,
            proposal: work.extras.proposal.as_ref(),
            review: Some(review),
            tariff: review.tariff.clone().or_else(without_examples).map(Arc::new),
            proven,
            has_refused: work.has_refused(),
            ..Self::bare(doc, context.lang)
        }
    }
}
