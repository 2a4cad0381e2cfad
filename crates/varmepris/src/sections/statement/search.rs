//! Finds the value of one answer at which a total comes nearest to a target.

use crate::numbers::money::Money;

/// The best step between `ends`, and its total. Totals are taken to move one way from `start`.
/// A step that cannot be priced ends the search on its side. `None` if the target is out of reach.
pub(super) fn nearest_step(
    start: i32,
    ends: [i32; 2],
    target: Money,
    total_at: &dyn Fn(i32) -> Option<Money>,
) -> Option<(i32, Money)> {
    let first = total_at(start)?;
    if first == target {
        return Some((start, first));
    }
    let is_short = |total: &Money| total.cmp(&target) == first.cmp(&target);
    ends.into_iter().find_map(|end| {
        let (mut near, mut far) = ((start, first), (end, total_at(end)));
        while (far.0 - near.0).abs() > 1 && !far.1.as_ref().is_some_and(is_short) {
            let middle = near.0.midpoint(far.0);
            match total_at(middle) {
                Some(total) if is_short(&total) => near = (middle, total),
                total => far = (middle, total),
            }
        }
        let far = (far.0, far.1.filter(|total| !is_short(total))?);
        Some(if gap(far.1, target) <= gap(near.1, target) { far } else { near })
    })
}

pub(super) fn gap(one: Money, other: Money) -> Option<Money> {
    one.max(other).checked_sub(one.min(other))
}
