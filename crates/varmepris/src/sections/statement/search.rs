//! Finds the value of one answer at which a total comes nearest to a target.

use crate::{model::tariff::StretchPrices, numbers::money::Money};
use std::cell::Cell;

/// All the searches for one statement price at most this many charges. A real tariff needs a tenth
/// of it, but the largest file that is accepted has 200,000 in a single statement.
const MOST_CHARGES_PRICED: usize = 300_000;

/// How many more times a statement may be priced in the search for causes.
pub(super) struct Allowance(Cell<usize>);

impl Allowance {
    pub(super) fn for_statement(prices: &[StretchPrices]) -> Self {
        let count = |StretchPrices { tariff, .. }: &StretchPrices| {
            tariff.charges(&tariff.file.yearly).count()
        };
        let charges: usize = prices.iter().map(count).sum();
        Self(Cell::new(MOST_CHARGES_PRICED / charges.max(1)))
    }

    /// Once the allowance is spent, every total is one that cannot be priced, which ends a search.
    pub(super) fn spend_on(&self, total: impl FnOnce() -> Option<Money>) -> Option<Money> {
        self.0.set(self.0.get().checked_sub(1)?);
        total()
    }
}

/// One step of the search, and the total that it gives.
#[derive(Clone, Copy)]
pub(super) struct Trial {
    pub step: i32,
    pub total: Money,
}

impl Trial {
    /// Returns how far the total moves with one step from here, whichever way it moves less.
    pub(super) fn spacing(self, total_at: &dyn Fn(i32) -> Option<Money>) -> Option<Money> {
        let neighbours = [self.step - 1, self.step + 1].into_iter().filter_map(total_at);
        neighbours.filter_map(|total| gap(total, self.total)).min()
    }
}

/// Searches from `start` towards each of the `ends` in turn, for the step whose total is nearest to
/// `target`. It returns `None` if the target is out of reach.
///
/// The total is taken to move one way only on each side of `start`.
pub(super) fn nearest_step(
    start: i32,
    ends: [i32; 2],
    target: Money,
    total_at: &dyn Fn(i32) -> Option<Money>,
) -> Option<Trial> {
    let first = Trial { step: start, total: total_at(start)? };
    if first.total == target {
        return Some(first);
    }
    ends.into_iter().find_map(|end| bisect(first, end, target, total_at))
}

/// Halves the distance between a step that falls short of the target and one that does not. A step
/// that cannot be priced bounds the search, but is never its result.
fn bisect(
    first: Trial,
    end: i32,
    target: Money,
    total_at: &dyn Fn(i32) -> Option<Money>,
) -> Option<Trial> {
    let is_short = |total: Money| total.cmp(&target) == first.total.cmp(&target);
    let mut near = first;
    let mut far_step = end;
    let mut far_total = total_at(end);
    if far_total.is_some_and(is_short) {
        return None;
    }
    while (far_step - near.step).abs() > 1 {
        let middle = near.step.midpoint(far_step);
        match total_at(middle) {
            Some(total) if is_short(total) => near = Trial { step: middle, total },
            total => {
                far_step = middle;
                far_total = total;
            }
        }
    }
    let far = Trial { step: far_step, total: far_total? };
    Some(if gap(far.total, target) <= gap(near.total, target) { far } else { near })
}

/// Returns the distance between two amounts, or `None` on overflow.
pub(super) fn gap(one: Money, other: Money) -> Option<Money> {
    one.max(other).checked_sub(one.min(other))
}
