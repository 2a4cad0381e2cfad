//! Divides a total among its charges. The parts include VAT, even if the tariff's prices do not.

use crate::{
    customer::Customer,
    model::charge::{Charge, LineKind},
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
    pricing::{line::LineFigures, vat::Sums},
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::join;

/// One charge's part of the total.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Part {
    /// The charge's name.
    pub label: String,
    /// What the charge's amount depends on.
    pub kind: LineKind,
    /// The charge's amount, with VAT.
    pub amount: Money,
    /// The charge's share of the total, to the nearest whole per cent.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub percent: Decimal,
}

/// Returns each charge's part of the total. A part is what the charge adds to the running total, so
/// the parts add up exactly, however the VAT rounds.
pub(crate) fn parts(
    customer: &Customer<'_>,
    lines: &[LineFigures<'_>],
    total: Money,
) -> Result<Vec<Part>, ArithmeticError> {
    let mut parts = Vec::new();
    let mut sums = Sums::default();
    let mut so_far = Money::ZERO;
    for own in lines.chunk_by(|line, next| std::ptr::eq(line.charge, next.charge)) {
        let running = sums.add(&customer.tariff().about, own)?.total;
        let Charge { label, kind, .. } = own[0].charge;
        let amount = running.minus(so_far)?;
        let percent = amount.exact().share_of(total.exact())?.over(Exact::PERCENT)?.round(0);
        if amount != Money::ZERO {
            parts.push(Part { label: join!(customer.lang(), label), kind: *kind, amount, percent });
        }
        so_far = running;
    }
    Ok(parts)
}
