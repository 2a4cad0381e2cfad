//! The annual statement: the bill for a period, less what was paid on account.

mod causes;
mod check;
mod form;
mod join;
mod parts;
mod period;
mod questions;
mod remarks;
mod search;
mod settle;

pub use self::{
    causes::{Cause, CauseKind},
    check::StatementCheck,
    settle::Statement,
};

pub(crate) use self::form::part_questions;

use crate::{
    customer::{
        answers::Answers,
        error::{InputError, Problem},
    },
    model::{dated::Period, remark::RemarkKind, standard::Meter, tariff::Tariff, terms::Topic},
    numbers::{exact::Exact, money::Money},
    pricing::{error::PricingError, year_part::YearPart},
    sections::{
        common::{
            definition::{Definition, Listing},
            split::Split,
        },
        statement::{
            causes::Inquiry,
            join::join_unchanged,
            period::{check_covered, cover, default_year, period_and_year},
            questions::STATED_TOTAL,
            settle::settle,
        },
    },
    wording::question::Question,
};
use varmepris_words::{Date, Lang, say};

pub(super) static LISTING: Listing = Listing { questions: questions::ALL, ..Listing::PLAIN };

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Statement),
    builds_on: &[Topic::Bill],
    remarks: &[
        RemarkKind::EstimatedHeat,
        RemarkKind::MissingTemperature,
        RemarkKind::Exempt,
        RemarkKind::MonthsFromWeather,
        RemarkKind::PaidUnknown,
        RemarkKind::Doubt,
        RemarkKind::DaysWithoutPrices,
        RemarkKind::UnsharedLimit,
        RemarkKind::YearUnfinished,
        RemarkKind::WaterFromHeat,
        RemarkKind::PartOfYear,
        RemarkKind::StatementOfEstimate,
        RemarkKind::StatementOfAssumedWater,
        RemarkKind::SecondHand,
        RemarkKind::TariffNote,
        RemarkKind::NotIncluded,
        RemarkKind::UnusedAnswers,
        RemarkKind::MovedOut,
    ],
    has_own_notes_last: true,
    ask: questions::ask,
    measurement: Some(questions::heat_from_readings),
    form: Some(ask),
    ..Definition::PLAIN
};

