//! What to pay, and when.

use crate::{
    report::{
        blocks::Block,
        reporter::{Reporter, with_remarks},
    },
    views::view::{Audience, View},
};
use varmepris::{Instalments, internal::Remark};
use varmepris_words::{messages as m, say};

pub(super) static VIEW: View =
    View { spans_periods: true, ..View::new(&m::SECTION_INSTALMENTS, Audience::Customers) };

pub(super) fn blocks(
    reporter: &Reporter<'_>,
    plan: &Instalments,
    remarks: &[Remark],
) -> Vec<Block> {
    let lang = reporter.lang;
    let mut rows = Vec::new();
    for instalment in &plan.instalments {
        let due = instalment.due.map(|due| say!(lang, DUE_ON, due)).unwrap_or_default();
        rows.push(match instalment.month {
            Some(month) => {
                let name =
                    say!(lang, USE_IN_MONTH, m::month(month.month(), lang), month.year() as usize);
                reporter.row(&name, &instalment.amount).detail(&due)
            }
            None => match instalment.falls_due.zip(instalment.due) {
                Some((first, last)) => reporter
                    .row(&say!(lang, DUE_ON, first), &instalment.amount)
                    .detail(&say!(lang, PAY_BY, last)),
                None => reporter.row(&due, &instalment.amount),
            },
        });
    }
    rows.push(reporter.row(&m::TOTAL_INCL_VAT, &plan.total).total());
    let mut blocks = vec![reporter.table(
        &m::YEARS_PAYMENTS,
        [&m::PAYMENT, &reporter.about.currency_symbol()],
        rows,
    )];
    blocks.extend(
        plan.deposit.map(|deposit| Block::Text(say!(lang, DEPOSIT_IS, reporter.money(deposit)))),
    );
    with_remarks(blocks, remarks)
}
