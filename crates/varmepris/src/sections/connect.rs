//! The price of being connected.

use crate::{
    customer::{answers::Answers, error::InputError},
    model::{tariff::Tariff, terms::Topic},
    sections::common::{
        bill::Bill,
        definition::{Definition, not_offered},
    },
};
use varmepris_words::{Lang, messages as m};

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Connect),
    is_offered: |tariff| tariff.has_charges(&tariff.file.connection),
    ask: |survey| survey.topic(Topic::Connect),
    ..Definition::PLAIN
};

impl Tariff {
    /// The one-off price of being connected.
    pub fn connect(&self, answers: &Answers<'_>, lang: Lang) -> Result<Bill, InputError> {
        if !(SECTION.is_offered)(self) {
            return Err(not_offered(self, &m::NO_CONNECTION, lang));
        }
        SECTION.run(self, answers, lang, |customer| {
            Bill::of_schedule(&SECTION, customer, &self.file.connection)
        })
    }
}
