//! The itemised sections: a year's heating, a connection, and fees.

use super::Remarks;
use crate::{
    Answers, Estimate, Section, Tariff,
    charge::Unpriced,
    error::{InputError, Stop},
    exact::Exact,
    facts::Facts,
    money::Money,
    pricing::{Line, Priced, RowBasis, Totals, totals},
};
use serde::Serialize;
use varmepris_words::{Lang, join, list, messages as m, say};

/// An itemised price.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Bill {
    /// With VAT.
    pub total: Money,
    /// Without VAT.
    pub net: Money,
    /// The difference.
    pub vat: Money,
    /// A twelfth of a whole year's total.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub per_month: Option<Money>,
    /// A code such as `DKK`.
    pub currency: String,
    /// If so the lines add up to `total`, else to `net`.
    pub prices_include_vat: bool,
    /// In the tariff's order.
    pub lines: Vec<Line>,
    /// Charges that apply but have no price. The total leaves them out.
    pub not_included: Vec<NotIncluded>,
    /// Set when the heat is an estimate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub estimate: Option<Estimate>,
    /// Everything that the customer should be told, warnings first.
    pub notes: Vec<String>,
    /// Those of the notes that belong beside the total.
    pub warnings: Vec<String>,
}

/// A charge without a price.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct NotIncluded {
    /// The charge.
    pub label: String,
    /// Why it has no price.
    pub reason: Unpriced,
    /// The reason in words, and the tariff's own help.
    pub explanation: String,
}

impl Tariff {
    /// A full year at this tariff's prices.
    pub fn bill(&self, answers: &Answers<'_>, lang: Lang) -> Result<Bill, InputError> {
        self.itemise(Section::Bill, answers, lang)
    }

    /// The totals of [`Self::bill`] without its words, which is several times quicker.
    pub fn totals(&self, answers: &Answers<'_>, lang: Lang) -> Result<Totals, InputError> {
        self.run(Section::Bill, answers, lang, |facts| facts.yearly_totals())
    }

    /// The one-off price of being connected.
    pub fn connect(&self, answers: &Answers<'_>, lang: Lang) -> Result<Bill, InputError> {
        self.itemise(Section::Connect, answers, lang)
    }

    /// Fees. Each fee's name is an answer: how many times, or how many hours.
    pub fn fees(&self, answers: &Answers<'_>, lang: Lang) -> Result<Bill, InputError> {
        self.itemise(Section::Fees, answers, lang)
    }

    fn itemise(
        &self,
        section: Section,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> Result<Bill, InputError> {
        if self.schedule(section).charges.is_empty() {
            let what = if section == Section::Fees { &m::NO_FEES } else { &m::NO_CONNECTION };
            return Err(self.lacking(what, lang));
        }
        self.run(section, answers, lang, |facts| {
            let priced = facts.price(self.schedule(section), None, true)?;
            let lines = facts.lines(section, &priced.rows, 0)?;
            let mut bill = facts.bill(&priced, lines, facts.remarks(section)?)?;
            if section == Section::Bill {
                bill.per_month = Some(Money::round(bill.total.exact().over(Exact::whole(12))?)?);
            }
            Ok(bill)
        })
    }
}

impl Unpriced {
    pub(crate) fn words(self, lang: Lang) -> String {
        match self {
            Self::ActualCost => say!(lang, AT_ACTUAL_COST),
            Self::Elsewhere => say!(lang, PRICED_ELSEWHERE),
        }
    }
}

impl Facts<'_> {
    pub(crate) fn bill(
        &self,
        priced: &Priced<'_>,
        lines: Vec<Line>,
        mut remarks: Remarks,
    ) -> Result<Bill, Stop> {
        let (about, lang) = (&self.tariff.about, self.lang);
        let Totals { total, net, vat } = totals(about, &priced.rows)?;
        let mut not_included = Vec::new();
        for &(charge, reason) in &priced.unpriced {
            let explanation =
                join!(lang, reason.words(lang), ". ", charge.help).trim_end().to_owned();
            let item = NotIncluded { label: join!(lang, charge.label), reason, explanation };
            if !not_included.contains(&item) {
                not_included.push(item);
            }
        }
        if !not_included.is_empty() {
            let labels = list(lang, not_included.iter().map(|item| &item.label), "; ");
            remarks.warnings.push(say!(lang, NOTE_NOT_INCLUDED, labels));
        }
        remarks.warnings.extend(self.heat_doubt().map(|doubt| doubt.message));

        let estimate = self.estimate();
        let mut notes = remarks.warnings.clone();
        notes.extend(estimate.as_ref().map(|estimate| estimate.explanation.clone()));
        for &(charge, lacking) in &priced.skipped {
            let note =
                say!(lang, NOTE_NO_TEMPERATURE, charge.label, self.tariff.inputs[lacking].label);
            if notes.last() != Some(&note) {
                notes.push(note);
            }
        }
        let by_season = |row: &crate::pricing::Row<'_>| {
            matches!(row.basis, RowBasis::Season(_)) && row.per.is_some_and(|per| per.metered)
        };
        if priced.rows.iter().any(by_season) {
            notes.extend(self.profile_note().filter(|note| !remarks.notes.contains(note)));
        }
        notes.append(&mut remarks.notes);
        Ok(Bill {
            total,
            net,
            vat,
            per_month: None,
            currency: about.currency.clone(),
            prices_include_vat: about.prices_include_vat,
            lines,
            not_included,
            estimate,
            notes,
            warnings: remarks.warnings,
        })
    }
}
