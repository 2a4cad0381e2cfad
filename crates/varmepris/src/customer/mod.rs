//! One customer's typed answers, and what follows from them. Nothing here knows a charge.

pub(crate) mod answers;
pub(crate) mod bad_answer;
pub(crate) mod doubts;
pub(crate) mod error;
pub(crate) mod estimate;
pub(crate) mod evaluate;
pub(crate) mod heat;
pub(crate) mod needs;
pub(crate) mod seasons;
pub(crate) mod water;

use crate::{
    customer::{
        answers::{Answers, TypedAnswers},
        error::{AnswerError, Problem},
        heat::{Heat, HeatSource, Measurement, per_mwh},
    },
    model::{
        answer::{Answer, NumberId, QuestionId, TypedId},
        formula::Formula,
        standard::{
            BASIS, COOLING, HEAT_GJ, HEAT_KWH, HEAT_MWH, RETURN, SUPPLY, WATER, as_heat_unit,
        },
        tariff::Tariff,
    },
    numbers::exact::Exact,
};
use std::cell::Cell;
use varmepris_words::{Lang, say};

/// How much of a year the answers cover.
#[derive(Clone, Copy)]
pub(crate) struct Shares {
    pub of_days: Exact,
    /// Of a normal year's, by season. Never zero.
    pub of_use: Exact,
}

pub(crate) struct Customer<'t> {
    pub answers: TypedAnswers<'t>,
    pub heat: Heat,
    /// `None` for a whole year.
    pub shares: Option<Shares>,
    /// What a section has answered on the customer's behalf.
    pub assumed: Vec<QuestionId>,
    /// What the utility's own formula gives, where it has one and the answers to work it out.
    pub own_cooling: Option<Result<Exact, AnswerError>>,
    /// The tariff's named values, as far as they are worked out.
    remembered: Vec<Cell<Option<Exact>>>,
}

impl<'t> Customer<'t> {
    /// Keeps every answer that can be read, and returns the trouble with the rest.
    pub(crate) fn read(
        tariff: &'t Tariff,
        texts: &Answers<'_>,
        measurement: Option<Measurement>,
        lang: Lang,
    ) -> (Self, Vec<Problem>) {
        let (answers, mut problems) = TypedAnswers::read(tariff, texts, lang);
        let heat = Heat::of(&answers, measurement);
        problems.extend(heat.conflict(&answers));
        if let (Some(supply), Some(back)) = (answers.given(SUPPLY), answers.given(RETURN))
            && back > supply
        {
            problems.push(answers.invalid(RETURN, &say!(lang, ANSWER_RETURN_OVER_SUPPLY, supply)));
        }
        (Self::new(answers, heat), problems)
    }

    /// Someone who has answered nothing.
    pub(crate) fn nobody(tariff: &'t Tariff, lang: Lang) -> Self {
        Self::read(tariff, &[], None, lang).0
    }

    fn new(answers: TypedAnswers<'t>, heat: Heat) -> Self {
        let remembered = vec![Cell::new(None); answers.tariff.file.values.len()];
        Self { answers, heat, shares: None, assumed: Vec::new(), own_cooling: None, remembered }
    }

    /// The same customer, ready to be changed and priced again.
    pub(crate) fn variant(&self) -> Self {
        let fresh = Self::new(self.answers.clone(), self.heat.clone());
        let (assumed, own_cooling) = (self.assumed.clone(), self.own_cooling.clone());
        Self { shares: self.shares, assumed, own_cooling, ..fresh }
    }

    /// The same customer with another use of heat. Their water follows it, so the cooling stays.
    pub(crate) fn with_heat(&self, mwh: Exact) -> Result<Self, AnswerError> {
        let (mut changed, before) = (self.variant(), self.heat.mwh.clone()?);
        changed.heat.mwh = Ok(mwh);
        if let Some(water) = self.answers.given(WATER).filter(|_| !before.is_zero()) {
            changed.answers.set(WATER, Exact::of(water).times(mwh)?.over(before)?);
        }
        Ok(changed)
    }

