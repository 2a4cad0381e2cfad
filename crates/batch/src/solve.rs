//! The price of one charge that gives a revenue.
//!
//! Caps, minimums, incentives and rounding make the revenue no straight line in the price, so the
//! whole list is priced at each price that is tried. That is four times where it is nearly straight.

use crate::{
    impact::as_text,
    list::{List, Rows},
    record::Record,
    request::{Batch, Format, Listener},
    summary::Summary,
};
use serde::Serialize;
use std::{
    io::{self, Read},
    slice,
};
use varmepris::{Decimal, Lang, Money, Tariff, internal::TariffInternals};
use varmepris_document::{AdjustableCharge, AdjustedPrice};
use varmepris_present::report::{Block, Headline, Row, Table, change};
use varmepris_words::{join, lowered, messages as m, say};

/// The search gives up when the price has been made ten times larger this often.
const MOST_LEAPS: usize = 6;

pub struct Goal<'a> {
    pub charge: &'a AdjustableCharge,
    /// Without VAT.
    pub revenue: Decimal,
}

#[derive(Debug, Serialize)]
pub struct Solution {
    pub charge: String,
    /// The lowest that give the revenue, with VAT if the tariff's prices are.
    pub prices: Vec<NewPrice>,
    pub prices_include_vat: bool,
    /// These three are without VAT.
    #[serde(serialize_with = "as_text")]
    pub needed: Decimal,
    pub revenue_before: Money,
    pub revenue: Money,
    pub priced: usize,
    pub failed: usize,
    pub warnings: Vec<String>,
}

#[derive(Debug, Serialize)]
pub struct NewPrice {
    pub label: String,
    pub unit: String,
    #[serde(serialize_with = "as_text")]
    pub before: Decimal,
    #[serde(serialize_with = "as_text")]
    pub price: Decimal,
}

impl Rows for slice::Iter<'_, Record> {
    fn next(&mut self, record: &mut Record) -> io::Result<bool> {
        Ok(Iterator::next(self).map(|next| record.clone_from(next)).is_some())
    }
}

/// A price in units of its last decimal, and what the list comes to at it.
struct Trial {
    steps: i128,
    summary: Summary,
}

impl Trial {
    fn revenue(&self) -> Decimal {
        self.summary.revenue.net.decimal()
    }
}

impl Batch<'_> {
    /// The batch's tariff is the one that the charge is from. The list is held in memory.
    pub fn solve(
        &self,
        input: impl Read,
        goal: &Goal<'_>,
        listener: &mut dyn Listener,
    ) -> Result<Solution, String> {
        let List { layout, mut rows } =
            self.open(input, false).map_err(|error| error.to_string())?;
        layout.notices.iter().for_each(|notice| listener.warn(notice));
        let (mut records, mut record) = (Vec::new(), Record::default());
        while rows.next(&mut record).map_err(|error| error.to_string())? {
            records.push(record.clone());
        }
        let (lang, start, day) = (self.lang, goal.charge.price(), self.tariff.about().valid_from);
        let price = |steps| Decimal::try_from_i128_with_scale(steps, start.scale()).ok();
        let mut try_price = |steps| -> Result<Trial, String> {
            let source = price(steps).and_then(|price| goal.charge.source_with(price));
            let tariff = source.and_then(|source| Tariff::parse(&source).ok());
            let tariff = &tariff.ok_or_else(|| say!(lang, OVERFLOW))?.on(day).fixed();
            let batch = Batch {
                tariff,
                against: None,
                format: Format::Nothing,
                with_impact: false,
                ..*self
            };
            let summary = batch.price(&layout, &mut records.iter(), io::sink(), listener);
            Ok(Trial { steps, summary: summary.map_err(|error| error.to_string())? })
        };

        let now = try_price(start.mantissa())?;
        if now.summary.priced == 0 {
            return Err(say!(lang, SOLVE_NO_ROWS));
        }
        let revenue_before = now.summary.revenue.net;
        let Trial { steps, summary } = lowest_enough(now, goal.revenue, &mut try_price, lang)?;
        let prices = price(steps).and_then(|price| goal.charge.prices(price)).unwrap_or_default();
        let new = |AdjustedPrice { label, unit, before, after }| NewPrice {
            label,
            unit,
            before,
            price: after,
        };
        let failed =
            (summary.failed > 0).then(|| say!(lang, IMPACT_FAILED, Decimal::from(summary.failed)));
        let doubted =
            (summary.warned > 0).then(|| say!(lang, IMPACT_WARNED, Decimal::from(summary.warned)));
        Ok(Solution {
            charge: goal.charge.label.clone(),
            prices: prices.into_iter().map(new).collect(),
            prices_include_vat: self.tariff.about().prices_include_vat,
            needed: goal.revenue,
            revenue_before,
            revenue: summary.revenue.net,
            priced: summary.priced,
            failed: summary.failed,
            warnings: failed
                .into_iter()
                .chain(doubted)
                .chain(summary.left_out_notes("", lang))
                .collect(),
        })
    }
}

