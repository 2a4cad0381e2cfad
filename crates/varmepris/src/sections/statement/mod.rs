//! The annual statement: the bill for a period, less what was paid on account.

mod causes;
mod check;
mod form;
mod join;
mod parts;
mod period;
mod questions;
mod search;
mod settle;

pub use self::{
    causes::{Cause, CauseKind},
    check::StatementCheck,
    settle::Statement,
};

pub(super) use self::form::part_questions;

use crate::{
    customer::{
        answers::Answers,
        error::{InputError, Problem},
    },
    model::{dated::Period, standard::Meter, tariff::Tariff, terms::Topic},
    numbers::{exact::Exact, money::Money},
    pricing::{error::PricingError, year_part::YearPart},
    sections::{
        common::{definition::Definition, remarks::Remarks, split::Split},
        statement::{
            causes::Inquiry,
            join::join_unchanged,
            period::{check_covered, cover, default_year, period_and_year, unfinished},
            questions::{PAID, STATED_TOTAL},
            settle::settle,
        },
    },
    wording::{assumptions, question::Question},
};
use varmepris_words::{Date, Lang, and_list, say};

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Statement),
    builds_on: &[Topic::Bill],
    questions: questions::ALL,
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
            let both = self.followed_by(next).ok_or_else(|| change_refused(lang))?;
            return both.statement(answers, None, lang);
        }
        let (period, year) = days_so_far(self, answers, lang);
        let prices = self.during(period);
        let mut split = read(&prices, year, answers, lang)?;
        let (parts, remarks) = divide(&mut split).map_err(|error| split.error(error))?;
        let priced = split.price(&parts, true)?;
        let settled = settle(&split, &parts, priced, remarks);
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
        ask(self.followed_by(next).as_ref().unwrap_or(self), answers, lang)
    }

    /// Which days a statement with these answers is for, and any change of prices in them. Internal,
    /// for a form to say before there is a result.
    #[doc(hidden)]
    pub fn statement_days(&self, answers: &Answers<'_>, lang: Lang) -> String {
        let (period, _) = days_so_far(self, answers, lang);
        let changes = and_list(lang, self.during(period)[1..].iter().map(|(days, _)| days.first));
        match changes.is_empty() {
            true => say!(lang, STATEMENT_FOR, period),
            false => say!(lang, STATEMENT_WITH_CHANGES, period, changes),
        }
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

/// Gives each stretch its use and temperatures. The remarks are about the answers as they were given.
fn divide(split: &mut Split<'_>) -> Result<(Vec<YearPart>, Remarks), PricingError> {
    let (of_year, heat) = (year_parts(split)?, parts::own_use(split, Meter::Heat)?);
    let remarks = remarks(split, heat.iter().filter(|used| used.is_none()).count() > 1)?;
    parts::apply_temperatures(split, &of_year)?;
    Ok((of_year, remarks))
}

fn remarks(split: &Split<'_>, is_by_months: bool) -> Result<Remarks, PricingError> {
    let (customer, Split { period, year, stretches, .. }) = (split.first(), split);
    let (lang, last) = (customer.lang(), split.last());
    let (mut remarks, surveys) = (Remarks::default(), form::surveys(split));
    remarks.notes.extend(assumptions::months_note(customer).filter(|_| is_by_months));
    remarks
        .notes
        .extend((!customer.answers.is_given(&PAID)).then(|| say!(lang, NOTE_PAID_UNKNOWN)));
    remarks.add_doubts(&surveys);
    for (place, stretch) in stretches.iter().enumerate() {
        let doubts = parts::doubts_about(&stretch.customer, place + 1);
        remarks.warnings.extend(doubts.into_iter().map(|(_, doubt)| doubt.message));
    }
    remarks.add_uncovered(customer.tariff(), *period, lang);
    remarks.warnings.extend(unfinished(customer, *year));
    if let Some(shares) = customer.shares {
        let [days, year_days] = [period, year].map(|period| period.days() as usize);
        let percent = shares.of_use.over(Exact::PERCENT)?.round(1);
        remarks.notes.push(say!(lang, NOTE_PART_YEAR, days, year_days, percent));
    }
    remarks
        .warnings
        .extend(assumptions::estimate(customer).map(|_| say!(lang, NOTE_STATEMENT_ESTIMATED)));
    let mut water =
        stretches.iter().filter_map(|stretch| assumptions::water_note(&stretch.customer));
    if water.any(|note| remarks.notes.contains(&note)) {
        remarks.warnings.push(say!(lang, NOTE_STATEMENT_WATER));
    }
    remarks.add_tariff_notes(last, &|note| note.topic == Topic::Bill)?;
    remarks.add_tariff_notes(last, &|note| note.topic == Topic::Statement)?;
    remarks.add_unused_answers(&surveys, true);
    remarks.notes.extend((period.last < year.last).then(|| say!(lang, NOTE_MOVED_OUT)));
    Ok(remarks)
}
