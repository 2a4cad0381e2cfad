//! Finds the price of one charge that gives a revenue.

mod search;
mod solution;

pub use solution::Solution;

use crate::{
    request::{Batch, Format, Input, Listener},
    run::Surveyed,
};
use search::Trial;
use solution::NewPrice;
use std::io;
use varmepris::{Decimal, Tariff, internal::TariffInternals};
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
    /// The charge must be from the batch's own tariff. The list is read again for each price that is tried.
    pub fn solve(
        &self,
        input: impl Input,
        goal: &Goal<'_>,
        listener: &mut dyn Listener,
    ) -> Result<Solution, String> {
        let lang = self.lang;
        let mut list = Surveyed::open(self, input, listener).map_err(|error| error.to_string())?;
        let mut try_price = |steps| -> Result<Trial, String> {
            let tariff = goal.tariff_at(steps).ok_or_else(|| say!(lang, OVERFLOW))?;
            let tariff = tariff.on(self.tariff.about().valid_from).fixed();
            let batch = Batch {
                tariff: &tariff,
                against: None,
                format: Format::Nothing,
                with_impact: false,
                ..*self
            };
            let summary = list.price(&batch, io::sink(), listener);
            Ok(Trial { steps, summary: summary.map_err(|error| error.to_string())? })
        };

        let current = try_price(goal.charge.price().mantissa())?;
        if current.summary.priced == 0 {
            return Err(say!(lang, SOLVE_NO_ROWS));
        }
        let revenue_before = current.summary.revenue.net;
        let Trial { steps, summary } =
            search::lowest_enough(current, goal.revenue, &mut try_price, lang)?;
        let mut warnings = summary.account.warnings(summary.failed, summary.warned, lang);
        warnings.extend(summary.left_out_sentences("", lang));
        Ok(Solution {
            account: summary.account,
            lead: goal.price(steps).unwrap_or_default(),
            charge: goal.charge.label.clone(),
            prices: goal.prices_at(steps),
            prices_include_vat: self.tariff.about().prices_include_vat,
            needed: goal.revenue,
            revenue_before,
            revenue: summary.revenue.net,
            priced: summary.priced,
            failed: summary.failed,
            warnings,
        })
    }
}
