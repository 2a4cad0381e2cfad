//! Works out a formula for one customer.

use super::{Between, Expr, Op, Table};
use crate::{error::Stop, exact::Exact, facts::Facts};
use rust_decimal::RoundingStrategy::{ToNegativeInfinity, ToPositiveInfinity};

impl Facts<'_> {
    pub(crate) fn eval(&self, expr: &Expr) -> Result<Exact, Stop> {
        match expr {
            Expr::Number(number) => Ok(Exact::of(*number)),
            Expr::Input(id) => self.value(*id),
            Expr::Is(id, choice) => Ok((self.choice(*id)? == *choice).into()),
            Expr::Given(id) => Ok(self.is_answered(*id).into()),
            Expr::Apply(op, operands) => self.apply(*op, operands),
            // Remembered, so that values which use one another many times stay linear.
            Expr::Value(index) => match self.remembered[*index].get() {
                Some(known) => Ok(known),
                None => {
                    let found = self.eval(&self.tariff.values[*index].formula.expr)?;
                    self.remembered[*index].set(Some(found));
                    Ok(found)
                }
            },
        }
    }

    pub(crate) fn holds(&self, condition: &Expr) -> Result<bool, Stop> {
        Ok(!self.eval(condition)?.is_zero())
    }

    /// No condition always holds.
    pub(crate) fn allows(&self, condition: Option<&Expr>) -> Result<bool, Stop> {
        condition.map_or(Ok(true), |condition| self.holds(condition))
    }

    // The parser has checked the number of operands.
    fn apply(&self, op: Op, operands: &[Expr]) -> Result<Exact, Stop> {
        let first = self.eval(&operands[0])?;
        let second = || self.eval(&operands[1]);
        Ok(match op {
            Op::Add => first.plus(second()?)?,
            Op::Subtract => first.minus(second()?)?,
            Op::Multiply => first.times(second()?)?,
            Op::Divide => first.over(second()?)?,
            Op::Negate => first.negated(),
            Op::Less => (first < second()?).into(),
            Op::AtMost => (first <= second()?).into(),
            Op::Greater => (first > second()?).into(),
            Op::AtLeast => (first >= second()?).into(),
            Op::Equal => (first == second()?).into(),
            Op::Unequal => (first != second()?).into(),
            Op::And if first.is_zero() => first,
            Op::Or if !first.is_zero() => first,
            Op::If if first.is_zero() => self.eval(&operands[2])?,
            Op::And | Op::Or | Op::If => second()?,
            Op::Not => first.is_zero().into(),
            Op::Min | Op::Max => {
                let pick = if op == Op::Min { Exact::min } else { Exact::max };
                let mut best = first;
                for operand in &operands[1..] {
                    best = pick(best, self.eval(operand)?);
                }
                best
            }
            Op::Round(decimals) => Exact::of(first.round(decimals)),
            Op::Floor => Exact::of(first.round_by(0, ToNegativeInfinity)),
            Op::Ceil => Exact::of(first.round_by(0, ToPositiveInfinity)),
            Op::Abs => first.abs(),
            Op::LookUp(table) => self.tariff.tables[table].look_up(first)?,
        })
    }
}

impl Table {
    /// Outside the table, its first or last row serves.
    fn look_up(&self, key: Exact) -> Result<Exact, Stop> {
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
