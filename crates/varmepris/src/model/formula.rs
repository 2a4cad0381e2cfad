//! Formulas, with every name already resolved.

use crate::{
    model::answer::{ChoiceId, Chosen, FlagId, NumberId, QuestionId},
    numbers::exact::{ArithmeticError, Exact},
};
use rust_decimal::Decimal;
use varmepris_words::Text;

/// A parsed formula. A condition evaluates to 0 or 1, and the parser keeps conditions and numbers
/// from being mixed.
#[derive(Clone, Debug)]
pub(crate) enum Expr {
    Number(Decimal),
    Answer(NumberId),
    Flag(FlagId),
    /// The named value with this index in `TariffFile::values`.
    Value(usize),
    /// Whether the question has this choice as its answer.
    Is(ChoiceId, Chosen),
    /// Whether the customer has answered the question.
    Given(QuestionId),
    Apply(Op, Vec<Expr>),
}

impl Expr {
    /// Returns the first answer or named value in the formula that has the same unit as the
    /// formula's result.
    pub(crate) fn unit_giver(&self) -> Option<&Self> {
        match self {
            Self::Answer(_) | Self::Value(_) => Some(self),
            // These can change the unit, and a wrong unit is worse than none.
            Self::Apply(Op::Multiply | Op::Divide | Op::LookUp(_), _) => None,
            Self::Apply(op, operands) => {
                // The first operand of an `if` is its condition, which has no unit.
                let skipped = if *op == Op::If { 1 } else { 0 };
                operands.iter().skip(skipped).find_map(Self::unit_giver)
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
    /// Looks its operand up in the table with this index in `TariffFile::tables`.
    LookUp(usize),
}

impl Op {
    /// Returns how tightly the operator binds. A higher number binds tighter, and functions bind
    /// tightest.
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

/// A formula, with what the parser found out about it.
#[derive(Clone, Debug)]
pub(crate) struct Formula {
    pub expr: Expr,
    pub of_type: Type,
    /// How deeply operations are nested, counting through the named values that the formula uses.
    pub depth: usize,
    /// Whether the result depends on an answer that builds up over the year.
    pub metered: bool,
}

/// A formula that the file names with `[value.NAME]`, for other formulas to use.
#[derive(Clone, Debug)]
pub(crate) struct NamedValue {
    pub label: Text,
    pub unit: Text,
    pub formula: Formula,
    /// The author's own wording of the formula.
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
    /// The unit of the values.
    pub unit: Text,
    /// Pairs of key and value, sorted by key. There is at least one.
    pub rows: Vec<(Decimal, Decimal)>,
    pub between: Between,
}

impl LookupTable {
    /// Returns the value for `key`. A key outside the table gets the value of the first or last
    /// row.
    pub(crate) fn look_up(&self, key: Exact) -> Result<Exact, ArithmeticError> {
        let row = |index: usize| {
            let (key, value) = self.rows[index.min(self.rows.len() - 1)];
            (Exact::of(key), Exact::of(value))
        };
        let above = self.rows.partition_point(|(row_key, _)| Exact::of(*row_key) <= key);
        let (low_key, low) = row(above.saturating_sub(1));
        let (high_key, high) = row(above);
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

/// What a table gives for a key that lies between two rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Between {
    Nearest,
    Lower,
    Higher,
    /// The value lies on the straight line between the two rows.
    Line,
}
