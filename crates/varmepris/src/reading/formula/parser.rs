//! Turns a formula's text into an [`Expr`], resolving names and checking types on the way.

use crate::{
    model::{
        answer::{ChoiceId, TypedId},
        formula::{Expr, Formula, Op, Type},
        limits::{MAX_DEPTH, MAX_NESTING},
    },
    reading::{
        answer::choice_names,
        formula::{
            error::{FormulaError, owned},
            lexer::{Lexeme, Token, lexemes},
            scope::{FUNCTIONS, Scope},
        },
    },
};
use rust_decimal::Decimal;

pub(crate) fn parse(text: &str, scope: &Scope) -> Result<Formula, FormulaError> {
    let lexemes = lexemes(text)?;
    // This is checked before any name is looked up. In `0.6 l`, the author needs to hear of the
    // missing sign, and not that `l` is unknown.
    for pair in lexemes.windows(2) {
        if let [left, right] = pair
            && matches!(left.token, Token::Number(_) | Token::Close)
            && matches!(right.token, Token::Name(_) | Token::Open)
        {
            return Err(FormulaError::NoSign { left: left.text.into(), right: right.text.into() });
        }
    }
    let mut parser = Parser { scope, rest: &lexemes, nesting: 0 };
    let formula = parser.expression(0)?;
    if parser.rest.is_empty() { Ok(formula) } else { Err(parser.unexpected()) }
}

/// Makes a formula of an expression that has no operands.
pub(crate) fn leaf(expr: Expr, of_type: Type) -> Formula {
    Formula { expr, of_type, depth: 1, metered: false }
}

struct Parser<'a> {
    scope: &'a Scope,
    /// These are the lexemes that have not been read yet.
    rest: &'a [Lexeme<'a>],
    /// This counts the expressions that are being read inside one another, to protect the stack.
    nesting: usize,
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Option<Token<'a>> {
        self.rest.first().map(|lexeme| lexeme.token)
    }

    fn advance(&mut self) {
        self.rest = self.rest.get(1..).unwrap_or_default();
    }

    /// Passes the next token if it is this one, and tells whether it was.
    fn accept(&mut self, token: Token<'_>) -> bool {
        let is_next = self.peek() == Some(token);
        if is_next {
            self.advance();
        }
        is_next
    }

    fn require(&mut self, token: Token<'_>) -> Result<(), FormulaError> {
        if self.accept(token) { Ok(()) } else { Err(self.unexpected()) }
    }

    fn unexpected(&self) -> FormulaError {
        match self.rest.first() {
            Some(lexeme) => FormulaError::Unexpected { written: lexeme.text.to_owned() },
            None => FormulaError::Unfinished,
        }
    }

    /// Reads an operand, and reads on for as long as the operators bind tighter than `weakest`.
    fn expression(&mut self, weakest: u8) -> Result<Formula, FormulaError> {
        self.nesting += 1;
        if self.nesting > MAX_NESTING {
            return Err(FormulaError::TooDeep { max: MAX_NESTING });
        }
        let mut left = self.operand()?;
        while let Some(&Lexeme { token: Token::Operator(op), text: sign }) = self.rest.first()
            && op != Op::Not
            && op.strength() > weakest
        {
            self.advance();
            let right = self.expression(op.strength())?;
            left = apply(op, sign, vec![left, right])?;
        }
        self.nesting -= 1;
        Ok(left)
    }

    fn operand(&mut self) -> Result<Formula, FormulaError> {
        let start = self.rest;
        let token = self.peek();
        self.advance();
        match token {
            Some(Token::Number(number)) => Ok(leaf(Expr::Number(number), Type::Number)),
            Some(Token::Name(name)) if self.accept(Token::Open) => self.call(name),
            Some(Token::Name(name)) => self.name(name),
            Some(Token::Operator(Op::Subtract)) => self.prefix(Op::Negate, "-"),
            Some(Token::Operator(Op::Not)) => self.prefix(Op::Not, "not"),
            Some(Token::Open) => {
                let inside = self.expression(0)?;
                self.require(Token::Close)?;
                Ok(inside)
            }
            _ => {
                self.rest = start;
                Err(self.unexpected())
            }
        }
    }

    fn prefix(&mut self, op: Op, sign: &str) -> Result<Formula, FormulaError> {
        let operand = self.expression(op.strength())?;
        apply(op, sign, vec![operand])
    }

    fn name(&mut self, name: &str) -> Result<Formula, FormulaError> {
        if let "true" | "false" = name {
            return Ok(leaf(Expr::Number(u8::from(name == "true").into()), Type::Condition));
        }
        if let Some(index) = self.scope.value_names.get(name) {
            return self.named_value(index);
        }
        let questions = &self.scope.questions;
        match questions.typed(self.scope.question(name)?) {
            TypedId::Number(id) => Ok(Formula {
                metered: questions[id].metered,
                ..leaf(Expr::Answer(id), Type::Number)
            }),
            TypedId::Flag(id) => Ok(leaf(Expr::Flag(id), Type::Condition)),
            TypedId::Choice(id) => self.choice(id),
            TypedId::Date => Err(FormulaError::NeedsNumber { sign: name.to_owned() }),
        }
    }

    fn named_value(&self, index: usize) -> Result<Formula, FormulaError> {
        let versions = &self.scope.values[index].versions;
        // The reader has checked that all the versions agree on these two.
        let Formula { of_type, metered, .. } = versions[0].formula;
        let deepest = versions.iter().map(|value| value.formula.depth).max().unwrap_or_default();
        within_depth(Formula { expr: Expr::Value(index), of_type, depth: deepest + 1, metered })
    }

    /// Reads what follows the name of a choice, which can only be `= 'value'` or `!= 'value'`.
    fn choice(&mut self, id: ChoiceId) -> Result<Formula, FormulaError> {
        let question = &self.scope.questions[id];
        let misuse = || FormulaError::MisusedChoice {
            question: question.name.clone(),
            choices: choice_names(question),
        };
        let [sign, operand, rest @ ..] = self.rest else { return Err(misuse()) };
        let Token::Operator(op @ (Op::Equal | Op::Unequal)) = sign.token else {
            return Err(misuse());
        };
        let Token::Quoted(value) = operand.token else { return Err(misuse()) };
        let chosen = question.choice(value).ok_or_else(misuse)?;
        self.rest = rest;
        let is_chosen = leaf(Expr::Is(id, chosen), Type::Condition);
        if op == Op::Equal { Ok(is_chosen) } else { apply(Op::Not, "!=", vec![is_chosen]) }
    }

    /// Reads what follows `name(`, where the name is a function's or a table's.
    fn call(&mut self, name: &str) -> Result<Formula, FormulaError> {
        if name == "given"
            && let Some(Token::Name(question)) = self.peek()
        {
            self.advance();
            self.require(Token::Close)?;
            return Ok(leaf(Expr::Given(self.scope.question(question)?), Type::Condition));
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
                return Err(FormulaError::WrongArguments { function: name.to_owned() });
            }
            _ => {
                let known = owned(&mut FUNCTIONS.into_iter().chain(self.scope.table_names.iter()));
                return Err(FormulaError::UnknownFunction { name: name.to_owned(), known });
            }
        };
        apply(op, name, arguments)
    }
}

