//! Formulas, with every name already resolved.

pub(crate) mod describe;
mod eval;
pub(crate) mod lexer;
pub(crate) mod parser;

use crate::input::InputId;
use rust_decimal::Decimal;
use varmepris_words::Text;

/// Conditions are numbers too: 0 or 1. The parser keeps the two types apart.
#[derive(Clone, Debug)]
pub(crate) enum Expr {
    Number(Decimal),
    Input(InputId),
    /// A place in `Tariff::values`.
    Value(usize),
    /// The choice question has the choice at this place.
    Is(InputId, usize),
    Given(InputId),
    Apply(Op, Vec<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
    And,
    Or,
    Not,
    If,
    Min,
    Max,
    Round(u32),
    Floor,
    Ceil,
    Abs,
    /// A place in `Tariff::tables`.
    LookUp(usize),
}

impl Op {
    /// How tightly an operator binds. Functions bind tightest.
    pub(crate) fn strength(self) -> u8 {
        match self {
            Self::Or => 1,
            Self::And => 2,
            Self::Not => 3,
            Self::Less | Self::AtMost | Self::Greater | Self::AtLeast => 4,
            Self::Equal | Self::Unequal => 4,
            Self::Add | Self::Subtract => 5,
            Self::Multiply | Self::Divide => 6,
            _ => 7,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Number,
    Condition,
}

/// A formula and what the parser learnt of it.
#[derive(Clone, Debug)]
pub(crate) struct Checked {
    pub expr: Expr,
    pub of_type: Type,
    pub depth: usize,
    pub metered: bool,
}

/// A named formula.
#[derive(Clone, Debug)]
pub(crate) struct Value {
    pub label: Text,
    pub unit: Text,
    pub formula: Checked,
}

#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub label: Text,
    /// Rising by the first number. Never empty.
    pub rows: Vec<(Decimal, Decimal)>,
    pub between: Between,
}

/// What a table gives between two rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Between {
    Nearest,
    Lower,
    Higher,
    Line,
}
