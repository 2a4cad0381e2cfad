//! A year's heating.

use crate::{
    customer::{answers::Answers, error::InputError},
    model::{tariff::Tariff, terms::Topic},
    numbers::{exact::Exact, money::Money},
    pricing::{
        schedule::{Coverage, price_totals},
        vat::Totals,
    },
    sections::common::{bill::Bill, definition::Definition},
};
use varmepris_words::Lang;

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Bill),
    ask: |survey| survey.topic(Topic::Bill),
    ..Definition::PLAIN
};

impl Tariff {
    /// A full year at this tariff's prices.
    pub fn bill(&self, answers: &Answers<'_>, lang: Lang) -> Result<Bill, InputError> {
        SECTION.run(self, answers, lang, |customer| {
            let bill = Bill::of_schedule(&SECTION, customer, &self.yearly)?;
            let per_month = Money::round(bill.total.exact().over(Exact::whole(12))?)?;
            Ok(Bill { per_month: Some(per_month), ..bill })
        })
    }

    /// The totals of [`Self::bill`] without its words, which is several times quicker.
    pub fn totals(&self, answers: &Answers<'_>, lang: Lang) -> Result<Totals, InputError> {
        SECTION.run(self, answers, lang, |customer| {
            price_totals(customer, &self.yearly, Coverage::WHOLE)
        })
    }
}
