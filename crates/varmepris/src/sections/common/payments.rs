//! An amount divided among due dates.

use crate::{
    model::terms::Payment,
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
};
use serde::Serialize;
use varmepris_words::Date;

/// One payment.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Instalment {
    /// The last day to pay. `None` when the sheet bills monthly and names no day.
    pub due: Option<Date>,
    /// The day that it falls due, where the sheet allows some days after that to pay.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub falls_due: Option<Date>,
    /// With VAT.
    pub amount: Money,
    /// For a monthly bill, the first day of the month that it covers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub month: Option<Date>,
}

/// The last takes the odd øre.
pub(crate) fn equal_parts(
    total: Money,
    payment: &Payment,
    dates: &[Date],
) -> Result<Vec<Instalment>, ArithmeticError> {
    let each = Money::round(total.exact().over(Exact::whole(dates.len() as i32))?)?;
    let (mut rest, mut parts) = (total, Vec::new());
    for (index, due) in dates.iter().enumerate() {
        // A bill of a few øre runs out before the last instalment.
        let takes_rest = index + 1 == dates.len() || rest.exact().abs() < each.exact().abs();
        let amount = if takes_rest { rest } else { each };
        rest = rest.minus(amount)?;
        parts.push(Instalment {
            due: Some(*due),
            falls_due: payment.falls_due(*due),
            amount,
            month: None,
        });
    }
    Ok(parts)
}
