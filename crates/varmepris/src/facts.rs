//! One customer's answers, read and checked, and what follows from them.

use crate::{
    Answers, Section, Tariff,
    error::{Problem, ProblemKind, Stop},
    exact::{Exact, decimal},
    input::{InputId, as_date, as_index, excerpt},
    read::did_you_mean,
    standard::*,
};
use rust_decimal::Decimal;
use std::cell::Cell;
use varmepris_words::{Date, Lang, say};

/// Cooling in °C is this many times the MWh, over the m³ of water.
pub(crate) const COOLING_FACTOR: Exact = Exact::whole(860);

#[derive(Clone)]
pub(crate) struct Facts<'t> {
    pub tariff: &'t Tariff,
    pub lang: Lang,
    pub given: Vec<Option<Decimal>>,
    /// The heat answer that was named, even if its value was unreadable.
    pub heat_unit: InputId,
    pub heat_source: HeatSource,
    /// In MWh, for the period.
    pub heat: Result<Exact, Stop>,
    /// Takes metered answers from the period up to a year. `None` for a whole year.
    pub to_a_year: Option<Exact>,
    /// Counted from 1 at connection, for charges that end.
    pub year: usize,
    pub remembered: Vec<Cell<Option<Exact>>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum HeatSource {
    Answer,
    Estimate,
    Months,
    Readings,
}

/// How many of a heat unit there are in one MWh.
pub(crate) fn per_mwh(unit: InputId) -> Exact {
    match unit {
        HEAT_KWH => Exact::whole(1000),
        HEAT_GJ => Exact::of(decimal(36, 1)),
        _ => Exact::ONE,
    }
}

