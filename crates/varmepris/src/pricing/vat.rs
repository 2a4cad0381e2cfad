//! Adds up lines, in either VAT order.

use crate::{
    model::about::About,
    numbers::{exact::ArithmeticError, money::Money},
    pricing::line::LineFigures,
};
use rust_decimal::Decimal;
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
    /// Without VAT, of the lines that are VAT-free or have a printed price without it.
    known_net: Money,
    /// As billed, of the other lines.
    liable: Money,
}

impl Sums {
    /// Adds the lines, and returns the totals so far.
    pub(crate) fn add(
        &mut self,
        about: &About,
        lines: &[LineFigures<'_>],
    ) -> Result<Totals, ArithmeticError> {
        for line in lines {
            self.billed = self.billed.plus(line.amount)?;
            match line.amount_excl {
                _ if line.charge.vat_free => self.known_net = self.known_net.plus(line.amount)?,
                Some(excl) if about.prices_include_vat => {
                    self.known_net = self.known_net.plus(excl)?
                }
                _ => self.liable = self.liable.plus(line.amount)?,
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

pub(crate) fn totals(about: &About, lines: &[LineFigures<'_>]) -> Result<Totals, ArithmeticError> {
    Sums::default().add(about, lines)
}

/// The VAT at one rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct VatRate {
    /// The rate.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub percent: Decimal,
    /// On the lines that it falls on.
    pub vat: Money,
}

/// Adds up parts of a period that may differ in VAT. Each rate's VAT is rounded once.
#[derive(Default)]
pub(crate) struct SumsByRate<'a>(Vec<(&'a About, Sums)>);

impl<'a> SumsByRate<'a> {
    pub(crate) fn add(
        &mut self,
        about: &'a About,
        lines: &[LineFigures<'_>],
    ) -> Result<(), ArithmeticError> {
        let place =
            self.0.iter().position(|(other, _)| other.has_vat_of(about)).unwrap_or_else(|| {
                self.0.push((about, Sums::default()));
                self.0.len() - 1
            });
        self.0[place].1.add(about, lines).map(drop)
    }

    pub(crate) fn finish(self) -> Result<(Totals, Vec<VatRate>), ArithmeticError> {
        let (mut total, mut net, mut rates) = (Money::ZERO, Money::ZERO, Vec::new());
        for (about, mut sums) in self.0 {
            let own = sums.add(about, &[])?;
            (total, net) = (total.plus(own.total)?, net.plus(own.net)?);
            rates.push(VatRate { percent: about.vat_percent, vat: own.vat });
        }
        Ok((Totals { total, net, vat: total.minus(net)? }, rates))
    }
}
