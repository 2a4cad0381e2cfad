//! What to pay, and when.

use crate::{
    report::{
        blocks::{Block, NO_FIGURE, Row},
        reporter::{Reporter, with_remarks},
    },
    views::view::{Audience, View},
};
use varmepris::{Instalment, Instalments, internal::Remark};
use varmepris_words::{messages as m, say};

pub(super) static VIEW: View =
    View { spans_periods: true, ..View::new(&m::SECTION_INSTALMENTS, Audience::Customers) };

pub(super) fn blocks(
    reporter: &Reporter<'_>,
    plan: &Instalments,
    remarks: &[Remark],
) -> Vec<Block> {
    let lang = reporter.lang;
    let mut rows: Vec<Row> = plan.instalments.iter().map(|one| row(reporter, one)).collect();
    rows.push(reporter.row(&m::TOTAL_INCL_VAT, &plan.total).total());
    let currency = reporter.about.currency_symbol();
    let mut blocks = vec![reporter.table(&m::YEARS_PAYMENTS, &m::PAYMENT, &currency, rows)];
    if let Some(due) = plan.next_due {
        let label = say!(lang, NEXT_PAYMENT, due);
        blocks.insert(
            0,
            match plan.next_amount {
                Some(amount) => reporter.headline(&label, reporter.money(amount), &""),
                None => reporter.headline(&label, NO_FIGURE.to_owned(), &m::PRICED_ELSEWHERE),
            },
        );
    }
    if let Some(deposit) = plan.deposit {
        blocks.push(Block::Text(say!(lang, DEPOSIT_IS, reporter.exact().money(deposit))));
    }
    with_remarks(blocks, remarks)
}

/// Labels an instalment by the month whose use it pays for, or else by the day when it is due.
fn row(reporter: &Reporter<'_>, instalment: &Instalment) -> Row {
    let lang = reporter.lang;
    let due = instalment.due.map(|day| say!(lang, DUE_ON, day)).unwrap_or_default();
    if let Some(month) = instalment.month {
        let label = say!(lang, USE_IN_MONTH, m::month(month.month(), lang), month.year() as usize);
        reporter.row(&label, &instalment.amount).detail(&due)
    } else if let Some((first_day, last_day)) = instalment.falls_due.zip(instalment.due) {
        let label = say!(lang, DUE_ON, first_day);
        reporter.row(&label, &instalment.amount).detail(&say!(lang, PAY_BY, last_day))
    } else {
        reporter.row(&due, &instalment.amount)
    }
}
