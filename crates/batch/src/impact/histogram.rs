//! How many customers gain or lose how much, in bins of one round width.

use serde::Serialize;
use std::collections::BTreeMap;
use varmepris::Decimal;

const MAX_BINS: i128 = 12;
/// The bins cover all but this many customers in a thousand at each end, so that one factory does
/// not put every home in one bin. The customers outside get an open bin.
const OUTLIERS_PER_THOUSAND: usize = 20;

/// The customers whose change lies between `from` and `to`, in whole currency units.
///
/// The edge that is further from zero is included, and an open bin lacks that edge. Customers with
/// no change at all are in a bin from 0 to 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Bin {
    pub from: Option<i64>,
    pub to: Option<i64>,
    pub customers: usize,
}

/// Counts customers by their change. Each change is rounded away from zero to a whole number with
/// three significant digits, so that a long list needs no more memory than a short one.
#[derive(Default)]
pub(super) struct Histogram(BTreeMap<i128, usize>);

impl Histogram {
    /// Counts one customer. `change` must have two decimals.
    pub(super) fn add(&mut self, change: Decimal) {
        let whole = divide_away_from_zero(change.mantissa(), 100);
        let grain = grain(whole.abs());
        let rounded = divide_away_from_zero(whole, grain) * grain;
        *self.0.entry(rounded).or_default() += 1;
    }

    pub(super) fn bins(&self) -> Vec<Bin> {
        let outliers = self.0.values().sum::<usize>() * OUTLIERS_PER_THOUSAND / 1000;
        let Some(low) = first_after(outliers, self.0.iter()) else { return Vec::new() };
        let Some(high) = first_after(outliers, self.0.iter().rev()) else { return Vec::new() };
        let scale = Scale::covering(low, high);

        // A closed bin is shown even if it is empty, but the bin for no change is not.
        let closed_steps = (scale.first..=scale.last).filter(|step| *step != 0);
        let mut counts: BTreeMap<i128, usize> = closed_steps.map(|step| (step, 0)).collect();
        for (change, customers) in &self.0 {
            *counts.entry(scale.step_of(*change)).or_default() += customers;
        }
        counts.into_iter().map(|(step, customers)| scale.bin(step, customers)).collect()
    }
}

/// Returns the change of the first customer that comes after `skipped` others.
fn first_after<'a>(
    skipped: usize,
    counts: impl Iterator<Item = (&'a i128, &'a usize)>,
) -> Option<i128> {
    let mut passed = 0;
    for (change, customers) in counts {
        passed += customers;
        if passed > skipped {
            return Some(*change);
        }
    }
    None
}

/// Numbers the bins by their step from zero. Step 1 is a rise of up to one width, step -1 is a fall
/// of up to one width, and step 0 is no change.
struct Scale {
    width: i128,
    /// The steps from `first` to `last` are the closed bins.
    first: i128,
    last: i128,
}

impl Scale {
    /// Chooses the narrowest round width at which few enough bins reach from `low` to `high`.
    fn covering(low: i128, high: i128) -> Self {
        let with_width = |width| Self {
            width,
            first: divide_away_from_zero(low, width),
            last: divide_away_from_zero(high, width),
        };
        // A width is a multiple of the grain, or else a rounded change could land in the wrong bin.
        let grain = grain(low.abs().max(high.abs()));
        let widths =
            (0..20).flat_map(|power| [1, 2, 5].map(|digit| digit * grain * 10_i128.pow(power)));
        let fitting = widths.map(with_width).find(|scale| scale.last - scale.first < MAX_BINS);
        fitting.unwrap_or_else(|| with_width(grain))
    }

    /// Changes beyond the closed bins share one bin at each end. But gains, no change and losses
    /// never share a bin, not even an open one.
    fn step_of(&self, change: i128) -> i128 {
        let step = divide_away_from_zero(change, self.width);
        match step.signum() {
            1 => step.clamp((self.first - 1).max(1), self.last.max(0) + 1),
            -1 => step.clamp(self.first.min(0) - 1, (self.last + 1).min(-1)),
            _ => 0,
        }
    }

    fn bin(&self, step: i128, customers: usize) -> Bin {
        let edge = |step: i128| i64::try_from(step * self.width).ok();
        let from = match step.signum() {
            1 if step < self.first => Some(0),
            1 => edge(step - 1),
            -1 if step < self.first => None,
            _ => edge(step),
        };
        let to = match step.signum() {
            -1 if step > self.last => Some(0),
            -1 => edge(step + 1),
            1 if step > self.last => None,
            _ => edge(step),
        };
        Bin { from, to, customers }
    }
}

/// Returns the unit of the third significant digit in `size`, or 1 if it has fewer digits.
fn grain(size: i128) -> i128 {
    10_i128.pow(size.checked_ilog10().unwrap_or_default().saturating_sub(2))
}

fn divide_away_from_zero(number: i128, divisor: i128) -> i128 {
    number.signum() * ((number.abs() + divisor - 1) / divisor)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn each_bin_counts_just_the_changes_between_its_edges(
            centre in -500_000_i64..500_000,
            usual in prop::collection::vec(-40_000_i64..40_000, 1..300),
            outliers in prop::collection::vec(prop_oneof![Just(0), -90_000_000_i64..90_000_000], 0..5),
        ) {
            let changes: Vec<i64> = usual.iter().map(|ore| ore + centre).chain(outliers).collect();
            let mut histogram = Histogram::default();
            changes.iter().for_each(|ore| histogram.add(Decimal::new(*ore, 2)));
            let bins = histogram.bins();
            prop_assert!(bins.len() <= 16);
            prop_assert_eq!(bins.iter().map(|bin| bin.customers).sum::<usize>(), changes.len());
            for Bin { from, to, customers } in bins {
                let from = from.map_or(i64::MIN, |edge| edge * 100);
                let to = to.map_or(i64::MAX, |edge| edge * 100);
                let holds = |ore: &&i64| match ore.signum() {
                    1 => from < **ore && **ore <= to,
                    -1 => from <= **ore && **ore < to,
                    _ => (from, to) == (0, 0),
                };
                prop_assert_eq!(changes.iter().filter(holds).count(), customers);
            }
        }
    }
}
