//! Keeps track of which answers a customer is asked for. Asking for one answer also brings in those
//! that it can be derived from.

use crate::{
    customer::{Customer, estimate::Conversion, heat::HeatSource, water},
    model::{
        answer::{NumberId, PerQuestion, QuestionId},
        question::{Group, Key},
        standard::*,
    },
};

/// How much a result depends on an answer. The variants are ordered from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Need {
    None,
    Optional,
    Required,
}

impl Need {
    pub(crate) fn required_if(condition: bool) -> Self {
        if condition { Self::Required } else { Self::Optional }
    }

    pub(crate) fn at_most_optional(self) -> Self {
        self.min(Self::Optional)
    }
}

/// The questions that a result depends on, for one customer.
pub(crate) struct Needs<'a> {
    pub customer: &'a Customer<'a>,
    needs: PerQuestion<Need>,
    order: Vec<QuestionId>,
    /// Labels that replace the questions' own, because their wording depends on other answers.
    pub labels: Vec<(QuestionId, String)>,
    /// Groups that replace the questions' own, in one section's form.
    pub groups: Vec<(QuestionId, Group)>,
}

impl<'a> Needs<'a> {
    pub(crate) fn new(customer: &'a Customer<'a>) -> Self {
        let needs = customer.tariff().file.questions.each_with(Need::None);
        Self {
            customer,
            needs,
            order: Vec::with_capacity(16),
            labels: Vec::new(),
            groups: Vec::new(),
        }
    }

    pub(crate) fn of(&self, id: QuestionId) -> Need {
        self.needs[id]
    }

    /// Returns the questions that matter, in the order in which they were first asked for.
    pub(crate) fn asked(&self) -> &[QuestionId] {
        &self.order
    }

    pub(crate) fn ask(&mut self, key: impl Key, need: Need) {
        self.ask_with_sources(self.customer.answers.id(key), need);
    }

    /// Asks a question that may be left out, and puts it in `group`.
    pub(crate) fn offer_under(&mut self, key: impl Key, group: Group) {
        self.mark(key, Need::Optional);
        self.groups.push((self.customer.answers.id(key), group));
    }

    fn ask_with_sources(&mut self, id: QuestionId, need: Need) {
        let answers = &self.customer.answers;
        if as_heat_unit(id).is_some() {
            self.heat(need);
        } else if id == BASIS.untyped() {
            if !answers.is_given(BASIS) {
                self.heat(need);
            }
            self.mark(BASIS, need.at_most_optional());
        } else if id == COOLING.untyped() {
            self.cooling(need);
        } else if id == WATER.untyped() && answers.has_months(Meter::Water) {
            self.mark(WATER, need.at_most_optional());
            self.months(Meter::Water);
        } else if id == WATER.untyped() && water::follows_heat_at(answers).is_some() {
            self.heat(need);
            self.mark(WATER, need.at_most_optional());
            self.cooling(need.at_most_optional());
        } else if id == SUPPLY.untyped() {
            self.temperature(SUPPLY, RETURN, need);
        } else if id == RETURN.untyped() {
            self.temperature(RETURN, SUPPLY, need);
        } else {
            self.mark(id, need);
        }
    }

    /// Raises the need for this one question, without bringing in any others.
    pub(crate) fn mark(&mut self, key: impl Key, need: Need) {
        let id = self.customer.answers.id(key);
        if self.needs[id] == Need::None && need > Need::None {
            self.order.push(id);
        }
        self.needs[id] = self.needs[id].max(need);
    }

    fn heat(&mut self, need: Need) {
        let answers = &self.customer.answers;
        match self.customer.heat.source {
            HeatSource::Measured { .. } => return,
            HeatSource::Answer => self.mark(answers.heat_unit, need),
            HeatSource::Months => {
                self.mark(answers.heat_unit, need.at_most_optional());
                self.months(Meter::Heat);
            }
            HeatSource::Estimate => {
                let conversion = Conversion::of_estimate(answers);
                self.mark(ESTIMATE_FROM, need);
                self.mark(conversion.amount, need);
                if conversion.amount == LIVING_AREA {
                    self.mark(BUSINESS_AREA, need);
                }
                self.factors(&conversion);
            }
        }
        self.mark(ESTIMATE_FROM, need);
    }

    fn cooling(&mut self, need: Need) {
        let customer = self.customer;
        let optional = need.at_most_optional();
        let is_known = customer.has_answered(COOLING.untyped());
        self.mark(COOLING, if is_known { optional } else { need });
        if !customer.answers.is_given(COOLING) {
            self.mark(SUPPLY, optional);
            self.mark(RETURN, optional);
            if !customer.has_both_temperatures() {
                self.mark(WATER, optional);
            }
        }
    }

    /// Asks for the supply or the return. Either `end` can be derived from the `other` and the
    /// cooling.
    fn temperature(&mut self, end: NumberId, other: NumberId, need: Need) {
        let customer = self.customer;
        let optional = need.at_most_optional();
        let is_given = customer.answers.is_given(end);
        let is_derived = !is_given && customer.has_answered(end.untyped());
        self.mark(end, if is_derived { optional } else { need });
        if !is_given {
            self.mark(other, optional);
            self.mark(COOLING, optional);
        }
    }

    /// Asks for the conversion's factors, and for what their defaults depend on.
    pub(crate) fn factors(&mut self, conversion: &Conversion) {
        for &factor in conversion.factors {
            match factor {
                _ if self.customer.answers.is_given(factor) => {}
                GAS_EFFICIENCY => self.mark(BOILER_AGE, Need::Required),
                HEAT_PER_AREA => self.mark(BUILT_YEAR, Need::Required),
                _ => {}
            }
            self.mark(factor, Need::Optional);
        }
    }

    /// Offers the twelve months. Once one is given, all are required.
    pub(crate) fn months(&mut self, meter: Meter) {
        let begun = self.customer.answers.has_months(meter);
        if !begun && meter == Meter::Heat {
            self.mark(STEADY_SHARE, Need::Optional);
        }
        for month in self.customer.tariff().file.months.of(meter) {
            self.mark(*month, Need::required_if(begun));
        }
    }
}
