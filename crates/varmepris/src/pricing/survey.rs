//! Finds the answers that pricing would use, by following charges and formulas as far as the
//! answers so far allow.
//!
//! Pricing stops at the first answer that it lacks, and this goes on to find them all. The
//! property in `tests/engine/asking.rs` holds the two together.

use crate::{
    customer::{
        Customer,
        evaluate::holds,
        needs::{Need, Needs},
    },
    model::{
        answer::{Chosen, QuestionId},
        charge::{AmountOrShare, Charge, Incentive, Price, Schedule, Shape},
        formula::{Expr, Op},
        standard::{COOLING, Meter},
        terms::{NoteKind, Topic},
    },
    pricing::schedule::is_waived,
};

pub(crate) struct Survey<'a> {
    pub needs: Needs<'a>,
    /// For each of the tariff's named values.
    values: Vec<Need>,
    /// The tables that have been met, each once.
    pub tables: Vec<usize>,
    /// Follows every branch, to find what any customer could be asked.
    everyone: bool,
}

impl<'a> Survey<'a> {
    pub(crate) fn new(customer: &'a Customer<'a>) -> Self {
        let values = vec![Need::None; customer.tariff().file.values.len()];
        Self { needs: Needs::new(customer), values, tables: Vec::new(), everyone: false }
    }

    pub(crate) fn of_everyone(nobody: &'a Customer<'a>) -> Self {
        Self { everyone: true, ..Self::new(nobody) }
    }

    pub(crate) fn customer(&self) -> &'a Customer<'a> {
        self.needs.customer
    }

    /// A topic's charges, and then the conditions of its notes.
    pub(crate) fn topic(&mut self, topic: Topic) {
        if let Some(schedule) = self.customer().tariff().schedule(topic) {
            self.schedule(schedule, true);
        }
        self.notes(&|other| other == topic);
    }

    pub(crate) fn notes(&mut self, is_wanted: &dyn Fn(Topic) -> bool) {
        for note in self.customer().tariff().notes() {
            if let Some(when) = &note.when
                && is_wanted(note.topic)
                && note.kind != NoteKind::Terms
            {
                self.expr(when, Need::Optional);
            }
        }
    }

    /// The need for what depends on the condition holding, and on its failing.
    pub(crate) fn condition(&mut self, condition: &Expr, need: Need) -> (Need, Need) {
        self.expr(condition, need);
        match holds(self.customer(), condition) {
            Ok(true) if !self.everyone => (need, Need::None),
            Ok(false) if !self.everyone => (Need::None, need),
            _ => (need.at_most_optional(), need.at_most_optional()),
        }
    }

    pub(crate) fn expr(&mut self, expr: &Expr, need: Need) {
        match expr {
            _ if need == Need::None => {}
            Expr::Number(_) => {}
            Expr::Answer(id) => self.answer(id.untyped(), need),
            Expr::Flag(id) => self.needs.ask(*id, need),
            Expr::Is(id, _) => self.needs.ask(*id, need),
            Expr::Given(id) => self.answer(*id, Need::Optional),
            Expr::Value(index) => {
                if self.values[*index] < need {
                    self.values[*index] = need;
                    self.expr(&self.customer().tariff().value(*index).formula.expr, need);
                }
            }
            Expr::Apply(op @ (Op::And | Op::Or | Op::If), operands) => {
                let (holding, failing) = self.condition(&operands[0], need);
                self.expr(&operands[1], if *op == Op::Or { failing } else { holding });
                if let Some(otherwise) = operands.get(2) {
                    self.expr(otherwise, failing);
                }
            }
            Expr::Apply(op, operands) => {
                if let Op::LookUp(table) = op
                    && !self.tables.contains(table)
                {
                    self.tables.push(*table);
                }
                operands.iter().for_each(|inner| self.expr(inner, need));
            }
        }
    }

    fn answer(&mut self, id: QuestionId, need: Need) {
        self.needs.ask(id, need);
        let customer = self.customer();
        if let Some(own) = customer.tariff().file.own_cooling
            && id == COOLING.untyped()
            && !customer.answers.is_given(COOLING)
        {
            self.expr(&Expr::Value(own), need.at_most_optional());
        }
    }

    pub(crate) fn schedule(&mut self, schedule: &Schedule, with_incentives: bool) {
        for charge in self.customer().tariff().charges(schedule) {
            // An incentive is left out when its temperatures are, so nothing in it is required.
            match charge.shape {
                Shape::Incentive(_) if with_incentives => self.charge(charge, Need::Optional),
                Shape::Incentive(_) => {}
                _ => self.charge(charge, Need::Required),
            }
        }
    }

    fn charge(&mut self, charge: &Charge, mut need: Need) {
        if is_waived(self.customer(), charge) {
            return;
        } else if let Some(count) = charge.count {
            need = self.condition(&Expr::Answer(count), need).0;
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
                    self.needs.months(per.meter());
                    if !self.customer().answers.has_months(per.meter()) {
                        self.needs.months(Meter::Heat);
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
        self.answer(incentive.measure.untyped(), need);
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

    fn bound(&mut self, bound: &AmountOrShare, need: Need) {
        match bound {
            AmountOrShare::Amount(price) => self.price(price, need),
            AmountOrShare::Share(share) => self.expr(&share.percent, need),
        }
    }

    fn price(&mut self, price: &Price, need: Need) {
        match price {
            Price::Printed { .. } => {}
            Price::Formula(formula) => self.expr(&formula.expr, need),
            Price::By(id, prices) => {
                self.needs.ask(*id, need);
                let chosen = self.customer().answers.get(*id).ok();
                for (place, price) in prices.iter().enumerate() {
                    if let Some(price) =
                        price.as_ref().filter(|_| self.everyone || chosen == Some(Chosen(place)))
                    {
                        self.price(price, need);
                    }
                }
            }
        }
    }
}
