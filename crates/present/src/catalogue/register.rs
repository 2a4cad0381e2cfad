//! Decides which tariff speaks for each utility on a day, so that a utility appears once.

use super::index::{Entry, Prices, Source, Standing};
use std::{cmp::Reverse, collections::BTreeMap};
use varmepris::Date;

/// All that a site has, as it stands on one day.
///
/// Two entries are for one utility if they share one of the regulator's numbers. Names are never
/// compared, since they drift, and two utilities can have nearly the same.
#[derive(Debug, PartialEq, Eq)]
pub struct Register {
    entries: Vec<Entry>,
    pub today: Date,
    /// The index of the entry that speaks for each number.
    speakers: BTreeMap<u64, usize>,
}

/// How good an entry's claim is to speak for its utility. The best comes last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Merit {
    NoPrices,
    /// The earlier that the prices begin, the better.
    Upcoming(Reverse<Date>),
    /// The prices are known to have held on this day. An estimate is known only for its own date.
    LastKnown(Date, Source),
    /// A real tariff that holds today, and the day that it began.
    Holds(Source, Date),
}

impl Merit {
    fn of(prices: Option<&Prices>, today: Date) -> Self {
        let Some(prices) = prices else { return Self::NoPrices };
        let Prices { source, valid_from, valid_to, .. } = *prices;
        match prices.standing(today) {
            Standing::Upcoming => Self::Upcoming(Reverse(valid_from)),
            _ if source == Source::Estimate => Self::LastKnown(valid_from, source),
            Standing::Expired => Self::LastKnown(valid_to.unwrap_or(valid_from), source),
            Standing::Current => Self::Holds(source, valid_from),
        }
    }
}

impl Register {
    /// Of two entries with the same merit, the later one wins.
    pub fn new(entries: Vec<Entry>, today: Date) -> Self {
        let mut from_worst: Vec<usize> = (0..entries.len()).collect();
        from_worst.sort_by_cached_key(|index| Merit::of(entries[*index].prices.as_ref(), today));
        let mut speakers = BTreeMap::new();
        for index in from_worst.into_iter().rev() {
            let numbers = &entries[index].p_numbers;
            // An entry that has lost its main number is out of sight, and so speaks for no other.
            if numbers.first().is_some_and(|main| !speakers.contains_key(main)) {
                for number in numbers {
                    speakers.entry(*number).or_insert(index);
                }
            }
        }
        Self { entries, today, speakers }
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub fn entry(&self, id: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.id == id)
    }

    fn speaker(&self, number: &u64) -> Option<&Entry> {
        Some(&self.entries[*self.speakers.get(number)?])
    }

    /// Whether no other entry has taken this one's place.
    pub fn is_listed(&self, entry: &Entry) -> bool {
        let speaker = entry.p_numbers.first().and_then(|main| self.speaker(main));
        speaker.is_none_or(|speaker| speaker.id == entry.id)
    }

    pub fn listed(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| self.is_listed(entry))
    }

    /// Returns the entries that have taken this one's place. There are several where the regulator
    /// has a row for each of a utility's areas.
    pub fn successors(&self, entry: &Entry) -> Vec<&Entry> {
        let mut successors: Vec<&Entry> = Vec::new();
        if !self.is_listed(entry) {
            for speaker in entry.p_numbers.iter().filter_map(|number| self.speaker(number)) {
                if !successors.contains(&speaker) {
                    successors.push(speaker);
                }
            }
        }
        successors
    }

    /// Returns the latest of the real tariffs that have expired and left their place to this entry.
    pub(crate) fn predecessor(&self, entry: &Entry) -> Option<&Entry> {
        let main = entry.p_numbers.first()?;
        let last_day = |other: &Entry| other.prices.as_ref()?.valid_to;
        let is_earlier = |other: &&Entry| {
            let has_expired = last_day(other).is_some_and(|last| last < self.today);
            has_expired && !other.is_estimate() && other.p_numbers.contains(main)
        };
        self.entries.iter().filter(is_earlier).max_by_key(|other| last_day(other))
    }
}
