//! Interest on a late payment.

use crate::{
    report::{
        blocks::Block,
        reporter::{Reporter, with_remarks},
    },
    views::view::{Audience, View},
};
use varmepris::{Interest, internal::Remark};
use varmepris_words::messages as m;

pub(super) static VIEW: View = View::new(&m::SECTION_INTEREST, Audience::Anyone);

pub(super) fn blocks(
    reporter: &Reporter<'_>,
    interest: &Interest,
    remarks: &[Remark],
) -> Vec<Block> {
    let figure = reporter.money(interest.total);
    let headline = reporter.headline(&m::INTEREST_IS, figure, &interest.calculation);
    with_remarks(vec![headline], remarks)
}
