//! Prices a year's heating.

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
    /// Prices a full year of heating, and explains each line.
    ///
    /// The whole year is priced at this day's prices, even if they change within it.
    /// [`Self::statement`] follows such changes.
    ///
    /// # Errors
    ///
    /// It fails if an answer is missing, invalid or unknown, or if the tariff has no price for it.
    /// All the missing answers are reported at once.
    ///
    /// # Example
    ///
    /// ```
    /// use varmepris::{Lang, Tariff};
    ///
    /// # let text = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/example.toml"));
    /// let tariff = Tariff::parse(text)?;
    /// let bill = tariff.bill(&[("heat_mwh", "10")], Lang::En)?;
    ///
    /// // 10 MWh × 500 = 5000, and (5000 + 1000) × 1.25 = 7500
    /// assert_eq!(bill.lines[0].amount.to_string(), "5000.00");
    /// assert_eq!(bill.total.to_string(), "7500.00");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn bill(&self, answers: &Answers<'_>, lang: Lang) -> Result<Bill, InputError> {
        PricedYear::new(self, answers, lang)?.bill()
    }

    /// Returns only the totals of [`Self::bill`], which is several times quicker than wording it.
    ///
    /// # Errors
    ///
    /// It fails for the same answers as [`Self::bill`].
    ///
    /// # Example
    ///
    /// ```
    /// use varmepris::{Lang, Tariff};
    ///
    /// # let text = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/example.toml"));
    /// let tariff = Tariff::parse(text)?;
    /// let totals = tariff.totals(&[("heat_kwh", "10000")], Lang::En)?;
    ///
    /// // 10 MWh × 500 + 1000 = 6000, and 25 % of that is 1500
    /// assert_eq!(totals.net.to_string(), "6000.00");
    /// assert_eq!(totals.vat.to_string(), "1500.00");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn totals(&self, answers: &Answers<'_>, lang: Lang) -> Result<Totals, InputError> {
        Ok(PricedYear::new(self, answers, lang)?.totals())
    }
}
