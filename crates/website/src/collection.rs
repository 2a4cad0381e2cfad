//! Gathers the bundled tariffs and the host's own under ids that can be addresses.

use crate::utilities::Utility;
use std::{collections::BTreeMap, sync::Arc};
use varmepris::{Tariff, TariffError, decode};
use varmepris_present::catalogue::{Entry, Town};

/// This is added to the id of an estimate that would otherwise have a real tariff's.
const ESTIMATE_ENDING: &str = "-anslaaet";

/// A tariff that has been read, with the text of its file.
#[derive(Clone)]
pub struct SiteTariff {
    pub id: String,
    pub text: String,
    pub tariff: Arc<Tariff>,
}

impl SiteTariff {
    pub fn read(id: &str, bytes: &[u8]) -> Result<Self, TariffError> {
        let text = decode(bytes).into_owned();
        let tariff = Arc::new(Tariff::parse(&text)?);
        Ok(Self { id: id.to_owned(), text, tariff })
    }
}

/// Everything that a site is made from.
#[derive(Default)]
pub struct Collection {
    entries: Vec<Entry>,
    tariffs: BTreeMap<String, SiteTariff>,
}

impl Collection {
    /// Adds tariffs, and what their `utilities.csv` says. They replace earlier ones with the same id.
    pub fn add(&mut self, mut tariffs: Vec<SiteTariff>, utilities: Vec<Utility>) {
        // The real tariffs go first, so that it is the estimates that give way over an id.
        tariffs.sort_by_key(|one| one.tariff.about().estimate);
        for tariff in tariffs {
            self.add_tariff(tariff);
        }
        for utility in utilities {
            self.add_utility(utility);
        }
    }

    /// Ids that differ only in case are one folder on Windows and macOS.
    fn index_of(&self, id: &str) -> Option<usize> {
        self.entries.iter().position(|entry| entry.id.eq_ignore_ascii_case(id))
    }

    fn add_tariff(&mut self, mut tariff: SiteTariff) {
        let mut entry = Entry::new(&tariff.id, &tariff.tariff);
        while let Some(index) = self.index_of(&entry.id) {
            if !may_replace(&entry, &self.entries[index]) {
                entry.id += ESTIMATE_ENDING;
                continue;
            }
            let replaced = self.entries.remove(index);
            self.tariffs.remove(&replaced.id);
            fill_in(&mut entry, replaced.p_numbers, replaced.towns);
        }
        tariff.id.clone_from(&entry.id);
        self.tariffs.insert(entry.id.clone(), tariff);
        self.entries.push(entry);
    }

    fn add_utility(&mut self, Utility { id, p_numbers, name, towns }: Utility) {
        let towns = towns.iter().map(|town| Town::new(town)).collect();
        match self.index_of(&id) {
            Some(index) => fill_in(&mut self.entries[index], p_numbers, towns),
            None if name.is_empty() => {}
            None => {
                self.entries.push(Entry { id, utility: name, p_numbers, towns, ..Entry::default() })
            }
        }
    }

    /// Returns the entries, and the tariffs by id.
    ///
    /// The regulator's table has no towns, so an entry without any gets those of another for
    /// exactly the same utility. One that prices several areas cannot say which town is in which.
    pub(crate) fn finish(mut self) -> (Vec<Entry>, BTreeMap<String, SiteTariff>) {
        let mut towns_by_number = BTreeMap::new();
        for entry in self.entries.iter().filter(|entry| !entry.towns.is_empty()) {
            if let [number] = entry.p_numbers[..] {
                towns_by_number.insert(number, entry.towns.clone());
            }
        }
        for entry in &mut self.entries {
            let towns = entry.p_numbers.first().and_then(|main| towns_by_number.get(main));
            fill_in(entry, Vec::new(), towns.cloned().unwrap_or_default());
        }
        (self.entries, self.tariffs)
    }
}

/// A real tariff replaces whatever has its id. An estimate's id is only made from a name, so it
/// replaces nothing but an older estimate, or a lack of prices, for the same number.
fn may_replace(new: &Entry, old: &Entry) -> bool {
    if !new.is_estimate() {
        return true;
    }
    let first_day = |entry: &Entry| entry.prices.as_ref().map(|prices| prices.valid_from);
    let is_real = old.prices.is_some() && !old.is_estimate();
    let is_same_utility = new.p_numbers.first().is_none_or(|main| old.p_numbers.contains(main));
    !is_real && is_same_utility && first_day(old) <= first_day(new)
}

/// Gives an entry the numbers and the towns that it lacks. Another file's price areas mean nothing to it.
fn fill_in(entry: &mut Entry, p_numbers: Vec<u64>, towns: Vec<Town>) {
    if entry.p_numbers.is_empty() {
        entry.p_numbers = p_numbers;
    }
    if entry.towns.is_empty() {
        entry.towns = towns;
        entry.towns.iter_mut().for_each(|town| town.answer = None);
    }
}
