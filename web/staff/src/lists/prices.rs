//! The prices that a list can be priced by: each period of the draft, of opened files and of the site's own.

use crate::office::TariffFile;
use std::sync::Arc;
use varmepris::{Date, Lang, Tariff, internal::TariffInternals};
use varmepris_present::list_job::Prices;
use varmepris_words::{join, say};

#[derive(Clone)]
pub(super) struct PriceOption {
    pub key: String,
    pub label: String,
    pub prices: Prices,
    pub tariff: Arc<Tariff>,
}

/// The rest follows from these.
impl PartialEq for PriceOption {
    fn eq(&self, other: &Self) -> bool {
        (&self.key, &self.label, &self.prices) == (&other.key, &other.label, &other.prices)
    }
}

/// A file with several periods can also be taken as the command takes it: today's prices for a
/// year, and for a statement those of its own days. That option comes first.
pub(super) fn options(file: &TariffFile, today: Option<Date>, lang: Lang) -> Vec<PriceOption> {
    let option = |key: &str, label: String, day: Date, is_fixed| PriceOption {
        key: format!("{}@{key}", file.id),
        label,
        prices: Prices { source: file.source.clone(), day: day.iso(), is_fixed },
        tariff: Arc::new(file.tariff.on(day)),
    };
    let today = today.unwrap_or(file.tariff.about().valid_from);
    if !file.tariff.is_dated() {
        return vec![option("today", file.name.clone(), today, false)];
    }
    let periods = file.tariff.periods().into_iter().map(|period| {
        let about = period.about();
        option(
            &about.valid_from.iso(),
            join!(lang, file.name, ", ", about.period(lang)),
            about.valid_from,
            true,
        )
    });
    [option("today", say!(lang, LISTS_TODAY, file.name), today, false)]
        .into_iter()
        .chain(periods)
        .collect()
}
