//! Works out what the instalments after a reading should be, for the year to come out even.

use crate::{
    customer::evaluate::is_billed_monthly,
    model::remark::{RemarkKind, Subject},
    numbers::{exact::Exact, money::Money},
    pricing::error::PricingError,
    sections::{
        common::{
            on_answers,
            payments::{Instalment, equal_instalments},
            remarks::Remarks,
            split::Split,
        },
        forecast::questions::{INSTALMENTS_LEFT, PLANNED, READ_ON},
    },
};
use varmepris_words::say;

/// The instalments that are due after the reading.
#[derive(Default)]
pub(super) struct Remaining {
    pub count: Option<usize>,
    /// What to add to each of them.
    pub change: Option<Money>,
    pub instalments: Vec<Instalment>,
}

impl Remaining {
    /// Spreads the expected `balance` over the remaining instalments. The planned instalments are
    /// taken to be equal, and those that were due to be paid.
    pub(super) fn after(
        split: &Split<'_>,
        balance: Option<Money>,
        remarks: &mut Remarks,
    ) -> Result<Self, PricingError> {
        let read_on = split.first().answers.get(&READ_ON)?;
        let now = split.stretches.iter().rfind(|stretch| stretch.days.first <= read_on);
        let customer = now.map_or(split.first(), |stretch| &stretch.customer);
        let answers = &customer.answers;
        let Some(payment) = customer.tariff().payment() else {
            let count =
                answers.given(&INSTALMENTS_LEFT).map(|left| left.normalize().mantissa() as usize);
            let change = match (balance, count) {
                (Some(balance), Some(count)) => each(balance, count)?,
                _ => None,
            };
            return Ok(Self { count, change, ..Self::default() });
        };
        if is_billed_monthly(customer, payment)? {
            remarks
                .note(RemarkKind::BilledMonthly, Subject::Result, |lang| say!(lang, NOTE_MONTHLY));
            return Ok(Self::default());
        }
        let mut dates = payment.due_dates(split.year.first);
        dates.retain(|due| *due >= split.billed.first);
        let left = &dates[dates.partition_point(|due| *due <= read_on)..];
        let counted = Self { count: Some(left.len()), ..Self::default() };
        let balance = match balance {
            Some(balance) if !left.is_empty() => balance,
            _ => return Ok(counted),
        };

        let share = Exact::ratio(left.len() as i32, dates.len() as i32)?;
        let unpaid = Money::round(answers.number(&PLANNED)?.times(share)?)?;
        // If too much has been paid already, it comes back with the statement, and not as a
        // negative instalment.
        let to_pay = unpaid.plus(balance)?.max(Money::ZERO);
        let count = dates.len();
        let subject = on_answers::subject(answers.question(&PLANNED));
        remarks.note(RemarkKind::PaidSoFar, subject, |lang| {
            say!(lang, NOTE_PAID_SO_FAR, count, read_on)
        });
        Ok(Self {
            change: each(to_pay.minus(unpaid)?, left.len())?,
            instalments: equal_instalments(to_pay, payment, left)?,
            ..counted
        })
    }
}

/// Divides an amount by `count`, or returns `None` if that is zero.
fn each(amount: Money, count: usize) -> Result<Option<Money>, PricingError> {
    let Ok(share) = Exact::ratio(1, count as i32) else { return Ok(None) };
    Ok(Some(amount.times(share)?))
}
