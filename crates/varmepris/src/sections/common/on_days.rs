//! Remarks on the days that a result is for, and on the changes of prices in them.

use crate::{
    customer::{Customer, evaluate::allows},
    model::{
        charge::{Charge, Shape},
        charge_key::ChargeKey,
        dated::Days,
        remark::{RemarkKind, Subject},
        tariff::Tariff,
    },
    pricing::{
        schedule::{Incentives, is_waived},
        survey::Survey,
    },
    sections::common::remarks::Remarks,
};
use varmepris_words::{Date, and_list, say};

/// Returns the days from the first stretch to the last.
fn whole(stretches: &[Days]) -> Option<Days> {
    Some(Days { first: stretches.first()?.first, last: stretches.last()?.last })
}

pub(crate) fn without_prices(remarks: &mut Remarks, tariff: &Tariff, stretches: &[Days]) {
    let Some(days) = whole(stretches) else { return };
    for gap in tariff.uncovered(days) {
        let subject = Subject::Days(gap.first, gap.last);
        remarks.warn(RemarkKind::DaysWithoutPrices, subject, |lang| {
            say!(lang, NOTE_UNCOVERED, gap, tariff.at(gap.first).about.period(lang))
        });
    }
}

pub(crate) fn price_changes(remarks: &mut Remarks, stretches: &[Days]) {
    let changes: Vec<Date> = stretches.iter().skip(1).map(|days| days.first).collect();
    if let (Some(&first), Some(&last)) = (changes.first(), changes.last()) {
        remarks.note(RemarkKind::PriceChange, Subject::Days(first, last), |lang| {
            say!(lang, NOTE_PRICES_CHANGE, and_list(lang, &changes))
        });
    }
}

/// Warns of each charge whose yearly limit stops at a change of prices. That happens when it has no
/// partner on the other side, or when two limited charges stand in opposite orders.
pub(crate) fn unshared_limits<'a>(
    remarks: &mut Remarks,
    surveys: &[Survey<'a>],
    stretches: &[Days],
    incentives: Incentives,
) {
    for (pair, later_days) in surveys.windows(2).zip(stretches.iter().skip(1)) {
        let change = later_days.first;
        let before = pair[0].customer();
        let after = pair[1].customer();
        for (customer, other) in [(before, after), (after, before)] {
            for (key, charge) in limits_not_shared(customer, other.tariff()) {
                if incentives == Incentives::Included || charge.incentive().is_none() {
                    remarks.warn(RemarkKind::UnsharedLimit, Subject::Charge(key), |lang| {
                        say!(lang, NOTE_UNSHARED_LIMIT, charge.label, change)
                    });
                }
            }
        }
    }
}

/// Returns the limited charges that the customer pays, and that cannot be priced in step with
/// `other`.
fn limits_not_shared<'a>(customer: &Customer<'a>, other: &Tariff) -> Vec<(ChargeKey, &'a Charge)> {
    let tariff = customer.tariff();
    let others: Vec<_> = other.charges(&other.file.yearly).collect();
    let mut unshared = Vec::new();
    // The next partner is looked for from here, so one that stands earlier is not found.
    let mut rest = &others[..];
    for charge in tariff.charges(&tariff.file.yearly) {
        let is_limited = charge.traits.has_limit && !matches!(charge.shape, Shape::Unpriced(_));
        if !is_limited || is_waived(customer, charge) {
            continue;
        }
        if !allows(customer, charge.when.as_ref()).unwrap_or(false) {
            continue;
        }
        let key = tariff.key_of(charge);
        let is_partner = |candidate: &&Charge| other.key_of(candidate) == key;
        // A partner with no limit shares none, and may stand anywhere.
        match rest.iter().position(is_partner) {
            Some(index) if rest[index].traits.has_limit => rest = &rest[index + 1..],
            Some(_) => {}
            None if others.iter().any(|one| is_partner(one) && !one.traits.has_limit) => {}
            None => unshared.push((key, charge)),
        }
    }
    unshared
}
