//! Forecasts the heating year's bill from the use so far.

mod outlook;
mod pace;
mod questions;
mod remaining;

pub use self::outlook::Outlook;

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
            heating_year::{self, PERIOD_START},
            on_answers::subject,
            payments::Instalment,
            split::{Split, all_questions},
            use_by_stretch::stretch_shares,
        },
        forecast::{
            outlook::{WithAnswer, doubt_the_days},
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
    /// The heating year's first day, or the day of moving in.
    pub period_start: Date,
    /// The heating year's last day.
    pub period_end: Date,
    /// The expected use from `period_start` to `period_end`, in MWh.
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
    /// What can be said of the instalments. It is `None` without `planned` or without a `range`.
    ///
    /// A change of the instalments is only to be advised if the customer owes or gets money back.
    pub outlook: Option<Outlook>,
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
        RemarkKind::Doubt,
        RemarkKind::ReadInFuture,
        RemarkKind::TooEarlyToTell,
        RemarkKind::MayHaveMovedIn,
        RemarkKind::HeatingYearAssumed,
        RemarkKind::ForecastRange,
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

/// The answers that are not set aside, and the days that they are about.
struct Scope<'a> {
    answers: Vec<(&'a str, &'a str)>,
    year: Days,
    billed: Days,
}

impl<'a> Scope<'a> {
    fn of(tariff: &Tariff, given: &Answers<'a>, lang: Lang) -> Self {
        let mut answers = given.to_vec();
        answers.retain(|(name, _)| !is_replaced(tariff, name));
        let (customer, _) = SECTION.read(tariff, &answers, lang);
        let year = questions::year(&customer.answers);
        Self { year, billed: questions::billed_days(&customer.answers), answers }
    }
}

fn form(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    let tariff = &*heating_year::as_answered(tariff, answers);
    let Scope { mut answers, year, billed } = Scope::of(tariff, answers, lang);
    // The use is asked for in the unit that was named, even while its figure is unreadable.
    for (name, value) in &mut answers {
        if tariff.role(name) == Some(Role::HeatSoFar) && !tariff.accepts(name, value) {
            *value = "0";
        }
    }
    let prices = tariff.during(billed);
    let (mut split, _) = Split::read(&SECTION, &prices, year, &answers, lang);
    // A form must show its questions even for wrong answers, so any error is left to the forecast.
    split.cover_billed_days().ok();
    let mut all = all_questions(&split.surveys(&|_| {}));
    all.retain(|question| !is_replaced(tariff, &question.name));
    for question in &mut all {
        if question.group == Group::Months {
            question.group = Group::Assumption;
        } else if question.meaning.role == Role::HeatSoFar {
            question.help = say!(lang, H_USED_SINCE, billed.first);
        } else if question.name == split.first().answers.question(&PERIOD_START).name {
            question.help = say!(lang, H_MOVED_IN);
        }
    }
    all
}

impl Tariff {
    /// Forecasts the bill for the heating year that `read_on` is in.
    ///
    /// The use since the year's first day is given as `used_mwh`, `used_kwh` or `used_gj`, and is
    /// scaled up by a normal year's weather. With `planned_on_account`, the forecast also says what
    /// will be owed. Answers about a whole year's heat are set aside. For someone who moved in
    /// during the year, `period_start` is that day, and the forecast is for the rest of the year.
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
        let with_answer = |more: &Answers<'_>| {
            let other = forecast(self, &[given, more].concat(), &|_| None, lang).ok()?;
            other.range?;
            Some((other.total, other.balance?))
        };
        forecast(self, given, &with_answer, lang)
    }
}

fn forecast(
    tariff: &Tariff,
    given: &Answers<'_>,
    with_answer: WithAnswer<'_>,
    lang: Lang,
) -> Result<Forecast, InputError> {
    let tariff = &*heating_year::as_answered(tariff, given);
    let Scope { answers, year, billed } = Scope::of(tariff, given, lang);
    let prices = tariff.during(billed);
    let (mut split, outcome) = Split::read(&SECTION, &prices, year, &answers, lang);
    outcome?;
    split.cover_billed_days().map_err(|error| split.error(error))?;
    let names = given.iter().map(|(name, _)| *name);
    let replaced: Vec<&str> = names.filter(|name| is_replaced(tariff, name)).collect();
    look_ahead(&split, &replaced, with_answer)
}

/// Works out the forecast. `replaced` has the names of the answers that were set aside.
fn look_ahead(
    split: &Split<'_>,
    replaced: &[&str],
    with_answer: WithAnswer<'_>,
) -> Result<Forecast, InputError> {
    let billed = split.billed;
    let pace = Pace::of(split.first(), billed).map_err(|error| split.error(error))?;
    let (expected, priced) = outcome(split)?;
    let surveys = split.surveys(&|_| {});
    let grounds = Grounds { is_by_months: true, ..split.grounds(&surveys, &priced) };
    let mut remarks = SECTION.common_remarks(&grounds).map_err(|error| split.error(error))?;
    let mut range = None;
    let mut remaining = Remaining::default();
    match pace.range {
        Err(why_not) => {
            remarks.warn(RemarkKind::TooEarlyToTell, Subject::Result, |lang| {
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
    let mut outlook = range.and_then(|[mild, cold]| {
        Some(Outlook::of(expected.total, expected.balance?, [mild.balance?, cold.balance?]))
    });
    let is_lopsided = matches!(outlook, Some(Outlook::Owes | Outlook::GetsBack));
    let in_doubt = if is_lopsided { expected.balance } else { None };
    if doubt_the_days(split, in_doubt, with_answer, &mut remarks) {
        outlook = Some(Outlook::Depends);
    }
    let answers = &split.first().answers;
    if let Some((read_on, today)) = answers.given(&READ_ON).zip(answers.tariff.today)
        && read_on > today
    {
        remarks.warn(RemarkKind::ReadInFuture, subject(answers.question(&READ_ON)), |lang| {
            say!(lang, NOTE_READ_IN_FUTURE, read_on)
        });
    }
    if !replaced.is_empty() {
        let names = replaced.iter().map(|name| (*name).to_owned()).collect();
        remarks.note(RemarkKind::ReplacedAnswers, Subject::Answers(names), |lang| {
            say!(lang, NOTE_UNUSED, list(lang, replaced.iter(), ", "))
        });
    }
    let remarks = SECTION.ordered(remarks);
    Ok(Forecast {
        period_start: billed.first,
        period_end: billed.last,
        heat_mwh: expected.heat_mwh,
        calculation: pace.calculation,
        total: expected.total,
        planned: expected.balance.and_then(|balance| expected.total.checked_sub(balance)),
        balance: expected.balance,
        range,
        outlook,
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
    Ok(ForecastOutcome { heat_mwh: customer.for_billed_days(HEAT_MWH)?.decimal(), total, balance })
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
