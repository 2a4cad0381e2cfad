//! Words the impact as headlines and tables, for the page and the command.

use crate::{
    account::{listed_rows, row_name, row_with_message},
    impact::{FlaggedRow, Hit, Impact, histogram::Bin},
};
use varmepris::{Decimal, Lang};
use varmepris_present::{
    chart::Bar,
    report::{Block, Headline, Row, Table, change, change_cells},
};
use varmepris_words::{Phrase, Show, join, messages as m, say};

/// A count of customers is written with thousands marks, which a `usize` does not get.
fn grouped(count: usize) -> Decimal {
    count.into()
}

impl Impact {
    /// Returns the report. `symbol` is the currency's, such as "kr.".
    pub fn report(&self, symbol: &str, lang: Lang) -> Vec<Block> {
        let mut blocks = vec![self.account.table(lang), self.headline(symbol, lang)];
        blocks.extend(
            self.account.warnings(self.failed, self.warned, lang).into_iter().map(Block::Warning),
        );
        blocks.extend(self.notes.iter().cloned().map(Block::Warning));
        if self.priced > 0 {
            blocks.push(self.charges(symbol, lang));
        }
        if !self.histogram.is_empty() {
            blocks.push(histogram(&self.histogram, symbol, lang));
        }
        if !self.hardest_hit.is_empty() {
            blocks.push(self.hardest(&self.hardest_hit, say!(lang, IMPACT_HARDEST, symbol), lang));
        }
        if !self.hardest_hit_in_percent.is_empty() {
            let caption = say!(lang, IMPACT_HARDEST_SHARE, symbol);
            blocks.push(self.hardest(&self.hardest_hit_in_percent, caption, lang));
        }
        blocks.extend(flagged_rows(&self.errors, self.failed, &m::IMPACT_ERRORS, lang));
        let to_check: Vec<_> =
            self.warnings.iter().filter(|row| !row.is_left_out).cloned().collect();
        let count = self.warned - self.account.left_out;
        blocks.extend(flagged_rows(&to_check, count, &m::IMPACT_WARNINGS, lang));
        blocks
    }

    fn headline(&self, symbol: &str, lang: Lang) -> Block {
        let priced = grouped(self.priced);
        Block::Headline(match self.after {
            Some(after) => {
                let difference = change(self.before.net.decimal(), after.net.decimal(), lang);
                Headline {
                    label: say!(lang, IMPACT_REVENUE_AFTER, self.account.against_period),
                    figure: join!(lang, after.net, " ", symbol),
                    detail: say!(lang, IMPACT_CHANGE, difference, priced, symbol),
                    ..Headline::default()
                }
            }
            None => Headline {
                label: say!(lang, IMPACT_REVENUE_FOR, self.account.period),
                figure: join!(lang, self.before.net, " ", symbol),
                detail: say!(lang, IMPACT_PRICED, priced),
                ..Headline::default()
            },
        })
    }

    pub(crate) fn charges(&self, symbol: &str, lang: Lang) -> Block {
        let row = |label: &str, before: Decimal, after: Decimal| {
            let cells = match self.after {
                Some(_) => change_cells(before, after, lang),
                None => vec![join!(lang, before)],
            };
            Row { label: label.to_owned(), cells, ..Row::default() }
        };
        let before = self.before;
        let after = self.after.unwrap_or_default();

        // What the charges leave of the net revenue comes from rounding each customer's VAT.
        let mut rounding_before = before.net.decimal();
        let mut rounding_after = after.net.decimal();
        let mut rows = Vec::new();
        for charge in &self.by_charge {
            rows.push(row(&charge.label, charge.before, charge.after));
            rounding_before = rounding_before.saturating_sub(charge.before);
            rounding_after = rounding_after.saturating_sub(charge.after);
        }
        if !rounding_before.is_zero() || !rounding_after.is_zero() {
            rows.push(row(m::IMPACT_ROUNDING.get(lang), rounding_before, rounding_after));
        }
        let net = row(m::TOTAL_EXCL_VAT.get(lang), before.net.decimal(), after.net.decimal());
        rows.push(Row { is_total: true, ..net });
        rows.push(row(m::TOTAL_INCL_VAT.get(lang), before.total.decimal(), after.total.decimal()));

        let [before, after] = &self.sides;
        let head: &[&dyn Show] = match self.after {
            Some(_) => &[&m::IMPACT_CHARGE, before, after, &m::CHANGE],
            None => &[&m::IMPACT_CHARGE, &m::THE_AMOUNT],
        };
        table(say!(lang, IMPACT_BY_CHARGE, symbol), head, rows, lang)
    }

    fn hardest(&self, hits: &[Hit], caption: String, lang: Lang) -> Block {
        let row = |hit: &Hit| Row {
            label: row_name(hit.line, &hit.customer, lang),
            cells: change_cells(hit.before.decimal(), hit.after.decimal(), lang),
            ..Row::default()
        };
        let [before, after] = &self.sides;
        let head: [&dyn Show; 4] = [&m::IMPACT_CUSTOMER, before, after, &m::CHANGE];
        table(caption, &head, hits.iter().map(row).collect(), lang)
    }
}

pub(crate) fn table(caption: String, head: &[&dyn Show], rows: Vec<Row>, lang: Lang) -> Block {
    let head = head.iter().map(|heading| join!(lang, heading)).collect();
    Block::Table(Table { caption, head, rows })
}

pub(crate) fn histogram(bins: &[Bin], symbol: &str, lang: Lang) -> Block {
    let fullest = bins.iter().map(|bin| bin.customers).max().unwrap_or_default().max(1);
    let row = |bin: &Bin| Row {
        label: bin_label(bin, symbol, lang),
        cells: vec![join!(lang, grouped(bin.customers))],
        bar: Some(Bar {
            percent: (bin.customers * 100).div_ceil(fullest),
            is_credit: is_gain(bin),
        }),
        ..Row::default()
    };
    let head: [&dyn Show; 2] = [&m::IMPACT_YEARLY_CHANGE, &m::IMPACT_CUSTOMERS];
    table(say!(lang, IMPACT_HISTOGRAM), &head, bins.iter().map(row).collect(), lang)
}

fn is_gain(bin: &Bin) -> bool {
    bin.to.is_some_and(|to| to <= 0)
}

/// Words a bin as "200–400 kr. less", with the edge that is nearer to zero first.
fn bin_label(bin: &Bin, symbol: &str, lang: Lang) -> String {
    let size = |edge: i64| Decimal::from(edge).abs();
    let direction = if is_gain(bin) { &m::IMPACT_LESS } else { &m::IMPACT_MORE };
    let near_edge = if is_gain(bin) { bin.to } else { bin.from };
    let far_edge = if is_gain(bin) { bin.from } else { bin.to };
    let near = size(near_edge.unwrap_or_default());
    match far_edge {
        Some(0) => say!(lang, IMPACT_UNCHANGED),
        Some(far) => join!(lang, near, "–", size(far), " ", symbol, " ", direction),
        None => say!(lang, IMPACT_OVER, near, symbol, direction),
    }
}

/// `count` is the number of such rows in the whole list, which may be more than are listed.
fn flagged_rows(listed: &[FlaggedRow], count: usize, caption: &Phrase, lang: Lang) -> Vec<Block> {
    let line = |row: &FlaggedRow| row_with_message(row.line, &row.customer, &row.message, lang);
    listed_rows(listed.iter().map(line).collect(), count, caption, &m::IMPACT_MORE_ROWS, lang)
}
