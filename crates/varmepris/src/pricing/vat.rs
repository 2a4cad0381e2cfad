//! Adds up lines and works out their VAT, whether or not the tariff's prices include it.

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
    /// The total with VAT.
    pub total: Money,
    /// The total without VAT.
    pub net: Money,
    /// The VAT, which is `total` less `net`.
    pub vat: Money,
}

impl Totals {
    fn new(total: Money, net: Money) -> Result<Self, ArithmeticError> {
        Ok(Self { total, net, vat: total.minus(net)? })
    }
}

/// Running sums of lines that have the same VAT rate.
#[derive(Default)]
pub(crate) struct Sums {
    /// The sum of all the lines, as they are billed.
    billed: Money,
    /// The sum without VAT of the lines that are VAT-free, or have a printed price without it.
    known_net: Money,
    /// The sum of the other lines as they are billed. Their VAT is worked out from the rate.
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
            if line.charge.vat_free {
                self.known_net = self.known_net.plus(line.amount)?;
            } else if about.prices_include_vat
                && let Some(excl) = line.amount_excl
            {
                self.known_net = self.known_net.plus(excl)?;
            } else {
                self.liable = self.liable.plus(line.amount)?;
            }
        }
        if about.prices_include_vat {
            let rest = Money::round(self.liable.exact().over(about.vat_factor())?)?;
            Totals::new(self.billed, self.known_net.plus(rest)?)
        } else {
            let rest = self.liable.times(about.vat_factor())?;
            Totals::new(self.known_net.plus(rest)?, self.billed)
        }
    }
}

pub(crate) fn totals(about: &About, lines: &[LineFigures<'_>]) -> Result<Totals, ArithmeticError> {
    Sums::default().add(about, lines)
}

/// The VAT that a statement has at one rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct VatRate {
    /// The rate, in per cent.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub percent: Decimal,
    /// The VAT on the lines that have this rate.
    pub vat: Money,
}

/// The totals of several stretches, with the VAT at each of their rates.
pub(crate) struct TotalsByRate {
    pub totals: Totals,
    pub rates: Vec<VatRate>,
}

/// Adds up stretches that may differ in VAT. The VAT at each rate is rounded once.
#[derive(Default)]
pub(crate) struct SumsByRate<'a>(Vec<(&'a About, Sums)>);

impl<'a> SumsByRate<'a> {
    pub(crate) fn add(
        &mut self,
        about: &'a About,
        lines: &[LineFigures<'_>],
    ) -> Result<(), ArithmeticError> {
        let known = self.0.iter().position(|(other, _)| other.has_vat_of(about));
        let index = known.unwrap_or(self.0.len());
        if known.is_none() {
            self.0.push((about, Sums::default()));
        }
        let (_, sums) = &mut self.0[index];
        sums.add(about, lines)?;
        Ok(())
    }

    pub(crate) fn finish(self) -> Result<TotalsByRate, ArithmeticError> {
        let mut total = Money::ZERO;
        let mut net = Money::ZERO;
        let mut rates = Vec::new();
        for (about, mut sums) in self.0 {
            let own = sums.add(about, &[])?;
            total = total.plus(own.total)?;
            net = net.plus(own.net)?;
            rates.push(VatRate { percent: about.vat_percent, vat: own.vat });
        }
        Ok(TotalsByRate { totals: Totals::new(total, net)?, rates })
    }
}
