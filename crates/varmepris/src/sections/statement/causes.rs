//! Why a statement's total may differ: each answer is changed in turn, and the period priced again.

use crate::{
    customer::{Customer, answers::Answers},
    model::{
        answer::{Answer, Chosen, NumberId, QuestionId, TypedId},
        dated::Period,
        question::{QuestionKind, QuestionSpec},
        remark::{Remark, RemarkKind},
        standard::*,
    },
    numbers::{
        exact::{Exact, decimal},
        money::Money,
    },
    pricing::{
        schedule::{Coverage, price_totals},
        survey::Survey,
    },
    sections::{
        common::{bill::Bill, split::Split},
        statement::{
            questions::{PAID, PERIOD_END, PERIOD_START},
            search::{gap, nearest_step},
        },
    },
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Date, figures, join, messages as m, say};

/// Something that would make the two totals meet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Cause {
    /// What sort of thing it is.
    pub kind: CauseKind,
    /// In words, for the customer.
    pub explanation: String,
    /// The answer that was changed, if one was.
    pub name: Option<String>,
    /// Its other value.
    pub value: Option<String>,
    /// The total with it. `None` for what cannot be priced.
    pub total: Option<Money>,
    /// That total is the stated one, and not just near it.
    pub is_exact: bool,
}

/// The sorts of [`Cause`], likeliest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CauseKind {
    /// The figure is another on the statement: the total without VAT, or the balance.
    OtherFigure,
    /// A fee, or a charge that a flag, choice or count brings in or takes out.
    Charge,
    /// A missing or different temperature.
    Temperature,
    /// Another area, or another size that a charge goes by.
    Area,
    /// Part of a year, or another year.
    Period,
    /// Another use of heat or water.
    Use,
}

const KINDS: [CauseKind; 6] = {
    use CauseKind::*;
    [OtherFigure, Charge, Temperature, Area, Period, Use]
};
const MOST_CAUSES: usize = 3;
/// Bounds the work for a tariff with very many questions or choices.
const MOST_TRIED: usize = 24;
/// The most times that one fee is taken to be on a statement.
const MOST_FEES: i32 = 3;

pub(super) struct Inquiry<'a> {
    pub split: &'a Split<'a>,
    pub answers: &'a Answers<'a>,
    pub bill: &'a Bill,
    pub stated: Money,
    /// The statement's total with other answers.
    pub price: &'a dyn Fn(&Answers<'_>) -> Option<Money>,
}

