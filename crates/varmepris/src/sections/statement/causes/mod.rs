//! Looks for why a stated total differs, by changing each answer in turn and pricing the statement
//! again.

pub(super) mod inquiry;
mod other_answers;
mod other_days;
mod other_figures;

use crate::{
    model::remark::RemarkKind,
    numbers::exact::Exact,
    pricing::schedule::{Coverage, price_totals},
    sections::statement::causes::{
        inquiry::{Cause, CauseKind, Inquiry, MOST_FEES, MOST_TRIED},
        other_answers::{other_answer, priced_answers},
        other_days::other_days,
        other_figures::other_figures,
    },
};
use varmepris_words::say;

const KINDS: [CauseKind; 6] = {
    use CauseKind::*;
    [OtherFigure, Charge, Temperature, Area, Period, Use]
};
const MOST_FOUND: usize = 3;

/// Returns what cannot be priced, and then the likeliest causes that give the stated total.
pub(super) fn find(inquiry: &Inquiry<'_>) -> Vec<Cause> {
    let mut causes = unpriced(inquiry);
    // With the wrong prices, nothing that fits would be evidence.
    if causes.first().is_some_and(|first| first.kind == CauseKind::Period) {
        return causes;
    }
    let mut found = other_figures(inquiry);
    found.extend(fees(inquiry));
    found.extend(other_days(inquiry));
    for id in priced_answers(inquiry) {
        found.extend(other_answer(inquiry, id));
    }
    let mut room = MOST_FOUND;
    for kind in KINDS {
        for cause in found.iter().filter(|cause| cause.kind == kind) {
            let is_open =
                |known: &&mut Cause| known.kind == CauseKind::Temperature && known.total.is_none();
            match causes.iter_mut().find(is_open) {
                // The temperature that would fit says more than that one is missing.
                Some(missing) if kind == CauseKind::Temperature => *missing = cause.clone(),
                _ if room > 0 => {
                    causes.push(cause.clone());
                    room -= 1;
                }
                _ => {}
            }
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

/// Returns a cause for each thing that cannot be priced: days, a temperature incentive, a charge.
fn unpriced(inquiry: &Inquiry<'_>) -> Vec<Cause> {
    let customer = inquiry.customer();
    let mut causes = Vec::new();
    let said = |kind| inquiry.bill.remarks.iter().find(|remark| remark.kind == kind);
    if let Some(remark) = said(RemarkKind::DaysWithoutPrices) {
        causes.push(inquiry.cause(CauseKind::Period, remark.text.clone(), None));
    }
    if let Some(remark) = said(RemarkKind::MissingTemperature) {
        let name = inquiry.missing_temperature.map(|id| customer.answers.question(id).name.clone());
        let cause = inquiry.cause(CauseKind::Temperature, remark.text.clone(), None);
        causes.push(Cause { name, ..cause });
    }
    for charge in &inquiry.bill.not_included {
        let words = say!(customer.lang(), CAUSE_UNPRICED, charge.label);
        causes.push(inquiry.cause(CauseKind::Charge, words, None));
    }
    causes
}
