//! An itemised price, as a year's heating, a connection, fees and a statement have it.

use crate::{
    customer::Customer,
    model::{
        charge::{Schedule, Unpriced},
        standard::{COOLING, RETURN, SUPPLY},
    },
    numbers::money::Money,
    pricing::{
        error::PricingError,
        line::{LineFigures, LineSource},
        schedule::{Coverage, PricedSchedule, price},
        vat::{Totals, totals},
    },
    sections::common::{
        definition::Definition,
        remarks::{Remarks, add_once},
    },
    wording::{
        assumptions::{self, Estimate},
        exemption::exemptions,
        labels,
        line::{self, Line},
    },
};
use serde::Serialize;
use varmepris_words::{Lang, Text, join, list, lowered, say};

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
    /// Those of the notes that say an incentive was left out. Internal, for customer lists.
    #[doc(hidden)]
    #[serde(skip)]
    pub left_out: Vec<String>,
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

impl Bill {
    /// A whole schedule, with the section's remarks.
    pub(crate) fn of_schedule<'t>(
        section: &Definition,
        customer: &Customer<'t>,
        schedule: &'t Schedule,
    ) -> Result<Self, PricingError> {
        let priced = price(customer, schedule, Coverage::WHOLE)?;
        let lines = line::lines(customer, schedule, &priced.lines, None)?;
        let totals = totals(&customer.tariff().about, &priced.lines)?;
        Ok(Self::new(&[(customer, priced)], lines, totals, section.remarks(customer)?))
    }

    /// `priced` has one entry for each stretch of unchanged prices.
    pub(crate) fn new(
        priced: &[(&Customer<'_>, PricedSchedule<'_>)],
        lines: Vec<Line>,
        Totals { total, net, vat }: Totals,
        mut remarks: Remarks,
    ) -> Self {
        let (about, lang) = (&priced[0].0.tariff().about, priced[0].0.lang());
        let (mut not_included, mut left_out, mut remaining) = (Vec::new(), Vec::new(), Vec::new());
        let is_partly =
            priced.iter().any(|(_, priced)| priced.skipped.is_empty()) && priced.len() > 1;
        for (place, (customer, priced)) in priced.iter().enumerate() {
            add_not_included(&mut not_included, priced, lang);
            for note in lacking_temperatures(customer, priced) {
                add_once(
                    &mut left_out,
                    Some(if is_partly { say!(lang, IN_PART, place + 1, note) } else { note }),
                );
            }
            for note in exemptions(customer, priced) {
                add_once(&mut remaining, Some(note));
            }
            if priced.lines.iter().any(is_use_by_season) {
                let note = assumptions::months_note(customer);
                add_once(&mut remaining, note.filter(|note| !remarks.notes.contains(note)));
            }
        }
        remarks.warnings.extend(not_included_warning(&not_included, lang));

        let estimate = assumptions::estimate(priced[0].0);
        let mut notes = remarks.warnings.clone();
        notes.extend(estimate.as_ref().map(|estimate| estimate.explanation.clone()));
        notes.extend_from_slice(&left_out);
        notes.append(&mut remaining);
        notes.append(&mut remarks.notes);
        Self {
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
            left_out,
        }
    }
}

/// A note for each incentive that lacks a temperature.
pub(crate) fn lacking_temperatures(
    customer: &Customer<'_>,
    priced: &PricedSchedule<'_>,
) -> Vec<String> {
    let (lang, mut notes) = (customer.lang(), Vec::new());
    for &(charge, lacking) in &priced.skipped {
        let lacking = match (lacking, &customer.answers.question(lacking).label) {
            (RETURN, Text::BuiltIn(_)) => say!(lang, THE_RETURN),
            (SUPPLY, Text::BuiltIn(_)) => say!(lang, THE_SUPPLY),
            (COOLING, Text::BuiltIn(_)) => say!(lang, THE_COOLING),
            (_, label) => lowered(label.get(lang)),
        };
        add_once(&mut notes, Some(say!(lang, NOTE_NO_TEMPERATURE, charge.label, lacking)));
    }
    notes
}

pub(crate) fn not_included_warning(items: &[NotIncluded], lang: Lang) -> Option<String> {
    let labels = list(lang, items.iter().map(|item| &item.label), "; ");
    (!items.is_empty()).then(|| say!(lang, NOTE_NOT_INCLUDED, labels))
}

pub(crate) fn add_not_included(
    items: &mut Vec<NotIncluded>,
    priced: &PricedSchedule<'_>,
    lang: Lang,
) {
    for &(charge, reason) in &priced.unpriced {
        let explanation =
            join!(lang, labels::unpriced(reason), ". ", charge.help).trim_end().to_owned();
        let item = NotIncluded { label: join!(lang, charge.label), reason, explanation };
        if !items.contains(&item) {
            items.push(item);
        }
    }
}

fn is_use_by_season(line: &LineFigures<'_>) -> bool {
    matches!(line.source, LineSource::Season(_)) && line.per.is_some_and(|per| per.metered)
}
