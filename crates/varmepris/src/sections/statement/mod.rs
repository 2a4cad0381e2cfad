//! The annual statement: the bill for a period, less what was paid on account.

mod join;
mod period;
mod questions;

use crate::{
    customer::{Customer, answers::Answers, error::InputError, evaluate::is_billed_monthly},
    model::{tariff::Tariff, terms::Topic},
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        schedule::{Coverage, PricedSchedule, price},
    },
    sections::{
        common::{bill::Bill, definition::Definition, remarks::Remarks, several::answers_for},
        statement::{
            join::join_unchanged,
            period::{Period, TariffPeriod, cover, divide, period_and_year},
            questions::{BEFORE_CHANGE, PAID, ask_about_change},
        },
    },
    wording::{
        assumptions, line,
        question::{self, Question},
    },
};
use serde::Serialize;
use varmepris_words::{Date, Lang, join, say};

/// A period's bill set against what was paid.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Statement {
    /// The first day billed.
    pub period_start: Date,
    /// The last day billed.
    pub period_end: Date,
    /// The period's bill. In JSON its fields stand beside the others.
    #[serde(flatten)]
    pub bill: Bill,
    /// What was paid on account.
    pub paid: Money,
    /// Positive when the customer owes, negative when they get money back.
    pub balance: Money,
    /// The payment that the balance is settled with, if the sheet tells.
    pub settled_on: Option<Date>,
}

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Statement),
    builds_on: &[Topic::Bill],
    questions: questions::ALL,
    ask: questions::ask,
    measurement: Some(questions::heat_from_readings),
    prepare: cover_period,
    ..Definition::PLAIN
};

/// A period that cannot be used is left for the statement itself to refuse.
fn cover_period(customer: &mut Customer<'_>) {
    if let Ok((period, year)) = period_and_year(customer, None) {
        cover(customer, period, year).ok();
    }
}

impl Tariff {
    /// The statement for all or part of one heating year.
    ///
    /// `next` is a tariff that takes over inside the period, on its first day of validity.
    pub fn statement(
        &self,
        answers: &Answers<'_>,
        next: Option<&Self>,
        lang: Lang,
    ) -> Result<Statement, InputError> {
        let read =
            |tariff, other| SECTION.customer(tariff, &answers_for(tariff, answers, &[other]), lang);
        let customer = read(self, next.unwrap_or(self))?;
        let later = next.map(|next| read(next, self)).transpose()?;
        let (period, year) = period_and_year(&customer, next)
            .map_err(|problem| InputError { problems: vec![problem] })?;
        let error = |error| SECTION.error(&customer, error);
        let mut priced = Vec::new();
        for under in divide(&customer, later.as_ref(), period, year).map_err(error)? {
            let coverage = Coverage { part: Some(&under.of_year), ..Coverage::WHOLE };
            let lines = price(under.customer, &under.customer.tariff().yearly, coverage);
            let lines = lines.map_err(|error| SECTION.error(under.customer, error))?;
            priced.push((under, lines));
        }
        settle(&customer, priced, period, year).map_err(error)
    }

    /// The questions of a [statement](Self::statement) in which `next` takes over.
    pub fn statement_questions(
        &self,
        answers: &Answers<'_>,
        next: &Self,
        lang: Lang,
    ) -> Vec<Question> {
        let mut questions: Vec<Question> = Vec::new();
        for tariff in [self, next] {
            let customer = SECTION.customer_so_far(tariff, answers, lang);
            let mut survey = SECTION.survey(&customer);
            ask_about_change(&mut survey);
            for question in question::questions(&survey.needs) {
                if questions.iter().all(|asked| asked.name != question.name) {
                    questions.push(question);
                }
            }
        }
        questions
    }
}

fn settle<'t>(
    customer: &Customer<'t>,
    mut priced: Vec<(TariffPeriod<'_, 't>, PricedSchedule<'t>)>,
    period: Period,
    year: Period,
) -> Result<Statement, PricingError> {
    let (answers, lang) = (&customer.answers, customer.lang());
    let paid = Money::round(answers.number(&PAID)?)?;
    let (mut remarks, mut survey) = (Remarks::default(), SECTION.survey(customer));
    let mut joined = Vec::new();
    if let [(_, early), (_, late)] = &mut priced[..] {
        joined = join_unchanged(&mut early.lines, &mut late.lines)?;
        ask_about_change(&mut survey);
        remarks.notes.extend(
            assumptions::months_note(customer).filter(|_| !answers.is_given(&BEFORE_CHANGE)),
        );
    }
    remarks.add_doubts(&survey.needs);
    let (mut all, mut lines, mut last) = (PricedSchedule::default(), Vec::new(), customer);
    let is_split = priced.len() > 1;
    for (TariffPeriod { customer, period, .. }, priced) in priced {
        let Tariff { about, yearly, .. } = customer.tariff();
        for mut line in line::lines(customer, yearly, &priced.lines, year.days())? {
            if is_split && !joined.contains(&lines.len()) {
                let days = say!(lang, PERIOD, period.first, period.last);
                line.label = join!(lang, line.label, " (", days, ")");
            }
            lines.push(line);
        }
        remarks.add_if_outside(about, [period.first, period.last], lang);
        all.lines.extend(priced.lines);
        all.unpriced.extend(priced.unpriced);
        (all.skipped, last) = (priced.skipped, customer);
    }
    if let Some(shares) = customer.shares {
        let [days, year_days] = [period, year].map(|period| period.days() as usize);
        let percent = shares.of_use.over(Exact::PERCENT)?.round(1);
        remarks.notes.push(say!(lang, NOTE_PART_YEAR, days, year_days, percent));
    }
    remarks
        .warnings
        .extend(assumptions::estimate(customer).map(|_| say!(lang, NOTE_STATEMENT_ESTIMATED)));
    let water = assumptions::water_note(customer).filter(|note| remarks.notes.contains(note));
    remarks.warnings.extend(water.map(|_| say!(lang, NOTE_STATEMENT_WATER)));
    remarks.add_tariff_notes(last, &|note| note.topic == Topic::Bill)?;
    remarks.add_tariff_notes(last, &|note| note.topic == Topic::Statement)?;
    if is_split || std::ptr::eq(last, customer) {
        remarks.add_unused_answers(&survey.needs);
    }
    let moved_out = period.last < year.last;
    if moved_out {
        remarks.notes.push(say!(lang, NOTE_MOVED_OUT));
    }
    let settled_on =
        if moved_out { None } else { settlement_day(last, year.first.plus_months(12))? };
    let bill = Bill::new(last, &all, lines, remarks)?;
    let balance = bill.total.minus(paid)?;
    Ok(Statement {
        period_start: period.first,
        period_end: period.last,
        bill,
        paid,
        balance,
        settled_on,
    })
}

/// The first payment of the next heating year, unless the tariff names a day.
fn settlement_day(customer: &Customer<'_>, next_year: Date) -> Result<Option<Date>, PricingError> {
    let Some(payment) = &customer.tariff().payment else { return Ok(None) };
    Ok(match payment.settled_on {
        Some(day) => Some(day.on_or_after(next_year)),
        None if is_billed_monthly(customer, payment)? => payment.monthly_due(next_year),
        None => payment.due_dates(next_year).first().copied(),
    })
}
