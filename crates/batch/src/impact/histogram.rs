//! How many customers gain or lose how much, in bins of one round width.

use serde::Serialize;
use std::collections::BTreeMap;
use varmepris::Decimal;

const MOST_BINS: i128 = 12;
/// The bins cover all but this many customers in a thousand at each end, so that one factory does
/// not put every home in one bin. Those have an open bin.
const OUTLIERS_PER_THOUSAND: usize = 20;

/// Changes from `from` to `to`, in whole currency units. The end that is further from zero is
/// included. No change at all is a bin from 0 to 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Bin {
    pub from: Option<i64>,
    pub to: Option<i64>,
    pub customers: usize,
}

/// Customers by their change, rounded away from zero to a whole number with three figures.
#[derive(Default)]
pub(super) struct Histogram(BTreeMap<i128, usize>);

/// What a change of this size is rounded to a multiple of.
fn grain(size: i128) -> i128 {
    10_i128.pow(size.checked_ilog10().unwrap_or_default().saturating_sub(2))
}

/// How many `width`s from zero it ends, with its sign.
fn steps(change: i128, width: i128) -> i128 {
    change.signum() * ((change.abs() + width - 1) / width)
}

impl Histogram {
    /// `change` has two decimals.
    pub(super) fn add(&mut self, change: Decimal) {
        let whole = steps(change.mantissa(), 100);
        let grain = grain(whole.abs());
        *self.0.entry(steps(whole, grain) * grain).or_default() += 1;
    }

    pub(super) fn bins(&self) -> Vec<Bin> {
        let outliers = self.0.values().sum::<usize>() * OUTLIERS_PER_THOUSAND / 1000;
        let edge = |counts: &mut dyn Iterator<Item = (&i128, &usize)>| {
            let mut passed = 0;
            let mut inside = counts.skip_while(|(_, count)| {
                passed += **count;
                passed <= outliers
            });
            inside.next().map(|(change, _)| *change)
        };
        let Some((low, high)) = edge(&mut self.0.iter()).zip(edge(&mut self.0.iter().rev())) else {
            return Vec::new();
        };
        // No grain may straddle two bins.
        let grain = grain(low.abs().max(high.abs()));
        let mut widths =
            (0..20).flat_map(|power| [1, 2, 5].map(|first| first * grain * 10_i128.pow(power)));
        let width = widths
            .find(|width| steps(high, *width) - steps(low, *width) < MOST_BINS)
            .unwrap_or(grain);
        // Gains, no change and losses never share a bin, not even an open one.
        let (first, last) = (steps(low, width), steps(high, width));
        let mut bins: BTreeMap<i128, usize> =
            (first..=last).filter(|step| *step != 0).map(|step| (step, 0)).collect();
        for (change, count) in &self.0 {
            let step = steps(*change, width);
            let kept = match step.signum() {
                1 => step.clamp((first - 1).max(1), last.max(0) + 1),
                -1 => step.clamp(first.min(0) - 1, (last + 1).min(-1)),
                _ => 0,
            };
            *bins.entry(kept).or_default() += count;
        }
        let bin = |(step, customers): (i128, usize)| {
            let (is_before, is_after) = (step < first, step > last);
            let (from, to) = match step.signum() {
                1 => (Some(if is_before { 0 } else { step - 1 }), (!is_after).then_some(step)),
                -1 => ((!is_before).then_some(step), Some(if is_after { 0 } else { step + 1 })),
                _ => (Some(0), Some(0)),
            };
            let [from, to] = [from, to].map(|edge| i64::try_from(edge? * width).ok());
            Bin { from, to, customers }
        };
        bins.into_iter().map(bin).collect()
    }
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
                let (from, to) = (from.map_or(i64::MIN, |edge| edge * 100), to.map_or(i64::MAX, |edge| edge * 100));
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
