//! Collects the remarks on one result, and words them at the end.

use crate::model::remark::{Remark, RemarkKind, Subject, Weight, Wording};
use varmepris_words::Lang;

/// The remarks on one result. They have no words until [`Self::in_words`] is called.
#[derive(Default)]
pub(crate) struct Remarks<'a>(Vec<UnwordedRemark<'a>>);

struct UnwordedRemark<'a> {
    kind: RemarkKind,
    weight: Weight,
    subject: Subject,
    wording: Wording<'a>,
}

impl<'a> Remarks<'a> {
    pub(crate) fn add(
        &mut self,
        weight: Weight,
        kind: RemarkKind,
        subject: Subject,
        wording: Wording<'a>,
    ) {
        self.0.push(UnwordedRemark { kind, weight, subject, wording });
    }

    pub(crate) fn note(
        &mut self,
        kind: RemarkKind,
        subject: Subject,
        wording: impl Fn(Lang) -> String + 'a,
    ) {
        self.add(Weight::Note, kind, subject, Box::new(wording));
    }

    pub(crate) fn warn(
        &mut self,
        kind: RemarkKind,
        subject: Subject,
        wording: impl Fn(Lang) -> String + 'a,
    ) {
        self.add(Weight::Warning, kind, subject, Box::new(wording));
    }

    pub(crate) fn has(&self, kind: RemarkKind) -> bool {
        self.0.iter().any(|remark| remark.kind == kind)
    }

    /// Words the remarks. The warnings come first, and within each weight the kinds come in the
    /// given `order`, followed by any that it does not name.
    pub(crate) fn in_words(self, order: &[RemarkKind], lang: Lang) -> Vec<Remark> {
        let rank = |weight: Weight, kind: RemarkKind| {
            let index = order.iter().position(|listed| *listed == kind);
            (weight == Weight::Note, index.unwrap_or(order.len()))
        };
        let mut worded: Vec<Remark> = Vec::with_capacity(self.0.len());
        for UnwordedRemark { kind, weight, subject, wording } in self.0 {
            let text = wording(lang);
            // Each stretch raises its own remarks, and nobody needs to read one twice.
            let is_repeat = |said: &Remark| said.kind == kind && said.text == text;
            if kind != RemarkKind::TariffNote && worded.iter().any(is_repeat) {
                continue;
            }
            let own_rank = rank(weight, kind);
            let index = worded.partition_point(|said| rank(said.weight, said.kind) <= own_rank);
            worded.insert(index, Remark { kind, weight, subject, text });
        }
        worded
    }
}
