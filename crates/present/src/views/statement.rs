//! An annual statement, and whether the customer's own agrees with it.

use crate::{
    report::{
        blocks::{Block, Row},
        itemised::itemised,
        reporter::{Reporter, cell_or_dash},
    },
    views::view::{Asked, Audience, View},
};
use varmepris::{
    Money, Statement, StatementCheck,
    internal::{Remark, StatementDays},
};
use varmepris_words::{Phrase, and_list, join, messages as m, say};

pub(super) static VIEW: View = View {
    more_fields: &m::FOLD_PERIOD,
    is_verdict: true,
    spans_periods: true,
    intro,
    ..View::new(&m::SECTION_STATEMENT, Audience::Customers)
};

/// Says which days the statement is for, and when the prices change in them.
fn intro(&Asked { tariff, answers, lang, .. }: &Asked<'_>) -> String {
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
    let bill = &statement.bill;
    let period = period_and_settlement(reporter, statement);
    let mut blocks = match &statement.check {
        Some(check) => verdict(reporter, check, bill.total, &period),
        None => vec![headline(reporter, statement, &period)],
    };
    let mut after_total = Vec::new();
    if statement.paid_is_given {
        let balance = statement.balance;
        after_total.push(reporter.row(&m::Q_PAID, &-statement.paid.decimal()));
        after_total.push(reporter.row(balance_label(balance), &balance.decimal().abs()).total());
    }
    blocks.extend(itemised(reporter, bill, &statement.vat_rates, after_total, remarks));
    blocks
}

/// Says which days the result is for and, if there is a balance, when that is settled.
fn period_and_settlement(reporter: &Reporter<'_>, statement: &Statement) -> String {
    let lang = reporter.lang;
    let period = say!(lang, PERIOD, statement.period_start, statement.period_end);
    let settlement = match statement.settled_on {
        Some(day) if statement.paid_is_given => say!(lang, SETTLED_WITH, day),
        _ => String::new(),
    };
    say!(lang, FOR_PERIOD, period, settlement).trim_end().to_owned()
}

/// Gives the balance if the customer has said what they paid, and else the period's total.
fn headline(reporter: &Reporter<'_>, statement: &Statement, period: &str) -> Block {
    let reporter = reporter.rough_if(statement.bill.estimate.is_some());
    if statement.paid_is_given {
        let balance = statement.balance;
        reporter.headline(balance_label(balance), reporter.unsigned_money(balance), &period)
    } else {
        reporter.headline(&m::PERIOD_TOTAL, reporter.money(statement.bill.total), &period)
    }
}

fn balance_label(balance: Money) -> &'static Phrase {
    if balance < Money::ZERO { &m::YOU_GET_BACK } else { &m::YOU_OWE }
}

/// Says whether the customer's own statement agrees with our `total`, and if not, what may be why.
fn verdict(
    reporter: &Reporter<'_>,
    check: &StatementCheck,
    total: Money,
    period: &str,
) -> Vec<Block> {
    let lang = reporter.lang;
    let reporter = reporter.exact();
    let gap = reporter.unsigned_money(check.difference);
    let is_equal = check.difference == Money::ZERO;
    let figure = if is_equal || check.agrees {
        say!(lang, CHECK_AGREES)
    } else if check.difference < Money::ZERO {
        say!(lang, CHECK_LOWER, gap)
    } else {
        say!(lang, CHECK_HIGHER, gap)
    };
    let explanation = if is_equal {
        String::new()
    } else if check.agrees {
        say!(lang, CHECK_ROUNDING, gap)
    } else {
        say!(lang, CHECK_OURS, reporter.money(total))
    };
    let label = say!(lang, YOUR_STATEMENT, reporter.money(check.stated));
    let detail = join!(lang, explanation, " ", period);
    let mut blocks = vec![reporter.headline(&label, figure, &detail.trim_start())];
    if !check.causes.is_empty() {
        blocks.push(causes(&reporter, check));
    }
    if !check.agrees {
        blocks.push(Block::Text(say!(lang, CHECK_ADVICE)));
    }
    blocks
}

/// Returns a table of the possible causes of a difference, with the total that each would give.
fn causes(reporter: &Reporter<'_>, check: &StatementCheck) -> Block {
    let lang = reporter.lang;
    let mut rows = Vec::new();
    for cause in &check.causes {
        rows.push(Row::new(cause.explanation.clone(), cell_or_dash(cause.total, lang)));
    }
    let heading = say!(lang, CHECK_GIVES, reporter.about.currency_symbol());
    reporter.table(&m::CHECK_CAUSES, &m::POSSIBLE_CAUSE, &heading, rows)
}
