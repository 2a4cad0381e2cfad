//! One customer's typed answers, and what follows from them. Nothing here knows a charge.

pub(crate) mod answers;
pub(crate) mod doubts;
pub(crate) mod error;
pub(crate) mod estimate;
pub(crate) mod evaluate;
pub(crate) mod heat;
pub(crate) mod needs;
pub(crate) mod seasons;

use crate::{
    customer::{
        answers::{Answers, TypedAnswers},
        error::{AnswerError, Problem},
        heat::{Heat, Measurement, per_mwh, sum_of_months},
    },
    model::{
        answer::{Answer, NumberId, QuestionId, TypedId},
        standard::{
            BASIS, COOLING, HEAT_GJ, HEAT_KWH, HEAT_MWH, Meter, RETURN, SUPPLY, WATER, as_heat_unit,
        },
        tariff::Tariff,
    },
    numbers::exact::Exact,
};
use std::cell::Cell;
use varmepris_words::{Lang, say};

/// Cooling in °C is this many times the MWh, over the m³ of water.
pub(crate) const COOLING_FACTOR: Exact = Exact::whole(860);

pub(crate) struct Customer<'t> {
    pub answers: TypedAnswers<'t>,
    pub heat: Heat,
    /// Takes metered answers from the period up to a year. `None` for a whole year.
    pub to_a_year: Option<Exact>,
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
        (Self::new(answers, heat, None), problems)
    }

    /// Someone who has answered nothing.
    pub(crate) fn nobody(tariff: &'t Tariff, lang: Lang) -> Self {
        Self::read(tariff, &[], None, lang).0
    }

    fn new(answers: TypedAnswers<'t>, heat: Heat, to_a_year: Option<Exact>) -> Self {
        let remembered = vec![Cell::new(None); answers.tariff.values.len()];
        Self { answers, heat, to_a_year, remembered }
    }

    /// The same customer, ready to be changed and priced again.
    pub(crate) fn variant(&self) -> Self {
        Self::new(self.answers.clone(), self.heat.clone(), self.to_a_year)
    }

    pub(crate) fn tariff(&self) -> &'t Tariff {
        self.answers.tariff
    }

    pub(crate) fn lang(&self) -> Lang {
        self.answers.lang
    }

    /// What holds when there is no answer.
    pub(crate) fn default(&self, id: QuestionId) -> Option<Answer> {
        self.answers.question(id).default.or_else(|| estimate::assumed(&self.answers, id))
    }

    /// Given, or following from what was given. A default is not an answer.
    pub(crate) fn has_answered(&self, id: QuestionId) -> bool {
        let can_follow = as_heat_unit(id).is_some() || id == COOLING.untyped();
        if can_follow { !self.lacks(id) } else { self.answers.is_given(id) }
    }

    /// Neither answered nor settled by a default.
    pub(crate) fn lacks(&self, id: QuestionId) -> bool {
        match self.tariff().questions.typed(id) {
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
        match self.to_a_year {
            Some(factor) if follows_use() => Ok(for_period.times(factor)?),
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
            (COOLING, None) => self.derived_cooling(),
            (WATER, None) if answers.has_months(Meter::Water) => {
                sum_of_months(answers, Meter::Water)
            }
            (_, None) => estimate::given_or_assumed(answers, id),
        }
    }

    fn derived_cooling(&self) -> Result<Exact, AnswerError> {
        let (answers, lang) = (&self.answers, self.lang());
        if self.has_both_temperatures() {
            return Ok(answers.number(SUPPLY)?.minus(answers.number(RETURN)?)?);
        }
        let water = self.for_period(WATER).map_err(|_| AnswerError::Missing(COOLING.untyped()))?;
        if water.is_zero() {
            return Err(answers.invalid(WATER, &say!(lang, ANSWER_ZERO_WATER)).into());
        }
        let cooling = self.heat.mwh.clone()?.times(COOLING_FACTOR)?.over(water)?;
        if cooling > Exact::of(answers.question(COOLING).max) {
            let message = say!(lang, ANSWER_LITTLE_WATER, cooling.round(0));
            return Err(answers.invalid(WATER, &message).into());
        }
        Ok(cooling)
    }
}
