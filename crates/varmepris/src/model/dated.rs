//! Values that change on given dates, and runs of days.

use varmepris_words::{Date, DateArithmetic, Lang, Show, say};

/// A value that has a new version from each of several dates. It has at least one version.
#[derive(Clone, Debug)]
pub(crate) struct Dated<T> {
    /// The first day of each version, in rising order.
    pub days: Vec<Date>,
    pub versions: Vec<T>,
}

impl<T> Dated<T> {
    pub(crate) fn always(first_day: Date, version: T) -> Self {
        Self { days: vec![first_day], versions: vec![version] }
    }

    /// Returns the version that holds on `day`. The first version also serves for earlier days.
    pub(crate) fn on(&self, day: Date) -> &T {
        &self.versions[index_on(&self.days, day)]
    }
}

/// Returns the index of the last of the sorted `first_days` that is not after `day`, or 0 if they
/// all are.
pub(crate) fn index_on(first_days: &[Date], day: Date) -> usize {
    first_days.partition_point(|first| *first <= day).saturating_sub(1)
}

/// Adds a day to a sorted list, unless the list already has it.
pub(crate) fn add_day(days: &mut Vec<Date>, day: Date) {
    let index = days.partition_point(|earlier| *earlier < day);
    if days.get(index) != Some(&day) {
        days.insert(index, day);
    }
}

/// A run of consecutive days, which includes both its first and its last day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Days {
    pub first: Date,
    pub last: Date,
}

impl Days {
    /// Returns the number of days.
    pub(crate) fn count(self) -> i32 {
        self.last.day_number() - self.first.day_number() + 1
    }

    /// Returns the days that are in both runs, or `None` if they do not overlap.
    pub(crate) fn within(self, other: Self) -> Option<Self> {
        let first = self.first.max(other.first);
        let last = self.last.min(other.last);
        if first <= last { Some(Self { first, last }) } else { None }
    }
}

impl Show for Days {
    fn show(&self, lang: Lang, out: &mut String) {
        out.push_str(&say!(lang, PERIOD, self.first, self.last));
    }
}
