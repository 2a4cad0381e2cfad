//! What a list's customers pay by charge, and who gains and loses by other prices. The memory that
//! this takes does not grow with the list.

mod by_charge;
mod histogram;
mod report;

pub(crate) use by_charge::as_text;

use crate::{
    list::Layout,
    outcome::Outcome,
    record::Record,
    request::Batch,
    summary::{Revenue, Summary},
};
use by_charge::{ByCharge, ChargeRevenue};
use histogram::{Bin, Histogram};
use serde::Serialize;
use varmepris::{Decimal, Money};
use varmepris_words::list;

const HARDEST_HIT: usize = 10;
/// Of the errors, and again of the warnings. The priced list has them all.
const LISTED_ROWS: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Impact {
    pub currency: String,
    pub priced: usize,
    pub failed: usize,
    pub warned: usize,
    pub before: Revenue,
    pub after: Option<Revenue>,
    /// Without VAT.
    pub by_charge: Vec<ChargeRevenue>,
    /// Of the change in each customer's total.
    pub histogram: Vec<Bin>,
    pub hardest_hit: Vec<Hit>,
    pub hardest_hit_in_percent: Vec<Hit>,
    pub errors: Vec<RowRemark>,
    pub warnings: Vec<RowRemark>,
    /// Why an incentive was left out, and for how many rows.
    pub notes: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Hit {
    /// Counted from 1 under the header, without empty rows.
    pub row: usize,
    pub customer: String,
    pub before: Money,
    pub after: Money,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct RowRemark {
    pub row: usize,
    pub customer: String,
    pub message: String,
}

pub(crate) struct Tally<'a> {
    batch: Batch<'a>,
    layout: &'a Layout,
    row: usize,
    by_charge: ByCharge<'a>,
    histogram: Histogram,
    /// By the rise in money and in percent, largest first.
    hardest: [Vec<(Decimal, Hit)>; 2],
    /// Errors, and warnings.
    remarks: [Vec<RowRemark>; 2],
}

impl<'a> Tally<'a> {
    pub(crate) fn new(batch: Batch<'a>, layout: &'a Layout) -> Self {
        let by_charge = ByCharge::new(&batch);
        let (histogram, hardest, remarks) = Default::default();
        Self { batch, layout, row: 0, by_charge, histogram, hardest, remarks }
    }

    pub(crate) fn count(&mut self, record: &Record, outcome: &Outcome) {
        self.row += 1;
        let (row, layout, lang) = (self.row, self.layout, self.batch.lang);
        // The first cells that hold no answer are the customer's number and name.
        let customer = || {
            let others =
                record.cells().enumerate().filter(|(place, _)| layout.column_at(*place).is_none());
            list(lang, others.take(2).map(|(_, cell)| format!("{:.60}", cell.trim())), ", ")
        };
        for (remarks, messages) in
            self.remarks.iter_mut().zip([outcome.error.as_slice(), &outcome.warnings])
        {
            if !messages.is_empty() && remarks.len() < LISTED_ROWS {
                remarks.push(RowRemark { row, customer: customer(), message: messages.join(" ") });
            }
        }
        let Some(own) = outcome.own.as_ref().filter(|_| outcome.error.is_none()) else { return };
        self.by_charge.add(0, &own.lines);
        let Some(other) = &outcome.against else { return };
        self.by_charge.add(1, &other.lines);
        let (before, after) = (own.revenue.total, other.revenue.total);
        let Some(rise) = after.checked_sub(before).map(Money::decimal) else { return };
        self.histogram.add(rise);
        if rise <= Decimal::ZERO {
            return;
        }
        let share = rise.checked_div(before.decimal()).filter(|_| before > Money::ZERO);
        for (hardest, size) in self.hardest.iter_mut().zip([Some(rise), share]) {
            let Some(size) = size else { continue };
            let place = hardest.partition_point(|(other, _)| *other >= size);
            if place < HARDEST_HIT {
                hardest.insert(place, (size, Hit { row, customer: customer(), before, after }));
                hardest.truncate(HARDEST_HIT);
            }
        }
    }

    pub(crate) fn finish(self, summary: &Summary) -> Impact {
        let [hardest_hit, hardest_hit_in_percent] =
            self.hardest.map(|hits| hits.into_iter().map(|(_, hit)| hit).collect());
        let [errors, warnings] = self.remarks;
        Impact {
            currency: self.batch.tariff.about().currency.clone(),
            priced: summary.priced,
            failed: summary.failed,
            warned: summary.warned,
            before: summary.revenue,
            after: summary.against,
            by_charge: self.by_charge.without_vat(&self.batch),
            histogram: self.histogram.bins(),
            hardest_hit,
            hardest_hit_in_percent,
            errors,
            warnings,
            notes: summary.left_out_notes(self.batch.against_lead(), self.batch.lang),
        }
    }
}
