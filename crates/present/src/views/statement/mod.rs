//! An annual statement, and whether the customer's own agrees with it.

mod fields;

use crate::{
    report::{
        blocks::{Block, Row},
        itemised::lines,
        pictures::on_account_bar,
        reporter::{Reporter, cell_or_dash},
        verdict::{LeftOut, with_caveats},
    },
    views::view::{Asked, Audience, Examples, View},
};
use varmepris::{
    CopiedLines, Date, Money, Statement, StatementCheck,
    internal::{HasRemarks, Remark, RemarkKind, StatementDays, Subject},
};
use varmepris_words::{Phrase, and_list, join, list, messages as m, say};

pub(super) static VIEW: View = View {
    teaser: Some(&m::TEASER_STATEMENT),
    more_fields: &m::FOLD_PERIOD,
    arrange: fields::arrange,
    intro,
    without_result,
    examples: Examples::Never,
    spans_periods: true,
    ..View::new(&m::SECTION_STATEMENT, Audience::Customers)
};

/// Says when the prices change in the statement's days, since it then has more lines.
fn intro(&Asked { tariff, answers, lang, .. }: &Asked<'_>) -> String {
    let StatementDays { first, last, changes, gap, .. } = StatementDays::new(tariff, answers, lang);
    if changes.is_empty() || gap.is_some() {
        return String::new();
    }
    say!(lang, STATEMENT_WITH_CHANGES, say!(lang, PERIOD, first, last), and_list(lang, changes))
}

/// Says that there are no prices for the days, before the visitor types anything in vain.
fn without_result(&Asked { tariff, answers, lang, .. }: &Asked<'_>) -> Vec<Block> {
    let reporter = Reporter::for_tariff(tariff, lang);
    if tariff.about().estimate {
        let why = say!(lang, ESTIMATE_HAS_NO_STATEMENT, tariff.about().utility);
        return vec![reporter.headline(&"", say!(lang, NO_EXACT_PRICES), &why)];
    }
    let Some((first, last)) = StatementDays::new(tariff, answers, lang).gap else {
        return Vec::new();
    };
    let headline = no_prices(&reporter, first, last, &say!(lang, COPY_TO_CHECK));
    vec![headline, Block::Notes(Vec::new()), whom_to_ask(&reporter)]
}

pub(super) fn blocks(
    reporter: &Reporter<'_>,
    statement: &Statement,
    remarks: &[Remark],
) -> Vec<Block> {
    let lang = reporter.lang;
    let period = period_and_settlement(reporter, statement);
    let gap = statement.remarks().iter().find_map(|remark| match remark.subject {
        Subject::Days(first, last) if remark.kind == RemarkKind::DaysWithoutPrices => {
            Some((first, last))
        }
        _ => None,
    });
    if doubts_year(statement) {
        let question = reporter.headline(&"", say!(lang, WHICH_YEAR), &"");
        return with_caveats(vec![question, Block::Working], remarks, LeftOut::CannotTurn, lang);
    }
    let mut blocks = match (gap, &statement.copied, &statement.check) {
        (Some((first, last)), None, _) => {
            vec![no_prices(reporter, first, last, &say!(lang, COPY_TO_CHECK))]
        }
        (Some((first, last)), Some(copied), _) => {
            let detail = join!(
                lang,
                m::YOUR_LINES,
                ": ",
                tally(reporter, copied),
                ". ",
                findings(reporter, statement, copied)
            );
            vec![no_prices(reporter, first, last, &detail)]
        }
        (None, Some(copied), _) => {
            let detail = findings(reporter, statement, copied);
            vec![reporter.headline(&m::YOUR_LINES, tally(reporter, copied), &detail)]
        }
        (None, None, Some(check)) => verdict(reporter, check, statement.bill.total, &period),
        (None, None, None) => balance_or_total(reporter, statement, &period),
    };
    let mut table = lines(reporter, &statement.bill, &statement.vat_rates);
    // A balance at the wrong prices would read as a verdict.
    if statement.paid_is_given && (gap.is_none() || statement.copied.is_some()) {
        let balance = statement.balance;
        table.rows.push(reporter.row(&m::Q_PAID, &-statement.paid.decimal()));
        table.rows.push(reporter.row(balance_label(balance), &balance.decimal().abs()).total());
    }
    blocks.extend([Block::Working, Block::Table(table)]);
    let mut blocks = with_caveats(blocks, remarks, LeftOut::turning_if(differs(statement)), lang);
    blocks.push(whom_to_ask(reporter));
    blocks
}

