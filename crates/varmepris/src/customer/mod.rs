//! One customer's answers, and what follows from them. This layer knows nothing about charges.

pub(crate) mod answers;
pub(crate) mod bad_answer;
pub(crate) mod doubts;
pub(crate) mod error;
pub(crate) mod estimate;
pub(crate) mod evaluate;
mod given;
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
        answer::{Answer, Chosen, NumberId, QuestionId, TypedId},
        formula::Formula,
        standard::{
            BASIS, COOLING, ESTIMATE_FROM, HEAT_GJ, HEAT_KWH, HEAT_MWH, RETURN, SUPPLY, WATER,
            as_heat_unit,
        },
        tariff::Tariff,
    },
    numbers::exact::Exact,
};
use std::cell::Cell;
use varmepris_words::{Lang, say};

/// How much of a year a customer's answers cover, when that is less than all of it.
///
/// It is used to scale their use up to a whole year, which is what a tariff's formulas are written
/// for. Pricing then scales the year down to each stretch, with a `StretchShares`.
#[derive(Clone, Copy)]
pub(crate) struct PartOfYear {
    /// The share of the year's days.
    pub of_days: Exact,
    /// The share of a normal year's use, which depends on the season. It is never zero.
    pub of_use: Exact,
}

/// One customer under one day's tariff.
pub(crate) struct Customer<'t> {
    pub answers: TypedAnswers<'t>,
    pub heat: Heat,
    /// How much of a year the answers cover, or `None` if they cover all of it.
    pub part_of_year: Option<PartOfYear>,
    /// The questions that a section has answered on the customer's behalf.
    pub assumed: Vec<QuestionId>,
    /// Those of `assumed` whose answers are typical costs, and not the utility's own figures.
    pub typical: Vec<QuestionId>,
    /// Whether a section estimates the heat although the customer has asked for no estimate.
    pub is_estimate_unasked: bool,
    /// The cooling by the utility's own formula, if it has one and the answers suffice for it.
    pub own_cooling: Option<Result<Exact, AnswerError>>,
    /// The result of each of the tariff's named values, once it has been worked out.
    remembered: Vec<Cell<Option<Exact>>>,
}

impl<'t> Customer<'t> {
    /// Reads the answers. It keeps every one that can be read, and returns a problem for each of
    /// the others.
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

    /// Returns a customer who has answered nothing.
    pub(crate) fn nobody(tariff: &'t Tariff, lang: Lang) -> Self {
        let (customer, _) = Self::read(tariff, &[], None, lang);
        customer
    }

    fn new(answers: TypedAnswers<'t>, heat: Heat) -> Self {
        let remembered = vec![Cell::new(None); answers.tariff.file.values.len()];
        Self {
            answers,
            heat,
            part_of_year: None,
            assumed: Vec::new(),
            typical: Vec::new(),
            is_estimate_unasked: false,
            own_cooling: None,
            remembered,
        }
    }

    /// Returns a copy that can be changed and priced again. It remembers no named values, since a
    /// change could outdate them.
    pub(crate) fn variant(&self) -> Self {
        let fresh = Self::new(self.answers.clone(), self.heat.clone());
        Self {
            part_of_year: self.part_of_year,
            assumed: self.assumed.clone(),
            typical: self.typical.clone(),
            own_cooling: self.own_cooling.clone(),
            ..fresh
        }
    }

    /// Returns the same customer with another use of heat. Their water is scaled with it, so the
    /// cooling is unchanged.
    pub(crate) fn with_heat(&self, mwh: Exact) -> Result<Self, AnswerError> {
        let before = self.heat.mwh.clone()?;
        let mut changed = self.variant();
        changed.heat.mwh = Ok(mwh);
        if let Some(water) = self.answers.given(WATER)
            && !before.is_zero()
        {
            changed.answers.set(WATER, Exact::of(water).times(mwh)?.over(before)?);
        }
        Ok(changed)
    }

    /// Returns the same customer, with their answers taken to cover only a part of the year. An
    /// estimate is for a whole year, so it is scaled down to that part.
    pub(crate) fn for_part_of_year(&self, part_of_year: PartOfYear) -> Self {
        let mut changed = Self { part_of_year: Some(part_of_year), ..self.variant() };
        if changed.heat.source == HeatSource::Estimate {
            let scale_down =
                |year: Exact| Ok(Exact::of(year.times(part_of_year.of_use)?.round(3).normalize()));
            changed.heat.mwh = changed.heat.mwh.and_then(scale_down);
        }
        changed
    }

