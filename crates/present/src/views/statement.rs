//! An annual statement, and whether the customer's own agrees with it.

use crate::report::{
    blocks::{Block, Row},
    itemised::itemised,
    reporter::Reporter,
};
use crate::views::view::{Asked, Audience, View};
use varmepris::{
    Money, Statement, StatementCheck,
    internal::{Remark, StatementDays},
};
use varmepris_words::{and_list, join, messages as m, say};

pub(super) static VIEW: View = View {
    more_fields: &m::FOLD_PERIOD,
    is_verdict: true,
    spans_periods: true,
    intro: days,
    ..View::new(&m::SECTION_STATEMENT, Audience::Customers)
};

/// Says which days the statement is for, and when the prices change in them.
fn days(&Asked { tariff, answers, lang, .. }: &Asked<'_>) -> String {
    let StatementDays { first, last, changes } = StatementDays::new(tariff, answers, lang);
    let period = say!(lang, PERIOD, first, last);
    if changes.is_empty() {
        say!(lang, STATEMENT_FOR, period)
    } else {
        say!(lang, STATEMENT_WITH_CHANGES, period, and_list(lang, changes))
    }
}

pub(super) fn blocks(
    reporter: &Reporter<'_>,
    statement: &Statement,
    remarks: &[Remark],
) -> Vec<Block> {
    let (lang, Statement { bill, balance, .. }) = (reporter.lang, statement);
    let words = reporter.rough_if(bill.estimate.is_some());
    let period = say!(lang, PERIOD, statement.period_start, statement.period_end);
    let (mut label, mut figure, mut settled) = (&m::PERIOD_TOTAL, words.money(bill.total), None);
    let mut after = Vec::new();
    if statement.paid_is_given {
        label = if *balance < Money::ZERO { &m::YOU_GET_BACK } else { &m::YOU_OWE };
        figure = words.size(*balance);
        settled = statement.settled_on.map(|day| say!(lang, SETTLED_WITH, day));
        after.push(reporter.row(&m::Q_PAID, &-statement.paid.decimal()));
        after.push(reporter.row(label, &balance.decimal().abs()).total());
    }
    let detail = say!(lang, FOR_PERIOD, period, settled.unwrap_or_default());
    let mut blocks = match &statement.check {
        Some(check) => verdict(reporter, check, bill.total, detail.trim_end()),
        None => vec![reporter.headline(label, figure, &detail.trim_end())],
    };
    blocks.extend(itemised(reporter, bill, &statement.vat_rates, after, remarks));
    blocks
}

fn verdict(
    reporter: &Reporter<'_>,
    check: &StatementCheck,
    total: Money,
    period: &str,
) -> Vec<Block> {
    let (lang, words) = (reporter.lang, reporter.rough_if(false));
    let (gap, ours) = (words.size(check.difference), say!(lang, CHECK_OURS, words.money(total)));
    let (figure, detail) = match check.difference {
        Money::ZERO => (say!(lang, CHECK_AGREES), String::new()),
        _ if check.agrees => (say!(lang, CHECK_AGREES), say!(lang, CHECK_ROUNDING, gap)),
        lower if lower < Money::ZERO => (say!(lang, CHECK_LOWER, gap), ours),
        _ => (say!(lang, CHECK_HIGHER, gap), ours),
    };
    let label = say!(lang, YOUR_STATEMENT, words.money(check.stated));
    let mut blocks =
        vec![reporter.headline(&label, figure, &join!(lang, detail, " ", period).trim_start())];
    let rows = check.causes.iter().map(|cause| {
        let total = cause.total.map_or_else(|| "–".to_owned(), |total| join!(lang, total));
        Row::new(cause.explanation.clone(), total)
    });
    if !check.causes.is_empty() {
        let head = say!(lang, CHECK_GIVES, reporter.about.currency_symbol());
        blocks.push(reporter.table(&m::CHECK_CAUSES, [&m::POSSIBLE_CAUSE, &head], rows.collect()));
    }
    blocks.extend((!check.agrees).then(|| Block::Text(say!(lang, CHECK_ADVICE))));
    blocks
}
