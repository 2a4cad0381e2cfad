//! A year's heating.

use crate::{
    report::{blocks::Block, itemised::under_headline, reporter::Reporter},
    views::view::{Audience, View},
};
use varmepris::{Bill, internal::Remark};
use varmepris_words::{Phrase, messages as m};

pub(super) static VIEW: View = View::new(&m::SECTION_BILL, Audience::AboveTheFolds);

pub(super) fn blocks(reporter: &Reporter<'_>, bill: &Bill, remarks: &[Remark]) -> Vec<Block> {
    under_headline(reporter, label(bill), bill, None, remarks)
}

/// Returns the label of the year's total, which says whether it is an estimate.
fn label(bill: &Bill) -> &'static Phrase {
    if bill.estimate.is_some() { &m::YEAR_IS_ESTIMATED } else { &m::YEAR_IS }
}
