//! Follows charges and formulas to the answers that they use.

use super::{Need, Survey};
use crate::{
    charge::{Bound, Charge, Incentive, Price, Schedule, Shape},
    formula::{Expr, Op},
    standard::MONTHLY_HEAT,
};

impl Survey<'_> {
    /// The need for what depends on the condition holding, and on its failing.
    pub(super) fn condition(&mut self, condition: &Expr, need: Need) -> (Need, Need) {
        self.expr(condition, need);
        match self.facts.holds(condition) {
            Ok(true) if !self.everyone => (need, Need::None),
            Ok(false) if !self.everyone => (Need::None, need),
            _ => (need.min(Need::Optional), need.min(Need::Optional)),
        }
    }

    pub(super) fn expr(&mut self, expr: &Expr, need: Need) {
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

    pub(super) fn schedule(&mut self, schedule: &Schedule, with_temperature: bool) {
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
