//! Prices a connection to the network.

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
    /// Prices a connection to the network, which is paid once.
    ///
    /// A charge that the tariff has no price for is left out of the total, and listed in
    /// [`Bill::not_included`].
    ///
    /// # Errors
    ///
    /// It fails if the tariff has no connection charges, or if an answer is missing or invalid.
    ///
    /// # Example
    ///
    /// ```
    /// use varmepris::{Lang, Tariff};
    ///
    /// # let text = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/example.toml"));
    /// let tariff = Tariff::parse(text)?;
    /// let connection = tariff.connect(&[], Lang::En)?;
    ///
    /// // 20000 × 1.25 = 25000
    /// assert_eq!(connection.total.to_string(), "25000.00");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn connect(&self, answers: &Answers<'_>, lang: Lang) -> Result<Bill, InputError> {
        if !(LISTING.is_offered)(self) {
            return Err(not_offered(self, &m::NO_CONNECTION, lang));
        }
        SECTION.run(self, answers, lang, |customer| {
            Bill::of_schedule(&SECTION, customer, &self.file.connection)
        })
    }
}
