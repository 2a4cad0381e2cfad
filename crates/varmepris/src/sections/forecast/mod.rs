//! Where the heating year will end, from the use so far.

mod pace;
mod questions;
mod remaining;

use crate::{
    customer::{answers::Answers, error::InputError},
    model::{
        dated::Period,
        question::{Group, Role},
        remark::{self, HasRemarks, Remark, RemarkKind, Subject},
        standard::HEAT_MWH,
        tariff::Tariff,
        terms::Topic,
    },
    numbers::{exact::Exact, money::Money},
    pricing::{error::PricingError, schedule::PricedSchedule},
    sections::{
        common::{
            definition::{Definition, Listing},
            grounds::Grounds,
            payments::Instalment,
            split::{Split, all_questions},
        },
        forecast::{
            pace::Pace,
            questions::{PLANNED, READ_ON},
            remaining::Remaining,
        },
    },
    wording::question::Question,
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Date, Lang, list, say};

/// A heating year's expected bill, set against the instalments. Amounts include VAT.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Forecast {
    /// The heating year's first day.
    pub period_start: Date,
    /// Its last.
    pub period_end: Date,
    /// The whole year's expected use.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub heat_mwh: Decimal,
    /// How `heat_mwh` comes about.
    pub calculation: String,
    /// The year's bill at that use.
    pub total: Money,
    /// The year's instalments as they stand, if given.
    pub planned: Option<Money>,
    /// The total less `planned`: positive when the customer will owe.
    pub balance: Option<Money>,
    /// After a mild rest of the year, and after a cold one. `None`, with a warning, when the use
    /// so far is too little to go by. The figures above are then no more than a guess.
    pub range: Option<[ForecastOutcome; 2]>,
    /// How many instalments are due after the reading, if that is known.
    pub instalments_left: Option<usize>,
    /// What to add to each of those for the year to come out even. Negative to pay less.
    pub change_per_instalment: Option<Money>,
    /// Those instalments with the change, where the tariff has their dates.
    pub instalments: Vec<Instalment>,
    /// Everything that the customer should be told, warnings first.
    pub notes: Vec<String>,
    /// Those of the notes that belong beside the result.
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub(crate) remarks: Vec<Remark>,
}

impl HasRemarks for Forecast {
    fn remarks(&self) -> &[Remark] {
        &self.remarks
    }
}

/// How a [`Forecast`]'s year ends at one use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ForecastOutcome {
    /// The year's use.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub heat_mwh: Decimal,
    /// Its bill.
    pub total: Money,
    /// That less the planned instalments.
    pub balance: Option<Money>,
}

pub(super) static LISTING: Listing = Listing { questions: questions::ALL, ..Listing::PLAIN };

pub(super) static SECTION: Definition = Definition {
    builds_on: &[Topic::Bill],
    remarks: &[
        RemarkKind::TooEarlyToTell,
        RemarkKind::ForecastRange,
        RemarkKind::Doubt,
        RemarkKind::WaterFromHeat,
        RemarkKind::DaysWithoutPrices,
        RemarkKind::UnsharedLimit,
        RemarkKind::PriceChange,
        RemarkKind::MissingTemperature,
        RemarkKind::NotIncluded,
        RemarkKind::MonthsFromWeather,
        RemarkKind::SecondHand,
        RemarkKind::TariffNote,
        RemarkKind::UnusedAnswers,
        RemarkKind::BilledMonthly,
        RemarkKind::PaidSoFar,
        RemarkKind::ReplacedAnswers,
    ],
    ask: questions::ask,
    measurement: Some(questions::expected_heat),
    form: Some(form),
    ..Definition::PLAIN
};

/// A whole year's heat, its months or an estimate of it would be at odds with the forecast's own.
fn is_replaced(tariff: &Tariff, name: &str) -> bool {
    matches!(tariff.role(name), Some(Role::Heat | Role::MonthlyUse))
}

/// The answers that count, and the heating year that they are about.
fn answers_and_year<'a>(
    tariff: &Tariff,
    answers: &Answers<'a>,
    lang: Lang,
) -> (Vec<(&'a str, &'a str)>, Period) {
    let mut kept = answers.to_vec();
    kept.retain(|(name, _)| !is_replaced(tariff, name));
    let read_on = SECTION.read(tariff, &kept, lang).0.answers.given(&READ_ON);
    (kept, tariff.heating_year(read_on.or(tariff.today).unwrap_or(tariff.day())))
}

