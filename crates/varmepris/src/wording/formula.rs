//! Words a formula, either for a price list or with one customer's figures for a bill.

use crate::{
    customer::{Customer, evaluate::evaluate},
    model::{
        formula::{Expr, LookupTable, Op},
        tariff::Tariff,
    },
    numbers::exact::Exact,
};
use std::cell::{Cell, RefCell};
use varmepris_words::{Lang, Text, and_list, join, lowered, messages as m, say, with_unit};

/// Puts formulas into words, and keeps track of the named values and tables that it has mentioned.
pub(crate) struct Describer<'a> {
    pub tariff: &'a Tariff,
    pub lang: Lang,
    /// The customer whose figures are filled in. A price list has none.
    pub(super) customer: Option<&'a Customer<'a>>,
    /// Whether a figure that was scaled up from a part of the year is to be marked as yearly.
    is_scaled: bool,
    /// The indices of the named values that have been mentioned, in that order.
    mentioned: RefCell<Vec<usize>>,
    /// How many of the `mentioned` values have been spelt out.
    defined: Cell<usize>,
    /// Each use of a table in a price list.
    pub lookups: RefCell<Vec<Lookup>>,
}

/// What a formula that uses a table tells about the table's two columns.
pub(crate) struct Lookup {
    pub table: usize,
    /// What is looked up, in words.
    pub key: String,
    pub key_unit: String,
    pub unit: String,
}

/// A condition that is a single flag, choice or named value.
pub(crate) struct Case {
    /// Its label, in quotation marks. A label may be a noun, a sentence or a question, so it cannot
    /// be worked into a sentence in any other way.
    pub name: String,
    /// Whether the condition is that the case holds, rather than that it does not.
    pub holds: bool,
}

impl<'a> Describer<'a> {
    /// Returns a describer for a price list, which knows no customer.
    pub(crate) fn of_list(tariff: &'a Tariff, lang: Lang) -> Self {
        Self {
            tariff,
            lang,
            customer: None,
            is_scaled: false,
            mentioned: RefCell::default(),
            defined: Cell::new(0),
            lookups: RefCell::default(),
        }
    }

    /// Returns a describer that fills in the customer's figures for a whole year.
    pub(crate) fn of_bill(customer: &'a Customer<'a>) -> Self {
        Self { is_scaled: true, ..Self::of_actual_use(customer) }
    }

    /// Returns a describer for a customer from [`Customer::with_use`], whose figures are not
    /// yearly.
    pub(crate) fn of_actual_use(customer: &'a Customer<'a>) -> Self {
        Self { customer: Some(customer), ..Self::of_list(customer.tariff(), customer.lang()) }
    }

