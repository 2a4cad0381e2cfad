//! The prices that a list can be priced by. They are the periods of the editor's draft, of files
//! that have been opened, and of the site's own tariffs.

use crate::office::TariffFile;
use std::sync::Arc;
use varmepris::{Date, Lang, Tariff, internal::TariffInternals};
use varmepris_present::list_job::Prices;
use varmepris_words::{DateArithmetic, join, say};

#[derive(Clone)]
pub(super) struct PriceOption {
    pub key: String,
    pub label: String,
    pub prices: Prices,
    pub tariff: Arc<Tariff>,
}

/// The tariff is not compared, since it follows from the prices.
impl PartialEq for PriceOption {
    fn eq(&self, other: &Self) -> bool {
        (&self.key, &self.label, &self.prices) == (&other.key, &other.label, &other.prices)
    }
}

/// One value for the prices before a change, and one for the prices after it.
#[derive(Clone, Default, PartialEq)]
pub(super) struct BeforeAndAfter<T> {
    pub before: T,
    pub after: T,
}

#[derive(Clone, Copy)]
pub(super) enum When {
    Before,
    After,
}

impl<T> BeforeAndAfter<T> {
    pub(super) fn get(&self, when: When) -> &T {
        match when {
            When::Before => &self.before,
            When::After => &self.after,
        }
    }

    pub(super) fn set(&mut self, when: When, value: T) {
        match when {
            When::Before => self.before = value,
            When::After => self.after = value,
        }
    }
}

/// Returns the key of a file's first option.
pub(super) fn key_for_today(file_id: &str) -> String {
    format!("{file_id}@today")
}

/// Returns a file's options. The first takes the file as the command does: a year has today's
/// prices, and a statement has those of its own days. A dated file has one more for each period.
pub(super) fn options(file: &TariffFile, today: Option<Date>, lang: Lang) -> Vec<PriceOption> {
    let today = today.unwrap_or(file.tariff.about().valid_from);
    let is_dated = file.tariff.is_dated();
    let mut options = vec![PriceOption {
        key: key_for_today(&file.id),
        label: if is_dated { say!(lang, LISTS_TODAY, file.name) } else { file.name.clone() },
        prices: Prices { source: file.source.clone(), day: today.iso(), is_fixed: false },
        tariff: Arc::new(file.tariff.on(today)),
    }];
    if is_dated {
        for period in file.tariff.periods() {
            let first = period.about().valid_from;
            options.push(PriceOption {
                key: format!("{}@{}", file.id, first.iso()),
                label: join!(lang, file.name, ", ", period.about().period(lang)),
                prices: Prices { source: file.source.clone(), day: first.iso(), is_fixed: true },
                tariff: Arc::new(file.tariff.on(first)),
            });
        }
    }
    options
}
