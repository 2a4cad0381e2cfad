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
    pricing::schedule::{Incentives, is_waived},
};

/// A walk through a tariff's charges and formulas, which notes each answer that it meets.
pub(crate) struct Survey<'a> {
    pub needs: Needs<'a>,
    /// The greatest need with which each of the tariff's named values has been followed.
    values: Vec<Need>,
    /// The tables that have been met, each once.
    pub tables: Vec<usize>,
    /// Whether every branch is followed, to find what any customer could be asked.
    everyone: bool,
}

/// The need for the answers in each branch of a condition.
pub(crate) struct Branches {
    pub if_true: Need,
    pub if_false: Need,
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

    /// Follows a topic's charges, and then the conditions of its notes.
    pub(crate) fn topic(&mut self, topic: Topic) {
        if let Some(schedule) = self.customer().tariff().schedule(topic) {
            self.schedule(schedule, Incentives::Included);
        }
        self.notes(&|other| other == topic);
    }

    pub(crate) fn notes(&mut self, is_wanted: &dyn Fn(Topic) -> bool) {
        for note in self.customer().tariff().notes() {
            if let Some(when) = &note.when
                && is_wanted(note.topic)
                && !matches!(note.kind, NoteKind::Terms | NoteKind::Reason)
            {
                self.expr(when, Need::Optional);
            }
        }
    }

    /// Follows a condition, and returns the need for what depends on it. While the answers do not
    /// settle the condition, both branches are optional.
    pub(crate) fn condition(&mut self, condition: &Expr, need: Need) -> Branches {
        self.expr(condition, need);
        match holds(self.customer(), condition) {
            Ok(true) if !self.everyone => Branches { if_true: need, if_false: Need::None },
            Ok(false) if !self.everyone => Branches { if_true: Need::None, if_false: need },
            _ => Branches { if_true: need.at_most_optional(), if_false: need.at_most_optional() },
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
                let Branches { if_true, if_false } = self.condition(&operands[0], need);
                self.expr(&operands[1], if *op == Op::Or { if_false } else { if_true });
                if let Some(otherwise) = operands.get(2) {
                    self.expr(otherwise, if_false);
                }
            }
            Expr::Apply(op, operands) => {
                if let Op::LookUp(table) = op
                    && !self.tables.contains(table)
                {
                    self.tables.push(*table);
                }
                for operand in operands {
                    self.expr(operand, need);
                }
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

    pub(crate) fn schedule(&mut self, schedule: &Schedule, incentives: Incentives) {
        for charge in self.customer().tariff().charges(schedule) {
            // An incentive is skipped if its temperatures are missing, so nothing in it is
            // required.
            match charge.shape {
                Shape::Incentive(_) if incentives == Incentives::LeftOut => {}
                Shape::Incentive(_) => self.charge(charge, Need::Optional),
                _ => self.charge(charge, Need::Required),
            }
        }
    }

    fn charge(&mut self, charge: &Charge, mut need: Need) {
        if is_waived(self.customer(), charge) {
            return;
        }
        if let Some(count) = charge.count {
            need = self.condition(&Expr::Answer(count), need).if_true;
        }
        if let Some(when) = &charge.when {
            need = self.condition(when, need).if_true;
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
                    for price in step.amount.iter().chain(&step.price) {
                        self.price(price, need);
                    }
                }
            }
            Shape::Seasons(per, seasons) => {
                self.expr(&per.formula, need);
                for season in seasons {
                    self.price(&season.price, need);
                }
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
        for bound in charge.minimum.iter().chain(&charge.maximum) {
            self.bound(bound, need);
        }
    }

    fn incentive(&mut self, incentive: &Incentive, need: Need) {
        self.answer(incentive.measure.untyped(), need);
        self.expr(&incentive.per.formula, need);
        for side in &incentive.sides {
            let untils = side.rates.iter().filter_map(|range| range.until.as_ref());
            for expr in untils.chain([&side.limit]).chain(&side.counted_from) {
                self.expr(expr, need);
            }
            for bound in side.rates.iter().map(|range| &range.rate).chain(&side.cap) {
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
                for (index, price) in prices.iter().enumerate() {
                    let is_followed = self.everyone || chosen == Some(Chosen(index));
                    if is_followed && let Some(price) = price {
                        self.price(price, need);
                    }
                }
            }
        }
    }
}
