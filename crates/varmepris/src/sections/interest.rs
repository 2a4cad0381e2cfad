//! Works out the interest on a late payment.

use crate::{
    customer::{Customer, answers::Answers, error::InputError, needs::Need},
    model::{
        built_in::{BuiltIn, date, number},
        remark::{self, HasRemarks, Remark, RemarkKind, Subject},
        tariff::Tariff,
        terms::{InterestRule, Topic},
        unit::Unit,
    },
    numbers::{exact::Exact, money::Money},
    pricing::{error::PricingError, survey::Survey},
    sections::common::{
        definition::{Definition, Listing, not_offered},
        grounds::Grounds,
        on_answers,
        remarks::Remarks,
    },
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Date, DateArithmetic, Lang, join, list, messages as m, say};

/// The interest on a late payment. It is simple interest, and carries no VAT.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Interest {
    /// The interest, without the overdue amount itself.
    pub total: Money,
    /// The yearly rate in per cent. If the rate changes during the delay, this is the first one.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub rate_percent: Decimal,
    /// How many days late the payment was.
    pub days: u32,
    /// The multiplication, written out.
    pub calculation: String,
    /// Everything that the customer should be told, with the warnings first.
    pub notes: Vec<String>,
    /// Those of the notes that belong beside the result.
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub(crate) remarks: Vec<Remark>,
}

impl HasRemarks for Interest {
    fn remarks(&self) -> &[Remark] {
        &self.remarks
    }
}

static OVERDUE: BuiltIn<Decimal> =
    number("overdue_amount", &m::Q_OVERDUE, Unit::MONEY, 2_000_000_000);
static DUE_DATE: BuiltIn<Date> = date("due_date", &m::Q_DUE_DATE);
static PAID_DATE: BuiltIn<Date> = date("paid_date", &m::Q_PAID_DATE);
static LENDING_RATE: BuiltIn<Decimal> =
    number("lending_rate_percent", &m::Q_LENDING_RATE, Unit::PERCENT, 50)
        .at_least(-5)
        .usually(-2, 12)
        .help(&m::H_LENDING_RATE);

pub(super) static LISTING: Listing = Listing {
    questions: &[
        &OVERDUE.declaration,
        &DUE_DATE.declaration,
        &PAID_DATE.declaration,
        &LENDING_RATE.declaration,
    ],
    is_offered: |tariff| tariff.file.interest.is_some(),
};

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Interest),
    remarks: &[
        RemarkKind::LendingRate,
        RemarkKind::Doubt,
        RemarkKind::WaterFromHeat,
        RemarkKind::SecondHand,
        RemarkKind::TariffNote,
        RemarkKind::UnusedAnswers,
        RemarkKind::MissingLendingRate,
    ],
    ask,
    ..Definition::PLAIN
};

fn ask(survey: &mut Survey<'_>) {
    let rule = survey.customer().tariff().file.interest.as_ref();
    survey.needs.ask(&OVERDUE, Need::Required);
    survey.needs.ask(&DUE_DATE, Need::Required);
    survey.needs.ask(&PAID_DATE, Need::Required);
    let Some(rule) = rule.filter(|rule| rule.plus_lending_rate) else { return };
    survey.needs.ask(&LENDING_RATE, Need::Required);
    let answers = &survey.customer().answers;
    let (Some(due), Some(paid)) = (answers.given(&DUE_DATE), answers.given(&PAID_DATE)) else {
        return;
    };
    for (day, id) in rate_days(due, paid).into_iter().zip(&rule.later_rates) {
        survey.needs.ask(*id, Need::Optional);
        survey.needs.labels.push((id.untyped(), say!(answers.lang, Q_LENDING_RATE_ON, day)));
    }
}

impl Tariff {
    /// Works out the interest on `overdue_amount` from `due_date` to `paid_date`.
    ///
    /// # Errors
    ///
    /// It fails if the tariff has no `[interest]`, if an answer is missing or invalid, or if the
    /// payment was made before it was due.
    pub fn interest(&self, answers: &Answers<'_>, lang: Lang) -> Result<Interest, InputError> {
        let rule =
            self.file.interest.as_ref().ok_or_else(|| not_offered(self, &m::NO_INTEREST, lang))?;
        SECTION.run(self, answers, lang, |customer| {
            let amount = Money::round(customer.answers.number(&OVERDUE)?)?;
            let due = customer.answers.get(&DUE_DATE)?;
            let paid = customer.answers.get(&PAID_DATE)?;
            if paid < due {
                let message = say!(lang, ANSWER_PAID_EARLY, due);
                return Err(customer.answers.invalid(&PAID_DATE, &message).into());
            }
            let surveys = [SECTION.survey(customer)];
            let mut remarks = SECTION.common_remarks(&Grounds::of(&surveys))?;
            let rates = rates(customer, rule, due, paid, &mut remarks)?;
            let Accrued { percent, calculation } = accrue(rule, due, &rates, lang)?;
            let currency = self.about.currency_symbol();
            let remarks = SECTION.ordered(remarks);
            Ok(Interest {
                total: amount.times(percent.times(Exact::PERCENT)?)?,
                rate_percent: rates[0].percent.decimal().normalize(),
                days: (paid.day_number() - due.day_number()).unsigned_abs(),
                calculation: join!(lang, amount, " ", currency, " × ", calculation),
                notes: remark::notes(&remarks),
                warnings: remark::warnings(&remarks),
                remarks,
            })
        })
    }
}

