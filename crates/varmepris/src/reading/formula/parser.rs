//! Turns a formula's text into an [`Expr`], resolving names and checking types on the way.

use crate::{
    model::{
        answer::{ChoiceId, TypedId},
        formula::{Expr, Formula, Op, Type},
        limits::{MAX_DEPTH, MAX_NESTING},
    },
    reading::formula::{
        lexer::{Token, tokens},
        scope::{FUNCTIONS, Scope},
    },
};
use rust_decimal::Decimal;
use varmepris_words::{Lang, did_you_mean, say};

pub(crate) fn parse(text: &str, scope: &Scope, lang: Lang) -> Result<Formula, String> {
    let tokens = tokens(text, lang)?;
    // Before the names, so that `0.6 l/l0` is not sent round by way of an unknown one.
    for pair in tokens.windows(2) {
        if let [(Token::Number(_) | Token::Close, left), (Token::Name(_) | Token::Open, right)] =
            pair
        {
            return Err(say!(lang, FORMULA_NO_SIGN, left, right));
        }
    }
    let mut parser = Parser { scope, lang, rest: &tokens, nesting: 0 };
    let formula = parser.expression(0)?;
    if parser.rest.is_empty() { Ok(formula) } else { Err(parser.unexpected()) }
}

struct Parser<'a> {
    scope: &'a Scope,
    lang: Lang,
    rest: &'a [(Token<'a>, &'a str)],
    nesting: usize,
}

