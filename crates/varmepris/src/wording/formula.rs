//! A formula in words: for a price list, or with one customer's figures for a bill.

use crate::{
    customer::{Customer, evaluate::evaluate},
    model::{
        formula::{Expr, LookupTable, Op, Template, Type},
        tariff::Tariff,
    },
    numbers::exact::Exact,
};
use std::cell::RefCell;
use varmepris_words::{
    Lang, Text, and_list, capitalised, join, lowered, messages as m, say, with_unit,
};

pub(crate) struct Describer<'a> {
    pub tariff: &'a Tariff,
    pub lang: Lang,
    customer: Option<&'a Customer<'a>>,
    /// The customer's use is scaled up from part of a year, which its figures must say.
    is_scaled: bool,
    /// The values that have been named, and how many of them have been spelt out.
    named: RefCell<(Vec<usize>, usize)>,
    pub lookups: RefCell<Vec<Lookup>>,
}

/// What the first use of a table tells of its two columns.
pub(crate) struct Lookup {
    pub table: usize,
    pub key: String,
    pub key_unit: String,
    pub unit: String,
}

impl<'a> Describer<'a> {
    pub(crate) fn of_list(tariff: &'a Tariff, lang: Lang) -> Self {
        let (named, lookups) = Default::default();
        Self { tariff, lang, customer: None, is_scaled: false, named, lookups }
    }

    pub(crate) fn of_bill(customer: &'a Customer<'a>, is_scaled: bool) -> Self {
        Self {
            customer: Some(customer),
            is_scaled,
            ..Self::of_list(customer.tariff(), customer.lang())
        }
    }

    /// A formula that gives a number, for the middle of a sentence. Bare numbers that are of its own
    /// kind get `unit`, unless a name in it has one.
    pub(crate) fn words(&self, expr: &Expr, unit: &str) -> String {
        let (lang, expr) = (self.lang, self.simplest(expr));
        match (expr, self.label_and_unit(expr)) {
            (Expr::Number(number), _) => with_unit(number, unit, lang),
            (Expr::Apply(op, operands), _) => {
                self.operation(expr, *op, operands, self.unit_of(expr, unit))
            }
            (_, Some((label, own))) => {
                self.mention(expr);
                let is_metered =
                    matches!(expr, Expr::Answer(id) if self.tariff.file.questions[*id].metered);
                match (lowered(label.get(lang)), self.figure(expr)) {
                    // Heat has three units, and a factor is right for only one.
                    (label, None) if is_metered && unit.is_empty() && !own.is_empty() => {
                        say!(lang, WORD_IN_UNIT, label, own)
                    }
                    (label, figure) => with_unit(&label, &figure.unwrap_or_default(), lang),
                }
            }
            _ => self.clause(expr),
        }
    }

    /// A condition, to follow "when".
    pub(crate) fn clause(&self, expr: &Expr) -> String {
        let lang = self.lang;
        let (op, operands) = match (self.case(expr), expr) {
            (Some((name, true)), _) => return say!(lang, WORD_HOLDS, name),
            (Some((name, false)), _) => return say!(lang, WORD_FAILS, name),
            (_, Expr::Apply(op, operands)) => (*op, operands),
            (_, Expr::Given(id)) => {
                return say!(
                    lang,
                    WORD_GIVEN,
                    lowered(self.tariff.file.questions[*id].label.get(lang))
                );
            }
            _ => return say!(lang, WORD_HOLDS, self.words(expr, "")),
        };
        let relation = match op {
            Op::Less => &m::WORD_LESS,
            Op::AtMost => &m::WORD_AT_MOST,
            Op::Greater => &m::WORD_GREATER,
            Op::AtLeast => &m::WORD_AT_LEAST,
            Op::Equal => &m::WORD_EQUAL,
            Op::Unequal => &m::WORD_UNEQUAL,
            Op::And | Op::Or => {
                let [left, right] = [0, 1].map(|place| match &operands[place] {
                    inner @ Expr::Apply(Op::And | Op::Or, _) if !is_op(inner, op) => {
                        join!(lang, "(", self.clause(inner), ")")
                    }
                    inner => self.clause(inner),
                });
                let word = if op == Op::And { &m::WORD_AND } else { &m::WORD_OR };
                return join!(lang, left, " ", word, " ", right);
            }
            _ => return say!(lang, WORD_NOT, self.clause(&operands[0])),
        };
        let unit = self.unit_of(&operands[0], self.unit_of(&operands[1], ""));
        relation.fill(lang, &[&self.words(&operands[0], unit), &self.words(&operands[1], unit)])
    }

    /// A condition, to follow what it is the condition of: " with “X”" or ", when …".
    pub(crate) fn circumstance(&self, expr: &Expr) -> String {
        match self.case(expr) {
            Some((name, true)) => say!(self.lang, WORD_WITH, name),
            Some((name, false)) => say!(self.lang, WORD_WITHOUT, name),
            None => say!(self.lang, WORD_WHEN, self.clause(expr)),
        }
    }

