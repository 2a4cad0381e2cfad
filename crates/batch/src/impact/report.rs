//! The impact as headlines and tables, for the page and the command.

use crate::impact::{Hit, Impact, RowRemark, histogram::Bin};
use varmepris::{Decimal, Lang};
use varmepris_present::{
    chart::Bar,
    report::{Block, Headline, Row, Table, change},
};
use varmepris_words::{Phrase, join, list, messages as m, say};

fn count(number: usize) -> Decimal {
    number.into()
}

impl Impact {
    /// `symbol` is the currency's.
    pub fn report(&self, symbol: &str, lang: Lang) -> Vec<Block> {
        let mut blocks = vec![self.headline(symbol, lang)];
        blocks.extend(
            (self.failed > 0)
                .then(|| Block::Warning(say!(lang, IMPACT_FAILED, count(self.failed)))),
        );
        blocks.extend(
            (self.warned > 0)
                .then(|| Block::Warning(say!(lang, IMPACT_WARNED, count(self.warned)))),
        );
        blocks.extend(self.notes.iter().cloned().map(Block::Warning));
        if self.priced > 0 {
            blocks.push(self.charges(symbol, lang));
        }
        if !self.histogram.is_empty() {
            blocks.push(histogram(&self.histogram, symbol, lang));
        }
        for (hits, caption) in [
            (&self.hardest_hit, &m::IMPACT_HARDEST),
            (&self.hardest_hit_in_percent, &m::IMPACT_HARDEST_SHARE),
        ] {
            blocks.extend(
                (!hits.is_empty()).then(|| hardest(hits, caption.fill(lang, &[&symbol]), lang)),
            );
        }
        blocks.extend(remarks(&self.errors, self.failed, &m::IMPACT_ERRORS, lang));
        blocks.extend(remarks(&self.warnings, self.warned, &m::IMPACT_WARNINGS, lang));
        blocks
    }

    fn headline(&self, symbol: &str, lang: Lang) -> Block {
        let (before, priced) = (self.before.net, count(self.priced));
        let (label, revenue, detail) = match self.after {
            Some(after) => {
                let detail = say!(
                    lang,
                    IMPACT_CHANGE,
                    change(before.decimal(), after.net.decimal(), lang),
                    priced,
                    symbol
                );
                (&m::IMPACT_REVENUE_AFTER, after.net, detail)
            }
            None => (&m::IMPACT_REVENUE, before, say!(lang, IMPACT_PRICED, priced)),
        };
        Block::Headline(Headline {
            label: join!(lang, label),
            figure: join!(lang, revenue, " ", symbol),
            detail,
        })
    }

    fn charges(&self, symbol: &str, lang: Lang) -> Block {
        let width = if self.after.is_some() { 3 } else { 1 };
        let row = |label: &str, [before, after]: [Decimal; 2]| {
            let cells = [join!(lang, before), join!(lang, after), change(before, after, lang)];
            Row { label: label.to_owned(), cells: cells[..width].to_vec(), ..Row::default() }
        };
        let both = [self.before, self.after.unwrap_or_default()];
        let (mut rows, mut rest) = (Vec::new(), both.map(|revenue| revenue.net.decimal()));
        for charge in &self.by_charge {
            rows.push(row(&charge.label, [charge.before, charge.after]));
            rest = [rest[0].saturating_sub(charge.before), rest[1].saturating_sub(charge.after)];
        }
        rows.extend(
            rest.iter()
                .any(|rest| !rest.is_zero())
                .then(|| row(m::IMPACT_ROUNDING.get(lang), rest)),
        );
        rows.push(Row {
            is_total: true,
            ..row(m::TOTAL_EXCL_VAT.get(lang), both.map(|revenue| revenue.net.decimal()))
        });
        rows.push(row(m::TOTAL_INCL_VAT.get(lang), both.map(|revenue| revenue.total.decimal())));
        let head: &[&Phrase] = if width == 1 {
            &[&m::IMPACT_CHARGE, &m::THE_AMOUNT]
        } else {
            &[&m::IMPACT_CHARGE, &m::BEFORE, &m::AFTER, &m::CHANGE]
        };
        table(say!(lang, IMPACT_BY_CHARGE, symbol), head, rows, lang)
    }
}

fn table(caption: String, head: &[&Phrase], rows: Vec<Row>, lang: Lang) -> Block {
    Block::Table(Table {
        caption,
        head: head.iter().map(|heading| join!(lang, heading)).collect(),
        rows,
    })
}

fn histogram(bins: &[Bin], symbol: &str, lang: Lang) -> Block {
    let most = bins.iter().map(|bin| bin.customers).max().unwrap_or_default().max(1);
    let row = |&Bin { from, to, customers }: &Bin| {
        let is_gain = to.is_some_and(|to| to <= 0);
        let [near, far] = if is_gain { [to, from] } else { [from, to] }
            .map(|edge| Some(Decimal::from(edge?).abs()));
        let way = if is_gain { &m::IMPACT_LESS } else { &m::IMPACT_MORE };
        let label = match (near.unwrap_or_default(), far) {
            (_, Some(far)) if far.is_zero() => say!(lang, IMPACT_UNCHANGED),
            (near, Some(far)) => join!(lang, near, "–", far, " ", symbol, " ", way),
            (near, None) => say!(lang, IMPACT_OVER, near, symbol, way),
        };
        let bar = Bar { percent: (customers * 100).div_ceil(most), is_credit: is_gain };
        Row { label, cells: vec![join!(lang, count(customers))], bar: Some(bar), ..Row::default() }
    };
    let head = [&m::IMPACT_YEARLY_CHANGE, &m::IMPACT_CUSTOMERS];
    table(say!(lang, IMPACT_HISTOGRAM), &head, bins.iter().map(row).collect(), lang)
}

fn named(row: usize, customer: &str, lang: Lang) -> String {
    list(lang, [&say!(lang, IMPACT_ROW, row), customer], ": ")
}

fn hardest(hits: &[Hit], caption: String, lang: Lang) -> Block {
    let row = |Hit { row, customer, before, after }: &Hit| Row {
        label: named(*row, customer, lang),
        cells: vec![
            join!(lang, before),
            join!(lang, after),
            change(before.decimal(), after.decimal(), lang),
        ],
        ..Row::default()
    };
    table(
        caption,
        &[&m::IMPACT_CUSTOMER, &m::BEFORE, &m::AFTER, &m::CHANGE],
        hits.iter().map(row).collect(),
        lang,
    )
}

fn remarks(listed: &[RowRemark], all: usize, caption: &Phrase, lang: Lang) -> Vec<Block> {
    if listed.is_empty() {
        return Vec::new();
    }
    let line = |remark: &RowRemark| {
        join!(lang, named(remark.row, &remark.customer, lang), " – ", remark.message)
    };
    let rest =
        (all > listed.len()).then(|| say!(lang, IMPACT_MORE_ROWS, count(all - listed.len())));
    let heading = table(caption.fill(lang, &[&count(all)]), &[], Vec::new(), lang);
    vec![heading, Block::Notes(listed.iter().map(line).chain(rest).collect())]
}
