//! Formulas, with every name already resolved.

use crate::{
    model::answer::{ChoiceId, Chosen, FlagId, NumberId, QuestionId},
    numbers::exact::{ArithmeticError, Exact},
};
use rust_decimal::Decimal;
use varmepris_words::Text;

/// Conditions are numbers too: 0 or 1. The parser keeps the two types apart.
#[derive(Clone, Debug)]
pub(crate) enum Expr {
    Number(Decimal),
    Answer(NumberId),
    Flag(FlagId),
    /// A place in `TariffFile::values`.
    Value(usize),
    Is(ChoiceId, Chosen),
    Given(QuestionId),
    Apply(Op, Vec<Expr>),
}

impl Expr {
    /// The first name in it that has the formula's own unit.
    pub(crate) fn unit_giver(&self) -> Option<&Self> {
        match self {
            Self::Answer(_) | Self::Value(_) => Some(self),
            // These can change the unit, and a wrong unit is worse than none.
            Self::Apply(Op::Multiply | Op::Divide | Op::LookUp(_), _) => None,
            Self::Apply(op, operands) => {
                operands.iter().skip(usize::from(*op == Op::If)).find_map(Self::unit_giver)
            }
            _ => None,
        }
    }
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
    /// A place in `TariffFile::tables`.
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
pub(crate) struct Formula {
    pub expr: Expr,
    pub of_type: Type,
    pub depth: usize,
    pub metered: bool,
}

/// A `[value.NAME]`.
#[derive(Clone, Debug)]
pub(crate) struct NamedValue {
    pub label: Text,
    pub unit: Text,
    pub formula: Formula,
    /// The formula in the author's own words.
    pub text: Option<Template>,
}

/// A text in which `{name}` stands for a figure.
#[derive(Clone, Debug)]
pub(crate) struct Template {
    pub text: Text,
    pub names: Vec<(String, Expr)>,
}

#[derive(Clone, Debug)]
pub(crate) struct LookupTable {
    pub label: Text,
    /// Of the second number in each row.
    pub unit: Text,
    /// Rising by the first number. Never empty.
    pub rows: Vec<(Decimal, Decimal)>,
    pub between: Between,
}

impl LookupTable {
    /// Outside the table, its first or last row serves.
    pub(crate) fn look_up(&self, key: Exact) -> Result<Exact, ArithmeticError> {
        let row = |index: usize| {
            let (key, value) = self.rows[index.min(self.rows.len() - 1)];
            (Exact::of(key), Exact::of(value))
        };
        let above = self.rows.partition_point(|(row_key, _)| Exact::of(*row_key) <= key);
        let ((low_key, low), (high_key, high)) = (row(above.saturating_sub(1)), row(above));
        if low_key == high_key || low_key == key {
            return Ok(low);
        }
        let way = key.minus(low_key)?.over(high_key.minus(low_key)?)?;
        Ok(match self.between {
            Between::Lower => low,
            Between::Nearest if way < Exact::ratio(1, 2)? => low,
            Between::Nearest | Between::Higher => high,
            Between::Line => low.plus(high.minus(low)?.times(way)?)?,
        })
    }
}

/// What a table gives between two rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Between {
    Nearest,
    Lower,
    Higher,
    Line,
}
