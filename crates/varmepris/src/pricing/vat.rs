//! Adds up rows, in either VAT order.

use super::Row;
use crate::{error::Stop, exact::Exact, money::Money, tariff::About};
use serde::Serialize;

/// What a bill comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Totals {
    /// With VAT.
    pub total: Money,
    /// Without VAT.
    pub net: Money,
    /// The difference.
    pub vat: Money,
}

#[derive(Default)]
pub(crate) struct Sums {
    billed: Money,
    /// Without VAT, of the rows that are VAT-free or have a printed price without it.
    known_net: Money,
    /// As billed, of the other rows.
    liable: Money,
}

impl Sums {
    /// Adds the rows, and returns the totals so far.
    pub(crate) fn add(&mut self, about: &About, rows: &[Row<'_>]) -> Result<Totals, Stop> {
        for row in rows {
            self.billed = self.billed.plus(row.amount)?;
            match row.amount_excl {
                _ if row.charge.vat_free => self.known_net = self.known_net.plus(row.amount)?,
                Some(excl) if about.prices_include_vat => {
                    self.known_net = self.known_net.plus(excl)?
                }
                _ => self.liable = self.liable.plus(row.amount)?,
            }
        }
        let (total, net) = if about.prices_include_vat {
            let rest = Money::round(self.liable.exact().over(about.vat_factor())?)?;
            (self.billed, self.known_net.plus(rest)?)
        } else {
            (self.known_net.plus(self.liable.times(about.vat_factor())?)?, self.billed)
        };
        Ok(Totals { total, net, vat: total.minus(net)? })
    }
}

pub(crate) fn totals(about: &About, rows: &[Row<'_>]) -> Result<Totals, Stop> {
    Sums::default().add(about, rows)
}

impl About {
    /// 1.25 at 25 % VAT. The reader has held the rate to 0–100, so this cannot overflow.
    pub(crate) fn vat_factor(&self) -> Exact {
        let rate = Exact::of(self.vat_percent).times(Exact::PERCENT);
        rate.and_then(|rate| rate.plus(Exact::ONE)).unwrap_or(Exact::ONE)
    }
}
