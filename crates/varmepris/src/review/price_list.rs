//! The tariff read back as a sheet, to proofread against the printed one.

use crate::{
    customer::Customer,
    model::tariff::Tariff,
    pricing::survey::Survey,
    sections::Section,
    wording::{
        charge::{self, ListedCharge},
        formula::Describer,
        table::{self, ListedTable},
        terms::terms,
    },
};
use serde::Serialize;
use varmepris_words::{Lang, Phrase, Text, join, messages as m};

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
    /// The tables that its charges look up.
    pub tables: Vec<ListedTable>,
    /// Its rules and notes.
    pub notes: Vec<String>,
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
    /// Every price of the day, without and with VAT, and every rule in words.
    pub fn price_list(&self, lang: Lang) -> PriceList {
        let words = Describer::of_list(self, lang);
        let nobody = Customer::nobody(self, lang);
        let (mut survey, mut groups) = (Survey::of_everyone(&nobody), Vec::new());
        let mut listed_tables = 0;
        for &(section, title) in &TITLES {
            let Some(topic) = section.definition().topic else { continue };
            let mut charges = Vec::new();
            if let Some(schedule) = self.schedule(topic) {
                charges.extend(
                    self.charges(schedule).map(|one| charge::listed(&words, schedule, one)),
                );
            }
            // Each question, value and table stands under the first section that uses it.
            let asked = survey.needs.asked().len();
            section.definition().extend(&mut survey);
            let mut notes = Vec::new();
            // Who qualifies for a price often stands in the file's help to a question.
            for question in survey.needs.asked()[asked..].iter().map(|id| &self.file.questions[*id])
            {
                if let Text::Written(_) = question.help {
                    notes.push(question.labelled(question.help.get(lang), lang));
                }
            }
            notes.extend(terms(&words, topic));
            let mut tables = Vec::new();
            for &index in &survey.tables[listed_tables..] {
                tables.push(table::listed(&words, index));
            }
            listed_tables = survey.tables.len();
            if !(charges.is_empty() && tables.is_empty() && notes.is_empty()) {
                groups.push(PriceGroup {
                    section,
                    title: join!(lang, title),
                    charges,
                    tables,
                    notes,
                });
            }
        }
        PriceList { groups }
    }
}
