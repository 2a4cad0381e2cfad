//! Looks for why a stated total differs, by changing each answer in turn and pricing the statement
//! again.

pub(super) mod inquiry;
mod other_answers;
mod other_days;

use crate::{
    numbers::{exact::Exact, money::Money},
    pricing::schedule::{Coverage, price_totals},
    sections::{
        common::bill::Bill,
        statement::{
            causes::{
                inquiry::{Cause, CauseKind, Inquiry, MOST_FEES, MOST_TRIED},
                other_answers::{other_answer, priced_answers},
                other_days::other_days,
            },
            questions::PAID,
            search::gap,
        },
    },
};
use varmepris_words::{join, messages as m, say};

const KINDS: [CauseKind; 6] = {
    use CauseKind::*;
    [OtherFigure, Charge, Temperature, Area, Period, Use]
};
const MOST_CAUSES: usize = 3;

/// Returns the likeliest causes that give the stated total. If there are none, it returns those
/// that come near it.
pub(super) fn find(inquiry: &Inquiry<'_>) -> Vec<Cause> {
    let mut found = other_figures(inquiry);
    found.extend(fees(inquiry));
    found.extend(other_days(inquiry));
    for id in priced_answers(inquiry) {
        found.extend(other_answer(inquiry, id));
    }
    if found.iter().any(|cause| cause.is_exact) {
        // A statement prints a rounded temperature, so a missing one is kept even if it does
        // not fit exactly.
        let is_missing =
            |kind| kind == CauseKind::Temperature && inquiry.missing_temperature().is_some();
        found.retain(|cause| cause.is_exact || is_missing(cause.kind));
    } else {
        found.splice(..0, unpriced(inquiry, &found));
    }
    // The exact causes come first, and then the likelier kinds.
    let mut ranked = Vec::new();
    for is_exact in [true, false] {
        for kind in KINDS {
            let has_rank = |cause: &&Cause| cause.is_exact == is_exact && cause.kind == kind;
            ranked.extend(found.iter().filter(has_rank));
        }
    }
    ranked.into_iter().take(MOST_CAUSES).cloned().collect()
}

/// Tests whether the customer has typed another of the statement's figures for its total.
fn other_figures(inquiry: &Inquiry<'_>) -> Vec<Cause> {
    let customer = inquiry.customer();
    let Bill { total, net, .. } = inquiry.bill;
    let paid = customer.answers.number(&PAID).ok().and_then(|paid| Money::round(paid).ok());
    let figures = [
        (Some(*net), &m::CAUSE_NET),
        (paid.and_then(|paid| gap(*total, paid)), &m::CAUSE_BALANCE),
        (paid, &m::CAUSE_PAID),
    ];
    let mut causes = Vec::new();
    for (figure, words) in figures {
        if figure.is_some_and(|sum| inquiry.fits(sum)) {
            let explanation = join!(customer.lang(), words);
            causes.push(inquiry.cause(CauseKind::OtherFigure, explanation, figure));
        }
    }
    causes
}

/// Tests whether one fee, charged once or a few times, makes up the difference.
fn fees(inquiry: &Inquiry<'_>) -> Option<Cause> {
    let last = inquiry.split.last();
    let tariff = last.tariff();
    let lang = last.lang();
    let fees = || tariff.charges(&tariff.file.fees).filter_map(|fee| fee.count).take(MOST_TRIED);
    let mut counts = (1..=MOST_FEES).flat_map(|times| fees().map(move |id| (id, times)));
    counts.find_map(|(id, times)| {
        let mut charged = last.variant();
        for other in fees() {
            charged.answers.clear(other);
        }
        charged.answers.set(id, Exact::whole(times));
        let fee = price_totals(&charged, &tariff.file.fees, Coverage::WHOLE).ok()?.total;
        let total = inquiry.bill.total.checked_add(fee).filter(|total| inquiry.fits(*total))?;
        let label = &last.answers.question(id).label;
        let currency = tariff.about.currency_symbol();
        let words = say!(lang, CAUSE_FEE, times as usize, label, fee, currency);
        Some(inquiry.cause(CauseKind::Charge, words, Some(total)))
    })
}

/// Returns a cause for each thing that the bill leaves out because it cannot be priced.
fn unpriced(inquiry: &Inquiry<'_>, found: &[Cause]) -> Vec<Cause> {
    let lang = inquiry.customer().lang();
    let mut causes = Vec::new();
    if found.iter().all(|cause| cause.kind != CauseKind::Temperature)
        && let Some(remark) = inquiry.missing_temperature()
    {
        causes.push(inquiry.cause(CauseKind::Temperature, remark.text.clone(), None));
    }
    if inquiry.stated > inquiry.bill.total {
        for charge in &inquiry.bill.not_included {
            let words = say!(lang, CAUSE_UNPRICED, charge.label);
            causes.push(inquiry.cause(CauseKind::Charge, words, None));
        }
    }
    causes
}
