//! Divides an amount among due dates.

use crate::{
    model::terms::Payment,
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
};
use serde::Serialize;
use varmepris_words::Date;

/// One instalment or monthly bill.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Instalment {
    /// The last day to pay. It is `None` if the tariff bills monthly and names no day.
    pub due: Option<Date>,
    /// The day on which the payment falls due, if the tariff gives some days of grace before `due`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub falls_due: Option<Date>,
    /// The amount to pay, with VAT.
    pub amount: Money,
    /// For a monthly bill, the first day of the month that it covers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub month: Option<Date>,
}

/// Divides the total equally among the dates. The last instalment takes any øre that are left over.
pub(crate) fn equal_instalments(
    total: Money,
    payment: &Payment,
    dates: &[Date],
) -> Result<Vec<Instalment>, ArithmeticError> {
    let each = Money::round(total.exact().over(Exact::whole(dates.len() as i32))?)?;
    let mut rest = total;
    let mut instalments = Vec::new();
    for (index, due) in dates.iter().enumerate() {
        // A bill of a few øre runs out before the last instalment.
        let takes_rest = index + 1 == dates.len() || rest.exact().abs() < each.exact().abs();
        let amount = if takes_rest { rest } else { each };
        rest = rest.minus(amount)?;
        instalments.push(Instalment {
            due: Some(*due),
            falls_due: payment.falls_due(*due),
            amount,
            month: None,
        });
    }
    Ok(instalments)
}
