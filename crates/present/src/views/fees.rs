//! Fees for reminders, call-outs and the like.

use crate::{
    report::{
        blocks::Block,
        itemised::under_headline,
        reporter::{Reporter, with_remarks},
    },
    views::view::{Audience, View},
};
use varmepris::{Bill, internal::Remark};
use varmepris_words::{messages as m, say};

pub(super) static VIEW: View = View::new(&m::SECTION_FEES, Audience::Anyone);

pub(super) fn blocks(reporter: &Reporter<'_>, bill: &Bill, remarks: &[Remark]) -> Vec<Block> {
    if bill.lines.is_empty() && bill.not_included.is_empty() {
        return with_remarks(vec![Block::Text(say!(reporter.lang, NO_FEES_CHOSEN))], remarks);
    }
    under_headline(reporter, &m::FEES_ARE, bill, None, remarks)
}
