//! The rows that pay the most. A sum that was not recognised, or a figure in the wrong unit, is among them.

use crate::{
    account::model::{Largest, row_name},
    list::Layout,
    record::Record,
    row::Priced,
};
use varmepris::{Decimal, Lang, Money};
use varmepris_present::{list_job::ReviewedRow, report::to_nearest_kwh};
use varmepris_words::say;

/// A row is named if it has this much of the revenue in percent, and several customers' worth.
const LARGE_PERCENT: u8 = 5;
const LARGE_TIMES_THE_MEAN: u8 = 4;
/// In a shorter list than this, a large share says nothing.
const LEAST_CUSTOMERS: usize = 5;
const KEPT_ROWS: usize = 5;

pub(super) struct LargestRows<'a> {
    layout: &'a Layout,
    lang: Lang,
    /// Each has what it pays without VAT, and the largest comes first.
    rows: Vec<(Money, Largest)>,
}

impl<'a> LargestRows<'a> {
    pub(super) fn new(layout: &'a Layout, lang: Lang) -> Self {
        Self { layout, lang, rows: Vec::new() }
    }

    pub(super) fn offer(&mut self, record: &Record, priced: &Priced) {
        let net = priced.revenue.net;
        if self.rows.get(KEPT_ROWS - 1).is_some_and(|(smallest, _)| net <= *smallest) {
            return;
        }
        let row = Largest {
            line: record.line,
            customer: self.layout.customer(record, self.lang),
            heat_mwh: to_nearest_kwh(priced.quantities.heat_mwh),
        };
        self.rows.insert(self.rows.partition_point(|(other, _)| *other >= net), (net, row));
        self.rows.truncate(KEPT_ROWS);
    }

    pub(super) fn first(&self) -> Option<Largest> {
        self.rows.first().map(|(_, row)| row.clone())
    }

    /// Returns a sentence for each row with a large share, unless another sentence has named it.
    pub(super) fn doubts(
        &self,
        revenue: Money,
        customers: usize,
        is_named: impl Fn(usize) -> bool,
    ) -> Vec<String> {
        let lang = self.lang;
        let doubt = |(net, row): &(Money, Largest)| {
            let percent = large_share(*net, revenue, customers)?;
            Some(say!(lang, DOUBT_LARGE_SHARE, row_name(row.line, &row.customer, lang), percent))
        };
        self.rows.iter().filter(|(_, row)| !is_named(row.line)).filter_map(doubt).collect()
    }

    /// Returns the largest row, and any other with a large share.
    pub(super) fn for_review(&self, revenue: Money, customers: usize) -> Vec<ReviewedRow> {
        let is_shown = |(index, (net, _)): &(usize, &(Money, Largest))| {
            *index == 0 || large_share(*net, revenue, customers).is_some()
        };
        let reviewed = |(_, (_, row)): (usize, &(Money, Largest))| ReviewedRow {
            line: row.line,
            label: row_name(row.line, &row.customer, self.lang),
            reason: say!(self.lang, ROW_IS_LARGE, row.heat_mwh),
            is_counted: true,
        };
        self.rows.iter().enumerate().filter(is_shown).map(reviewed).collect()
    }
}

/// Returns a row's share of the revenue in whole percent, if it is large.
fn large_share(net: Money, revenue: Money, customers: usize) -> Option<Decimal> {
    let net = net.decimal();
    let percent = net.checked_mul(Decimal::ONE_HUNDRED)?.checked_div(revenue.decimal())?;
    let others = revenue.decimal().checked_sub(net)?;
    let mean_of_others = others.checked_div(customers.checked_sub(1)?.into())?;
    let is_large = customers >= LEAST_CUSTOMERS
        && percent >= LARGE_PERCENT.into()
        && net >= mean_of_others.checked_mul(LARGE_TIMES_THE_MEAN.into())?;
    is_large.then(|| percent.round())
}