    /// Words a formula that gives a number, to fit into the middle of a sentence.
    ///
    /// A bare number that measures the same thing as the result is written with `unit`, unless a
    /// name in the formula has a unit of its own.
    pub(crate) fn words(&self, expr: &Expr, unit: &str) -> String {
        let lang = self.lang;
        let expr = self.simplest(expr);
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
                    // Heat has three units and a factor is right for only one, so the unit is
                    // named.
                    (label, None) if is_metered && unit.is_empty() && !own.is_empty() => {
                        say!(lang, WORD_IN_UNIT, label, own)
                    }
                    (label, figure) => with_unit(&label, &figure.unwrap_or_default(), lang),
                }
            }
            _ => self.clause(expr),
        }
    }

    /// Words a condition as a clause that can follow "when".
    pub(crate) fn clause(&self, expr: &Expr) -> String {
        let lang = self.lang;
        let (op, operands) = match (self.case(expr), expr) {
            (Some(Case { name, holds: true }), _) => return say!(lang, WORD_HOLDS, name),
            (Some(Case { name, holds: false }), _) => return say!(lang, WORD_FAILS, name),
            (_, Expr::Apply(op, operands)) => (*op, operands),
            (_, Expr::Given(id)) => {
                let label = self.tariff.file.questions[*id].label.get(lang);
                return say!(lang, WORD_GIVEN, lowered(label));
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
                let [left, right] = [&operands[0], &operands[1]].map(|operand| match operand {
                    inner @ Expr::Apply(inside @ (Op::And | Op::Or), _) if *inside != op => {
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

    /// Words a condition to be appended to what it is the condition of, as in " with “X”" or ",
    /// when …".
    pub(crate) fn circumstance(&self, expr: &Expr) -> String {
        match self.case(expr) {
            Some(Case { name, holds: true }) => say!(self.lang, WORD_WITH, name),
            Some(Case { name, holds: false }) => say!(self.lang, WORD_WITHOUT, name),
            None => say!(self.lang, WORD_WHEN, self.clause(expr)),
        }
    }

    /// Returns the condition as a [`Case`], or `None` if it is made of several terms or a
    /// comparison.
    pub(crate) fn case(&self, expr: &Expr) -> Option<Case> {
        let lang = self.lang;
        let questions = &self.tariff.file.questions;
        let name = match expr {
            Expr::Apply(Op::Not, inner) => {
                let case = self.case(&inner[0])?;
                return Some(Case { holds: !case.holds, ..case });
            }
            Expr::Flag(id) => join!(lang, questions[*id].label),
            Expr::Is(id, choice) => questions[*id].answered(*choice, lang),
            Expr::Value(index) => join!(lang, self.tariff.value(*index).label),
            Expr::Number(truth) => {
                return Some(Case { name: say!(lang, WORD_ALL_CASES), holds: !truth.is_zero() });
            }
            _ => return None,
        };
        self.mention(expr);
        Some(Case { name: join!(lang, "“", name, "”"), holds: true })
    }

    /// Returns the next value that has been mentioned and not yet spelt out.
    pub(super) fn next_to_define(&self) -> Option<usize> {
        let index = *self.mentioned.borrow().get(self.defined.get())?;
        self.defined.set(self.defined.get() + 1);
        Some(index)
    }

    /// Returns the formula without what does not concern this customer. That is the branch not
    /// taken, terms that are zero, and a floor of zero that is not reached.
    pub(crate) fn simplest<'e>(&self, expr: &'e Expr) -> &'e Expr {
        let (Some(customer), Expr::Apply(op, operands)) = (self.customer, expr) else {
            return expr;
        };
        let is_zero = |expr| evaluate(customer, expr).is_ok_and(|term| term.is_zero());
        let kept = match (op, &operands[..]) {
            (Op::If, [condition, _, otherwise]) if is_zero(condition) => otherwise,
            (Op::If, [_, then, _]) => then,
            (Op::Add | Op::Subtract, [left, right]) if is_zero(right) => left,
            (Op::Add, [left, right]) if is_zero(left) => right,
            (Op::Max, [held, Expr::Number(floor)]) if floor.is_zero() && !is_zero(expr) => held,
            (Op::Max, [Expr::Number(floor), held]) if floor.is_zero() && !is_zero(expr) => held,
            _ => return expr,
        };
        self.simplest(kept)
    }

    /// Notes that a named value has been mentioned, so that it can be spelt out later.
    pub(crate) fn mention(&self, expr: &Expr) {
        let mut mentioned = self.mentioned.borrow_mut();
        if let Expr::Value(index) = expr
            && !mentioned.contains(index)
        {
            mentioned.push(*index);
        }
    }

    fn label_and_unit(&self, name: &Expr) -> Option<(&'a Text, &'a str)> {
        let (label, unit) = match name {
            Expr::Answer(id) => {
                let question = &self.tariff.file.questions[*id];
                (&question.label, &question.unit)
            }
            Expr::Value(index) => {
                let value = self.tariff.value(*index);
                (&value.label, &value.unit)
            }
            _ => return None,
        };
        Some((label, unit.get(self.lang)))
    }

    /// Returns the unit that the formula gets from a name in it, or else `otherwise`.
    fn unit_of<'u>(&'u self, expr: &Expr, otherwise: &'u str) -> &'u str {
        match expr.unit_giver().and_then(|name| self.label_and_unit(name)) {
            Some((_, unit)) if !unit.is_empty() => unit,
            _ => otherwise,
        }
    }

    /// Returns the figure that a name stands for, with its unit. A price list knows only the named
    /// values that are plain numbers.
    pub(super) fn figure(&self, name: &Expr) -> Option<String> {
        let lang = self.lang;
        let (_, unit) = self.label_and_unit(name)?;
        let Some(customer) = self.customer else {
            let Expr::Value(index) = name else { return None };
            let Expr::Number(number) = &self.tariff.value(*index).formula.expr else { return None };
            return Some(with_unit(number, unit, lang));
        };
        let figure = evaluate(customer, name).ok()?;
        let is_yearly = self.is_scaled
            && unscaled(customer, name).is_some_and(|actual| actual.round(6) != figure.round(6));
        Some(if is_yearly {
            say!(lang, WORD_A_YEAR, with_unit(&Exact::of(figure.round(3)), unit, lang))
        } else {
            with_unit(&figure, unit, lang)
        })
    }

    /// Words the formula `whole`, which applies `op` to the `operands`.
    fn operation(&self, whole: &Expr, op: Op, operands: &[Expr], unit: &str) -> String {
        let lang = self.lang;
        // An operand is put in brackets if it is an operation that binds less tightly than `tight`.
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
                let holding = within(holding, 1, unit);
                let condition = self.circumstance(condition);
                return say!(lang, WORD_IF, holding, condition, self.words(failing, unit));
            }
            (Op::Min | Op::Max, [limit @ Expr::Number(_), held] | [held, limit]) => {
                let phrase =
                    if op == Op::Min { &m::WORD_BUT_AT_MOST } else { &m::WORD_BUT_AT_LEAST };
                return phrase.fill(lang, &[&self.words(held, unit), &within(limit, 1, unit)]);
            }
            (Op::Min | Op::Max, _) => {
                let all = and_list(lang, operands.iter().map(|operand| within(operand, 1, unit)));
                let phrase = if op == Op::Min { &m::WORD_MIN } else { &m::WORD_MAX };
                return phrase.fill(lang, &[&all]);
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
        // The right operand of these needs brackets even at the same strength, as in a − (b − c).
        let is_ordered = matches!(op, Op::Subtract | Op::Divide);
        let left = within(&operands[0], op.strength(), unit);
        let right = within(&operands[1], op.strength() + u8::from(is_ordered), unit);
        join!(lang, left, sign, right)
    }

    fn lookup(&self, whole: &Expr, table: usize, key: &Expr, unit: &str) -> String {
        let lang = self.lang;
        let LookupTable { label, unit: own, .. } = self.tariff.table(table);
        let unit = if own.get(lang).is_empty() { unit } else { own.get(lang) };
        let key_unit = self.unit_of(key, "");
        let label = lowered(label.get(lang));
        let key = self.words(key, key_unit);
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

/// Returns what a name comes to without scaling up, for a customer who is billed for a part of the
/// year.
fn unscaled(customer: &Customer<'_>, name: &Expr) -> Option<Exact> {
    let as_answered = customer.with_use(customer.part_of_year?.of_use)?;
    evaluate(&as_answered, name).ok()
}

/// Returns how tightly an operation binds once it is worded. A function becomes a loose phrase, and
/// so binds less tightly than in a formula.
fn binding(op: Op) -> u8 {
    match op {
        Op::If | Op::Min | Op::Max => 0,
        Op::Round(_) | Op::Floor | Op::Ceil | Op::Abs => 1,
        _ => op.strength(),
    }
}