/// A yearly rate of interest, and the last day on which it runs.
struct Rate {
    percent: Exact,
    until: Date,
}

/// The interest for a whole delay, in per cent of the overdue amount.
struct Accrued {
    percent: Exact,
    calculation: String,
}

/// Adds up each rate for the time that it runs, in days or in months begun.
fn accrue(
    rule: &InterestRule,
    due: Date,
    rates: &[Rate],
    lang: Lang,
) -> Result<Accrued, PricingError> {
    let elapsed = |day: Date| {
        if rule.per_month_begun {
            months_begun(due, day)
        } else {
            day.day_number() - due.day_number()
        }
    };
    let in_a_year = if rule.per_month_begun { 12 } else { 365 };
    let counted = if rule.per_month_begun { &m::MONTHS_BEGUN } else { &m::DAYS_OF };
    let mut percent = Exact::ZERO;
    let mut terms = Vec::new();
    let mut before = 0;
    for rate in rates {
        let time = elapsed(rate.until) - before;
        percent = percent.plus(rate.percent.times(Exact::ratio(time, in_a_year)?)?)?;
        let time_in_words = counted.fill(lang, &[&(time as usize), &(in_a_year as usize)]);
        terms.push(join!(lang, rate.percent, " % × ", time_in_words));
        before += time;
    }
    let sum = list(lang, terms, " + ");
    let calculation = if rates.len() > 1 { join!(lang, "(", sum, ")") } else { sum };
    Ok(Accrued { percent, calculation })
}

/// Returns each 1 January and 1 July on which a new lending rate takes over. Interest runs from the
/// day after `due`.
fn rate_days(due: Date, paid: Date) -> Vec<Date> {
    let halves =
        (due.year()..=paid.year()).flat_map(|year| [1, 7].map(|month| Date::new(year, month, 1)));
    halves.flatten().filter(|day| due < day.day_before() && *day <= paid).collect()
}

/// Returns the rates that run during the delay, in order. There is at least one.
fn rates(
    customer: &Customer<'_>,
    rule: &InterestRule,
    due: Date,
    paid: Date,
    remarks: &mut Remarks,
) -> Result<Vec<Rate>, PricingError> {
    let answers = &customer.answers;
    let points = Exact::of(rule.percent);
    if !rule.plus_lending_rate {
        return Ok(vec![Rate { percent: points, until: paid }]);
    }
    let with_points = |lending: Exact| lending.plus(points).map(|rate| rate.max(Exact::ZERO));
    let mut lending = answers.number(&LENDING_RATE)?;
    let mut rates = Vec::new();
    let mut used = vec![lending];
    let mut lacking = None;
    for (index, day) in rate_days(due, paid).into_iter().enumerate() {
        let given = rule.later_rates.get(index).and_then(|id| answers.given(*id));
        match given.map(Exact::of) {
            Some(next) if next != lending => {
                rates.push(Rate { percent: with_points(lending)?, until: day.day_before() });
                used.push(next);
                lending = next;
            }
            Some(_) => {}
            None => lacking = lacking.or(Some(day)),
        }
    }
    rates.push(Rate { percent: with_points(lending)?, until: paid });
    let subject = on_answers::subject(answers.question(&LENDING_RATE));
    remarks.note(RemarkKind::LendingRate, subject, |lang| {
        say!(lang, NOTE_LENDING_RATE, list(lang, &used, " % → "), points)
    });
    if let Some(day) = lacking {
        remarks.warn(RemarkKind::MissingLendingRate, Subject::Days(day, paid), |lang| {
            say!(lang, NOTE_RATE_MOVES, day)
        });
    }
    Ok(rates)
}

/// Returns the number of months begun by `paid`. They are counted from the due date, and are not
/// calendar months.
fn months_begun(due: Date, paid: Date) -> i32 {
    let months = (paid.year() - due.year()) * 12 + i32::from(paid.month()) - i32::from(due.month());
    months + i32::from(due.plus_months(months) < paid)
}