pub(crate) fn leaf(expr: Expr, of_type: Type) -> Formula {
    Formula { expr, of_type, depth: 1, metered: false }
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Option<Token<'a>> {
        self.rest.first().map(|(token, _)| *token)
    }

    fn advance(&mut self) {
        self.rest = self.rest.get(1..).unwrap_or_default();
    }

    fn accept(&mut self, token: Token<'_>) -> bool {
        let found = self.peek() == Some(token);
        if found {
            self.advance();
        }
        found
    }

    fn require(&mut self, token: Token<'_>) -> Result<(), String> {
        if self.accept(token) { Ok(()) } else { Err(self.unexpected()) }
    }

    fn unexpected(&self) -> String {
        match self.rest.first() {
            Some((_, text)) => say!(self.lang, FORMULA_UNEXPECTED, text),
            None => say!(self.lang, FORMULA_UNFINISHED),
        }
    }

    /// Reads on while operators bind tighter than `weakest`.
    fn expression(&mut self, weakest: u8) -> Result<Formula, String> {
        self.nesting += 1;
        if self.nesting > MAX_NESTING {
            return Err(say!(self.lang, FORMULA_TOO_DEEP, MAX_NESTING));
        }
        let mut left = self.operand()?;
        while let Some(Token::Operator(op)) = self.peek()
            && op != Op::Not
            && op.strength() > weakest
        {
            let sign = self.rest.first().map_or("", |(_, text)| text);
            self.advance();
            let right = self.expression(op.strength())?;
            left = self.apply(op, sign, vec![left, right])?;
        }
        self.nesting -= 1;
        Ok(left)
    }

    fn operand(&mut self) -> Result<Formula, String> {
        let (token, error_here) = (self.peek(), self.rest);
        self.advance();
        match token {
            Some(Token::Number(number)) => Ok(leaf(Expr::Number(number), Type::Number)),
            Some(Token::Name(name)) if self.accept(Token::Open) => self.call(name),
            Some(Token::Name(name)) => self.name(name),
            Some(Token::Operator(Op::Subtract)) => self.prefix(Op::Negate, "-"),
            Some(Token::Operator(Op::Not)) => self.prefix(Op::Not, "not"),
            Some(Token::Open) => {
                let inside = self.expression(0)?;
                self.require(Token::Close).map(|()| inside)
            }
            _ => {
                self.rest = error_here;
                Err(self.unexpected())
            }
        }
    }

    fn prefix(&mut self, op: Op, sign: &str) -> Result<Formula, String> {
        let operand = self.expression(op.strength())?;
        self.apply(op, sign, vec![operand])
    }

    fn name(&mut self, name: &str) -> Result<Formula, String> {
        if let "true" | "false" = name {
            return Ok(leaf(Expr::Number(u8::from(name == "true").into()), Type::Condition));
        }
        if let Some(index) = self.scope.value_names.get(name) {
            let versions = &self.scope.values[index].versions;
            let Formula { of_type, metered, .. } = versions[0].formula;
            let depth = versions.iter().map(|value| value.formula.depth).max().unwrap_or_default();
            return self.within_depth(Formula {
                expr: Expr::Value(index),
                of_type,
                depth: depth + 1,
                metered,
            });
        }
        let questions = &self.scope.questions;
        match questions.typed(self.scope.question(name, self.lang)?) {
            TypedId::Number(id) => Ok(Formula {
                metered: questions[id].metered,
                ..leaf(Expr::Answer(id), Type::Number)
            }),
            TypedId::Flag(id) => Ok(leaf(Expr::Flag(id), Type::Condition)),
            TypedId::Choice(id) => self.choice(id),
            TypedId::Date => Err(say!(self.lang, NEEDS_NUMBER, name)),
        }
    }

    /// A choice can only be compared: `name = 'value'` or `name != 'value'`.
    fn choice(&mut self, id: ChoiceId) -> Result<Formula, String> {
        let question = &self.scope.questions[id];
        let misuse = || say!(self.lang, FORMULA_CHOICE, question.name, question.choice_names());
        let [
            (Token::Operator(op @ (Op::Equal | Op::Unequal)), _),
            (Token::Quoted(value), _),
            rest @ ..,
        ] = self.rest
        else {
            return Err(misuse());
        };
        let is = leaf(Expr::Is(id, question.choice(value).ok_or_else(misuse)?), Type::Condition);
        self.rest = rest;
        if *op == Op::Equal { Ok(is) } else { self.apply(Op::Not, "!=", vec![is]) }
    }

    fn call(&mut self, name: &str) -> Result<Formula, String> {
        if let ("given", Some(Token::Name(question))) = (name, self.peek()) {
            self.advance();
            self.require(Token::Close)?;
            return Ok(leaf(
                Expr::Given(self.scope.question(question, self.lang)?),
                Type::Condition,
            ));
        }
        let mut arguments = vec![self.expression(0)?];
        while self.accept(Token::Comma) {
            arguments.push(self.expression(0)?);
        }
        self.require(Token::Close)?;
        let table = self.scope.table_names.get(name);
        let op = match (name, arguments.as_slice(), table) {
            ("min", [_, _, ..], _) => Op::Min,
            ("max", [_, _, ..], _) => Op::Max,
            ("round", [_], _) => Op::Round(0),
            ("round", [_, Formula { expr: Expr::Number(places), .. }], _)
                if places.scale() == 0 && *places <= Decimal::TEN =>
            {
                let op = Op::Round(places.mantissa() as u32);
                arguments.pop();
                op
            }
            ("floor", [_], _) => Op::Floor,
            ("ceil", [_], _) => Op::Ceil,
            ("abs", [_], _) => Op::Abs,
            ("if", [_, _, _], _) => Op::If,
            (_, [_], Some(table)) => Op::LookUp(table),
            _ if table.is_some() || FUNCTIONS.contains(&name) => {
                return Err(say!(self.lang, FORMULA_ARGUMENTS, name));
            }
            _ => {
                let mut known = FUNCTIONS.into_iter().chain(self.scope.table_names.iter());
                let hint = did_you_mean(name, &mut known, self.lang);
                return Err(say!(self.lang, FORMULA_UNKNOWN_FUNCTION, name, hint));
            }
        };
        self.apply(op, name, arguments)
    }

    fn apply(&self, op: Op, sign: &str, operands: Vec<Formula>) -> Result<Formula, String> {
        let logical = matches!(op, Op::And | Op::Or | Op::Not);
        let (mut depth, mut metered) = (0, false);
        let mut exprs = Vec::with_capacity(operands.len());
        for (index, operand) in operands.into_iter().enumerate() {
            let wants_condition = logical || (op == Op::If && index == 0);
            match (wants_condition, operand.of_type) {
                (true, Type::Number) => return Err(say!(self.lang, NEEDS_CONDITION, sign)),
                (false, Type::Condition) => return Err(say!(self.lang, NEEDS_NUMBER, sign)),
                _ => {}
            }
            depth = depth.max(operand.depth + 1);
            metered |= operand.metered;
            exprs.push(operand.expr);
        }
        let of_type = if op.strength() <= 4 { Type::Condition } else { Type::Number };
        // A size picked from a table or by a condition does not build up over the year.
        metered &= of_type == Type::Number && !matches!(op, Op::LookUp(_));
        self.within_depth(Formula { expr: Expr::Apply(op, exprs), of_type, depth, metered })
    }

    fn within_depth(&self, formula: Formula) -> Result<Formula, String> {
        match formula.depth > MAX_DEPTH {
            true => Err(say!(self.lang, FORMULA_TOO_DEEP, MAX_DEPTH)),
            false => Ok(formula),
        }
    }
}
