//! Revenue by charge. The engine says which charges share a row, within a tariff and between two.

use crate::{request::Batch, revenue::as_text};
use serde::Serialize;
use varmepris::{
    Decimal, Lang, Tariff,
    internal::{ChargeTable, LineAmount},
};

/// What one charge brings in from the whole list, without VAT.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ChargeRevenue {
    pub label: String,
    #[serde(serialize_with = "as_text")]
    pub before: Decimal,
    /// This is zero if there is only one tariff.
    #[serde(serialize_with = "as_text")]
    pub after: Decimal,
}

/// Says which of a batch's two tariffs is meant. Its number is the tariff's column in the table.
#[derive(Clone, Copy)]
pub(super) enum Side {
    Before = 0,
    After = 1,
}

pub(super) struct ByCharge<'a> {
    batch: Batch<'a>,
    table: ChargeTable<'a>,
    /// The rows of the table that some customer has paid for, in the order in which they were met.
    rows: Vec<ChargeRow>,
}

#[derive(Default)]
struct ChargeRow {
    table_row: usize,
    before: Sums,
    after: Sums,
}

/// Lines added up in øre. An amount fits 64 bits, so no list is long enough to overflow these.
#[derive(Default)]
struct Sums {
    liable_to_vat: i128,
    free_of_vat: i128,
}

impl<'a> ByCharge<'a> {
    pub(super) fn new(batch: Batch<'a>) -> Self {
        let tariffs: Vec<&Tariff> = batch.tariffs().collect();
        // The table is laid out in one language, so that the report has the same rows in both.
        Self { batch, table: ChargeTable::new(&tariffs, Lang::Da), rows: Vec::new() }
    }

    pub(super) fn add(&mut self, side: Side, lines: &[LineAmount]) {
        for line in lines {
            let Some(table_row) = self.table.row(side as usize, line.charge) else { continue };
            let row = self.row(table_row);
            match side {
                Side::Before => row.before.add(line),
                Side::After => row.after.add(line),
            }
        }
    }

    fn row(&mut self, table_row: usize) -> &mut ChargeRow {
        match self.rows.iter().position(|row| row.table_row == table_row) {
            Some(index) => &mut self.rows[index],
            None => self.rows.push_mut(ChargeRow { table_row, ..ChargeRow::default() }),
        }
    }

    /// VAT that is in the prices is taken out of each charge's sum. So the charges may not add up to
    /// the customers' own net amounts, which are rounded one by one.
    pub(super) fn without_vat(&self) -> Vec<ChargeRevenue> {
        let net = |sums: &Sums, tariff: Option<&Tariff>| {
            let mut net = tariff.and_then(|tariff| sums.without_vat(tariff)).unwrap_or_default();
            net.rescale(2);
            net
        };
        let revenue = |row: &ChargeRow| ChargeRevenue {
            label: self.table.label(row.table_row, self.batch.lang),
            before: net(&row.before, Some(self.batch.tariff)),
            after: net(&row.after, self.batch.against),
        };
        self.rows.iter().map(revenue).collect()
    }
}

impl Sums {
    fn add(&mut self, line: &LineAmount) {
        let ore = line.amount.decimal().mantissa();
        if line.vat_free {
            self.free_of_vat += ore;
        } else {
            self.liable_to_vat += ore;
        }
    }

    fn without_vat(&self, tariff: &Tariff) -> Option<Decimal> {
        let from_ore = |ore| Decimal::try_from_i128_with_scale(ore, 2).ok();
        let about = tariff.about();
        let mut liable = from_ore(self.liable_to_vat)?;
        if about.prices_include_vat {
            let with_vat = Decimal::ONE + about.vat_percent / Decimal::ONE_HUNDRED;
            liable = liable.checked_div(with_vat)?.round_dp(2);
        }
        liable.checked_add(from_ore(self.free_of_vat)?)
    }
}
