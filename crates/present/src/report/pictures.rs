//! The pictures that the page puts under an answer.

use crate::{
    chart::SplitBar,
    report::{
        blocks::Block,
        reporter::{Reporter, add_bars},
    },
};
use varmepris::{Bill, Money};
use varmepris_words::{Phrase, messages as m, say};

/// More bars than this would only be the bill over again.
const MOST_BARS: usize = 6;

/// Returns a bar of the larger of the instalments and the price, with what lies between them.
pub(crate) fn on_account_bar(
    reporter: &Reporter<'_>,
    instalments: Money,
    price: Money,
    price_label: &Phrase,
) -> Option<SplitBar> {
    let balance = price.checked_sub(instalments)?;
    Some(if balance < Money::ZERO {
        SplitBar {
            first: reporter.segment(price_label, price.decimal()),
            second: reporter.segment(&m::FORECAST_SPARE, balance.decimal().abs()),
            first_percent: SplitBar::percent(price, instalments),
        }
    } else {
        SplitBar {
            first: reporter.rough_if(false).segment(&m::FORECAST_PLANNED, instalments.decimal()),
            second: reporter.segment(&m::FORECAST_SHORT, balance.decimal()),
            first_percent: SplitBar::percent(instalments, price),
        }
    })
}

/// Returns a bar for each of a few lines, and for the VAT if that is added to them.
pub(crate) fn line_bars(reporter: &Reporter<'_>, bill: &Bill) -> Option<Block> {
    if !reporter.is_for_page || !(2..=MOST_BARS).contains(&bill.lines.len()) {
        return None;
    }
    let vat = say!(reporter.lang, VAT_AT, reporter.about.vat_percent);
    let lines = bill.lines.iter().map(|line| (&line.label, line.amount));
    let added_vat = (!bill.prices_include_vat).then_some((&vat, bill.vat));
    let mut rows = Vec::new();
    let mut amounts = Vec::new();
    for (label, amount) in lines.chain(added_vat) {
        rows.push(reporter.row(label, &reporter.figure(amount.decimal())));
        amounts.push(amount);
    }
    add_bars(&mut rows, &amounts);
    Some(reporter.table(&m::THE_PARTS, &m::LINE, &reporter.about.currency_symbol(), rows))
}