    /// The name of a condition that is a single yes, no or choice, and whether it is to hold. A label
    /// may be a noun, a sentence or a question, so it can only be quoted.
    pub(crate) fn case(&self, expr: &Expr) -> Option<(String, bool)> {
        let (lang, questions) = (self.lang, &self.tariff.file.questions);
        let name = match expr {
            Expr::Apply(Op::Not, inner) => {
                return self.case(&inner[0]).map(|(name, holds)| (name, !holds));
            }
            Expr::Flag(id) => join!(lang, questions[*id].label),
            Expr::Is(id, choice) => questions[*id].answered(*choice, lang),
            Expr::Value(index) => join!(lang, self.tariff.value(*index).label),
            Expr::Number(truth) => return Some((say!(lang, WORD_ALL_CASES), !truth.is_zero())),
            _ => return None,
        };
        self.mention(expr);
        Some((join!(lang, "“", name, "”"), true))
    }

    /// Spells out the values that have been named since last time, and those that they name.
    pub(crate) fn definitions(&self, most: usize) -> Vec<String> {
        let next = || {
            let (named, done) = &mut *self.named.borrow_mut();
            named.get(*done).copied().inspect(|_| *done += 1)
        };
        std::iter::from_fn(next).filter_map(|index| self.definition(index)).take(most).collect()
    }

    fn definition(&self, index: usize) -> Option<String> {
        let (lang, value) = (self.lang, self.tariff.value(index));
        let formula = self.simplest(&value.formula.expr);
        if value.formula.of_type == Type::Condition {
            return Some(match &value.text {
                Some(text) => say!(lang, DEFINED, value.label, self.filled(text)),
                None => say!(lang, WORD_MEANS, value.label, self.clause(formula)),
            });
        }
        let meaning = match (formula, &value.text) {
            (Expr::Value(_) | Expr::Answer(_), _) if self.customer.is_some() => {
                self.mention(formula);
                return None;
            }
            (Expr::Number(_), _) if self.figure(&Expr::Value(index)).is_some() => return None,
            (_, Some(text)) => self.filled(text),
            (_, None) => self.words(formula, value.unit.get(lang)),
        };
        Some(say!(lang, DERIVED, capitalised(&self.words(&Expr::Value(index), "")), meaning))
    }

    /// The utility's own formula for the cooling, if it has one.
    pub(crate) fn own_cooling(&self) -> Option<String> {
        let value = self.tariff.value(self.tariff.file.own_cooling?);
        Some(
            value
                .text
                .as_ref()
                .map_or_else(|| self.words(&value.formula.expr, ""), |text| self.filled(text)),
        )
    }

    /// The author's own words, with each `{name}` as its figure, or failing that its label.
    fn filled(&self, template: &Template) -> String {
        let mut pieces = template.text.get(self.lang).split('{');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for (name, rest) in pieces.filter_map(|piece| piece.split_once('}')) {
            if let Some((_, expr)) = template.names.iter().find(|(known, _)| known == name) {
                text += &self.figure(expr).unwrap_or_else(|| self.words(expr, ""));
            }
            text += rest;
        }
        text
    }

