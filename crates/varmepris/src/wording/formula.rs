//! A formula in words: for a price list, or with one customer's figures for a bill.

use crate::{
    customer::{Customer, evaluate::evaluate},
    model::{
        formula::{Expr, Op},
        tariff::Tariff,
    },
};
use varmepris_words::{Lang, Show, Text, join, list, messages as m, say, with_unit};

pub(crate) struct Describer<'a> {
    pub tariff: &'a Tariff,
    pub lang: Lang,
    pub customer: Option<&'a Customer<'a>>,
}

impl Describer<'_> {
    pub(crate) fn words(&self, expr: &Expr) -> String {
        let lang = self.lang;
        match self.simplest(expr) {
            Expr::Number(number) => join!(lang, number),
            named @ Expr::Answer(id) => {
                let question = &self.tariff.questions[*id];
                self.named(named, &question.label, &question.unit)
            }
            Expr::Flag(id) => join!(lang, self.tariff.questions[*id].label),
            named @ Expr::Value(index) => {
                let value = &self.tariff.values[*index];
                self.named(named, &value.label, &value.unit)
            }
            Expr::Is(id, choice) => {
                let question = &self.tariff.questions[*id];
                join!(lang, question.label, ": ", question.choice_label(*choice))
            }
            Expr::Given(id) => say!(lang, WORD_GIVEN, self.tariff.questions[*id].label),
            Expr::Apply(op, operands) => self.operation(*op, operands),
        }
    }

    /// Leaves out what does not concern this customer: the branch not taken, and terms of zero.
    pub(crate) fn simplest<'e>(&self, expr: &'e Expr) -> &'e Expr {
        let (Some(customer), Expr::Apply(op, operands)) = (self.customer, expr) else {
            return expr;
        };
        let is_zero =
            |index: usize| evaluate(customer, &operands[index]).is_ok_and(|term| term.is_zero());
        let kept = match op {
            Op::If => 1 + usize::from(is_zero(0)),
            Op::Add if is_zero(1) => 0,
            Op::Add if is_zero(0) => 1,
            _ => return expr,
        };
        self.simplest(&operands[kept])
    }

    fn named(&self, expr: &Expr, label: &Text, unit: &Text) -> String {
        let lang = self.lang;
        match self.customer.and_then(|customer| evaluate(customer, expr).ok()) {
            Some(figure) => join!(lang, label, " ", with_unit(&figure, unit.get(lang), lang)),
            None => join!(lang, label),
        }
    }

    fn operation(&self, op: Op, operands: &[Expr]) -> String {
        let lang = self.lang;
        let operand = |index: usize| {
            let inner = self.simplest(&operands[index]);
            let ordered = index == 1 && matches!(op, Op::Subtract | Op::Divide);
            match inner {
                Expr::Apply(inside, _) if inside.strength() < op.strength() + u8::from(ordered) => {
                    join!(lang, "(", self.words(inner), ")")
                }
                _ => self.words(inner),
            }
        };
        let all = || list(lang, operands.iter().map(|operand| self.words(operand)), "; ");
        let sign: &dyn Show = match op {
            Op::Add => &"+",
            Op::Subtract => &"−",
            Op::Multiply => &"×",
            Op::Divide => &"÷",
            Op::Less => &"<",
            Op::AtMost => &"≤",
            Op::Greater => &">",
            Op::AtLeast => &"≥",
            Op::Equal => &"=",
            Op::Unequal => &"≠",
            Op::And => &m::WORD_AND,
            Op::Or => &m::WORD_OR,
            Op::Negate => return join!(lang, "−", operand(0)),
            Op::Not if matches!(operands[0], Expr::Flag(_) | Expr::Value(_)) => {
                return say!(lang, WORD_NO, all());
            }
            Op::Not => return say!(lang, WORD_NOT, all()),
            Op::If => return say!(lang, WORD_IF, self.words(&operands[0]), operand(1), operand(2)),
            Op::Min => return say!(lang, WORD_MIN, all()),
            Op::Max => return say!(lang, WORD_MAX, all()),
            Op::Round(_) => return say!(lang, WORD_ROUND, operand(0)),
            Op::Floor => return say!(lang, WORD_FLOOR, operand(0)),
            Op::Ceil => return say!(lang, WORD_CEIL, operand(0)),
            Op::Abs => return join!(lang, "|", all(), "|"),
            Op::LookUp(table) => {
                return say!(lang, WORD_LOOK_UP, self.tariff.tables[table].label, all());
            }
        };
        join!(lang, operand(0), " ", sign, " ", operand(1))
    }
}
