//! Revenue by charge. The engine says which charges share a row, within a tariff and between two.

use crate::request::Batch;
use serde::{Serialize, Serializer};
use varmepris::{
    Decimal, Lang,
    internal::{ChargeTable, LineAmount},
};
use varmepris_words::figures;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ChargeRevenue {
    pub label: String,
    #[serde(serialize_with = "as_text")]
    pub before: Decimal,
    /// Zero with only one tariff.
    #[serde(serialize_with = "as_text")]
    pub after: Decimal,
}

pub(crate) fn as_text<S: Serializer>(number: &Decimal, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&figures::plain(*number))
}

pub(super) struct ByCharge<'a> {
    table: ChargeTable<'a>,
    /// Each row of the table that has been met has these sums for each of the two tariffs, in øre:
    /// the lines with VAT on them, and those free of it.
    sums: Vec<(usize, [[i128; 2]; 2])>,
}

impl<'a> ByCharge<'a> {
    pub(super) fn new(batch: &Batch<'a>) -> Self {
        // A report has the same rows in both languages.
        let tariffs: Vec<_> = batch.tariffs().collect();
        Self { table: ChargeTable::new(&tariffs, Lang::Da), sums: Vec::new() }
    }

    pub(super) fn add(&mut self, tariff: usize, lines: &[LineAmount]) {
        for line in lines {
            let Some(row) = self.table.row(tariff, line.charge) else { continue };
            let index =
                self.sums.iter().position(|(known, _)| *known == row).unwrap_or_else(|| {
                    self.sums.push((row, Default::default()));
                    self.sums.len() - 1
                });
            // An amount fits 64 bits, so no list is long enough to overflow this.
            self.sums[index].1[tariff][usize::from(line.vat_free)] +=
                line.amount.decimal().mantissa();
        }
    }

    /// VAT that is in the prices is taken out of each charge's sum, so the charges may miss the
    /// customers' own net amounts by their rounding.
    pub(super) fn without_vat(self, batch: &Batch<'_>) -> Vec<ChargeRevenue> {
        let net = |place: usize, sums: [[i128; 2]; 2]| {
            let about = batch.tariffs().nth(place)?.about();
            let [liable, free] =
                sums[place].map(|ore| Decimal::try_from_i128_with_scale(ore, 2).ok());
            let percent = if about.prices_include_vat { about.vat_percent } else { Decimal::ZERO };
            let liable = liable?.checked_div(Decimal::ONE + percent / Decimal::ONE_HUNDRED)?;
            liable.round_dp(2).checked_add(free?)
        };
        let revenue = |(row, sums)| {
            let [before, after] = [0, 1].map(|place| {
                let mut net = net(place, sums).unwrap_or_default();
                net.rescale(2);
                net
            });
            ChargeRevenue { label: self.table.label(row, batch.lang), before, after }
        };
        self.sums.iter().copied().map(revenue).collect()
    }
}
