//! Works out the annual statement, which is the bill for the billed days less what was paid on
//! account.

mod causes;
mod check;
mod copied;
mod days;
mod form;
mod join;
mod questions;
mod remarks;
mod search;
mod settle;
mod stretches;
mod unpriced;

pub use self::{
    causes::inquiry::{Cause, CauseKind},
    check::StatementCheck,
    copied::{CopiedLine, CopiedLines},
    settle::Statement,
};

pub(crate) use self::form::stretch_questions;

use crate::{
    customer::{
        answers::Answers,
        error::{InputError, Problem},
    },
    model::{
        dated::Days,
        question::Role,
        remark::RemarkKind,
        standard::Meter,
        tariff::{StretchPrices, Tariff},
        terms::Topic,
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        schedule::{Incentives, PricedSchedule},
        stretch_shares::StretchShares,
    },
    sections::{
        common::{
            definition::{Definition, Listing, not_offered},
            heating_year::{self, PERIOD_START},
            split::Split,
            use_by_stretch,
        },
        statement::{
            causes::inquiry::Inquiry,
            copied::{beside, extra, figures::Figures, ours::our_lines},
            days::{DaysInYear, check_covered, default_year},
            join::join_unchanged,
            questions::{LINES_WITHOUT_VAT, STATED_TOTAL},
            search::Allowance,
            settle::settle,
            unpriced::own_statement,
        },
    },
    wording::question::Question,
};
use varmepris_words::{Date, DateArithmetic, Lang, messages as m, say};

/// A statement with more lines than this gets no question for each of them.
const MOST_LINES_COPIED: usize = 300;

pub(super) static LISTING: Listing = Listing { questions: questions::ALL, is_offered };

