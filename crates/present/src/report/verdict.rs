//! Keeps a verdict together with what it rests on and what it leaves out.

use crate::report::blocks::Block;
use varmepris::{
    Lang, Money,
    internal::{Remark, RemarkKind, Weight},
};
use varmepris_words::say;

/// Whether the remark says that the price leaves something out. The notes of a second-hand file
/// do, since they are there to tell what its source lacks.
fn leaves_out(remark: &Remark, all: &[Remark]) -> bool {
    match remark.kind {
        RemarkKind::NotIncluded
        | RemarkKind::MissingTemperature
        | RemarkKind::DaysWithoutPrices => true,
        RemarkKind::TariffNote => all.iter().any(|other| other.kind == RemarkKind::SecondHand),
        _ => false,
    }
}

pub(crate) fn has_left_out(remarks: &[Remark]) -> bool {
    remarks.iter().any(|remark| leaves_out(remark, remarks))
}

/// Whether what is left out could come to the `margin` that a verdict stands on. It is taken to be
/// under a quarter of the `bill`, which is about the most that a temperature incentive costs.
pub(crate) fn is_within_reach(margin: Money, bill: Money) -> bool {
    margin.decimal().mantissa().abs() * 4 < bill.decimal().mantissa()
}

/// Adds a caveat to the headline that the blocks begin with.
pub(crate) fn add_caveat(blocks: &mut [Block], caveat: String) {
    if let Some(Block::Headline(headline)) = blocks.first_mut() {
        headline.caveats.push(caveat);
    }
}

/// Puts the warnings and what is left out in the headline, ahead of its own caveats, and the other
/// notes last.
pub(crate) fn with_caveats(mut blocks: Vec<Block>, remarks: &[Remark], lang: Lang) -> Vec<Block> {
    let mut caveats = Vec::new();
    let mut second_hand = None;
    let mut notes = Vec::new();
    for remark in remarks {
        let text = remark.text.clone();
        if remark.kind == RemarkKind::SecondHand {
            second_hand = Some(say!(lang, UNCONFIRMED));
            notes.push(text);
        } else if remark.weight == Weight::Warning || leaves_out(remark, remarks) {
            caveats.push(text);
        } else {
            notes.push(text);
        }
    }
    if let Some(Block::Headline(headline)) = blocks.first_mut() {
        caveats.append(&mut headline.caveats);
        // This one holds for every visitor, so those about their own home come before it.
        caveats.extend(second_hand);
        headline.caveats = caveats;
    }
    blocks.push(Block::Notes(notes));
    blocks
}
