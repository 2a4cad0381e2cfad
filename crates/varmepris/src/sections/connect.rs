//! The price of being connected.

use crate::{
    customer::{answers::Answers, error::InputError},
    model::{tariff::Tariff, terms::Topic},
    sections::common::{
        bill::{self, Bill},
        definition::{Definition, Listing, not_offered},
    },
};
use varmepris_words::{Lang, messages as m};

pub(super) static LISTING: Listing =
    Listing { is_offered: |tariff| tariff.has_charges(&tariff.file.connection), ..Listing::PLAIN };

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Connect),
    remarks: bill::REMARKS,
    ask: |survey| survey.topic(Topic::Connect),
    ..Definition::PLAIN
};

impl Tariff {
    /// The one-off price of being connected.
    pub fn connect(&self, answers: &Answers<'_>, lang: Lang) -> Result<Bill, InputError> {
        if !(LISTING.is_offered)(self) {
            return Err(not_offered(self, &m::NO_CONNECTION, lang));
        }
        SECTION.run(self, answers, lang, |customer| {
            Bill::of_schedule(&SECTION, customer, &self.file.connection)
        })
    }
}