fn form(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    let (mut answers, year) = answers_and_year(tariff, answers, lang);
    // The use is asked for in the unit that was named, even while its figure is unreadable.
    for (name, value) in &mut answers {
        if tariff.role(name) == Some(Role::HeatSoFar) && !tariff.accepts(name, value) {
            *value = "0";
        }
    }
    let prices = tariff.during(year);
    let mut all =
        all_questions(&Split::read(&SECTION, &prices, year, &answers, lang).0.surveys(&|_| {}));
    all.retain(|question| !is_replaced(tariff, &question.name));
    for question in &mut all {
        if question.group == Group::Months {
            question.group = Group::Assumption;
        } else if question.meaning.role == Role::HeatSoFar {
            question.help = say!(lang, H_USED_SINCE, year.first);
        }
    }
    all
}

impl Tariff {
    /// The heating year that `read_on` is in, from `used_mwh` (or `used_kwh`, `used_gj`) since its
    /// first day. With `planned_on_account`, also what will be owed.
    pub fn forecast(&self, given: &Answers<'_>, lang: Lang) -> Result<Forecast, InputError> {
        let (answers, year) = answers_and_year(self, given, lang);
        let prices = self.during(year);
        let (split, outcome) = Split::read(&SECTION, &prices, year, &answers, lang);
        outcome?;
        let names = given.iter().map(|(name, _)| *name);
        let replaced: Vec<&str> = names.filter(|name| is_replaced(self, name)).collect();
        look_ahead(&split, &replaced)
    }
}

/// `replaced` are the names of the answers that were set aside.
fn look_ahead(split: &Split<'_>, replaced: &[&str]) -> Result<Forecast, InputError> {
    let year = split.year;
    let pace = Pace::of(split.first(), year).map_err(|error| split.error(error))?;
    let (expected, priced) = outcome(split)?;
    let surveys = split.surveys(&|_| {});
    let grounds = Grounds { is_by_months: true, ..split.grounds(&surveys, &priced) };
    let mut remarks = SECTION.common_remarks(&grounds).map_err(|error| split.error(error))?;
    let mut range = None;
    let mut remaining = Remaining::default();
    match pace.range {
        Err(why_not) => {
            remarks.warn(RemarkKind::TooEarlyToTell, Subject::Result, move |lang| {
                why_not.message().fill(lang, &[])
            });
        }
        Ok([low, high]) => {
            let after = Remaining::after(split, expected.balance, &mut remarks);
            remaining = after.map_err(|error| split.error(error))?;
            let mut other_year = split.variant();
            range = Some([outcome_at(&mut other_year, low)?, outcome_at(&mut other_year, high)?]);
            remarks.note(RemarkKind::ForecastRange, Subject::Result, |lang| {
                say!(lang, NOTE_FORECAST_RANGE)
            });
        }
    }
    if !replaced.is_empty() {
        let names = replaced.iter().map(|name| (*name).to_owned()).collect();
        remarks.note(RemarkKind::ReplacedAnswers, Subject::Answers(names), |lang| {
            say!(lang, NOTE_UNUSED, list(lang, replaced.iter(), ", "))
        });
    }
    let remarks = SECTION.word(remarks, split.first().lang());
    Ok(Forecast {
        period_start: year.first,
        period_end: year.last,
        heat_mwh: expected.heat_mwh,
        calculation: pace.calculation,
        total: expected.total,
        planned: expected.balance.and_then(|balance| expected.total.checked_sub(balance)),
        balance: expected.balance,
        range,
        instalments_left: remaining.count,
        change_per_instalment: remaining.change,
        instalments: remaining.instalments,
        notes: remark::notes(&remarks),
        warnings: remark::warnings(&remarks),
        remarks,
    })
}

/// The year as a statement would price it.
fn outcome<'t>(
    split: &Split<'t>,
) -> Result<(ForecastOutcome, Vec<PricedSchedule<'t>>), InputError> {
    let parts = split.year_parts(&Vec::new(), &Vec::new()).map_err(|error| split.error(error))?;
    let priced = split.price(&parts, true)?;
    let sum = || {
        let (customer, total) = (split.first(), split.totals(&priced)?.0.total);
        let planned = customer.answers.given(&PLANNED).map(Exact::of);
        let balance = planned.map(|planned| total.minus(Money::round(planned)?)).transpose()?;
        let heat_mwh = customer.yearly(HEAT_MWH)?.decimal();
        Ok::<_, PricingError>(ForecastOutcome { heat_mwh, total, balance })
    };
    Ok((sum().map_err(|error| split.error(error))?, priced))
}

/// Leaves the split at that heat.
fn outcome_at(split: &mut Split<'_>, mwh: Exact) -> Result<ForecastOutcome, InputError> {
    for place in 0..split.stretches.len() {
        let changed = split.stretches[place].customer.with_heat(mwh);
        split.stretches[place].customer = changed.map_err(|error| split.error(error))?;
    }
    Ok(outcome(split)?.0)
}
