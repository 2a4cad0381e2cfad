//! The price of being connected.

use crate::{
    report::{blocks::Block, itemised::under_headline, pictures::line_bars, reporter::Reporter},
    views::view::{Audience, View},
};
use varmepris::{Bill, internal::Remark};
use varmepris_words::messages as m;

pub(super) static VIEW: View = View::new(&m::SECTION_CONNECT, Audience::Newcomers);

pub(super) fn blocks(reporter: &Reporter<'_>, bill: &Bill, remarks: &[Remark]) -> Vec<Block> {
    under_headline(reporter, &m::CONNECTION_IS, bill, line_bars(reporter, bill), remarks)
}
