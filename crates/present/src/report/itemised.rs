//! An itemised price, which the yearly price, a connection, the fees and a statement all have.

use crate::report::{
    blocks::{Block, Headline, NO_FIGURE, Row, Table},
    reporter::{Reporter, with_remarks},
};
use varmepris::{Bill, Decimal, Money, VatRate, internal::Remark};
use varmepris_words::{Phrase, join, messages as m, say};

/// A file can give a statement of 200,000 lines, which no page could draw and nobody read.
const MOST_LINES_ON_PAGE: usize = 1000;

/// Returns the bill's total under `label`, followed by the `picture`, its lines and its remarks.
pub(crate) fn under_headline(
    reporter: &Reporter<'_>,
    label: &Phrase,
    bill: &Bill,
    picture: Option<Block>,
    remarks: &[Remark],
) -> Vec<Block> {
    let mut blocks = vec![Block::Headline(headline(reporter, label, bill))];
    blocks.extend(picture);
    blocks.extend([Block::Working, Block::Table(lines(reporter, bill, &[]))]);
    with_remarks(blocks, remarks)
}

/// Returns the bill's total under `label`, with the amount a month if the bill has one.
fn headline(reporter: &Reporter<'_>, label: &Phrase, bill: &Bill) -> Headline {
    let lang = reporter.lang;
    let label = join!(lang, label);
    if has_no_price(bill) {
        let detail = say!(lang, PRICED_ELSEWHERE);
        return Headline { label, figure: NO_FIGURE.to_owned(), detail, ..Headline::default() };
    }
    let reporter = reporter.rough_if(bill.estimate.is_some());
    let monthly = bill.per_month.map(|month| say!(lang, PER_MONTH, reporter.money(month)));
    let detail = monthly.unwrap_or_default();
    Headline { label, figure: reporter.money(bill.total), detail, ..Headline::default() }
}

/// Returns a table of the lines and their totals.
///
/// If `vat_rates` is empty, all the VAT is shown at the tariff's own rate.
pub fn lines(reporter: &Reporter<'_>, bill: &Bill, vat_rates: &[VatRate]) -> Table {
    let lang = reporter.lang;
    let mut rows = Vec::new();
    let most_lines = if reporter.is_for_page { MOST_LINES_ON_PAGE } else { usize::MAX };
    for line in bill.lines.iter().take(most_lines) {
        let vat_free = if line.vat_free { join!(lang, ", ", m::VAT_FREE) } else { String::new() };
        let calculation = join!(lang, line.calculation, vat_free);
        let row = reporter.row(&line.label, &line.amount);
        rows.push(row.detail(&calculation).detail(&line.explanation));
    }
    if bill.lines.len() > most_lines {
        rows.push(reporter.row(&say!(lang, MORE_LINES, bill.lines.len() - most_lines), &NO_FIGURE));
    }
    for item in &bill.not_included {
        rows.push(reporter.row(&item.label, &m::NOT_INCLUDED).detail(&item.explanation));
    }
    // Where nothing has a price, a total of zero would read as if it were free.
    if !has_no_price(bill) {
        add_totals(&mut rows, reporter, bill, vat_rates);
    }
    let vat = if bill.prices_include_vat { &m::INCL_VAT } else { &m::EXCL_VAT };
    let heading = join!(lang, reporter.about.currency_symbol(), " ", vat);
    // On the page, the table stands in a fold that says "How it adds up" already.
    let caption = if reporter.is_for_page { &m::LINE_BY_LINE } else { &m::HOW_IT_ADDS_UP };
    Table { caption: join!(lang, caption), head: vec![say!(lang, LINE), heading], rows }
}

/// Adds the total. VAT gets rows of its own if it is added to the lines, and small print if the
/// lines include it.
fn add_totals(rows: &mut Vec<Row>, reporter: &Reporter<'_>, bill: &Bill, vat_rates: &[VatRate]) {
    let lang = reporter.lang;
    let total = reporter.row(&m::TOTAL_INCL_VAT, &bill.total).total();
    if bill.prices_include_vat {
        let vat = reporter.exact().money(bill.vat);
        let net = reporter.exact().money(bill.net);
        rows.push(total.detail(&say!(lang, OF_WHICH_VAT, vat, net)));
        return;
    }
    rows.push(reporter.row(&m::TOTAL_EXCL_VAT, &bill.net));
    let vat_row = |percent: Decimal, vat: Money| reporter.row(&say!(lang, VAT_AT, percent), &vat);
    if vat_rates.is_empty() {
        rows.push(vat_row(reporter.about.vat_percent, bill.vat));
    }
    for rate in vat_rates {
        rows.push(vat_row(rate.percent, rate.vat));
    }
    rows.push(total);
}

/// Whether charges apply, but none of them has a price.
pub(crate) fn has_no_price(bill: &Bill) -> bool {
    bill.lines.is_empty() && !bill.not_included.is_empty()
}
