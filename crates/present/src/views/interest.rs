//! Interest on a late payment.

use crate::{
    report::{
        blocks::Block,
        reporter::{Reporter, with_remarks},
    },
    views::view::{Audience, View},
};
use varmepris::{Interest, internal::Remark};
use varmepris_words::{join, messages as m};

pub(super) static VIEW: View = View::new(&m::SECTION_INTEREST, Audience::Anyone);

pub(super) fn blocks(
    reporter: &Reporter<'_>,
    interest: &Interest,
    remarks: &[Remark],
) -> Vec<Block> {
    let figure = reporter.money(interest.total);
    // There is no table of lines, so the øre that the page's figure lacks stand in the sum.
    let mut sum = interest.calculation.clone();
    if reporter.is_for_page && !sum.is_empty() {
        sum = join!(reporter.lang, sum, " = ", reporter.exact().money(interest.total));
    }
    let headline = reporter.headline(&m::INTEREST_IS, figure, &sum);
    with_remarks(vec![headline], remarks)
}
