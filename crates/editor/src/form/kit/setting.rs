//! What the form is drawn from.

use crate::{context::Context, draft::work::Work};
use std::sync::Arc;
use varmepris::{Tariff, internal::Inspection};
use varmepris_document::{Document, Proposal, Subjects};

pub(crate) struct Setting<'a> {
    pub doc: &'a Document,
    pub context: Context,
    pub subjects: Subjects,
    /// Something in the file changes on a date.
    pub is_dated: bool,
    pub proposal: Option<&'a Proposal>,
    pub inspection: &'a Inspection,
    /// Unlike the inspection's tariff, this is there even while an example is unfinished.
    pub tariff: Option<Arc<Tariff>>,
    /// This is the text as it was, with every example passing, before any price was typed over.
    pub proven: Option<&'a str>,
    /// Something that was typed could not be read, and so is not in the document.
    pub has_refused: bool,
}

impl<'a> Setting<'a> {
    pub(crate) fn new(
        doc: &'a Document,
        work: &'a Work,
        inspection: &'a Inspection,
        proven: Option<&'a str>,
        context: Context,
    ) -> Self {
        Self {
            doc,
            context,
            subjects: Subjects::of(doc, context.lang),
            is_dated: doc.root().everything().iter().any(|path| path.versions().is_some()),
            proposal: work.extras.proposal.as_ref(),
            inspection,
            tariff: inspection.tariff.clone().or_else(|| without_examples(doc)).map(Arc::new),
            proven,
            has_refused: work.has_refused(),
        }
    }
}

fn without_examples(doc: &Document) -> Option<Tariff> {
    if !doc.root().has("example") {
        return None;
    }
    let mut doc = doc.clone();
    doc.remove("example");
    Tariff::parse(doc.text()).ok()
}
