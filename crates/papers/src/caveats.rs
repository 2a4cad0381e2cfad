//! What must stand beside a bill on paper, where the reader cannot answer another question.

use varmepris::{
    Lang,
    internal::{Remark, RemarkKind, Weight},
};
use varmepris_words::say;

/// Returns the bill's warnings, and what it leaves out. That the prices are second-hand is said
/// once for the whole paper.
pub(crate) fn caveats(remarks: &[Remark], lang: Lang) -> Vec<String> {
    let is_caveat = |remark: &&Remark| match remark.kind {
        RemarkKind::SecondHand => false,
        RemarkKind::WaterFromHeat => true,
        _ => remark.weight == Weight::Warning,
    };
    let mut caveats: Vec<String> =
        remarks.iter().filter(is_caveat).map(|remark| remark.text.clone()).collect();
    if remarks.iter().any(|remark| remark.kind == RemarkKind::MissingTemperature) {
        caveats.push(say!(lang, PAPER_NO_INCENTIVE));
    }
    caveats
}