/// Whether the visitor's statement differs from that of a running year which they have not chosen.
/// Theirs is then most likely for an earlier one, so any cause would be a false one.
fn doubts_year(statement: &Statement) -> bool {
    let is_running = |remark: &Remark| remark.kind == RemarkKind::YearUnfinished;
    differs(statement) && statement.remarks().iter().any(is_running)
}

/// Whether the total or any line of the visitor's statement differs from ours.
fn differs(statement: &Statement) -> bool {
    let mut lines = statement.copied.iter().flat_map(|copied| &copied.lines);
    statement.check.as_ref().is_some_and(|check| !check.agrees)
        || lines.any(|line| line.agrees == Some(false))
}

fn no_prices(reporter: &Reporter<'_>, first: Date, last: Date, detail: &str) -> Block {
    let lang = reporter.lang;
    let year = first.year();
    let is_calendar_year =
        Date::new(year, 1, 1) == Some(first) && Date::new(year, 12, 31) == Some(last);
    let days =
        if is_calendar_year { join!(lang, year as usize) } else { say!(lang, PERIOD, first, last) };
    reporter.headline(&m::NO_PRICES_FOR, days, &detail)
}

/// Says how many of the copied lines agree, of those that can be checked.
fn tally(reporter: &Reporter<'_>, copied: &CopiedLines) -> String {
    let judged = copied.lines.iter().filter_map(|line| line.agrees);
    match judged.clone().count() {
        0 => say!(reporter.lang, LINES_UNCHECKED),
        count => say!(reporter.lang, LINES_AGREE, judged.filter(|agrees| *agrees).count(), count),
    }
}

/// Says which lines differ and why they might, and whether the lines give the statement's total.
fn findings(reporter: &Reporter<'_>, statement: &Statement, copied: &CopiedLines) -> String {
    let lang = reporter.lang;
    let reporter = reporter.exact();
    let mut sentences = Vec::new();
    for line in copied.lines.iter().filter(|line| line.agrees == Some(false)) {
        sentences.push(join!(lang, line.label, ": ", line.explanation));
    }
    let sum = reporter.money(copied.total);
    let stated =
        statement.check.as_ref().map(|check| reporter.money(check.stated)).unwrap_or_default();
    sentences.push(match copied.adds_up {
        Some(true) => say!(lang, LINES_ADD_UP, stated),
        Some(false) => say!(lang, LINES_DO_NOT_ADD_UP, sum, stated),
        None => say!(lang, LINES_ADD_UP_TO, sum),
    });
    let beside_ours = copied.lines.iter().filter(|line| line.expected.is_some()).count();
    if statement.has_prices && beside_ours < statement.bill.lines.len() {
        sentences.push(say!(lang, LINES_NOT_COPIED));
    }
    list(lang, sentences, "\n")
}

fn whom_to_ask(reporter: &Reporter<'_>) -> Block {
    let lang = reporter.lang;
    let about = reporter.about;
    let utility = if reporter.has_own_prices { m::YOUR_UTILITY.get(lang) } else { &about.utility };
    let mut text = say!(lang, ASK_UTILITY, utility);
    if about.currency == "DKK" {
        text = join!(lang, text, " ", m::ASK_APPEALS_BOARD);
    }
    Block::Text(text)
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
fn balance_or_total(reporter: &Reporter<'_>, statement: &Statement, period: &str) -> Vec<Block> {
    let reporter = reporter.rough_if(statement.bill.estimate.is_some());
    let Statement { bill, paid, balance, .. } = statement;
    if !statement.paid_is_given {
        return vec![reporter.headline(&m::PERIOD_TOTAL, reporter.money(bill.total), &period)];
    }
    let mut blocks = vec![reporter.headline(
        balance_label(*balance),
        reporter.unsigned_money(*balance),
        &period,
    )];
    blocks.extend(on_account_bar(&reporter, *paid, bill.total, &m::YOUR_PRICE).map(Block::Split));
    blocks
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
    let gap = reporter.unsigned_money(check.difference);
    let reporter = reporter.exact();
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
        say!(lang, CHECK_ROUNDING, reporter.unsigned_money(check.difference))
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
