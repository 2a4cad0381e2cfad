//! Interest on a late payment.

use crate::{
    Answers, Section, Tariff,
    error::InputError,
    exact::Exact,
    money::Money,
    standard::{DUE_DATE, LENDING_RATE, OVERDUE, PAID_DATE},
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Date, Lang, join, messages as m, say};

/// Simple interest, which carries no VAT.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Interest {
    /// The interest alone.
    pub total: Money,
    /// For a year.
    #[serde(serialize_with = "crate::money::as_text")]
    pub rate_percent: Decimal,
    /// How late the payment was.
    pub days: u32,
    /// The multiplication, written out.
    pub calculation: String,
    /// What the customer should be told.
    pub notes: Vec<String>,
}

impl Tariff {
    /// Interest on `overdue_amount` from `due_date` to `paid_date`.
    pub fn interest(&self, answers: &Answers<'_>, lang: Lang) -> Result<Interest, InputError> {
        let rule = self.interest.as_ref().ok_or_else(|| self.lacking(&m::NO_INTEREST, lang))?;
        self.run(Section::Interest, answers, lang, |facts| {
            let amount = Money::round(facts.value(OVERDUE)?)?;
            let (due, paid) = (facts.date(DUE_DATE)?, facts.date(PAID_DATE)?);
            if paid < due {
                return Err(facts.invalid(PAID_DATE, &say!(lang, ANSWER_PAID_EARLY, due)).into());
            }
            let mut notes = facts.remarks(Section::Interest)?.all();
            let mut rate = Exact::of(rule.percent);
            if rule.plus_lending_rate {
                let lending = facts.value(LENDING_RATE)?;
                notes.insert(0, say!(lang, NOTE_LENDING_RATE, lending, rate));
                rate = rate.plus(lending)?.max(Exact::ZERO);
            }
            let days = paid.day_number() - due.day_number();
            let (part, time) = if rule.per_month_begun {
                let months = months_begun(due, paid);
                (Exact::ratio(months, 12)?, say!(lang, MONTHS_BEGUN, months as usize))
            } else {
                (Exact::ratio(days, 365)?, say!(lang, DAYS_OF, days as usize, 365_usize))
            };
            let currency = self.about.currency_symbol();
            Ok(Interest {
                total: amount.times(rate.times(Exact::PERCENT)?.times(part)?)?,
                rate_percent: rate.decimal().normalize(),
                days: days.unsigned_abs(),
                calculation: join!(lang, amount, " ", currency, " × ", rate, " % × ", time),
                notes,
            })
        })
    }
}

/// Months counted from the due date, not calendar months.
fn months_begun(due: Date, paid: Date) -> i32 {
    let months = (paid.year() - due.year()) * 12 + i32::from(paid.month()) - i32::from(due.month());
    months + i32::from(due.plus_months(months) < paid)
}
