//! Works out a formula for one customer.

use crate::{
    customer::{
        Customer,
        error::{AnswerError, if_answered},
        water,
    },
    model::{
        formula::{Expr, Op},
        terms::Payment,
    },
    numbers::exact::Exact,
};
use rust_decimal::RoundingStrategy::{ToNegativeInfinity, ToPositiveInfinity};

pub(crate) fn evaluate(customer: &Customer<'_>, expr: &Expr) -> Result<Exact, AnswerError> {
    match expr {
        Expr::Number(number) => Ok(Exact::of(*number)),
        Expr::Answer(id) => customer.yearly(*id),
        Expr::Flag(id) => Ok(customer.answers.get(*id)?.into()),
        Expr::Is(id, choice) => Ok((customer.answers.get(*id)? == *choice).into()),
        Expr::Given(id) => Ok(customer.has_answered(*id).into()),
        Expr::Apply(op, operands) => apply(customer, *op, operands),
        // Each named value is worked out once. Values that use one another many times would
        // otherwise take exponential time.
        Expr::Value(index) => match customer.remembered[*index].get() {
            Some(known) => Ok(known),
            None => {
                let found = evaluate(customer, &customer.tariff().value(*index).formula.expr)?;
                customer.remembered[*index].set(Some(found));
                Ok(found)
            }
        },
    }
}

pub(crate) fn holds(customer: &Customer<'_>, condition: &Expr) -> Result<bool, AnswerError> {
    Ok(!evaluate(customer, condition)?.is_zero())
}

/// Returns whether an optional condition holds. If there is no condition, it returns true.
pub(crate) fn allows(
    customer: &Customer<'_>,
    condition: Option<&Expr>,
) -> Result<bool, AnswerError> {
    condition.map_or(Ok(true), |condition| holds(customer, condition))
}

pub(crate) fn is_billed_monthly(
    customer: &Customer<'_>,
    payment: &Payment,
) -> Result<bool, AnswerError> {
    payment.monthly.as_ref().map_or(Ok(false), |monthly| holds(customer, monthly))
}

/// Works out `own_cooling` by the utility's own formula, if it has one. Call it before the
/// customer's use is scaled up to a year.
pub(crate) fn work_out_cooling(customer: &mut Customer<'_>) {
    let Some(index) = customer.tariff().file.own_cooling else { return };
    let formula = &customer.tariff().value(index).formula;
    // Water that is derived from the heat would only give back the cooling that was assumed to
    // derive it.
    let is_guess = formula.metered && water::follows_heat_at(&customer.answers).is_some();
    customer.own_cooling = if is_guess {
        None
    } else {
        if_answered(evaluate(&customer.variant(), &formula.expr)).transpose()
    };
}

// The parser has checked the number of operands.
fn apply(customer: &Customer<'_>, op: Op, operands: &[Expr]) -> Result<Exact, AnswerError> {
    let first = evaluate(customer, &operands[0])?;
    let second = || evaluate(customer, &operands[1]);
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
        Op::If if first.is_zero() => evaluate(customer, &operands[2])?,
        Op::And | Op::Or | Op::If => second()?,
        Op::Not => first.is_zero().into(),
        Op::Min | Op::Max => {
            let pick = if op == Op::Min { Exact::min } else { Exact::max };
            let mut best = first;
            for operand in &operands[1..] {
                best = pick(best, evaluate(customer, operand)?);
            }
            best
        }
        Op::Round(decimals) => Exact::of(first.round(decimals)),
        Op::Floor => Exact::of(first.round_by(0, ToNegativeInfinity)),
        Op::Ceil => Exact::of(first.round_by(0, ToPositiveInfinity)),
        Op::Abs => first.abs(),
        Op::LookUp(table) => customer.tariff().table(table).look_up(first)?,
    })
}
