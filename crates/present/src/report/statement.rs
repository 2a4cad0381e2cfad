//! An annual statement, and whether the customer's own agrees with it.

use super::{Block, Reporter, Row};
use varmepris::{Money, Statement, StatementCheck};
use varmepris_words::{join, messages as m, say};

impl Reporter<'_> {
    pub(super) fn statement(&self, statement: &Statement) -> Vec<Block> {
        let (lang, Statement { bill, balance, .. }) = (self.lang, statement);
        let words = self.rough_if(bill.estimate.is_some());
        let period = say!(lang, PERIOD, statement.period_start, statement.period_end);
        let (mut label, mut figure, mut settled) =
            (&m::PERIOD_TOTAL, words.money(bill.total), None);
        let mut after = Vec::new();
        if statement.paid_is_given {
            label = if *balance < Money::ZERO { &m::YOU_GET_BACK } else { &m::YOU_OWE };
            figure = words.size(*balance);
            settled = statement.settled_on.map(|day| say!(lang, SETTLED_WITH, day));
            after.push(self.row(&m::Q_PAID, &-statement.paid.decimal()));
            after.push(self.row(label, &balance.decimal().abs()).total());
        }
        let detail = say!(lang, FOR_PERIOD, period, settled.unwrap_or_default());
        let mut blocks = match &statement.check {
            Some(check) => self.verdict(check, bill.total, detail.trim_end()),
            None => vec![self.headline(label, figure, &detail.trim_end())],
        };
        blocks.extend(self.itemised(bill, &statement.vat_rates, after));
        blocks
    }

    fn verdict(&self, check: &StatementCheck, total: Money, period: &str) -> Vec<Block> {
        let (lang, words) = (self.lang, self.rough_if(false));
        let (gap, ours) =
            (words.size(check.difference), say!(lang, CHECK_OURS, words.money(total)));
        let (figure, detail) = match check.difference {
            Money::ZERO => (say!(lang, CHECK_AGREES), String::new()),
            _ if check.agrees => (say!(lang, CHECK_AGREES), say!(lang, CHECK_ROUNDING, gap)),
            lower if lower < Money::ZERO => (say!(lang, CHECK_LOWER, gap), ours),
            _ => (say!(lang, CHECK_HIGHER, gap), ours),
        };
        let label = say!(lang, YOUR_STATEMENT, words.money(check.stated));
        let mut blocks =
            vec![self.headline(&label, figure, &join!(lang, detail, " ", period).trim_start())];
        let rows = check.causes.iter().map(|cause| {
            let total = cause.total.map_or_else(|| "–".to_owned(), |total| join!(lang, total));
            Row::new(cause.explanation.clone(), total)
        });
        if !check.causes.is_empty() {
            let head = say!(lang, CHECK_GIVES, self.about.currency_symbol());
            blocks.push(self.table(&m::CHECK_CAUSES, [&m::POSSIBLE_CAUSE, &head], rows.collect()));
        }
        blocks.extend((!check.agrees).then(|| Block::Text(say!(lang, CHECK_ADVICE))));
        blocks
    }
}
