//! Estimates whether a letter fits on its page, since a paper has no script that could measure it.
//!
//! The heights are in millimetres of the smaller type. They and the limits were found by printing
//! letters of many lengths in Chromium, and `printing.spec.js` holds them.

const TABLE_ROW: usize = 5;
const PAYMENT_ROW: usize = 9;
const PAYMENTS_PER_ROW: usize = 6;
const TEXT_LINE: usize = 4;
const CHARACTERS_PER_LINE: usize = 120;
const PARAGRAPH_GAP: usize = 2;

const MOST_IN_USUAL_TYPE: usize = 88;
const MOST_IN_SMALLER_TYPE: usize = 145;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fit {
    Roomy,
    /// The letter fits in smaller type.
    Crowded,
    /// Even in smaller type, it may run onto a second page.
    Doubtful,
}

impl Fit {
    /// The arguments are those parts of a letter whose length varies.
    pub(super) fn of(table_rows: usize, payments: usize, texts: &[&str]) -> Self {
        let paragraphs =
            texts.iter().flat_map(|text| text.lines()).filter(|line| !line.trim().is_empty());
        let paragraph_height = |text: &str| {
            text.chars().count().div_ceil(CHARACTERS_PER_LINE) * TEXT_LINE + PARAGRAPH_GAP
        };
        let height = table_rows * TABLE_ROW
            + payments.div_ceil(PAYMENTS_PER_ROW) * PAYMENT_ROW
            + paragraphs.map(paragraph_height).sum::<usize>();
        if height <= MOST_IN_USUAL_TYPE {
            Self::Roomy
        } else if height <= MOST_IN_SMALLER_TYPE {
            Self::Crowded
        } else {
            Self::Doubtful
        }
    }
}
