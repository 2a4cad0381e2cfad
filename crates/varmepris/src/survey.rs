//! Finds out which answers matter to a customer, by walking the tariff as far as their answers allow.

use crate::{
    Section,
    charge::{Bound, Charge, Incentive, Price, Schedule, Shape},
    estimate::FUELS,
    facts::{Facts, HeatSource},
    formula::{Expr, Op},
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
    values: Vec<Need>,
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

    /// The need for what depends on the condition holding, and on its failing.
    fn condition(&mut self, condition: &Expr, need: Need) -> (Need, Need) {
        self.expr(condition, need);
        match self.facts.holds(condition) {
            Ok(true) if !self.everyone => (need, Need::None),
            Ok(false) if !self.everyone => (Need::None, need),
            _ => (need.min(Need::Optional), need.min(Need::Optional)),
        }
    }

    pub(crate) fn expr(&mut self, expr: &Expr, need: Need) {
        match expr {
            _ if need == Need::None => {}
            Expr::Number(_) => {}
            Expr::Input(id) | Expr::Is(id, _) => self.input(*id, need),
            Expr::Given(id) => self.input(*id, Need::Optional),
            Expr::Value(index) => {
                if self.values[*index] < need {
                    self.values[*index] = need;
                    self.expr(&self.facts.tariff.values[*index].formula.expr, need);
                }
            }
            Expr::Apply(op @ (Op::And | Op::Or | Op::If), operands) => {
                let (holding, failing) = self.condition(&operands[0], need);
                self.expr(&operands[1], if *op == Op::Or { failing } else { holding });
                if let Some(otherwise) = operands.get(2) {
                    self.expr(otherwise, failing);
                }
            }
            Expr::Apply(_, operands) => operands.iter().for_each(|inner| self.expr(inner, need)),
        }
    }

    fn schedule(&mut self, schedule: &Schedule, with_temperature: bool) {
        for charge in &schedule.charges {
            // An incentive is left out when its temperatures are, so nothing in it is required.
            match charge.shape {
                Shape::Incentive(_) if with_temperature => self.charge(charge, Need::Optional),
                Shape::Incentive(_) => {}
                _ => self.charge(charge, Need::Required),
            }
        }
    }

    fn charge(&mut self, charge: &Charge, mut need: Need) {
        if let Some(count) = charge.count {
            need = self.condition(&Expr::Input(count), need).0;
        }
        if let Some(when) = &charge.when {
            need = self.condition(when, need).0;
        }
        if need == Need::None {
            return;
        }
        match &charge.shape {
            Shape::Amount(price) => self.price(price, need),
            Shape::Rate(per, price) => {
                self.expr(&per.formula, need);
                self.price(price, need);
            }
            Shape::Tiers(per, steps) | Shape::Bands { per, steps, .. } => {
                if let Shape::Bands { by, .. } = &charge.shape {
                    self.expr(&by.formula, need);
                }
                self.expr(&per.formula, need);
                for step in steps {
                    step.amount.iter().chain(&step.price).for_each(|price| self.price(price, need));
                }
            }
            Shape::Seasons(per, seasons) => {
                self.expr(&per.formula, need);
                seasons.iter().for_each(|season| self.price(&season.price, need));
                if per.metered {
                    self.months(per.monthly_readings());
                    if !self.facts.has_months(per.monthly_readings()) {
                        self.months(MONTHLY_HEAT);
                    }
                }
            }
            Shape::Share(share) => self.expr(&share.percent, need),
            Shape::Incentive(incentive) => self.incentive(incentive, need),
            Shape::Limit(_) | Shape::Unpriced(_) => {}
        }
        charge.minimum.iter().chain(&charge.maximum).for_each(|bound| self.bound(bound, need));
    }

    fn incentive(&mut self, incentive: &Incentive, need: Need) {
        self.input(incentive.measure, need);
        self.expr(&incentive.per.formula, need);
        for side in &incentive.sides {
            let untils = side.rates.iter().filter_map(|(_, until)| until.as_ref());
            for expr in untils.chain([&side.limit]).chain(&side.counted_from) {
                self.expr(expr, need);
            }
            for bound in side.rates.iter().map(|(rate, _)| rate).chain(&side.cap) {
                self.bound(bound, need);
            }
        }
    }

    fn bound(&mut self, bound: &Bound, need: Need) {
        match bound {
            Bound::Amount(price) => self.price(price, need),
            Bound::Share(share) => self.expr(&share.percent, need),
        }
    }

    fn price(&mut self, price: &Price, need: Need) {
        match price {
            Price::Printed { .. } => {}
            Price::Formula(formula) => self.expr(formula, need),
            Price::By(id, prices) => {
                self.input(*id, need);
                let chosen = self.facts.choice(*id).ok();
                for (place, price) in prices.iter().enumerate() {
                    if let Some(price) =
                        price.as_ref().filter(|_| self.everyone || chosen == Some(place))
                    {
                        self.price(price, need);
                    }
                }
            }
        }
    }
}
