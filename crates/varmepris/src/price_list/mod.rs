//! The tariff read back as a sheet, to proofread against the printed one.

mod charges;
mod rules;

use crate::{
    Section, Tariff,
    facts::Facts,
    formula::describe::Describer,
    survey::{Need, Survey},
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Lang, Phrase, join, messages as m};

/// Every price and rule of a tariff.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PriceList {
    /// Yearly charges, connection, payment, fees and so on.
    pub groups: Vec<PriceGroup>,
}

/// One part of a [`PriceList`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PriceGroup {
    /// The section that it belongs to.
    pub section: Section,
    /// Its heading.
    pub title: String,
    /// In the file's order.
    pub charges: Vec<ListedCharge>,
    /// Its rules and notes.
    pub notes: Vec<String>,
}

/// One charge in a [`PriceList`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ListedCharge {
    /// Its name.
    pub label: String,
    /// When and how it applies, with any rule that has no price. May be empty.
    pub terms: String,
    /// One for each tier, band, season or choice.
    pub prices: Vec<ListedPrice>,
}

/// One price. A column that the file lacks is worked out from the other.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ListedPrice {
    /// The tier, band, season or choice, and the unit. May be empty.
    pub label: String,
    /// Without VAT.
    #[serde(serialize_with = "crate::money::as_text")]
    pub excl_vat: Decimal,
    /// With VAT.
    #[serde(serialize_with = "crate::money::as_text")]
    pub incl_vat: Decimal,
}

static TITLES: [(Section, &Phrase); 7] = [
    (Section::Bill, &m::LIST_YEARLY),
    (Section::Basis, &m::Q_BASIS),
    (Section::Connect, &m::LIST_CONNECTION),
    (Section::Instalments, &m::PAYMENT),
    (Section::Statement, &m::LIST_STATEMENT),
    (Section::Fees, &m::SECTION_FEES),
    (Section::Interest, &m::INTEREST_IS),
];

impl Tariff {
    /// Every price, without and with VAT, and every rule in words.
    pub fn price_list(&self, lang: Lang) -> PriceList {
        let words = Describer { tariff: self, lang, facts: None };
        let (nobody, _) = Facts::gather(self, Section::Bill, &[], lang);
        let (mut survey, mut groups) = (Survey::new(&nobody, true), Vec::new());
        for &(section, title) in &TITLES {
            let mut charges = Vec::new();
            if matches!(section, Section::Bill | Section::Connect | Section::Fees) {
                charges.extend(
                    self.schedule(section)
                        .charges
                        .iter()
                        .map(|charge| charges::list(&words, section, charge)),
                );
            }
            // Each value is spelt out under the first section that uses it.
            let before = survey.values.clone();
            survey.section(section);
            let is_new =
                |index: usize| before[index] == Need::None && survey.values[index] != Need::None;
            let notes = rules::list(&words, section, &is_new);
            if !(charges.is_empty() && notes.is_empty()) {
                groups.push(PriceGroup { section, title: join!(lang, title), charges, notes });
            }
        }
        PriceList { groups }
    }
}
