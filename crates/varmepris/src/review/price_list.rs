//! Writes a tariff out as a price sheet, which can be proofread against the printed one.

use crate::{
    customer::Customer,
    model::{question::QuestionSpec, tariff::Tariff},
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
use varmepris_words::{Lang, Phrase, Text, messages as m};

/// A `PriceList` holds every price and rule of a tariff on one day, as [`Tariff::price_list`] gives.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PriceList {
    /// There is one group for each section that has something to list, with the yearly bill first.
    pub groups: Vec<PriceGroup>,
}

/// A `PriceGroup` holds the prices and rules of one section in a [`PriceList`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PriceGroup {
    /// This is the section that prices by them.
    pub section: Section,
    /// The title is a heading for the group, such as "Fees".
    pub title: String,
    /// The charges stand in the file's order.
    pub charges: Vec<ListedCharge>,
    /// These are the tables that the section looks up, unless an earlier group has listed them.
    pub tables: Vec<ListedTable>,
    /// These are the section's rules and notes, and the file's own help to its questions.
    pub notes: Vec<String>,
}

/// These sections can have a group, in this order.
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
    /// Lists every price without and with VAT, and every rule in words.
    ///
    /// The list is for proofreading against the utility's printed sheet. It has the prices of one
    /// day, which [`Tariff::on`] chooses. A column that the file lacks is worked out from the other.
    ///
    /// ```
    /// use varmepris::{Decimal, Lang, Tariff};
    ///
    /// let tariff = Tariff::parse(r#"
    ///     format = 1
    ///     utility = "Eksempel Fjernvarme"
    ///     valid_from = 2027-01-01
    ///     vat_percent = 25
    ///     prices_include_vat = false
    ///
    ///     [[charge]]
    ///     label = { da = "Varme", en = "Heat" }
    ///     per = "heat_mwh"
    ///     price = 500.00
    /// "#)?;
    /// let list = tariff.price_list(Lang::En);
    /// let heat = &list.groups[0].charges[0];
    /// assert_eq!(heat.label, "Heat");
    /// assert_eq!(heat.prices[0].incl_vat, Decimal::from(625));
    /// # Ok::<(), varmepris::TariffError>(())
    /// ```
    pub fn price_list(&self, lang: Lang) -> PriceList {
        let words = Describer::of_list(self, lang);
        let nobody = Customer::nobody(self, lang);
        let mut survey = Survey::of_everyone(&nobody);
        let mut groups = Vec::new();
        for &(section, title) in &TITLES {
            let Some(topic) = section.definition().topic else { continue };
            // One survey grows through all the sections. What a section adds to it is listed there,
            // so each question and table stands under the first section that uses it.
            let earlier_questions = survey.needs.asked().len();
            let earlier_tables = survey.tables.len();
            section.definition().extend(&mut survey);
            let new_questions = &survey.needs.asked()[earlier_questions..];
            let new_tables = &survey.tables[earlier_tables..];

            let mut charges = Vec::new();
            if let Some(schedule) = self.schedule(topic) {
                for charge in self.charges(schedule) {
                    charges.push(charge::listed(&words, schedule, charge));
                }
            }
            let mut notes = Vec::new();
            for id in new_questions {
                notes.extend(own_help(&self.file.questions[*id], lang));
            }
            notes.extend(terms(&words, topic));
            // A table gets its headings from a formula that uses it, so the tables are worded last.
            let mut tables = Vec::new();
            for &index in new_tables {
                tables.push(table::listed(&words, index));
            }

            if !(charges.is_empty() && tables.is_empty() && notes.is_empty()) {
                let title = title.get(lang).to_owned();
                groups.push(PriceGroup { section, title, charges, tables, notes });
            }
        }
        PriceList { groups }
    }
}

/// Returns the help that the file itself gives to a question, since that often says who qualifies
/// for a price. Built-in help is no part of the tariff.
fn own_help(question: &QuestionSpec, lang: Lang) -> Option<String> {
    match question.help {
        Text::Written(_) => Some(question.labelled(question.help.get(lang), lang)),
        Text::BuiltIn(_) => None,
    }
}