    /// Returns the customer to evaluate `price` for, when the price depends on use but is charged
    /// by days. It returns `None` if this customer will do.
    ///
    /// The line will be scaled down by days, so the use must be scaled up by days too, and not by
    /// season. Otherwise the line would not come to what the customer really used.
    pub(crate) fn scaled_by_days(&self, price: &Formula) -> Option<Self> {
        if !price.metered {
            return None;
        }
        let of_days = self.part_of_year?.of_days;
        Some(Self { part_of_year: Some(PartOfYear { of_days, of_use: of_days }), ..self.variant() })
    }

    /// Returns the share of a normal year's use that the answers cover.
    pub(crate) fn share_of_use(&self) -> Exact {
        self.part_of_year.map_or(Exact::ONE, |part_of_year| part_of_year.of_use)
    }

    /// Returns a customer for whom formulas see only this share of the year's use, rather than all
    /// of it. An explanation needs this to show what was used in a stretch. It returns `None` if
    /// the share is zero.
    pub(crate) fn with_use(&self, share: Exact) -> Option<Self> {
        let answered = self.share_of_use();
        let part_of_year = PartOfYear { of_days: Exact::ONE, of_use: answered.over(share).ok()? };
        Some(Self { part_of_year: Some(part_of_year), ..self.variant() })
    }

    pub(crate) fn tariff(&self) -> &'t Tariff {
        self.answers.tariff
    }

    pub(crate) fn lang(&self) -> Lang {
        self.answers.lang
    }

    /// Answers a question on the customer's behalf, unless they have answered it themselves.
    pub(crate) fn assume(&mut self, id: QuestionId, answer: Answer) {
        if !self.answers.is_given(id) {
            self.answers.put(id, answer);
            self.assumed.push(id);
            // A named value may have been worked out before this answer was there.
            self.remembered.fill(Cell::new(None));
        }
    }

    /// Estimates the heat from the fuel that is this choice of `estimate_from`, in place of any
    /// other estimate.
    pub(crate) fn estimate_from(&mut self, fuel: Chosen) {
        self.is_estimate_unasked = !self.answers.is_given(ESTIMATE_FROM);
        self.answers.put(ESTIMATE_FROM.untyped(), Answer::Choice(fuel));
        self.heat = Heat::of(&self.answers, None);
        self.remembered.fill(Cell::new(None));
    }

    /// Returns the answer that holds if the customer gives none.
    pub(crate) fn default(&self, id: QuestionId) -> Option<Answer> {
        if self.assumed.contains(&id) {
            return self.answers.given(id);
        }
        self.answers.question(id).default.or_else(|| estimate::assumed(&self.answers, id))
    }

    /// Returns whether the answer was given, or follows from others that were. A default does not
    /// count.
    pub(crate) fn has_answered(&self, id: QuestionId) -> bool {
        match self.tariff().file.questions.typed(id) {
            _ if as_heat_unit(id).is_some() || id == COOLING.untyped() => !self.lacks(id),
            TypedId::Number(end @ (SUPPLY | RETURN)) => {
                water::temperature(&self.answers, end).is_some()
            }
            _ => self.answers.is_given(id),
        }
    }

    /// Returns whether the question has neither an answer nor a default.
    pub(crate) fn lacks(&self, id: QuestionId) -> bool {
        match self.tariff().file.questions.typed(id) {
            TypedId::Number(id) => matches!(self.for_billed_days(id), Err(AnswerError::Missing(_))),
            _ => !self.answers.is_given(id) && self.default(id).is_none(),
        }
    }

    pub(crate) fn has_both_temperatures(&self) -> bool {
        self.answers.is_given(SUPPLY) && self.answers.is_given(RETURN)
    }

    /// Returns a figure for a whole year. Use is scaled up if the answers cover only a part of one.
    pub(crate) fn yearly(&self, id: NumberId) -> Result<Exact, AnswerError> {
        let for_billed_days = self.for_billed_days(id)?;
        let follows_use =
            || self.answers.question(id).metered || (id == BASIS && !self.answers.is_given(id));
        match self.part_of_year {
            Some(part_of_year) if follows_use() => Ok(for_billed_days.over(part_of_year.of_use)?),
            _ => Ok(for_billed_days),
        }
    }

    /// Returns a figure for the days that the answers cover, deriving it from other answers if need
    /// be.
    pub(crate) fn for_billed_days(&self, id: NumberId) -> Result<Exact, AnswerError> {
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
