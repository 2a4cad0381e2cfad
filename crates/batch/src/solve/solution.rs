//! The price that was found, in figures and as a report.

use crate::{
    account::{Account, counted},
    impact::report::table,
    revenue::as_text,
};
use serde::Serialize;
use varmepris::{Decimal, Lang, Money};
use varmepris_present::report::{Block, Headline, Row, change_cells};
use varmepris_words::{Show, join, lowered, messages as m, say};

/// What `varmepris solve` reports. Its three revenues are without VAT.
#[derive(Debug, Serialize)]
pub struct Solution {
    pub account: Account,
    /// The label of the charge.
    pub charge: String,
    /// The lowest prices that give the revenue. They include VAT if the tariff's prices do.
    pub prices: Vec<NewPrice>,
    pub prices_include_vat: bool,
    /// The revenue that was asked for.
    #[serde(serialize_with = "as_text")]
    pub needed: Decimal,
    /// The revenue at the tariff's own prices.
    pub revenue_before: Money,
    /// The revenue at the new prices.
    pub revenue: Money,
    /// The number of rows that were priced.
    pub priced: usize,
    /// The number of rows with an error.
    pub failed: usize,
    pub warnings: Vec<String>,
    /// The price that the charge's others keep their proportion to.
    #[serde(skip)]
    pub lead: Decimal,
}

/// One of the charge's prices. It has several if it has tiers, bands, seasons or choices.
#[derive(Debug, Serialize)]
pub struct NewPrice {
    pub label: String,
    pub unit: String,
    #[serde(serialize_with = "as_text")]
    pub before: Decimal,
    #[serde(serialize_with = "as_text")]
    pub price: Decimal,
}

impl Solution {
    /// Returns the report. `symbol` is the currency's, such as "kr.".
    pub fn report(&self, symbol: &str, lang: Lang) -> Vec<Block> {
        let mut blocks = vec![self.account.table(lang)];
        blocks.extend(self.headline(symbol, lang).map(Block::Headline));
        blocks.extend(self.warnings.iter().cloned().map(Block::Warning));
        blocks.push(self.changes(lang));
        blocks
    }

    /// The headline has the first price that is not zero.
    fn headline(&self, symbol: &str, lang: Lang) -> Option<Headline> {
        let first = self.prices.iter().find(|one| !one.price.is_zero())?;
        let vat = if self.prices_include_vat { &m::INCL_VAT } else { &m::EXCL_VAT };
        let priced = counted(self.priced, &m::WORD_CUSTOMER, &m::WORD_CUSTOMERS, lang);
        Some(Headline {
            label: join!(lang, self.charge, ", ", lowered(vat.get(lang))),
            figure: join!(lang, first.price, " ", first.unit),
            detail: say!(lang, SOLVE_GIVES, self.revenue, symbol, priced, self.needed),
            ..Headline::default()
        })
    }

    fn changes(&self, lang: Lang) -> Block {
        let row = |label: String, before: Decimal, after: Decimal| Row {
            label,
            cells: change_cells(before, after, lang),
            ..Row::default()
        };
        let mut rows = Vec::new();
        for NewPrice { label, unit, before, price } in &self.prices {
            rows.push(row(join!(lang, label, " (", unit, ")"), *before, *price));
        }
        let label = say!(lang, IMPACT_REVENUE);
        rows.push(row(label, self.revenue_before.decimal(), self.revenue.decimal()));
        let before = say!(lang, SOLVE_IN_TARIFF, self.account.period);
        let head: [&dyn Show; 4] = [&m::IMPACT_CHARGE, &before, &m::SOLVE_FOUND, &m::CHANGE];
        table(self.charge.clone(), &head, rows, lang)
    }
}
