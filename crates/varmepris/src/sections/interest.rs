//! Interest on a late payment.

use crate::{
    customer::{answers::Answers, error::InputError, needs::Need},
    model::{
        built_in::{BuiltIn, date, number},
        tariff::Tariff,
        terms::Topic,
    },
    numbers::{exact::Exact, money::Money},
    pricing::survey::Survey,
    sections::common::definition::{Definition, not_offered},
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
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub rate_percent: Decimal,
    /// How late the payment was.
    pub days: u32,
    /// The multiplication, written out.
    pub calculation: String,
    /// What the customer should be told.
    pub notes: Vec<String>,
}

static OVERDUE: BuiltIn<Decimal> = number("overdue_amount", &m::Q_OVERDUE, "¤", 2_000_000_000);
static DUE_DATE: BuiltIn<Date> = date("due_date", &m::Q_DUE_DATE);
static PAID_DATE: BuiltIn<Date> = date("paid_date", &m::Q_PAID_DATE);
static LENDING_RATE: BuiltIn<Decimal> = number("lending_rate_percent", &m::Q_LENDING_RATE, "%", 50)
    .at_least(-5)
    .help(&m::H_LENDING_RATE);

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Interest),
    questions: &[
        &OVERDUE.declaration,
        &DUE_DATE.declaration,
        &PAID_DATE.declaration,
        &LENDING_RATE.declaration,
    ],
    is_offered: |tariff| tariff.interest.is_some(),
    ask,
    ..Definition::PLAIN
};

fn ask(survey: &mut Survey<'_>) {
    let rule = survey.customer().tariff().interest.as_ref();
    survey.needs.ask(&OVERDUE, Need::Required);
    survey.needs.ask(&DUE_DATE, Need::Required);
    survey.needs.ask(&PAID_DATE, Need::Required);
    if rule.is_some_and(|rule| rule.plus_lending_rate) {
        survey.needs.ask(&LENDING_RATE, Need::Required);
    }
}

impl Tariff {
    /// Interest on `overdue_amount` from `due_date` to `paid_date`.
    pub fn interest(&self, answers: &Answers<'_>, lang: Lang) -> Result<Interest, InputError> {
        let rule =
            self.interest.as_ref().ok_or_else(|| not_offered(self, &m::NO_INTEREST, lang))?;
        SECTION.run(self, answers, lang, |customer| {
            let amount = Money::round(customer.answers.number(&OVERDUE)?)?;
            let (due, paid) = (customer.answers.get(&DUE_DATE)?, customer.answers.get(&PAID_DATE)?);
            if paid < due {
                return Err(customer
                    .answers
                    .invalid(&PAID_DATE, &say!(lang, ANSWER_PAID_EARLY, due))
                    .into());
            }
            let mut notes = SECTION.remarks(customer)?.all();
            let mut rate = Exact::of(rule.percent);
            if rule.plus_lending_rate {
                let lending = customer.answers.number(&LENDING_RATE)?;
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
