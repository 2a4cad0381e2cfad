//! When a charge applies, and why an incentive did not.

use crate::{
    customer::{Customer, evaluate::holds},
    model::{
        charge::Charge,
        formula::{Expr, Op},
    },
    pricing::schedule::{PricedSchedule, is_waived},
    wording::formula::Describer,
};
use varmepris_words::{list, say};

/// The charge's condition, as the author put it or as a sentence for each of its terms that is wanted.
pub(crate) fn condition(
    words: &Describer<'_>,
    charge: &Charge,
    is_wanted: &dyn Fn(&Expr) -> bool,
) -> String {
    if let Some(text) = &charge.when_text {
        return say!(words.lang, SENTENCE, text);
    }
    let (lang, mut sentences) = (words.lang, Vec::new());
    let mut rest: Vec<&Expr> = charge.when.iter().collect();
    while let Some(term) = rest.pop() {
        match term {
            Expr::Apply(Op::And, both) => rest.extend(both.iter().rev()),
            _ if !is_wanted(term) => {}
            _ => sentences.push(match words.case(term) {
                Some((name, false)) => say!(lang, APPLIES_NOT, name),
                _ => say!(lang, APPLIES_ONLY, words.circumstance(term)),
            }),
        }
    }
    list(lang, sentences, " ")
}

/// A note for each charge that the customer could expect, and does not pay. One incentive in place of
/// another needs none.
pub(crate) fn exemptions(customer: &Customer<'_>, priced: &PricedSchedule<'_>) -> Vec<String> {
    let (lang, mut notes) = (customer.lang(), Vec::new());
    let has_incentive = !priced.skipped.is_empty()
        || priced.lines.iter().any(|line| line.charge.incentive().is_some());
    for (place, charge) in priced.exempt.iter().enumerate() {
        let why = match is_waived(customer, charge) {
            _ if priced.exempt[..place].iter().any(|other| other.label == charge.label) => continue,
            true => say!(lang, FULL_YEAR_ONLY),
            false if has_incentive => continue,
            false => {
                let fails = |term: &Expr| holds(customer, term).is_ok_and(|holds| !holds);
                condition(&Describer::of_list(customer.tariff(), lang), charge, &fails)
            }
        };
        notes.push(say!(lang, NOTE_EXEMPT, charge.label, why));
    }
    notes
}
