//! Finds out which answers matter to a customer, by walking the tariff as far as their answers allow.

mod walk;

use crate::{
    Section,
    estimate::FUELS,
    facts::{Facts, HeatSource},
    input::InputId,
    standard::*,
    tariff::NoteKind,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Need {
    None,
    Optional,
    Required,
}

pub(crate) struct Survey<'a> {
    facts: &'a Facts<'a>,
    pub needs: Vec<Need>,
    /// The inputs that matter, in the order they were met.
    pub order: Vec<InputId>,
    pub values: Vec<Need>,
    /// Follows every branch, to find what any customer could be asked.
    everyone: bool,
}

impl<'a> Survey<'a> {
    pub(crate) fn new(facts: &'a Facts<'a>, everyone: bool) -> Self {
        Self {
            facts,
            needs: vec![Need::None; facts.given.len()],
            order: Vec::with_capacity(16),
            values: vec![Need::None; facts.remembered.len()],
            everyone,
        }
    }

    pub(crate) fn of(facts: &'a Facts<'a>, section: Section) -> Self {
        let mut survey = Self::new(facts, false);
        survey.section(section);
        survey
    }

    pub(crate) fn section(&mut self, section: Section) {
        let tariff = self.facts.tariff;
        match section {
            Section::Bill | Section::Insights => self.schedule(&tariff.yearly, true),
            Section::Connect => self.schedule(&tariff.connection, true),
            Section::Fees => self.schedule(&tariff.fees, true),
            Section::Instalments => self.instalments(),
            Section::Statement => self.statement(),
            Section::Switch => self.switch(),
            Section::Interest => {
                let variable = tariff.interest.as_ref().is_some_and(|rule| rule.plus_lending_rate);
                self.all(OVERDUE..LENDING_RATE + usize::from(variable), Need::Required);
            }
            Section::Basis => {
                let years = tariff.basis.iter().flat_map(|rule| &rule.years);
                for (index, &(heat, degree_days)) in years.enumerate() {
                    let counts = index == 0 || self.facts.is_given(heat);
                    let need = if counts { Need::Required } else { Need::Optional };
                    self.all([heat].into_iter().chain(degree_days), need);
                }
            }
        }
        for note in &tariff.notes {
            if let Some(when) = &note.when
                && section.includes(note.section)
                && note.kind != NoteKind::Terms
            {
                self.expr(when, Need::Optional);
            }
        }
    }

    fn instalments(&mut self) {
        let tariff = self.facts.tariff;
        self.schedule(&tariff.yearly, false);
        if let Some(monthly) = tariff.payment.as_ref().and_then(|payment| payment.monthly.as_ref())
            && self.condition(monthly, Need::Required).0 > Need::None
        {
            self.months(MONTHLY_HEAT);
        }
    }

    fn statement(&mut self) {
        self.input(PAID, Need::Required);
        self.section(Section::Bill);
        self.all([PERIOD_START, PERIOD_END], Need::Optional);
        let read = self.facts.heat_source == HeatSource::Readings;
        self.all(READING_START..=READING_UNIT, if read { Need::Required } else { Need::Optional });
        if let Some(monthly) = self.facts.tariff.payment.as_ref().and_then(|p| p.monthly.as_ref()) {
            self.expr(monthly, Need::Optional);
        }
    }

    /// What a statement needs to divide its use between two tariffs.
    pub(crate) fn tariff_change(&mut self) {
        self.input(BEFORE_CHANGE, Need::Optional);
        if !self.facts.is_given(BEFORE_CHANGE) {
            self.months(MONTHLY_HEAT);
        }
    }

    fn switch(&mut self) {
        let facts = self.facts;
        self.section(Section::Bill);
        self.input(CURRENT_HEATING, Need::Required);
        if let Ok(fuel) = facts.choice(CURRENT_HEATING).map(|place| &FUELS[place]) {
            self.input(fuel.amount, Need::Optional);
            if !facts.is_given(fuel.amount) {
                self.factors(fuel.factors);
            }
            self.all([fuel.price, UPKEEP], Need::Required);
        }
        self.section(Section::Connect);
        if facts.connection_is_incomplete() {
            self.input(UNLISTED_CONNECTION, Need::Required);
        }
        self.input(INSTALLATION, Need::Required);
    }

    fn all(&mut self, ids: impl IntoIterator<Item = InputId>, need: Need) {
        ids.into_iter().for_each(|id| self.input(id, need));
    }

    fn mark(&mut self, id: InputId, need: Need) {
        if self.needs[id] == Need::None && need > Need::None {
            self.order.push(id);
        }
        self.needs[id] = self.needs[id].max(need);
    }

    fn input(&mut self, id: InputId, need: Need) {
        let facts = self.facts;
        let optional = need.min(Need::Optional);
        match id {
            HEAT_MWH | HEAT_KWH | HEAT_GJ => self.heat(need),
            BASIS => {
                if !facts.is_given(BASIS) {
                    self.heat(need);
                }
                self.mark(BASIS, optional);
            }
            COOLING => {
                self.mark(COOLING, if facts.is_answered(COOLING) { optional } else { need });
                if !facts.is_given(COOLING) {
                    self.all([SUPPLY, RETURN], optional);
                    if !facts.has_both_temperatures() {
                        self.mark(WATER, optional);
                    }
                }
            }
            WATER if facts.has_months(MONTHLY_WATER) => {
                self.mark(WATER, optional);
                self.months(MONTHLY_WATER);
            }
            _ => self.mark(id, need),
        }
    }

    fn heat(&mut self, need: Need) {
        match self.facts.heat_source {
            HeatSource::Readings => return,
            HeatSource::Answer => self.mark(self.facts.heat_unit, need),
            HeatSource::Months => {
                self.mark(self.facts.heat_unit, need.min(Need::Optional));
                self.months(MONTHLY_HEAT);
            }
            HeatSource::Estimate => {
                self.mark(ESTIMATE_FROM, need);
                let (amount, factors) = self.facts.estimate_terms();
                self.mark(amount, need);
                if amount == LIVING_AREA {
                    self.mark(BUSINESS_AREA, need);
                }
                self.factors(factors);
            }
        }
        self.mark(ESTIMATE_FROM, need);
    }

    fn factors(&mut self, factors: &[InputId]) {
        for &factor in factors {
            match factor {
                _ if self.facts.is_given(factor) => {}
                GAS_EFFICIENCY => self.mark(BOILER_AGE, Need::Required),
                HEAT_PER_AREA => self.mark(BUILT_YEAR, Need::Required),
                _ => {}
            }
            self.mark(factor, Need::Optional);
        }
    }

    fn months(&mut self, january: InputId) {
        let begun = self.facts.has_months(january);
        if !begun && january == MONTHLY_HEAT {
            self.mark(STEADY_SHARE, Need::Optional);
        }
        for month in january..january + 12 {
            self.mark(month, if begun { Need::Required } else { Need::Optional });
        }
    }
}