impl<'t> Facts<'t> {
    /// Keeps every answer that can be read, and returns the trouble with the rest.
    pub(crate) fn gather(
        tariff: &'t Tariff,
        section: Section,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> (Self, Vec<Problem>) {
        let mut facts = Self {
            tariff,
            lang,
            given: vec![None; tariff.inputs.len()],
            heat_unit: HEAT_MWH,
            heat_source: HeatSource::Answer,
            heat: Err(Stop::Missing(HEAT_MWH)),
            to_a_year: None,
            year: 1,
            remembered: vec![Cell::new(None); tariff.values.len()],
        };
        let mut problems = Vec::new();
        for (name, text) in answers {
            problems.extend(facts.take(name, text).err());
        }
        problems.extend(facts.find_heat(section).err());
        if let (Some(supply), Some(back)) = (facts.given[SUPPLY], facts.given[RETURN])
            && back > supply
        {
            problems.push(facts.invalid(RETURN, &say!(lang, ANSWER_RETURN_OVER_SUPPLY, supply)));
        }
        (facts, problems)
    }

    fn take(&mut self, name: &str, text: &str) -> Result<(), Problem> {
        let lang = self.lang;
        let Some(id) = self.tariff.input_names.get(name) else {
            let hint = did_you_mean(name, &mut self.tariff.answer_names(), lang);
            let message = say!(lang, ANSWER_UNKNOWN, hint);
            return Err(Problem::new(ProblemKind::Unknown, Some(&excerpt(name)), message));
        };
        if self.given[id].is_some() {
            return Err(self.invalid(id, &say!(lang, ANSWER_TWICE)));
        }
        if HEAT_UNITS.contains(&id) {
            if self.given[self.heat_unit].is_some() {
                return Err(self.heat_twice(id, self.heat_unit));
            }
            self.heat_unit = id;
        }
        self.given[id] = Some(self.tariff.inputs[id].read(text, lang)?);
        Ok(())
    }

    fn find_heat(&mut self, section: Section) -> Result<(), Problem> {
        let answer = self.given[self.heat_unit];
        let reading = [READING_START, READING_END].into_iter().find(|id| self.is_given(*id));
        let rival = if let Some(reading) = reading.filter(|_| section == Section::Statement) {
            (self.heat_source, self.heat) = (HeatSource::Readings, self.heat_from_readings());
            Some(reading)
        } else if self.given[ESTIMATE_FROM].is_some_and(|source| !source.is_zero()) {
            (self.heat_source, self.heat) = (HeatSource::Estimate, self.estimated_heat());
            Some(ESTIMATE_FROM)
        } else if answer.is_none() && self.has_months(MONTHLY_HEAT) {
            (self.heat_source, self.heat) = (HeatSource::Months, self.sum_of_months(MONTHLY_HEAT));
            None
        } else {
            self.heat = match answer.map(Exact::of) {
                Some(heat) if self.heat_unit == HEAT_MWH => Ok(heat),
                Some(heat) => heat.over(per_mwh(self.heat_unit)),
                None => Err(Stop::Missing(self.heat_unit)),
            };
            None
        };
        match rival {
            Some(rival) if answer.is_some() => Err(self.heat_twice(self.heat_unit, rival)),
            _ => Ok(()),
        }
    }

    fn heat_twice(&self, id: InputId, other: InputId) -> Problem {
        let [name, other] = [id, other].map(|id| &self.tariff.inputs[id].name);
        self.invalid(id, &say!(self.lang, ANSWER_HEAT_TWICE, other, name))
    }

    fn heat_from_readings(&self) -> Result<Exact, Stop> {
        let (start, end) = (self.value(READING_START)?, self.value(READING_END)?);
        if end < start {
            return Err(self
                .invalid(READING_END, &say!(self.lang, ANSWER_METER_FELL, start))
                .into());
        }
        end.minus(start)?.over(per_mwh(HEAT_UNITS[self.choice(READING_UNIT)?]))
    }

    pub(crate) fn invalid(&self, id: InputId, message: &str) -> Problem {
        self.tariff.inputs[id].problem(ProblemKind::Invalid, self.lang, message)
    }

    pub(crate) fn is_given(&self, id: InputId) -> bool {
        self.given[id].is_some()
    }

    /// Given, or following from what was given. A default is not an answer.
    pub(crate) fn is_answered(&self, id: InputId) -> bool {
        match id {
            HEAT_MWH | HEAT_KWH | HEAT_GJ | COOLING => {
                !matches!(self.value(id), Err(Stop::Missing(_)))
            }
            _ => self.is_given(id),
        }
    }

    /// For a whole year.
    pub(crate) fn value(&self, id: InputId) -> Result<Exact, Stop> {
        let for_period = self.for_period(id)?;
        let follows_use = self.tariff.inputs[id].metered || (id == BASIS && !self.is_given(id));
        match self.to_a_year {
            Some(factor) if follows_use => for_period.times(factor),
            _ => Ok(for_period),
        }
    }

    pub(crate) fn for_period(&self, id: InputId) -> Result<Exact, Stop> {
        match (id, self.given[id]) {
            (HEAT_MWH, _) | (BASIS, None) => self.heat.clone(),
            (HEAT_KWH | HEAT_GJ, _) => self.heat.clone()?.times(per_mwh(id)),
            (_, Some(given)) => Ok(Exact::of(given)),
            (COOLING, None) => self.derived_cooling(),
            (WATER, None) if self.has_months(MONTHLY_WATER) => self.sum_of_months(MONTHLY_WATER),
            (_, None) => self.default(id).map(Exact::of).ok_or(Stop::Missing(id)),
        }
    }

    pub(crate) fn default(&self, id: InputId) -> Option<Decimal> {
        self.tariff.inputs[id].default.or_else(|| self.assumed(id))
    }

    pub(crate) fn choice(&self, id: InputId) -> Result<usize, Stop> {
        self.given[id].or_else(|| self.default(id)).map(as_index).ok_or(Stop::Missing(id))
    }

    pub(crate) fn date(&self, id: InputId) -> Result<Date, Stop> {
        self.given[id].and_then(as_date).ok_or(Stop::Missing(id))
    }

    pub(crate) fn has_both_temperatures(&self) -> bool {
        self.is_given(SUPPLY) && self.is_given(RETURN)
    }

    fn derived_cooling(&self) -> Result<Exact, Stop> {
        if self.has_both_temperatures() {
            return self.value(SUPPLY)?.minus(self.value(RETURN)?);
        }
        let water = self.for_period(WATER).map_err(|_| Stop::Missing(COOLING))?;
        if water.is_zero() {
            return Err(self.invalid(WATER, &say!(self.lang, ANSWER_ZERO_WATER)).into());
        }
        let cooling = self.heat.clone()?.times(COOLING_FACTOR)?.over(water)?;
        if cooling > Exact::of(self.tariff.inputs[COOLING].max) {
            let message = say!(self.lang, ANSWER_LITTLE_WATER, cooling.round(0));
            return Err(self.invalid(WATER, &message).into());
        }
        Ok(cooling)
    }

    /// The same customer, ready to be changed and priced again.
    pub(crate) fn variant(&self) -> Self {
        Self { remembered: vec![Cell::new(None); self.remembered.len()], ..self.clone() }
    }
}

/// Treats an unanswered question as "does not apply", and passes other trouble on.
pub(crate) fn if_answered<T>(result: Result<T, Stop>) -> Result<Option<T>, Stop> {
    match result {
        Err(Stop::Missing(_)) => Ok(None),
        other => other.map(Some),
    }
}
