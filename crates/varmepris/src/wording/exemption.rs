//! Words when a charge applies, and why one did not apply to a customer.

use crate::{
    customer::{Customer, evaluate::holds},
    model::{
        charge::Charge,
        formula::{Expr, Op},
    },
    pricing::schedule::is_waived,
    wording::formula::{Case, Describer},
};
use varmepris_words::{Lang, list, say};

/// Words the charge's condition. The author's own wording goes first. Without one, each term of an
/// `and` that `is_wanted` gets a sentence.
pub(crate) fn condition(
    describer: &Describer<'_>,
    charge: &Charge,
    is_wanted: &dyn Fn(&Expr) -> bool,
) -> String {
    if let Some(text) = &charge.when_text {
        return say!(describer.lang, SENTENCE, text);
    }
    let lang = describer.lang;
    let mut sentences = Vec::new();
    let mut rest: Vec<&Expr> = charge.when.iter().collect();
    while let Some(term) = rest.pop() {
        match term {
            Expr::Apply(Op::And, both) => rest.extend(both.iter().rev()),
            _ if !is_wanted(term) => {}
            _ => sentences.push(match describer.case(term) {
                Some(Case { name, holds: false }) => say!(lang, APPLIES_NOT, name),
                _ => say!(lang, APPLIES_ONLY, describer.circumstance(term)),
            }),
        }
    }
    list(lang, sentences, " ")
}

/// Words why the customer does not pay a charge that they could expect.
pub(crate) fn exemption(customer: &Customer<'_>, charge: &Charge, lang: Lang) -> String {
    let reason = if is_waived(customer, charge) {
        say!(lang, FULL_YEAR_ONLY)
    } else {
        let fails = |term: &Expr| holds(customer, term).is_ok_and(|holds| !holds);
        condition(&Describer::of_list(customer.tariff(), lang), charge, &fails)
    };
    say!(lang, NOTE_EXEMPT, charge.label, reason)
}