/// Applies an operator or a function, and checks the types of its operands. `sign` is how the
/// formula writes it.
fn apply(op: Op, sign: &str, operands: Vec<Formula>) -> Result<Formula, FormulaError> {
    let is_logical = matches!(op, Op::And | Op::Or | Op::Not);
    let mut depth = 0;
    let mut has_metered_operand = false;
    let mut exprs = Vec::with_capacity(operands.len());
    for (index, operand) in operands.into_iter().enumerate() {
        let wants_condition = is_logical || (op == Op::If && index == 0);
        match operand.of_type {
            Type::Number if wants_condition => {
                return Err(FormulaError::NeedsCondition { sign: sign.to_owned() });
            }
            Type::Condition if !wants_condition => {
                return Err(FormulaError::NeedsNumber { sign: sign.to_owned() });
            }
            _ => {}
        }
        depth = depth.max(operand.depth + 1);
        has_metered_operand |= operand.metered;
        exprs.push(operand.expr);
    }
    // The comparisons, and the logical operators that bind more weakly still, give yes or no.
    let gives_condition = op.strength() <= Op::Equal.strength();
    let of_type = if gives_condition { Type::Condition } else { Type::Number };
    // Metered use builds up over the year. A condition on it does not, and nor does a figure that
    // it picks from a table.
    let metered = has_metered_operand && !gives_condition && !matches!(op, Op::LookUp(_));
    within_depth(Formula { expr: Expr::Apply(op, exprs), of_type, depth, metered })
}

fn within_depth(formula: Formula) -> Result<Formula, FormulaError> {
    if formula.depth > MAX_DEPTH {
        return Err(FormulaError::TooDeep { max: MAX_DEPTH });
    }
    Ok(formula)
}