/// A period that cannot be used is left for the statement itself to refuse.
fn days_so_far(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> (Period, Period) {
    period_and_year(&SECTION.read(tariff, answers, lang).0)
        .unwrap_or_else(|_| (default_year(tariff), default_year(tariff)))
}

fn ask(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    let (period, year) = days_so_far(tariff, answers, lang);
    let prices = tariff.during(period);
    let (mut split, _) = Split::read(&SECTION, &prices, year, answers, lang);
    // A fault in these is left for the statement too.
    prepare(&mut split).ok();
    form::questions(&split)
}

fn prepare(split: &mut Split<'_>) -> Result<(), PricingError> {
    let added = parts::add_up(split);
    for stretch in &mut split.stretches {
        cover(&mut stretch.customer, split.period, split.year)?;
    }
    added
}

/// [`Tariff::statement`] for the heating year that `day` is in, unless the answers name a period.
pub(crate) fn statement_around(
    tariff: &Tariff,
    day: Option<Date>,
    answers: &Answers<'_>,
    lang: Lang,
) -> Result<Statement, InputError> {
    let names = [&questions::PERIOD_START, &questions::PERIOD_END].map(|one| one.declaration.name);
    let day = day.filter(|_| !answers.iter().any(|(name, _)| names.contains(name)));
    let first = day.map(|day| tariff.heating_year(day).first.iso());
    let mut answers = answers.to_vec();
    answers.extend(first.as_deref().map(|first| (names[0], first)));
    tariff.statement(&answers, None, lang)
}

impl Tariff {
    /// The statement for all or part of one heating year, through every change of prices in it.
    /// Without dates among the answers, see [`Self::on`] for which year.
    ///
    /// `next` is a tariff that takes over on its first day of validity.
    pub fn statement(
        &self,
        answers: &Answers<'_>,
        next: Option<&Self>,
        lang: Lang,
    ) -> Result<Statement, InputError> {
        if let Some(next) = next {
            let both = self.chained_to(next).ok_or_else(|| change_refused(lang))?;
            return both.statement(answers, None, lang);
        }
        let (period, year) = days_so_far(self, answers, lang);
        let prices = self.during(period);
        let mut split = read(&prices, year, answers, lang)?;
        let parts = year_parts(&mut split).map_err(|error| split.error(error))?;
        // The remarks are about the answers as they were given, before each stretch has its own temperatures.
        let as_answered = split.variant();
        parts::apply_temperatures(&mut split, &parts).map_err(|error| split.error(error))?;
        let priced = split.price(&parts, true)?;
        let remarks = remarks::remarks(&SECTION, &as_answered, &split, &priced);
        let settled = remarks.and_then(|remarks| settle(&split, &parts, priced, remarks));
        let mut statement = settled.map_err(|error| split.error(error))?;
        if let Some(stated) = split.first().answers.given(&STATED_TOTAL) {
            // As it was answered, before any part has had its own temperatures.
            let split = read(&prices, year, answers, lang)?;
            let stated = Money::round(Exact::of(stated)).map_err(|error| split.error(error))?;
            let price = |answers: &Answers<'_>| total(self, answers);
            let inquiry =
                Inquiry { split: &split, answers, bill: &statement.bill, stated, price: &price };
            statement.check = Some(check::of(&inquiry).map_err(|error| split.error(error))?);
        }
        Ok(statement)
    }

    /// The questions of a [statement](Self::statement) in which `next` takes over.
    pub fn statement_questions(
        &self,
        answers: &Answers<'_>,
        next: &Self,
        lang: Lang,
    ) -> Vec<Question> {
        ask(self.chained_to(next).as_ref().unwrap_or(self), answers, lang)
    }
}

/// The days that a statement is for, which a form can say before there is a result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StatementDays {
    /// This is the first day billed.
    pub first: Date,
    /// This is the last day billed.
    pub last: Date,
    /// New prices take over on each of these days.
    pub changes: Vec<Date>,
}

impl StatementDays {
    /// Finds the days of the statement that these answers ask for.
    pub fn new(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Self {
        let (period, _) = days_so_far(tariff, answers, lang);
        let changes = tariff.during(period).iter().skip(1).map(|(days, _)| days.first).collect();
        Self { first: period.first, last: period.last, changes }
    }
}

fn change_refused(lang: Lang) -> InputError {
    Problem::not_priced(say!(lang, CHANGE_REFUSED)).into()
}

fn read<'t>(
    prices: &'t [(Period, Tariff)],
    year: Period,
    answers: &Answers<'_>,
    lang: Lang,
) -> Result<Split<'t>, InputError> {
    let (split, outcome) = Split::read(&SECTION, prices, year, answers, lang);
    outcome?;
    period_and_year(split.first())?;
    check_covered(split.first(), split.period)?;
    let includes_vat = |(_, tariff): &(Period, Tariff)| tariff.about.prices_include_vat;
    match prices.iter().all(|other| includes_vat(other) == includes_vat(&prices[0])) {
        true => Ok(split),
        false => Err(change_refused(lang)),
    }
}

/// The total of [`Tariff::statement`], without the time that its words take.
fn total(tariff: &Tariff, answers: &Answers<'_>) -> Option<Money> {
    let (period, year) = days_so_far(tariff, answers, Lang::En);
    let prices = tariff.during(period);
    let mut split = read(&prices, year, answers, Lang::En).ok()?;
    let parts = year_parts(&mut split).ok()?;
    parts::apply_temperatures(&mut split, &parts).ok()?;
    let mut priced = split.price(&parts, true).ok()?;
    join_unchanged(&split.stretches, &mut priced).ok()?;
    Some(split.totals(&priced).ok()?.0.total)
}

fn year_parts(split: &mut Split<'_>) -> Result<Vec<YearPart>, PricingError> {
    prepare(split)?;
    let heat = parts::checked_use(split, Meter::Heat)?;
    split.year_parts(&heat, &parts::checked_use(split, Meter::Water)?)
}
