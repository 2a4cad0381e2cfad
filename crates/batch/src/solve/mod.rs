//! Finds the price of one charge that gives a revenue.

mod search;
mod solution;

pub use solution::Solution;

use crate::{
    headings::Purpose,
    list::{Layout, List, Rows},
    record::Record,
    request::{Batch, Format, Listener},
    run,
    summary::Summary,
};
use search::Trial;
use solution::NewPrice;
use std::{
    io::{self, Read},
    slice,
};
use varmepris::{Decimal, Lang, Tariff, internal::TariffInternals};
use varmepris_document::{AdjustableCharge, AdjustedPrice};
use varmepris_words::say;

/// The charge whose price is to move, and what the list should then come to.
pub struct Goal<'a> {
    pub charge: &'a AdjustableCharge,
    /// The revenue that is needed, without VAT.
    pub revenue: Decimal,
}

impl Goal<'_> {
    /// Returns the price that is this many units of the last decimal in the charge's own price.
    fn price(&self, steps: i128) -> Option<Decimal> {
        Decimal::try_from_i128_with_scale(steps, self.charge.price().scale()).ok()
    }

    fn tariff_at(&self, steps: i128) -> Option<Tariff> {
        let source = self.charge.source_with(self.price(steps)?)?;
        Tariff::parse(&source).ok()
    }

    fn prices_at(&self, steps: i128) -> Vec<NewPrice> {
        let prices = self.price(steps).and_then(|price| self.charge.prices(price));
        let new_price = |AdjustedPrice { label, unit, before, after }| NewPrice {
            label,
            unit,
            before,
            price: after,
        };
        prices.into_iter().flatten().map(new_price).collect()
    }
}

impl Batch<'_> {
    /// Finds the lowest price at which the list gives the goal's revenue.
    ///
    /// The charge must be from the batch's own tariff. The whole list is held in memory.
    pub fn solve(
        &self,
        input: impl Read + Send,
        goal: &Goal<'_>,
        listener: &mut dyn Listener,
    ) -> Result<Solution, String> {
        let lang = self.lang;
        let list = HeldList::read(self, input, listener).map_err(|error| error.to_string())?;
        let mut try_price = |steps| -> Result<Trial, String> {
            let tariff = goal.tariff_at(steps).ok_or_else(|| say!(lang, OVERFLOW))?;
            let tariff = tariff.on(self.tariff.about().valid_from).fixed();
            let summary = list.summary(Batch { tariff: &tariff, ..*self }, listener)?;
            Ok(Trial { steps, summary })
        };

        let current = try_price(goal.charge.price().mantissa())?;
        if current.summary.priced == 0 {
            return Err(say!(lang, SOLVE_NO_ROWS));
        }
        let revenue_before = current.summary.revenue.net;
        let Trial { steps, summary } =
            search::lowest_enough(current, goal.revenue, &mut try_price, lang)?;
        Ok(Solution {
            charge: goal.charge.label.clone(),
            prices: goal.prices_at(steps),
            prices_include_vat: self.tariff.about().prices_include_vat,
            needed: goal.revenue,
            revenue_before,
            revenue: summary.revenue.net,
            priced: summary.priced,
            failed: summary.failed,
            warnings: warnings(&summary, lang),
        })
    }
}

fn warnings(summary: &Summary, lang: Lang) -> Vec<String> {
    let mut warnings = Vec::new();
    if summary.failed > 0 {
        warnings.push(say!(lang, IMPACT_FAILED, Decimal::from(summary.failed)));
    }
    if summary.warned > 0 {
        warnings.push(say!(lang, IMPACT_WARNED, Decimal::from(summary.warned)));
    }
    warnings.extend(summary.left_out_sentences("", lang));
    warnings
}

/// A list that is kept in memory, so that it can be priced several times.
struct HeldList {
    layout: Layout,
    records: Vec<Record>,
}

impl HeldList {
    fn read(
        batch: &Batch<'_>,
        input: impl Read + Send,
        listener: &mut dyn Listener,
    ) -> io::Result<Self> {
        let List { layout, mut rows } = run::open(batch, input, Purpose::Pricing)?;
        for notice in &layout.notices {
            listener.warn(notice);
        }
        let mut records = Vec::new();
        let mut record = Record::default();
        while rows.next(&mut record)? {
            records.push(record.clone());
        }
        Ok(Self { layout, records })
    }

    /// Prices the list by the batch's own tariff alone, and writes nothing.
    fn summary(&self, batch: Batch<'_>, listener: &mut dyn Listener) -> Result<Summary, String> {
        let batch = Batch { against: None, format: Format::Nothing, with_impact: false, ..batch };
        run::price_rows(&batch, &self.layout, &mut self.records.iter(), io::sink(), listener)
            .map_err(|error| error.to_string())
    }
}

impl Rows for slice::Iter<'_, Record> {
    fn next(&mut self, record: &mut Record) -> io::Result<bool> {
        let Some(next) = Iterator::next(self) else { return Ok(false) };
        record.clone_from(next);
        Ok(true)
    }
}
