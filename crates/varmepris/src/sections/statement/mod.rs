//! The annual statement: the bill for a period, less what was paid on account.

mod join;
mod period;

use super::Remarks;
use crate::{
    Answers, Bill, Question, Section, Tariff,
    error::{InputError, Stop},
    exact::Exact,
    facts::Facts,
    money::Money,
    pricing::Priced,
    standard::{BEFORE_CHANGE, PAID},
    survey::Survey,
};
use join::join_unchanged;
use period::Period;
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

const SECTION: Section = Section::Statement;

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
        let mut facts =
            self.facts(SECTION, &self.share_of(answers, &[next.unwrap_or(self)]), lang)?;
        let later = next.map(|next| next.facts(SECTION, &next.share_of(answers, &[self]), lang));
        let mut later = later.transpose()?;
        let (period, year) = facts.period(next).map_err(|stop| facts.error(SECTION, stop))?;
        let to_a_year =
            Exact::ratio(year.days(), period.days()).ok().filter(|by| *by != Exact::ONE);
        for facts in [&mut facts].into_iter().chain(&mut later) {
            *facts = Facts { to_a_year, ..facts.variant() };
        }

        let parts = facts.parts(later.as_ref(), period, year);
        let mut priced = Vec::new();
        for (facts, period, slice) in parts.map_err(|stop| facts.error(SECTION, stop))? {
            let rows = facts.price(&facts.tariff.yearly, Some(&slice), true);
            priced.push((facts, period, rows.map_err(|stop| facts.error(SECTION, stop))?));
        }
        facts.settle(priced, period, year).map_err(|stop| facts.error(SECTION, stop))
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
            let (facts, _) = Facts::gather(tariff, SECTION, answers, lang);
            let mut survey = Survey::of(&facts, SECTION);
            survey.tariff_change();
            for question in facts.questions(&survey) {
                if questions.iter().all(|asked| asked.name != question.name) {
                    questions.push(question);
                }
            }
        }
        questions
    }
}

impl<'t> Facts<'t> {
    fn settle(
        &self,
        mut parts: Vec<(&Self, Period, Priced<'t>)>,
        period: Period,
        year: Period,
    ) -> Result<Statement, Stop> {
        let lang = self.lang;
        let paid = Money::round(self.value(PAID)?)?;
        let (mut remarks, mut survey) = (Remarks::default(), Survey::of(self, SECTION));
        let mut joined = Vec::new();
        if let [(_, _, early), (_, _, late)] = &mut parts[..] {
            joined = join_unchanged(&mut early.rows, &mut late.rows)?;
            survey.tariff_change();
            remarks.notes.extend(self.profile_note().filter(|_| !self.is_given(BEFORE_CHANGE)));
        }
        let (mut all, mut lines, mut last) = (Priced::default(), Vec::new(), self);
        let is_split = parts.len() > 1;
        for (facts, part, priced) in parts {
            for mut line in facts.lines(SECTION, &priced.rows, year.days())? {
                if is_split && !joined.contains(&lines.len()) {
                    line.label =
                        join!(lang, line.label, " (", say!(lang, PERIOD, part.0, part.1), ")");
                }
                lines.push(line);
            }
            let about = &facts.tariff.about;
            if part.0 < about.valid_from || about.valid_to.is_some_and(|end| end < part.1) {
                remarks.warnings.push(say!(lang, NOTE_OUTSIDE_PERIOD, about.period(lang)));
            }
            all.rows.extend(priced.rows);
            all.unpriced.extend(priced.unpriced);
            (all.skipped, last) = (priced.skipped, facts);
        }
        if self.to_a_year.is_some() {
            remarks.notes.push(say!(
                lang,
                NOTE_PART_YEAR,
                period.days() as usize,
                year.days() as usize
            ));
        }
        remarks.warnings.extend(self.estimate().map(|_| say!(lang, NOTE_STATEMENT_ESTIMATED)));
        last.remark(Section::Bill, &mut remarks)?;
        last.remark(SECTION, &mut remarks)?;
        remarks.notes.extend(self.unused(&survey).filter(|_| std::ptr::eq(last, self) || is_split));
        let moved_out = period.1 < year.1;
        if moved_out {
            remarks.notes.push(say!(lang, NOTE_MOVED_OUT));
        }
        let settled_on =
            if moved_out { None } else { last.settlement_day(year.0.plus_months(12))? };
        let bill = last.bill(&all, lines, remarks)?;
        let balance = bill.total.minus(paid)?;
        Ok(Statement {
            period_start: period.0,
            period_end: period.1,
            bill,
            paid,
            balance,
            settled_on,
        })
    }

    /// The first payment of the next heating year, unless the tariff names a day.
    fn settlement_day(&self, next_year: Date) -> Result<Option<Date>, Stop> {
        let Some(payment) = &self.tariff.payment else { return Ok(None) };
        Ok(match payment.settled_on {
            Some(day) => Some(day.on_or_after(next_year)),
            None if self.is_billed_monthly(payment)? => payment.monthly_due(next_year),
            None => payment.due_dates(next_year).first().copied(),
        })
    }
}
