//! An itemised price, as a year's heating, a connection, fees and a statement have it.

use crate::report::{
    blocks::{Block, Headline, Row},
    reporter::{Reporter, with_remarks},
};
use varmepris::{Bill, Decimal, Money, VatRate, internal::Remark};
use varmepris_words::{Phrase, join, messages as m, say};

/// Returns the bill's total under `label`, followed by its lines and remarks.
pub(crate) fn under_headline(
    reporter: &Reporter<'_>,
    label: &Phrase,
    bill: &Bill,
    remarks: &[Remark],
) -> Vec<Block> {
    let mut blocks = vec![Block::Headline(headline(reporter, label, bill))];
    blocks.extend(itemised(reporter, bill, &[], Vec::new(), remarks));
    blocks
}

pub(crate) fn headline(reporter: &Reporter<'_>, label: &Phrase, bill: &Bill) -> Headline {
    let lang = reporter.lang;
    let label = join!(lang, label);
    if has_no_price(bill) {
        return Headline { label, figure: "–".to_owned(), detail: say!(lang, PRICED_ELSEWHERE) };
    }
    let reporter = reporter.rough_if(bill.estimate.is_some());
    let monthly = bill.per_month.map(|month| say!(lang, PER_MONTH, reporter.money(month)));
    Headline { label, figure: reporter.money(bill.total), detail: monthly.unwrap_or_default() }
}

/// Returns the warnings, a table of the lines and their sums, and the notes. The rows of `after`
/// follow the total. With no `vat_rates`, the tariff's own rate holds.
pub(crate) fn itemised(
    reporter: &Reporter<'_>,
    bill: &Bill,
    vat_rates: &[VatRate],
    after: Vec<Row>,
    remarks: &[Remark],
) -> Vec<Block> {
    let (lang, exactly) = (reporter.lang, reporter.rough_if(false));
    let mut rows = Vec::new();
    for line in &bill.lines {
        let vat_free = if line.vat_free { join!(lang, ", ", m::VAT_FREE) } else { String::new() };
        let row = reporter.row(&line.label, &line.amount);
        rows.push(row.detail(&join!(lang, line.calculation, vat_free)).detail(&line.explanation));
    }
    for item in &bill.not_included {
        rows.push(reporter.row(&item.label, &m::NOT_INCLUDED).detail(&item.explanation));
    }
    let total = reporter.row(&m::TOTAL_INCL_VAT, &bill.total).total();
    if has_no_price(bill) {
        // A total of nothing would read as free.
    } else if bill.prices_include_vat {
        rows.push(total.detail(&say!(
            lang,
            OF_WHICH_VAT,
            exactly.money(bill.vat),
            exactly.money(bill.net)
        )));
    } else {
        rows.push(reporter.row(&m::TOTAL_EXCL_VAT, &bill.net));
        let at_rate =
            |percent: Decimal, vat: Money| reporter.row(&say!(lang, VAT_AT, percent), &vat);
        rows.extend(vat_rates.iter().map(|rate| at_rate(rate.percent, rate.vat)));
        rows.extend(vat_rates.is_empty().then(|| at_rate(reporter.about.vat_percent, bill.vat)));
        rows.push(total);
    }
    rows.extend(after);
    let unit = if bill.prices_include_vat { &m::INCL_VAT } else { &m::EXCL_VAT };
    let unit = join!(lang, reporter.about.currency_symbol(), " ", unit);
    with_remarks(vec![reporter.table(&m::HOW_IT_ADDS_UP, [&m::LINE, &unit], rows)], remarks)
}

/// Whether charges apply, but none of them has a price.
fn has_no_price(bill: &Bill) -> bool {
    bill.lines.is_empty() && !bill.not_included.is_empty()
}
