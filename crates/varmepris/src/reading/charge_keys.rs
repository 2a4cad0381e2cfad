//! Gives each charge its key, and finds the traits that its partner is known by.

use crate::{
    model::{
        answer::NumberId,
        chain::partners_among,
        charge::{AmountOrShare, Charge, Quantity, Schedule, Shape},
        charge_key::{ChargeTraits, Measure},
        formula::Expr,
        standard::HEAT_UNITS,
    },
    reading::{formula::scope::Scope, toml::node::Node},
};
use rust_decimal::Decimal;
use varmepris_words::{Date, DateArithmetic};

/// Returns the traits of the charge in `node`, whose shape and limits have been read.
pub(super) fn traits(
    scope: &Scope,
    node: &Node<'_>,
    shape: &Shape,
    limits: [&Option<AmountOrShare>; 2],
) -> ChargeTraits {
    let text_of = |key| Some(node.get(key)?.as_str()?.replace(' ', ""));
    let has_cap = match shape {
        Shape::Incentive(incentive) => {
            incentive.sides.iter().any(|side| matches!(side.cap, Some(AmountOrShare::Amount(_))))
        }
        _ => false,
    };
    let price = match shape {
        Shape::Amount(price) | Shape::Rate(_, price) => price.printed(),
        _ => None,
    };
    ChargeTraits {
        id: text_of("id"),
        measure: measure(scope, shape, node.day),
        condition: text_of("when"),
        has_limit: has_cap || limits.iter().any(|limit| limit.is_some()),
        limits: limits.map(printed_amount),
        price,
    }
}

/// Returns a minimum or a maximum as a number, if it is the same for every customer.
pub(super) fn printed_amount(limit: &Option<AmountOrShare>) -> Option<Decimal> {
    match limit {
        Some(AmountOrShare::Amount(price)) => price.printed(),
        _ => None,
    }
}

fn measure(scope: &Scope, shape: &Shape, day: Option<Date>) -> Measure {
    let per: &Quantity = match shape {
        Shape::Amount(_) => return Measure::Nothing,
        Shape::Bands { steps, .. } if steps.iter().all(|step| step.price.is_none()) => {
            return Measure::Nothing;
        }
        Shape::Share(_) => return Measure::Share,
        Shape::Incentive(_) => return Measure::Temperature,
        Shape::Limit(_) => return Measure::Limit,
        Shape::Unpriced(_) => return Measure::Unpriced,
        Shape::Rate(per, _)
        | Shape::Tiers(per, _)
        | Shape::Seasons(per, _)
        | Shape::Bands { per, .. } => per,
    };
    let mut searched = vec![false; scope.values.len()];
    match first_answer(scope, &per.formula, day, &mut searched) {
        Some(id) if HEAT_UNITS.contains(&id) => Measure::Heat,
        Some(id) => Measure::Answer(scope.questions[id].name.clone()),
        None => Measure::Nothing,
    }
}

/// Each named value is searched only once, since values can use one another many times over.
fn first_answer(
    scope: &Scope,
    expr: &Expr,
    day: Option<Date>,
    searched: &mut [bool],
) -> Option<NumberId> {
    match expr {
        Expr::Answer(id) => Some(*id),
        Expr::Value(index) if !searched[*index] => {
            searched[*index] = true;
            let versions = &scope.values[*index];
            let value = day.map_or(&versions.versions[0], |day| versions.on(day));
            first_answer(scope, &value.formula.expr, day, searched)
        }
        Expr::Apply(_, operands) => {
            operands.iter().find_map(|operand| first_answer(scope, operand, day, searched))
        }
        _ => None,
    }
}

/// Gives a charge that begins on one of the `days` the key of a like charge that ended the day before.
pub(super) fn link_successors(schedule: &mut Schedule, days: &[Date]) {
    for &day in days.iter().skip(1) {
        let mut ended: Vec<&Charge> = Vec::new();
        let mut begun: Vec<&Charge> = Vec::new();
        let mut begun_entries = Vec::new();
        for (entry, versions) in schedule.charges.iter().enumerate() {
            match (versions.on(day.day_before()), versions.on(day)) {
                (Some(charge), None) => ended.push(charge),
                (None, Some(charge)) => {
                    begun.push(charge);
                    begun_entries.push(entry);
                }
                _ => {}
            }
        }
        let mut inherited = Vec::new();
        for (entry, partner) in begun_entries.into_iter().zip(partners_among(&ended, &begun)) {
            inherited.extend(partner.map(|partner| (entry, partner.key_in_file)));
        }
        for (entry, key) in inherited {
            for charge in schedule.charges[entry].versions.iter_mut().flatten() {
                charge.key_in_file = key;
            }
        }
    }
}
