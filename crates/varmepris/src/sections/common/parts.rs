//! A total divided among its charges, with VAT whichever order the tariff has.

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
    /// The charge.
    pub label: String,
    /// What it follows.
    pub kind: LineKind,
    /// With VAT.
    pub amount: Money,
    /// Of the total, to the nearest whole.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub percent: Decimal,
}

/// Each part is the growth of the running total, so the VAT's odd øre is never lost.
pub(crate) fn parts(
    customer: &Customer<'_>,
    lines: &[LineFigures<'_>],
    total: Money,
) -> Result<Vec<Part>, ArithmeticError> {
    let (mut parts, mut sums, mut so_far) = (Vec::new(), Sums::default(), Money::ZERO);
    for own in lines.chunk_by(|line, next| std::ptr::eq(line.charge, next.charge)) {
        let running = sums.add(&customer.tariff().about, own)?.total;
        let (Charge { label, kind, .. }, amount) = (own[0].charge, running.minus(so_far)?);
        let percent = amount.exact().share_of(total.exact())?.over(Exact::PERCENT)?.round(0);
        if amount != Money::ZERO {
            parts.push(Part { label: join!(customer.lang(), label), kind: *kind, amount, percent });
        }
        so_far = running;
    }
    Ok(parts)
}
