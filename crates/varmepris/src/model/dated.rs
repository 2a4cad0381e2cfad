//! What changes on dates, and runs of days.

use varmepris_words::{Date, Lang, Show, say};

/// One version for each first day. There is at least one.
#[derive(Clone, Debug)]
pub(crate) struct Dated<T> {
    /// Rising.
    pub days: Vec<Date>,
    pub versions: Vec<T>,
}

impl<T> Dated<T> {
    pub(crate) fn always(first_day: Date, version: T) -> Self {
        Self { days: vec![first_day], versions: vec![version] }
    }

    pub(crate) fn on(&self, day: Date) -> &T {
        &self.versions[place_of(&self.days, day)]
    }
}

/// The last of the rising `first_days` that is not after `day`, or else the first.
pub(crate) fn place_of(first_days: &[Date], day: Date) -> usize {
    first_days.partition_point(|first| *first <= day).saturating_sub(1)
}

/// Adds a day to a rising list that does not have it.
pub(crate) fn add_day(days: &mut Vec<Date>, day: Date) {
    let place = days.partition_point(|earlier| *earlier < day);
    if days.get(place) != Some(&day) {
        days.insert(place, day);
    }
}

/// Both days count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Period {
    pub first: Date,
    pub last: Date,
}

impl Period {
    pub(crate) fn days(self) -> i32 {
        self.last.day_number() - self.first.day_number() + 1
    }

    /// The days that both have, if any.
    pub(crate) fn within(self, other: Self) -> Option<Self> {
        let (first, last) = (self.first.max(other.first), self.last.min(other.last));
        (first <= last).then_some(Self { first, last })
    }
}

impl Show for Period {
    fn show(&self, lang: Lang, out: &mut String) {
        out.push_str(&say!(lang, PERIOD, self.first, self.last));
    }
}
