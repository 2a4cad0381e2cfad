//! A year's heating.

use crate::{
    customer::{answers::Answers, error::InputError},
    model::tariff::Tariff,
    pricing::vat::Totals,
    sections::common::{
        bill::Bill,
        definition::{Definition, Listing},
        year::{PricedYear, YEAR},
    },
};
use varmepris_words::Lang;

pub(super) static LISTING: Listing = Listing::PLAIN;

pub(super) static SECTION: Definition = YEAR;

impl Tariff {
    /// A full year at this tariff's prices.
    pub fn bill(&self, answers: &Answers<'_>, lang: Lang) -> Result<Bill, InputError> {
        PricedYear::new(self, answers, lang)?.bill()
    }

    /// The totals of [`Self::bill`] without its words, which is several times quicker.
    pub fn totals(&self, answers: &Answers<'_>, lang: Lang) -> Result<Totals, InputError> {
        Ok(PricedYear::new(self, answers, lang)?.totals())
    }
}
