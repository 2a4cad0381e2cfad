//! Gathers the account row by row. The memory that this takes does not grow with the list.

use crate::{
    account::{
        largest::LargestRows,
        model::{Account, Details},
        rows::NotedRows,
        unanswered::unanswered,
        year_tally::YearTally,
    },
    list::Layout,
    outcome::Outcome,
    record::Record,
    request::Batch,
    years::Year,
};
use varmepris::{Decimal, Money, Tariff, internal::Quantities};
use varmepris_present::report::{period_of, to_nearest_kwh};
use varmepris_words::say;

pub(crate) struct Ledger<'a> {
    batch: Batch<'a>,
    layout: &'a Layout,
    doubts: Vec<String>,
    customers: usize,
    failed: usize,
    totals: Quantities,
    years: YearTally<'a>,
    largest: LargestRows<'a>,
    rows: NotedRows<'a>,
}

impl<'a> Ledger<'a> {
    /// `doubts` are those about the list as a whole.
    pub(crate) fn new(batch: Batch<'a>, layout: &'a Layout, doubts: Vec<String>) -> Self {
        Self {
            batch,
            layout,
            doubts,
            customers: 0,
            failed: 0,
            totals: Quantities::default(),
            years: YearTally::new(batch),
            largest: LargestRows::new(layout, batch.lang),
            rows: NotedRows::new(layout, batch.lang),
        }
    }

    /// Counts the next row. Returns a warning if it is for another year than the first customer.
    pub(crate) fn count(&mut self, record: &Record, outcome: &Outcome) -> Option<String> {
        self.rows.note(record, outcome);
        if outcome.error.is_some() {
            self.failed += 1;
            return None;
        }
        let priced = outcome.own.as_ref()?;
        let add = |total: &mut Decimal, figure| *total = total.saturating_add(figure);
        add(&mut self.totals.heat_mwh, priced.quantities.heat_mwh);
        add(&mut self.totals.living_area_m2, priced.quantities.living_area_m2);
        add(&mut self.totals.business_area_m2, priced.quantities.business_area_m2);
        self.customers += 1;
        self.largest.offer(record, priced);
        self.years.count(record.line, priced)
    }

    /// `revenue` is what the customers pay without VAT.
    pub(crate) fn finish(self, revenue: Money, has_unpriced_incentive: bool) -> Account {
        let Self { batch, layout, mut rows, largest, years, .. } = self;
        let lang = batch.lang;
        let mut doubts = self.doubts;
        doubts.extend(years.doubt());
        doubts.extend(rows.doubts());
        let is_named = |line| rows.is_named(line);
        doubts.extend(largest.doubts(revenue, self.customers, is_named));
        for row in largest.for_review(revenue, self.customers) {
            rows.offer_for_review(row);
        }

        let whose = |tariff: &Tariff| {
            say!(lang, ACCOUNT_PRICES, tariff.about().utility, period_of(tariff.about(), lang))
        };
        let prices = if years.has_other_prices() {
            say!(lang, ACCOUNT_OWN_DAYS, batch.tariff.about().utility)
        } else {
            whose(batch.tariff)
        };
        let heat_column = layout.columns.iter().find(|column| column.meaning.is_heat());
        Account {
            sheet: layout.workbook.as_ref().map(|workbook| workbook.sheet.clone()),
            years: years.names(),
            customers: self.customers,
            heat_mwh: to_nearest_kwh(self.totals.heat_mwh),
            living_area_m2: self.totals.living_area_m2.normalize(),
            business_area_m2: self.totals.business_area_m2.normalize(),
            largest: largest.first(),
            left_out: rows.left_out,
            unanswered: unanswered(&batch, layout, has_unpriced_incentive),
            doubts,
            period: years.of_revenue(),
            against_period: batch
                .against
                .map(|one| Year::of_prices(one).name(lang))
                .unwrap_or_default(),
            details: Details {
                prices,
                against_prices: batch.against.map(whose).unwrap_or_default(),
                heat_heading: heat_column.map(|column| layout.heading(column.index, lang)),
                failed: self.failed,
                left_out: rows.first_left_out(),
            },
            review: rows.into_review(),
        }
    }
}