    /// The same answers, taken to be for a part of the year. An estimate is a whole year's.
    pub(crate) fn for_part_of_year(&self, shares: Shares) -> Self {
        let mut part = Self { shares: Some(shares), ..self.variant() };
        if part.heat.source == HeatSource::Estimate {
            part.heat.mwh = (part.heat.mwh)
                .and_then(|year| Ok(Exact::of(year.times(shares.of_use)?.round(3).normalize())));
        }
        part
    }

    /// Who to work out a price for, if it grows with use and is then charged by days. The use must
    /// be scaled up by days too, or the line would not come to the period's own use.
    pub(crate) fn scaled_by_days(&self, price: &Formula) -> Option<Self> {
        let Shares { of_days, .. } = self.shares.filter(|_| price.metered)?;
        Some(Self { shares: Some(Shares { of_days, of_use: of_days }), ..self.variant() })
    }

    /// Whose use is this share of the year's, with nothing scaled up.
    pub(crate) fn with_use(&self, share: Exact) -> Option<Self> {
        let answered = self.shares.map_or(Exact::ONE, |shares| shares.of_use);
        let shares = Shares { of_days: Exact::ONE, of_use: answered.over(share).ok()? };
        Some(Self { shares: Some(shares), ..self.variant() })
    }

    pub(crate) fn tariff(&self) -> &'t Tariff {
        self.answers.tariff
    }

    pub(crate) fn lang(&self) -> Lang {
        self.answers.lang
    }

    /// Answers on the customer's behalf, unless they have done so themselves.
    pub(crate) fn assume(&mut self, id: QuestionId, answer: Answer) {
        if !self.answers.is_given(id) {
            self.answers.put(id, answer);
            self.assumed.push(id);
            // A value may have been worked out without it.
            self.remembered.fill(Cell::new(None));
        }
    }

    /// What holds when there is no answer.
    pub(crate) fn default(&self, id: QuestionId) -> Option<Answer> {
        if self.assumed.contains(&id) {
            return self.answers.given(id);
        }
        self.answers.question(id).default.or_else(|| estimate::assumed(&self.answers, id))
    }

    /// Given, or following from what was given. A default is not an answer.
    pub(crate) fn has_answered(&self, id: QuestionId) -> bool {
        match self.tariff().file.questions.typed(id) {
            _ if as_heat_unit(id).is_some() || id == COOLING.untyped() => !self.lacks(id),
            TypedId::Number(end @ (SUPPLY | RETURN)) => {
                water::temperature(&self.answers, end).is_some()
            }
            _ => self.answers.is_given(id),
        }
    }

    /// Neither answered nor settled by a default.
    pub(crate) fn lacks(&self, id: QuestionId) -> bool {
        match self.tariff().file.questions.typed(id) {
            TypedId::Number(id) => matches!(self.for_period(id), Err(AnswerError::Missing(_))),
            _ => !self.answers.is_given(id) && self.default(id).is_none(),
        }
    }

    pub(crate) fn has_both_temperatures(&self) -> bool {
        self.answers.is_given(SUPPLY) && self.answers.is_given(RETURN)
    }

    /// A figure for a whole year.
    pub(crate) fn yearly(&self, id: NumberId) -> Result<Exact, AnswerError> {
        let for_period = self.for_period(id)?;
        let follows_use =
            || self.answers.question(id).metered || (id == BASIS && !self.answers.is_given(id));
        match self.shares {
            Some(shares) if follows_use() => Ok(for_period.over(shares.of_use)?),
            _ => Ok(for_period),
        }
    }

    /// A figure for the period that the answers cover.
    pub(crate) fn for_period(&self, id: NumberId) -> Result<Exact, AnswerError> {
        let answers = &self.answers;
        match (id, answers.given(id)) {
            (HEAT_MWH, _) | (BASIS, None) => self.heat.mwh.clone(),
            (HEAT_KWH | HEAT_GJ, _) => Ok(self.heat.mwh.clone()?.times(per_mwh(id))?),
            (_, Some(given)) => Ok(Exact::of(given)),
            (COOLING, None) => water::cooling(answers, &self.heat, self.own_cooling.as_ref()),
            (SUPPLY | RETURN, None) => {
                water::temperature(answers, id).map_or_else(|| answers.number(id), Ok)
            }
            (WATER, None) => water::volume(answers, &self.heat),
            (_, None) => estimate::given_or_assumed(answers, id),
        }
    }
}