    /// Leaves out what does not concern this customer: the branch not taken, terms of zero, and a
    /// floor of zero that is not reached.
    pub(crate) fn simplest<'e>(&self, expr: &'e Expr) -> &'e Expr {
        let (Some(customer), Expr::Apply(op, operands)) = (self.customer, expr) else {
            return expr;
        };
        let is_zero = |expr| evaluate(customer, expr).is_ok_and(|term| term.is_zero());
        let kept = match (op, &operands[..]) {
            (Op::If, [condition, ..]) => 1 + usize::from(is_zero(condition)),
            (Op::Add | Op::Subtract, [_, right]) if is_zero(right) => 0,
            (Op::Add, [left, _]) if is_zero(left) => 1,
            (Op::Max, [_, Expr::Number(floor)]) if floor.is_zero() && !is_zero(expr) => 0,
            (Op::Max, [Expr::Number(floor), _]) if floor.is_zero() && !is_zero(expr) => 1,
            _ => return expr,
        };
        self.simplest(&operands[kept])
    }

    /// Marks a value as one to spell out.
    pub(crate) fn mention(&self, expr: &Expr) {
        let (named, _) = &mut *self.named.borrow_mut();
        if let Expr::Value(index) = expr
            && !named.contains(index)
        {
            named.push(*index);
        }
    }

    fn label_and_unit(&self, name: &Expr) -> Option<(&'a Text, &'a str)> {
        let (label, unit) = match name {
            Expr::Answer(id) => {
                let question = &self.tariff.file.questions[*id];
                (&question.label, &question.unit)
            }
            Expr::Value(index) => {
                (&self.tariff.value(*index).label, &self.tariff.value(*index).unit)
            }
            _ => return None,
        };
        Some((label, unit.get(self.lang)))
    }

    fn unit_of<'u>(&'u self, expr: &Expr, otherwise: &'u str) -> &'u str {
        let own =
            expr.unit_giver().and_then(|name| self.label_and_unit(name)).map(|(_, unit)| unit);
        own.filter(|unit| !unit.is_empty()).unwrap_or(otherwise)
    }

    /// What a name stands for, with its unit. A price list knows only the values that are plain numbers.
    fn figure(&self, name: &Expr) -> Option<String> {
        let (lang, (_, unit)) = (self.lang, self.label_and_unit(name)?);
        let Some(customer) = self.customer else {
            let Expr::Value(index) = name else { return None };
            let Expr::Number(number) = &self.tariff.value(*index).formula.expr else { return None };
            return Some(with_unit(number, unit, lang));
        };
        let figure = evaluate(customer, name).ok()?;
        let answered = customer
            .shares
            .filter(|_| self.is_scaled)
            .and_then(|shares| evaluate(&customer.with_use(shares.of_use)?, name).ok());
        Some(match answered.is_some_and(|answered| answered.round(6) != figure.round(6)) {
            true => say!(lang, WORD_A_YEAR, with_unit(&Exact::of(figure.round(3)), unit, lang)),
            false => with_unit(&figure, unit, lang),
        })
    }

    fn operation(&self, whole: &Expr, op: Op, operands: &[Expr], unit: &str) -> String {
        let lang = self.lang;
        // In brackets if it is an operation that binds less tightly than `tight`.
        let within = |expr: &Expr, tight: u8, unit: &str| match self.simplest(expr) {
            inner @ Expr::Apply(inside, _) if binding(*inside) < tight => {
                join!(lang, "(", self.words(inner, unit), ")")
            }
            inner => self.words(inner, unit),
        };
        let (sign, unit) = match (op, operands) {
            (Op::Add, _) => (" + ", unit),
            (Op::Subtract, _) => (" − ", unit),
            (Op::Multiply, _) => (" × ", ""),
            (Op::Divide, _) => (" ÷ ", ""),
            (Op::If, [condition, holding, failing]) => {
                let (holding, condition) = (within(holding, 1, unit), self.circumstance(condition));
                return say!(lang, WORD_IF, holding, condition, self.words(failing, unit));
            }
            (Op::Min | Op::Max, [limit @ Expr::Number(_), held] | [held, limit]) => {
                let phrase =
                    if op == Op::Min { &m::WORD_BUT_AT_MOST } else { &m::WORD_BUT_AT_LEAST };
                return phrase.fill(lang, &[&self.words(held, unit), &within(limit, 1, unit)]);
            }
            (Op::Min | Op::Max, _) => {
                let all = and_list(lang, operands.iter().map(|operand| within(operand, 1, unit)));
                return if op == Op::Min { &m::WORD_MIN } else { &m::WORD_MAX }.fill(lang, &[&all]);
            }
            (Op::LookUp(table), [key]) => return self.lookup(whole, table, key, unit),
            _ => {
                let phrase = match op {
                    Op::Negate => &m::WORD_NEGATED,
                    Op::Floor => &m::WORD_FLOOR,
                    Op::Ceil => &m::WORD_CEIL,
                    Op::Abs => &m::WORD_ABS,
                    _ => &m::WORD_ROUND,
                };
                return phrase.fill(lang, &[&within(&operands[0], 7, unit)]);
            }
        };
        let right = op.strength() + u8::from(matches!(op, Op::Subtract | Op::Divide));
        join!(
            lang,
            within(&operands[0], op.strength(), unit),
            sign,
            within(&operands[1], right, unit)
        )
    }

    fn lookup(&self, whole: &Expr, table: usize, key: &Expr, unit: &str) -> String {
        let (lang, LookupTable { label, unit: own, .. }) = (self.lang, self.tariff.table(table));
        let unit = Some(own.get(lang)).filter(|own| !own.is_empty()).unwrap_or(unit);
        let key_unit = self.unit_of(key, "");
        let (label, key) = (lowered(label.get(lang)), self.words(key, key_unit));
        if let Some(found) = self.customer.and_then(|customer| evaluate(customer, whole).ok()) {
            return say!(lang, WORD_LOOK_UP, label, with_unit(&found, unit, lang), key);
        }
        self.lookups.borrow_mut().push(Lookup {
            table,
            key,
            key_unit: key_unit.to_owned(),
            unit: unit.to_owned(),
        });
        say!(lang, WORD_SEE_TABLE, label)
    }
}

fn is_op(expr: &Expr, op: Op) -> bool {
    matches!(expr, Expr::Apply(own, _) if *own == op)
}

/// How tightly an operation holds together in words, where a function is a loose phrase.
fn binding(op: Op) -> u8 {
    match op {
        Op::If | Op::Min | Op::Max => 0,
        Op::Round(_) | Op::Floor | Op::Ceil | Op::Abs => 1,
        _ => op.strength(),
    }
}
