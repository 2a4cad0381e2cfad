//! Prices fees for reminders, call-outs and the like. Their questions come from the tariff file.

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
    Listing { is_offered: |tariff| tariff.has_charges(&tariff.file.fees), ..Listing::PLAIN };

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Fees),
    remarks: bill::REMARKS,
    ask: |survey| survey.topic(Topic::Fees),
    ..Definition::PLAIN
};

impl Tariff {
    /// Prices the fees that a customer has incurred.
    ///
    /// Each fee's name is an answer, whose value is the number of times or of hours.
    ///
    /// # Errors
    ///
    /// It fails if the tariff has no fees, or if an answer is missing or invalid.
    pub fn fees(&self, answers: &Answers<'_>, lang: Lang) -> Result<Bill, InputError> {
        if !(LISTING.is_offered)(self) {
            return Err(not_offered(self, &m::NO_FEES, lang));
        }
        SECTION.run(self, answers, lang, |customer| {
            Bill::of_schedule(&SECTION, customer, &self.file.fees)
        })
    }
}
