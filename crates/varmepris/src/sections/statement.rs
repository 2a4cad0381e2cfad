//! The annual statement: the bill for a period, less what was paid on account.

use super::Remarks;
use crate::{
    Answers, Bill, Question, Section, Tariff,
    error::{InputError, Stop},
    exact::Exact,
    facts::{Facts, if_answered},
    formula::Expr,
    money::Money,
    pricing::{Priced, Row, RowBasis, Slice},
    seasons::{self, Months},
    standard::{BEFORE_CHANGE, HEAT_GJ, HEAT_MWH, MONTHLY_HEAT, PAID, PERIOD_END, PERIOD_START},
    survey::Survey,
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

/// Both days count.
#[derive(Clone, Copy)]
struct Period(Date, Date);

impl Period {
    fn days(self) -> i32 {
        self.1.day_number() - self.0.day_number() + 1
    }

    /// How much of each calendar month it covers. It is never longer than a year.
    fn months(self) -> Result<Months, Stop> {
        let mut months = [Exact::ZERO; 12];
        let mut first = Date::new(self.0.year(), self.0.month(), 1).unwrap_or(self.0);
        while first <= self.1 {
            let next = first.plus_months(1);
            let days = Self(first.max(self.0), next.day_before().min(self.1)).days();
            months[usize::from(first.month() - 1)] =
                Exact::ratio(days, first.days_in_month().into())?;
            first = next;
        }
        Ok(months)
    }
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
    /// The period asked for, and the heating year that it is in.
    fn period(&self, next: Option<&Tariff>) -> Result<(Period, Period), Stop> {
        let (start, end) = (self.date(PERIOD_START).ok(), self.date(PERIOD_END).ok());
        let change = next.map(|next| next.about.valid_from.day_before());
        let inside = start.or(end).or(change).unwrap_or(self.tariff.about.valid_from);
        let (first, last) = self.tariff.heating_year(inside);
        let period = Period(start.unwrap_or(first), end.unwrap_or(last));
        let message = if period.1 < period.0 {
            say!(self.lang, ANSWER_PERIOD_REVERSED, period.0)
        } else if period.1 > last {
            say!(self.lang, ANSWER_PERIOD_TOO_LONG, last)
        } else {
            return Ok((period, Period(first, last)));
        };
        Err(self.invalid(PERIOD_END, &message).into())
    }

    /// Divides the period and its use between the tariffs.
    fn parts<'a>(
        &'a self,
        later: Option<&'a Self>,
        period: Period,
        year: Period,
    ) -> Result<Vec<(&'a Self, Period, Slice)>, Stop> {
        let covered = period.months()?;
        let of_year = Exact::ratio(period.days(), year.days())?;
        let part = |facts, part: Period, before: Exact, through: Exact| {
            let slice = Slice {
                time: Exact::ratio(part.days(), year.days())?,
                used: through.minus(before)?.times(of_year)?,
                used_before: before.times(of_year)?,
                months: part.months()?,
                period: covered,
            };
            Ok::<_, Stop>((facts, part, slice))
        };
        let whole = |facts| Ok(vec![part(facts, period, Exact::ZERO, Exact::ONE)?]);
        let Some(later) = later else { return whole(self) };

        let (old, new) = (&self.tariff.about, &later.tariff.about);
        if (&old.currency, old.vat_percent, old.prices_include_vat)
            != (&new.currency, new.vat_percent, new.prices_include_vat)
        {
            return Err(Stop::not_priced(say!(self.lang, CHANGE_OF_VAT)));
        }
        match new.valid_from {
            change if change <= old.valid_from => {
                Err(Stop::not_priced(say!(self.lang, CHANGE_ORDER)))
            }
            change if change > period.1 => whole(self),
            change if change <= period.0 => whole(later),
            change => {
                let first = Period(period.0, change.day_before());
                let share = self.share_used_in(first, &covered)?;
                Ok(vec![
                    part(self, first, Exact::ZERO, share)?,
                    part(later, Period(change, period.1), share, Exact::ONE)?,
                ])
            }
        }
    }

    /// The share of the period's use that fell before the change.
    fn share_used_in(&self, first: Period, covered: &Months) -> Result<Exact, Stop> {
        let heat = self.for_period(HEAT_MWH)?;
        if let Some(before) = if_answered(self.value(BEFORE_CHANGE))? {
            if before > heat {
                let message = say!(self.lang, ANSWER_BEFORE_OVER_TOTAL, heat);
                return Err(self.invalid(BEFORE_CHANGE, &message).into());
            }
            return seasons::share(before, heat);
        }
        let (weights, months) = (self.monthly_use(MONTHLY_HEAT, covered)?, first.months()?);
        let mut before = Exact::ZERO;
        for month in 0..12 {
            before = before
                .plus(weights[month].times(seasons::share(months[month], covered[month])?)?)?;
        }
        seasons::share(before, seasons::sum(&weights)?)
    }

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

/// Puts a charge whose price did not change back on one line, as utilities do, so that it is
/// rounded once. Heat stays split, and so does a charge with an id or a limit, which other lines
/// were worked out from. Returns the places of the joined rows.
fn join_unchanged<'t>(early: &mut [Row<'t>], late: &mut Vec<Row<'t>>) -> Result<Vec<usize>, Stop> {
    let stands_alone = |row: &Row<'_>| {
        let (charge, per) = (row.charge, row.per.map(|per| &per.formula));
        matches!(row.basis, RowBasis::Whole)
            && row.share.is_none()
            && !matches!(per, Some(Expr::Input(HEAT_MWH..=HEAT_GJ)))
            && (charge.group.is_none() && charge.minimum.is_none() && charge.maximum.is_none())
    };
    let mut joined = Vec::new();
    for (place, row) in early.iter_mut().enumerate().filter(|(_, row)| stands_alone(row)) {
        let twin = late.iter().position(|other| {
            stands_alone(other)
                && (&other.charge.label, other.charge.vat_free)
                    == (&row.charge.label, row.charge.vat_free)
                && (other.price, other.repeats) == (row.price, row.repeats)
                && other.time.is_some() == row.time.is_some()
                && (row.time.is_none() || other.size == row.size)
        });
        let Some(twin) = twin.map(|twin| late.remove(twin)) else { continue };
        match row.time.zip(twin.time) {
            Some((own, other)) => {
                row.time = Some(own.plus(other)?).filter(|time| *time != Exact::ONE)
            }
            None => row.size = row.size.plus(twin.size)?,
        }
        row.settle()?;
        joined.push(place);
    }
    Ok(joined)
}
