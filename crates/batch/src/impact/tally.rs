//! Gathers the impact row by row. The memory that this takes does not grow with the list.

use crate::{
    impact::{
        FlaggedRow, Hit, Impact,
        by_charge::{ByCharge, Side},
        histogram::Histogram,
    },
    list::Layout,
    outcome::Outcome,
    record::Record,
    request::Batch,
    row::Priced,
    summary::Summary,
    years,
};
use varmepris::{Decimal, Money};

/// Each ranking of the hardest hit holds this many customers.
const HARDEST_HIT: usize = 10;
/// The report lists this many rows with errors, and as many with warnings.
pub(crate) const LISTED_ROWS: usize = 200;

pub(crate) struct Tally<'a> {
    batch: Batch<'a>,
    layout: &'a Layout,
    /// The number of the row that was counted last.
    row: usize,
    by_charge: ByCharge<'a>,
    histogram: Histogram,
    hardest_in_money: Ranking,
    hardest_in_percent: Ranking,
    errors: Vec<FlaggedRow>,
    warnings: Vec<FlaggedRow>,
    /// Rows that are left out are counted apart, so that a list's sums cannot crowd out its doubts.
    listed_left_out: usize,
}

impl<'a> Tally<'a> {
    pub(crate) fn new(batch: Batch<'a>, layout: &'a Layout) -> Self {
        Self {
            batch,
            layout,
            row: 0,
            by_charge: ByCharge::new(batch),
            histogram: Histogram::default(),
            hardest_in_money: Ranking::default(),
            hardest_in_percent: Ranking::default(),
            errors: Vec::new(),
            warnings: Vec::new(),
            listed_left_out: 0,
        }
    }

    pub(crate) fn count(&mut self, record: &Record, outcome: &Outcome) {
        self.row += 1;
        let is_left_out = outcome.standing.is_left_out();
        let listed = if is_left_out {
            self.listed_left_out
        } else {
            self.warnings.len() - self.listed_left_out
        };
        if !outcome.warnings.is_empty() && listed < LISTED_ROWS {
            let flagged = self.flagged(record, outcome.warnings.join(" "));
            self.warnings.push(FlaggedRow { is_left_out, ..flagged });
            self.listed_left_out += usize::from(is_left_out);
        }
        if let Some(error) = &outcome.error {
            if self.errors.len() < LISTED_ROWS {
                self.errors.push(self.flagged(record, error.clone()));
            }
            return;
        }
        let Some(own) = &outcome.own else { return };
        self.by_charge.add(Side::Before, &own.lines);
        if let Some(other) = &outcome.against {
            self.by_charge.add(Side::After, &other.lines);
            self.count_change(record, own, other);
        }
    }

    fn count_change(&mut self, record: &Record, own: &Priced, other: &Priced) {
        let before = own.revenue.total;
        let after = other.revenue.total;
        let Some(rise) = after.checked_sub(before).map(Money::decimal) else { return };
        self.histogram.add(rise);
        if rise <= Decimal::ZERO {
            return;
        }
        let hit = || Hit {
            row: self.row,
            line: record.line,
            customer: self.layout.customer(record, self.batch.lang),
            before,
            after,
        };
        self.hardest_in_money.offer(rise, hit);
        if before > Money::ZERO
            && let Some(share) = rise.checked_div(before.decimal())
        {
            self.hardest_in_percent.offer(share, hit);
        }
    }

    fn flagged(&self, record: &Record, message: String) -> FlaggedRow {
        let customer = self.layout.customer(record, self.batch.lang);
        FlaggedRow { row: self.row, line: record.line, customer, message, is_left_out: false }
    }

    pub(crate) fn finish(self, summary: &Summary) -> Impact {
        Impact {
            account: summary.account.clone(),
            sides: years::sides(&self.batch),
            currency: self.batch.tariff.about().currency.clone(),
            priced: summary.priced,
            failed: summary.failed,
            warned: summary.warned,
            before: summary.revenue,
            after: summary.against,
            by_charge: self.by_charge.without_vat(),
            histogram: self.histogram.bins(),
            hardest_hit: self.hardest_in_money.into_hits(),
            hardest_hit_in_percent: self.hardest_in_percent.into_hits(),
            errors: self.errors,
            warnings: self.warnings,
            notes: summary.left_out_sentences(self.batch.against_prefix(), self.batch.lang),
        }
    }
}

/// The largest rises so far, each with its customer. The largest comes first.
#[derive(Default)]
struct Ranking(Vec<(Decimal, Hit)>);

impl Ranking {
    /// Few rows enter the ranking, so `hit` is called only for those that do.
    fn offer(&mut self, rise: Decimal, hit: impl FnOnce() -> Hit) {
        let index = self.0.partition_point(|(other, _)| *other >= rise);
        if index < HARDEST_HIT {
            self.0.insert(index, (rise, hit()));
            self.0.truncate(HARDEST_HIT);
        }
    }

    fn into_hits(self) -> Vec<Hit> {
        self.0.into_iter().map(|(_, hit)| hit).collect()
    }
}
