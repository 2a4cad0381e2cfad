//! Forecasts the heating year's bill from the use so far.

mod pace;
mod questions;
mod remaining;

use crate::{
    customer::{answers::Answers, error::InputError},
    model::{
        dated::Days,
        question::{Group, Role},
        remark::{self, HasRemarks, Remark, RemarkKind, Subject},
        standard::HEAT_MWH,
        tariff::Tariff,
        terms::Topic,
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        schedule::{Incentives, PricedSchedule},
    },
    sections::{
        common::{
            definition::{Definition, Listing},
            grounds::Grounds,
            payments::Instalment,
            split::{Split, all_questions},
            use_by_stretch::stretch_shares,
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
    /// The heating year's last day.
    pub period_end: Date,
    /// The whole year's expected use, in MWh.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub heat_mwh: Decimal,
    /// How `heat_mwh` was worked out from the use so far.
    pub calculation: String,
    /// The year's bill at that use.
    pub total: Money,
    /// The sum of the year's instalments as they are planned, if it was given.
    pub planned: Option<Money>,
    /// The total less `planned`. It is positive when the customer will owe.
    pub balance: Option<Money>,
    /// The outcome if the rest of the year is mild, and if it is cold.
    ///
    /// It is `None` when the use so far is too little to go by. The other figures are then no more
    /// than a guess, and a warning says so.
    pub range: Option<[ForecastOutcome; 2]>,
    /// How many instalments are due after the reading, if that is known.
    pub instalments_left: Option<usize>,
    /// What to add to each of those instalments for the year to come out even. It is negative if
    /// the customer can pay less.
    pub change_per_instalment: Option<Money>,
    /// Those instalments with the change made, if the tariff has their dates.
    pub instalments: Vec<Instalment>,
    /// Everything that the customer should be told, with the warnings first.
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
    /// The year's use, in MWh.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub heat_mwh: Decimal,
    /// The year's bill at that use.
    pub total: Money,
    /// The total less the planned instalments, if they were given.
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

/// Returns whether an answer is set aside. The year's heat and its months are, since they would be
/// at odds with the heat that is forecast.
fn is_replaced(tariff: &Tariff, name: &str) -> bool {
    matches!(tariff.role(name), Some(Role::Heat | Role::MonthlyUse))
}

/// Returns the answers that are not set aside, and the heating year that they are about.
fn answers_and_year<'a>(
    tariff: &Tariff,
    answers: &Answers<'a>,
    lang: Lang,
) -> (Vec<(&'a str, &'a str)>, Days) {
    let mut kept = answers.to_vec();
    kept.retain(|(name, _)| !is_replaced(tariff, name));
    let (customer, _) = SECTION.read(tariff, &kept, lang);
    let day = customer.answers.given(&READ_ON).or(tariff.today).unwrap_or(tariff.day());
    (kept, tariff.heating_year(day))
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
    let (split, _) = Split::read(&SECTION, &prices, year, &answers, lang);
    let mut all = all_questions(&split.surveys(&|_| {}));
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
    /// Forecasts the bill for the heating year that `read_on` is in.
    ///
    /// The use since the year's first day is given as `used_mwh`, `used_kwh` or `used_gj`, and is
    /// scaled up by a normal year's weather. With `planned_on_account`, the forecast also says what
    /// will be owed. Answers about a whole year's heat are set aside.
    ///
    /// # Errors
    ///
    /// It fails if an answer is missing or invalid. A reading too early in the year is no error,
    /// but gives a warning and no [range](Forecast::range).
    ///
    /// # Example
    ///
    /// ```
    /// use varmepris::{Lang, Tariff};
    ///
    /// # let text = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/example.toml"));
    /// let tariff = Tariff::parse(text)?;
    /// let answers = [("used_mwh", "6"), ("read_on", "2027-06-30"), ("steady_use_percent", "100")];
    /// let forecast = tariff.forecast(&answers, Lang::En)?;
    ///
    /// // With the same use in every month, 6 MWh in six months is 12 MWh in the year.
    /// // (12 MWh × 500 + 1000) × 1.25 = 8750
    /// assert_eq!(forecast.total.to_string(), "8750.00");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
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

/// Works out the forecast. `replaced` has the names of the answers that were set aside.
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

/// Prices the year as a statement would.
fn outcome<'t>(
    split: &Split<'t>,
) -> Result<(ForecastOutcome, Vec<PricedSchedule<'t>>), InputError> {
    let shares =
        stretch_shares(split, &Vec::new(), &Vec::new()).map_err(|error| split.error(error))?;
    let priced = split.price(&shares, Incentives::Included)?;
    let outcome = sum_up(split, &priced).map_err(|error| split.error(error))?;
    Ok((outcome, priced))
}

fn sum_up(
    split: &Split<'_>,
    priced: &[PricedSchedule<'_>],
) -> Result<ForecastOutcome, PricingError> {
    let customer = split.first();
    let total = split.total(priced)?;
    let balance = match customer.answers.given(&PLANNED) {
        Some(planned) => Some(total.minus(Money::round(Exact::of(planned))?)?),
        None => None,
    };
    Ok(ForecastOutcome { heat_mwh: customer.yearly(HEAT_MWH)?.decimal(), total, balance })
}

/// Changes the split's customers to another use of heat, and returns the outcome with it.
fn outcome_at(split: &mut Split<'_>, mwh: Exact) -> Result<ForecastOutcome, InputError> {
    for index in 0..split.stretches.len() {
        let changed = split.stretches[index].customer.with_heat(mwh);
        split.stretches[index].customer = changed.map_err(|error| split.error(error))?;
    }
    let (outcome, _) = outcome(split)?;
    Ok(outcome)
}