type TryPrice<'a> = &'a mut dyn FnMut(i128) -> Result<Trial, String>;

fn lowest_enough(
    now: Trial,
    needed: Decimal,
    try_price: TryPrice<'_>,
    lang: Lang,
) -> Result<Trial, String> {
    let (mut low, mut high) = bracket(now, needed, try_price, lang)?;
    for round in 1.. {
        let gap = high.steps - low.steps;
        if gap <= 1 {
            break;
        }
        // Interpolation alone crawls along a bend, so every third try halves the gap.
        let share = (needed - low.revenue()).checked_div(high.revenue() - low.revenue());
        let along = share
            .zip(Decimal::try_from_i128_with_scale(gap, 0).ok())
            .and_then(|(share, gap)| share.checked_mul(gap));
        let along = along
            .filter(|_| round % 3 != 0)
            .map_or(gap / 2, |along| along.ceil().normalize().mantissa());
        let trial = try_price(low.steps + along.clamp(1, gap - 1))?;
        (low, high) = if trial.revenue() < needed { (trial, high) } else { (low, trial) };
    }
    Ok(high)
}

/// A price that gives too little, and one that gives enough.
fn bracket(
    mut low: Trial,
    needed: Decimal,
    try_price: TryPrice<'_>,
    lang: Lang,
) -> Result<(Trial, Trial), String> {
    if low.revenue() >= needed {
        let free = try_price(0)?;
        let is_too_much = free.revenue() >= needed;
        return if is_too_much {
            Err(say!(lang, SOLVE_TOO_LOW, free.revenue()))
        } else {
            Ok((free, low))
        };
    }
    for _ in 0..MOST_LEAPS {
        let high = try_price(low.steps.saturating_mul(10).max(1000))?;
        if high.revenue() >= needed {
            return Ok((low, high));
        }
        low = high;
    }
    Err(say!(lang, SOLVE_OUT_OF_REACH, low.revenue()))
}

impl Solution {
    pub fn report(&self, symbol: &str, lang: Lang) -> Vec<Block> {
        let vat = if self.prices_include_vat { &m::INCL_VAT } else { &m::EXCL_VAT };
        let headline = self.prices.iter().find(|one| !one.price.is_zero()).map(|lead| Headline {
            label: join!(lang, self.charge, ", ", lowered(vat.get(lang))),
            figure: join!(lang, lead.price, " ", lead.unit),
            detail: say!(
                lang,
                SOLVE_GIVES,
                self.revenue,
                symbol,
                Decimal::from(self.priced),
                self.needed
            ),
        });
        let row = |label: String, before: Decimal, after: Decimal| Row {
            label,
            cells: vec![join!(lang, before), join!(lang, after), change(before, after, lang)],
            ..Row::default()
        };
        let prices = self
            .prices
            .iter()
            .map(|one| row(join!(lang, one.label, " (", one.unit, ")"), one.before, one.price));
        let revenue =
            row(say!(lang, IMPACT_REVENUE), self.revenue_before.decimal(), self.revenue.decimal());
        let head = [&m::IMPACT_CHARGE, &m::BEFORE, &m::AFTER, &m::CHANGE]
            .map(|heading| join!(lang, heading));
        let table = Table {
            caption: self.charge.clone(),
            head: head.into(),
            rows: prices.chain([revenue]).collect(),
        };
        let warnings = self.warnings.iter().cloned().map(Block::Warning);
        headline
            .map(Block::Headline)
            .into_iter()
            .chain(warnings)
            .chain([Block::Table(table)])
            .collect()
    }
}
