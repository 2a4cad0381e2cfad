//! Keeps a verdict together with what it rests on and what it leaves out.

use crate::report::blocks::{Block, Headline};
use varmepris::{
    Lang, Money,
    internal::{Remark, RemarkKind, Weight},
};
use varmepris_words::{list, say};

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

/// Adds a sentence to the footnote of the headline that the blocks begin with.
pub(crate) fn add_footnote(blocks: &mut [Block], sentence: String, lang: Lang) {
    if let Some(Block::Headline(headline)) = blocks.first_mut() {
        headline.footnote = list(lang, [&headline.footnote, &sentence], " ");
    }
}

/// How much it matters to an answer that the price leaves something out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LeftOut {
    /// It could turn the answer, so all of it is told beside the figure.
    CouldTurn,
    /// It cannot turn the answer, so a second-hand file's notes go in the small print.
    CannotTurn,
    /// The answer is a price and no verdict, so all but warnings go in the small print.
    NoVerdict,
}

impl LeftOut {
    pub(crate) fn turning_if(could_turn: bool) -> Self {
        if could_turn { Self::CouldTurn } else { Self::CannotTurn }
    }

    fn is_told_in_sight(self, remark: &Remark) -> bool {
        match self {
            Self::CouldTurn => true,
            Self::CannotTurn => remark.kind != RemarkKind::TariffNote,
            Self::NoVerdict => false,
        }
    }
}

/// Puts the warnings and what is left out in the headline, ahead of its own caveats. Returns the
/// other notes.
pub(crate) fn qualify(
    headline: &mut Headline,
    remarks: &[Remark],
    left_out: LeftOut,
    lang: Lang,
) -> Vec<String> {
    let mut caveats = Vec::new();
    let mut notes = Vec::new();
    for remark in remarks {
        let is_left_out = leaves_out(remark, remarks);
        let shelf = if remark.kind == RemarkKind::SecondHand {
            headline.footnote = list(lang, [&headline.footnote, &say!(lang, UNCONFIRMED)], " ");
            &mut headline.small_print
        } else if remark.weight == Weight::Warning
            || (is_left_out && left_out.is_told_in_sight(remark))
        {
            &mut caveats
        } else if is_left_out {
            &mut headline.small_print
        } else {
            &mut notes
        };
        shelf.push(remark.text.clone());
    }
    caveats.append(&mut headline.caveats);
    headline.caveats = caveats;
    // Only an incentive that lacks its temperature gives small print and no footnote of its own.
    if headline.footnote.is_empty() && !headline.small_print.is_empty() {
        headline.footnote = say!(lang, COOLING_LEFT_OUT);
    }
    notes
}

/// [Qualifies](qualify) the headline that the blocks begin with, and puts the other notes last.
pub(crate) fn with_caveats(
    mut blocks: Vec<Block>,
    remarks: &[Remark],
    left_out: LeftOut,
    lang: Lang,
) -> Vec<Block> {
    if let Some(Block::Headline(headline)) = blocks.first_mut() {
        let notes = qualify(headline, remarks, left_out, lang);
        blocks.push(Block::Notes(notes));
    }
    blocks
}
