//! Collects the remarks on one result, and puts them in order at the end.

use crate::model::remark::{Remark, RemarkKind, Subject, Weight};
use varmepris_words::Lang;

/// The remarks on one result, in the order in which they were made.
pub(crate) struct Remarks {
    lang: Lang,
    made: Vec<Remark>,
}

impl Remarks {
    pub(crate) fn new(lang: Lang) -> Self {
        Self { lang, made: Vec::new() }
    }

    pub(crate) fn add(&mut self, weight: Weight, kind: RemarkKind, subject: Subject, text: String) {
        // Each stretch raises its own remarks, and nobody needs to read one twice.
        let is_repeat = |said: &Remark| said.kind == kind && said.text == text;
        if kind == RemarkKind::TariffNote || !self.made.iter().any(is_repeat) {
            self.made.push(Remark { kind, weight, subject, text });
        }
    }

    pub(crate) fn note(
        &mut self,
        kind: RemarkKind,
        subject: Subject,
        wording: impl FnOnce(Lang) -> String,
    ) {
        self.add(Weight::Note, kind, subject, wording(self.lang));
    }

    pub(crate) fn warn(
        &mut self,
        kind: RemarkKind,
        subject: Subject,
        wording: impl FnOnce(Lang) -> String,
    ) {
        self.add(Weight::Warning, kind, subject, wording(self.lang));
    }

    pub(crate) fn has(&self, kind: RemarkKind) -> bool {
        self.made.iter().any(|remark| remark.kind == kind)
    }

    /// Returns the remarks. The warnings come first, and within each weight the kinds come in the
    /// given `order`, followed by any that it does not name.
    pub(crate) fn in_order(self, order: &[RemarkKind]) -> Vec<Remark> {
        let rank = |remark: &Remark| {
            let index = order.iter().position(|listed| *listed == remark.kind);
            (remark.weight == Weight::Note, index.unwrap_or(order.len()))
        };
        let mut ordered: Vec<Remark> = Vec::with_capacity(self.made.len());
        for remark in self.made {
            let own_rank = rank(&remark);
            let index = ordered.partition_point(|said| rank(said) <= own_rank);
            ordered.insert(index, remark);
        }
        ordered
    }
}
