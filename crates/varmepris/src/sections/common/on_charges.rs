//! Remarks on the charges that a total leaves out.

use crate::{
    customer::Customer,
    model::{
        answer::NumberId,
        remark::{RemarkKind, Subject},
        standard::{COOLING, RETURN, SUPPLY},
    },
    pricing::{
        pricer::UnpricedCharge,
        schedule::{PricedSchedule, SkippedIncentive, is_waived},
    },
    sections::common::remarks::Remarks,
    wording::exemption::exemption,
};
use varmepris_words::{Lang, Text, list, lowered, say};

/// Adds the schedule's unpriced charges, but for those that would read like one that is there
/// already.
pub(crate) fn add_unpriced<'a>(
    all: &mut Vec<UnpricedCharge<'a>>,
    customer: &Customer<'_>,
    priced: &PricedSchedule<'a>,
) {
    let lang = customer.lang();
    for &unpriced in &priced.unpriced {
        let UnpricedCharge { charge, reason, .. } = unpriced;
        let is_repeat = |other: &UnpricedCharge<'_>| {
            other.reason == reason
                && other.charge.is_namesake_of(charge, lang)
                && other.charge.help.get(lang) == charge.help.get(lang)
        };
        if !all.iter().any(is_repeat) {
            all.push(unpriced);
        }
    }
}

pub(crate) fn not_included<'a>(remarks: &mut Remarks, unpriced: Vec<UnpricedCharge<'a>>) {
    if unpriced.is_empty() {
        return;
    }
    let keys = unpriced.iter().map(|one| one.key).collect();
    remarks.warn(RemarkKind::NotIncluded, Subject::Charges(keys), |lang| {
        let labels = unpriced.iter().map(|one| &one.charge.label);
        say!(lang, NOTE_NOT_INCLUDED, list(lang, labels, "; "))
    });
}

/// Notes each incentive that lacks a temperature. `stretch` is the number of the stretch to name,
/// if any.
pub(crate) fn missing_temperatures(
    remarks: &mut Remarks,
    customer: &Customer<'_>,
    priced: &PricedSchedule<'_>,
    stretch: Option<usize>,
) {
    for &SkippedIncentive { charge, missing } in &priced.skipped {
        let label = &customer.answers.question(missing).label;
        let subject = Subject::Charge(customer.tariff().key_of(charge));
        remarks.note(RemarkKind::MissingTemperature, subject, |lang| {
            let temperature = in_a_sentence(missing, label, lang);
            let note = say!(lang, NOTE_NO_TEMPERATURE, charge.label, temperature);
            match stretch {
                Some(number) => say!(lang, IN_PART, number, note),
                None => note,
            }
        });
    }
}

/// Returns a temperature's name as it is written inside a sentence. A built-in label has a special
/// form for that, while one that the file has reworded is only put in lower case.
fn in_a_sentence(temperature: NumberId, label: &Text, lang: Lang) -> String {
    match (temperature, label) {
        (RETURN, Text::BuiltIn(_)) => say!(lang, THE_RETURN),
        (SUPPLY, Text::BuiltIn(_)) => say!(lang, THE_SUPPLY),
        (COOLING, Text::BuiltIn(_)) => say!(lang, THE_COOLING),
        _ => lowered(label.get(lang)),
    }
}

/// Notes each charge that the customer could expect, and does not pay. An incentive that another
/// one has replaced needs no note.
pub(crate) fn exemptions(
    remarks: &mut Remarks,
    customer: &Customer<'_>,
    priced: &PricedSchedule<'_>,
) {
    for (index, &charge) in priced.exempt.iter().enumerate() {
        let earlier = &priced.exempt[..index];
        let is_repeat = earlier.iter().any(|other| other.is_namesake_of(charge, customer.lang()));
        if !is_repeat && (is_waived(customer, charge) || !priced.has_incentive()) {
            let subject = Subject::Charge(customer.tariff().key_of(charge));
            remarks
                .note(RemarkKind::Exempt, subject, move |lang| exemption(customer, charge, lang));
        }
    }
}