/// An estimate can be some per cent off, so it would find fault with a statement that is right.
fn is_offered(tariff: &Tariff) -> bool {
    !tariff.files().iter().any(|file| file.about.estimate)
}

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Statement),
    builds_on: &[Topic::Bill],
    remarks: &[
        RemarkKind::EstimatedHeat,
        RemarkKind::MissingTemperature,
        RemarkKind::Exempt,
        RemarkKind::MonthsFromWeather,
        RemarkKind::PaidUnknown,
        RemarkKind::DaysWithoutPrices,
        RemarkKind::Doubt,
        RemarkKind::UnsharedLimit,
        RemarkKind::YearUnfinished,
        RemarkKind::HeatingYearAssumed,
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

/// Returns the days that the answers ask for. If their dates are unusable, it returns the default
/// year, and leaves it to the statement itself to refuse them.
fn days_so_far(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> DaysInYear {
    let (customer, _) = SECTION.read(tariff, answers, lang);
    DaysInYear::of(&customer).unwrap_or_else(|_| {
        let year = default_year(tariff);
        DaysInYear { billed: year, year }
    })
}

fn ask(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    if !is_offered(tariff) {
        return Vec::new();
    }
    let tariff = &*heating_year::as_answered(tariff, answers);
    let DaysInYear { billed, year } = days_so_far(tariff, answers, lang);
    let prices = tariff.during(billed);
    let (mut split, _) = Split::read(&SECTION, &prices, year, answers, lang);
    // A form must show its questions even for wrong answers, so any error is left to the statement.
    prepare(&mut split).ok();
    let mut questions = form::questions(&split);
    let customer = split.first();
    let vat_order = &customer.answers.question(&LINES_WITHOUT_VAT).name;
    if let Some(asked) = questions.iter_mut().find(|asked| asked.name == *vat_order) {
        asked.default = Some((!tariff.about.prices_include_vat).to_string());
    }

    // The lines are asked for even if a copied figure is unreadable, or was emptied.
    let mut filled = answers.to_vec();
    filled.retain(|(name, value)| {
        tariff.accepts(name, value) || (tariff.is_copied_figure(name) && !value.is_empty())
    });
    let figures = Figures { customer, answers: &filled };
    let has_prices = tariff.uncovered(billed).is_empty();
    if has_prices
        && let Ok(worked) = Worked::out(&prices, year, &filled, lang)
        && worked.can_be_copied()
        && let Ok(ours) = our_lines(&worked.split, &worked.priced, &worked.statement.bill.lines)
    {
        questions.extend(beside::questions(figures, &ours));
    }
    questions.extend(extra::questions(figures, has_prices));
    questions
}

/// Fills in the totals that follow from the stretches' own use, and fits each customer to the
/// billed days.
fn prepare(split: &mut Split<'_>) -> Result<(), PricingError> {
    let added = stretches::add_up(split);
    split.cover_billed_days()?;
    added
}

/// A statement before it is checked, with the figures behind its lines.
struct Worked<'t> {
    statement: Statement,
    split: Split<'t>,
    priced: Vec<PricedSchedule<'t>>,
}

impl<'t> Worked<'t> {
    fn out(
        prices: &'t [StretchPrices],
        year: Days,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> Result<Self, InputError> {
        let mut split = read(prices, year, answers, lang)?;
        let shares = stretch_shares(&mut split).map_err(|error| split.error(error))?;
        // The remarks are about the answers as they were given, before each stretch has its own
        // temperatures.
        let as_answered = split.variant();
        stretches::apply_temperatures(&mut split, &shares).map_err(|error| split.error(error))?;
        let mut priced = split.price(&shares, Incentives::Included)?;
        let remarks = remarks::remarks(&SECTION, &as_answered, &split, &priced);
        let settled = remarks.and_then(|remarks| settle(&split, &shares, &mut priced, remarks));
        let statement = settled.map_err(|error| split.error(error))?;
        Ok(Self { statement, split, priced })
    }

    fn can_be_copied(&self) -> bool {
        self.statement.bill.lines.len() <= MOST_LINES_COPIED
    }

    fn check_lines(&self, answers: &Answers<'_>) -> Result<Option<CopiedLines>, PricingError> {
        let figures = Figures { customer: self.split.first(), answers };
        if figures.names().next().is_none() {
            return Ok(None);
        }
        if !self.can_be_copied() {
            let message = say!(self.split.first().lang(), TOO_MANY_LINES, MOST_LINES_COPIED);
            return Err(Problem::not_priced(message).into());
        }
        let ours = our_lines(&self.split, &self.priced, &self.statement.bill.lines)?;
        let names: Vec<&str> = ours.iter().map(|line| &*line.figure.name).collect();
        extra::check_names(figures, &names)?;
        let copied = beside::check(figures, &ours, self.split.year.count())?;
        Ok(if copied.lines.is_empty() { None } else { Some(copied) })
    }
}

/// Returns [`Tariff::statement`] for the heating year that `day` is in, unless the answers give
/// dates of their own.
pub(crate) fn statement_around(
    tariff: &Tariff,
    day: Option<Date>,
    answers: &Answers<'_>,
    lang: Lang,
) -> Result<Statement, InputError> {
    let start = PERIOD_START.declaration.name;
    let end = questions::PERIOD_END.declaration.name;
    let is_year = |name| tariff.role(name) == Some(Role::StatementYear);
    let has_dates = answers.iter().any(|(name, _)| *name == start || *name == end || is_year(name));
    match day {
        Some(day) if !has_dates => {
            let first = heating_year::as_answered(tariff, answers).heating_year(day).first.iso();
            let mut answers = answers.to_vec();
            answers.push((start, &first));
            tariff.statement(&answers, None, lang)
        }
        _ => tariff.statement(answers, None, lang),
    }
}

impl Tariff {
    /// Works out the statement for all or part of one heating year, following every change of
    /// prices in it.
    ///
    /// The answers `statement_year`, or `period_start` and `period_end`, choose the days. Without
    /// them, [`Self::on`] says which year it is for. `next` is a later tariff that takes over on
    /// its first day. If `statement_total` is given, the result also [checks](Statement::check)
    /// that total, and if lines are [copied](Statement::copied) from the statement, it checks those.
    /// [`Self::questions`] has their names.
    ///
    /// # Errors
    ///
    /// It fails if an answer is missing or invalid, if the days are not within one heating year,
    /// or if the prices are [an estimate](crate::About::estimate).
    /// It also fails unless `next` starts later, has the same currency, and agrees on whether
    /// prices include VAT.
    ///
    /// # Example
    ///
    /// ```
    /// use varmepris::{Lang, Tariff};
    ///
    /// # let text = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/example.toml"));
    /// let tariff = Tariff::parse(text)?;
    /// let answers = [("heat_mwh", "10"), ("paid_on_account", "7000")];
    /// let statement = tariff.statement(&answers, None, Lang::En)?;
    ///
    /// // (10 MWh × 500 + 1000) × 1.25 − 7000 = 500
    /// assert_eq!(statement.balance.to_string(), "500.00");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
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
        if !is_offered(self) {
            return Err(not_offered(self, &m::ESTIMATE_HAS_NO_STATEMENT, lang));
        }
        let tariff = &*heating_year::as_answered(self, answers);
        let DaysInYear { billed, year } = days_so_far(tariff, answers, lang);
        if let Some(own) = of_own_lines(tariff, billed, answers, lang)? {
            return Ok(own);
        }
        let prices = tariff.during(billed);
        let worked = Worked::out(&prices, year, answers, lang)?;
        let copied = worked.check_lines(answers).map_err(|error| worked.split.error(error))?;
        let Worked { mut statement, split, priced } = worked;
        if let Some(stated) = split.first().answers.given(&STATED_TOTAL) {
            let stated = Money::round(Exact::of(stated)).map_err(|error| split.error(error))?;
            let check = StatementCheck::new(stated, statement.bill.total);
            let mut check = check.map_err(|error| split.error(error))?;
            if !check.agrees && copied.is_none() {
                let mut skipped = priced.iter().flat_map(|stretch| &stretch.skipped);
                let allowance = Allowance::for_statement(&prices);
                check.causes = causes::find(&Inquiry {
                    // The search varies the answers as they were given, so they are read afresh.
                    split: &read(&prices, year, answers, lang)?,
                    answers,
                    bill: &statement.bill,
                    missing_temperature: skipped.next().map(|skipped| skipped.missing),
                    stated,
                    price: &|answers| allowance.spend_on(|| total(tariff, answers)),
                });
            }
            statement.check = Some(check);
        }
        statement.copied = copied;
        Ok(statement)
    }

    /// Returns the questions of a [statement](Self::statement) in which `next` takes over.
    ///
    /// If `next` cannot take over, they are the questions of this tariff alone.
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
    /// The first day that is billed.
    pub first: Date,
    /// The last day that is billed.
    pub last: Date,
    /// The days on which new prices take over.
    pub changes: Vec<Date>,
    /// The first day of the heating year.
    pub year_start: Date,
    /// The first and last of the first run of days that the tariff has no prices for.
    pub gap: Option<(Date, Date)>,
}

impl StatementDays {
    /// Finds the days of the statement that these answers ask for.
    pub fn new(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Self {
        let tariff = heating_year::as_answered(tariff, answers);
        let DaysInYear { billed, year } = days_so_far(&tariff, answers, lang);
        let gap = tariff.uncovered(billed).first().map(|gap| (gap.first, gap.last));
        let stretches = tariff.during(billed);
        let changes = stretches.iter().skip(1).map(|stretch| stretch.days.first).collect();
        Self { first: billed.first, last: billed.last, changes, year_start: year.first, gap }
    }
}

/// Returns the statement that the customer's own lines make, if they have copied some for days
/// that the tariff has no prices for.
fn of_own_lines(
    tariff: &Tariff,
    billed: Days,
    answers: &Answers<'_>,
    lang: Lang,
) -> Result<Option<Statement>, InputError> {
    let Some(&gap) = tariff.uncovered(billed).first() else { return Ok(None) };
    SECTION.run(tariff, answers, lang, |customer| {
        DaysInYear::of(customer)?;
        own_statement(Figures { customer, answers }, billed, gap)
    })
}

fn change_refused(lang: Lang) -> InputError {
    Problem::not_priced(say!(lang, CHANGE_REFUSED)).into()
}

/// Reads the answers for each stretch, and refuses days or prices that a statement cannot have.
fn read<'t>(
    prices: &'t [StretchPrices],
    year: Days,
    answers: &Answers<'_>,
    lang: Lang,
) -> Result<Split<'t>, InputError> {
    let (split, outcome) = Split::read(&SECTION, prices, year, answers, lang);
    outcome?;
    DaysInYear::of(split.first())?;
    check_covered(split.first(), split.billed)?;
    let includes_vat = |stretch: &StretchPrices| stretch.tariff.about.prices_include_vat;
    if prices.iter().any(|other| includes_vat(other) != includes_vat(&prices[0])) {
        return Err(change_refused(lang));
    }
    Ok(split)
}

/// Returns the total of [`Tariff::statement`], without spending time on its words. Days that the
/// tariff has no prices for give none.
fn total(tariff: &Tariff, answers: &Answers<'_>) -> Option<Money> {
    let DaysInYear { billed, year } = days_so_far(tariff, answers, Lang::En);
    if !tariff.uncovered(billed).is_empty() {
        return None;
    }
    let prices = tariff.during(billed);
    let mut split = read(&prices, year, answers, Lang::En).ok()?;
    let shares = stretch_shares(&mut split).ok()?;
    stretches::apply_temperatures(&mut split, &shares).ok()?;
    let mut priced = split.price(&shares, Incentives::Included).ok()?;
    join_unchanged(&split.stretches, &mut priced).ok()?;
    split.total(&priced).ok()
}

fn stretch_shares(split: &mut Split<'_>) -> Result<Vec<StretchShares>, PricingError> {
    prepare(split)?;
    let heat = stretches::checked_use(split, Meter::Heat)?;
    let water = stretches::checked_use(split, Meter::Water)?;
    use_by_stretch::stretch_shares(split, &heat, &water)
}
