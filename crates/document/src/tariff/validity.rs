//! The days on which a value holds. The file, its charge and its own dates can each narrow them.

use crate::text::{
    document::Document,
    key_path::{KeyPath, Version},
};
use varmepris::Date;
use varmepris_words::DateArithmetic;

#[derive(Clone, Copy, Default)]
pub struct Validity {
    /// This is `None` while the file lacks its first day.
    pub first: Option<Date>,
    /// This is the first day on which the value no longer holds.
    pub end: Option<Date>,
}

impl Validity {
    /// The file's last day is no end, because new prices start from those that held last.
    pub fn of_file(doc: &Document) -> Self {
        Self { first: doc.at("valid_from").date(), end: None }
    }

    /// Narrows the days to those of a charge or a note, which may have its own first and last.
    pub fn within_entry(self, entry: &KeyPath<'_>) -> Self {
        self.within(entry.at("valid_from").date(), entry.at("valid_to").date().map(Date::day_after))
    }

    /// Returns the days on which the value at `path` holds.
    pub(crate) fn of_path(doc: &Document, path: &str) -> Self {
        let mut days = Self::of_file(doc);
        let mut owner = doc.root();
        for key in path.split('/') {
            let versions = owner.versions().unwrap_or_default();
            if let Some(version) = versions.iter().find(|version| version.path.key() == key) {
                days = days.within_version(version);
            }
            owner = owner.at(key);
            days = days.within_entry(&owner);
        }
        days
    }

    pub fn within_version(self, version: &Version<'_>) -> Self {
        self.within(Some(version.first), version.end)
    }

    fn within(self, first: Option<Date>, end: Option<Date>) -> Self {
        let ends = [self.end, end].into_iter().flatten();
        Self { first: self.first.max(first), end: ends.min() }
    }
}