impl Inquiry<'_> {
    /// Those that give the stated total. Failing any, those that come near it.
    pub(super) fn causes(&self) -> Vec<Cause> {
        let mut found = self.other_figures();
        found.extend(self.fees());
        found.extend(self.other_period());
        for id in self.priced_answers() {
            found.extend(self.other_answer(id));
        }
        if found.iter().any(|cause| cause.is_exact) {
            // A temperature is rounded on a statement, so a missing one seldom fits exactly.
            let is_missing =
                |kind| kind == CauseKind::Temperature && self.missing_temperature().is_some();
            found.retain(|cause| cause.is_exact || is_missing(cause.kind));
        } else {
            found.splice(..0, self.unpriced(&found));
        }
        let in_order = [true, false].into_iter().flat_map(|exact| KINDS.map(|kind| (exact, kind)));
        let of = |rank| found.iter().filter(move |cause| (cause.is_exact, cause.kind) == rank);
        in_order.flat_map(of).take(MOST_CAUSES).cloned().collect()
    }

    fn customer(&self) -> &Customer<'_> {
        self.split.first()
    }

    fn missing_temperature(&self) -> Option<&Remark> {
        self.bill.remarks.iter().find(|remark| remark.kind == RemarkKind::MissingTemperature)
    }

    /// Within what lines that are rounded another way come to, or a total in whole kroner.
    fn fits(&self, total: Money) -> bool {
        let is_whole = Exact::of(self.stated.exact().round(0)) == self.stated.exact();
        let slack = Exact::of(decimal(if is_whole { 50 } else { 5 }, 2));
        gap(total, self.stated).is_some_and(|gap| gap.exact() <= slack)
    }

    fn cause(&self, kind: CauseKind, explanation: String, total: Option<Money>) -> Cause {
        let is_exact = total.is_some_and(|total| self.fits(total));
        Cause { kind, explanation, name: None, value: None, total, is_exact }
    }

    fn total_with(&self, name: &str, value: &str) -> Option<Money> {
        let mut answers = self.answers.to_vec();
        answers.retain(|(other, _)| *other != name);
        answers.push((name, value));
        (self.price)(&answers)
    }

    fn other_figures(&self) -> Vec<Cause> {
        let (customer, Bill { total, net, .. }) = (self.customer(), self.bill);
        let paid = customer.answers.number(&PAID).ok().and_then(|paid| Money::round(paid).ok());
        let figures = [
            (Some(*net), &m::CAUSE_NET),
            (paid.and_then(|paid| gap(*total, paid)), &m::CAUSE_BALANCE),
            (paid, &m::CAUSE_PAID),
        ];
        let mut causes = Vec::new();
        for (figure, words) in
            figures.into_iter().filter(|one| one.0.is_some_and(|sum| self.fits(sum)))
        {
            causes.push(self.cause(CauseKind::OtherFigure, join!(customer.lang(), words), figure));
        }
        causes
    }

    fn fees(&self) -> Option<Cause> {
        let last = self.split.last();
        let (tariff, lang) = (last.tariff(), last.lang());
        let fees =
            || tariff.charges(&tariff.file.fees).filter_map(|fee| fee.count).take(MOST_TRIED);
        let mut counts = (1..=MOST_FEES).flat_map(|times| fees().map(move |id| (id, times)));
        counts.find_map(|(id, times)| {
            let mut charged = last.variant();
            fees().for_each(|other| charged.answers.clear(other));
            charged.answers.set(id, Exact::whole(times));
            let fee = price_totals(&charged, &tariff.file.fees, Coverage::WHOLE).ok()?.total;
            let total = self.bill.total.checked_add(fee).filter(|total| self.fits(*total))?;
            let (label, currency) =
                (&last.answers.question(id).label, tariff.about.currency_symbol());
            let words = say!(lang, CAUSE_FEE, times as usize, label, fee, currency);
            Some(self.cause(CauseKind::Charge, words, Some(total)))
        })
    }

    /// The years beside it, a move in, and a move out.
    fn other_period(&self) -> Option<Cause> {
        let (answers, Split { period, year, .. }) = (&self.customer().answers, self.split);
        let (start, end) = (answers.question(&PERIOD_START), answers.question(&PERIOD_END));
        let found = |question: &QuestionSpec, day: Date, words, total| Cause {
            name: Some(question.name.clone()),
            value: Some(day.iso()),
            ..self.cause(CauseKind::Period, words, Some(total))
        };
        let other_year = [-12, 12].into_iter().filter(|_| period == year).find_map(|months| {
            let first = year.first.plus_months(months);
            let total = self.total_with(&start.name, &first.iso()).filter(|sum| self.fits(*sum))?;
            Some(found(start, first, say!(answers.lang, CAUSE_OTHER_YEAR, first), total))
        });
        let moved = |question: &QuestionSpec, own: Date, ends: [Date; 2]| {
            let total_at =
                |day| self.total_with(&question.name, &Date::from_day_number(day)?.iso());
            let ends = ends.map(Date::day_number);
            let (day, total) = nearest_step(own.day_number(), ends, self.stated, &total_at)?;
            let day = Date::from_day_number(day).filter(|day| *day != own)?;
            let part = match question.name == start.name {
                true => Period { first: day, ..*period },
                false => Period { last: day, ..*period },
            };
            let words =
                say!(answers.lang, CAUSE_PART_YEAR, part.days() as usize, question.label, day);
            Some(found(question, day, words, total))
        };
        let is_exact = |cause: &Cause| cause.is_exact;
        other_year.or_else(|| {
            let moved_in = moved(start, period.first, [period.last, year.first]);
            let moved_out = || moved(end, period.last, [period.first, year.last]);
            moved_in.clone().filter(is_exact).or_else(|| moved_out().filter(is_exact)).or(moved_in)
        })
    }

    /// Those that the yearly charges go by. Of the temperatures, only those that an incentive measures.
    fn priced_answers(&self) -> Vec<QuestionId> {
        let customer = self.customer();
        let (tariff, mut survey) = (customer.tariff(), Survey::new(customer));
        survey.schedule(&tariff.file.yearly, true);
        let is_measure = |id| {
            let mut incentives =
                tariff.charges(&tariff.file.yearly).filter_map(|one| one.incentive());
            incentives.any(|incentive| incentive.measure == id)
        };
        let mut ids = survey.needs.asked().to_vec();
        ids.retain(|id| match tariff.file.questions.typed(*id) {
            TypedId::Number(id @ (SUPPLY | RETURN | COOLING)) => is_measure(id),
            TypedId::Number(WATER) => tariff.prices_water(),
            _ => tariff.file.questions[*id].in_formulas,
        });
        ids.truncate(MOST_TRIED);
        ids
    }

    fn other_answer(&self, id: QuestionId) -> Option<Cause> {
        let (customer, lang) = (self.customer(), self.customer().lang());
        let question = customer.answers.question(id);
        let fitting = |answer: Answer, shown: String| {
            let value = question.write(answer);
            let total = self.total_with(&question.name, &value).filter(|sum| self.fits(*sum))?;
            Some(self.changed(CauseKind::Charge, question, value, &shown, total))
        };
        match customer.tariff().file.questions.typed(id) {
            TypedId::Number(id) => self.other_number(id),
            TypedId::Flag(id) => {
                let other = !customer.answers.get(id).ok()?;
                fitting(Answer::Flag(other), join!(lang, if other { &m::YES } else { &m::NO }))
            }
            TypedId::Choice(_) => (0..question.choices.len().min(MOST_TRIED)).find_map(|place| {
                fitting(Answer::Choice(Chosen(place)), join!(lang, question.choices[place].1))
            }),
            TypedId::Date => None,
        }
    }

    fn changed(
        &self,
        kind: CauseKind,
        question: &QuestionSpec,
        value: String,
        shown: &str,
        total: Money,
    ) -> Cause {
        let phrase = if self.fits(total) { &m::CAUSE_EXACT } else { &m::CAUSE_NEAR };
        let words = phrase.fill(self.customer().lang(), &[&question.label, &shown]);
        let (name, value) = (Some(question.name.clone()), Some(value));
        Cause { name, value, ..self.cause(kind, words, Some(total)) }
    }

    /// Tried in the steps that a statement prints it in.
    fn other_number(&self, id: NumberId) -> Option<Cause> {
        let (customer, question) = (self.customer(), self.customer().answers.question(id));
        let (kind, decimals) = match id {
            RETURN | COOLING => (CauseKind::Temperature, 1),
            HEAT_KWH => (CauseKind::Use, 0),
            _ if question.kind == QuestionKind::Count => (CauseKind::Charge, 0),
            _ if question.metered || id == BASIS => (CauseKind::Use, 2),
            _ => (CauseKind::Area, 0),
        };
        let own = customer.for_period(id).ok();
        let in_steps = own.unwrap_or(Exact::whole(35)).times(Exact::whole(10_i32.pow(decimals)));
        let start = i32::try_from(in_steps.ok()?.round(0).mantissa())
            .ok()
            .filter(|at| at.unsigned_abs() < 1 << 28)?;
        let ends = match kind {
            CauseKind::Temperature => question.usual.map(|(low, high)| [low * 10, high * 10])?,
            CauseKind::Charge => [0, start + MOST_FEES],
            _ => [start / 2, (start * 2).max(start + 200)],
        };
        let number = |step| Decimal::new(i64::from(step), decimals).normalize();
        let total_at = |step| self.total_with(&question.name, &figures::plain(number(step)));
        let (step, total) = nearest_step(start, ends, self.stated, &total_at)?;
        // Any difference can be put down to an area that nobody has mentioned, or to a count.
        let may_be_near = kind == CauseKind::Temperature
            || (kind != CauseKind::Charge && customer.answers.is_given(id));
        let shown = question.with_unit(&number(step), customer.lang());
        (own != Some(Exact::of(number(step))) && (may_be_near || self.fits(total)))
            .then(|| self.changed(kind, question, figures::plain(number(step)), &shown, total))
    }

    /// What the bill leaves out and cannot price.
    fn unpriced(&self, found: &[Cause]) -> Vec<Cause> {
        let (lang, mut causes) = (self.customer().lang(), Vec::new());
        if found.iter().all(|cause| cause.kind != CauseKind::Temperature) {
            let note = self.missing_temperature().map(|remark| remark.text.clone());
            causes.extend(note.map(|note| self.cause(CauseKind::Temperature, note, None)));
        }
        for charge in self.bill.not_included.iter().filter(|_| self.stated > self.bill.total) {
            causes.push(self.cause(
                CauseKind::Charge,
                say!(lang, CAUSE_UNPRICED, charge.label),
                None,
            ));
        }
        causes
    }
}
