//! What a tariff says with keys and notes rather than charges.

use crate::{
    model::{
        formula::Expr,
        standard::BASIS,
        terms::{MonthDay, Topic},
    },
    wording::{formula::Describer, labels},
};
use varmepris_words::{and_list, lowered, messages as m, say};

pub(crate) fn terms(words: &Describer<'_>, topic: Topic) -> Vec<String> {
    let (lang, tariff) = (words.lang, words.tariff);
    let day = |day: &MonthDay| {
        say!(lang, DAY_MONTH, usize::from(day.0.day()), m::month(day.0.month(), lang))
    };
    let mut terms = Vec::new();
    match (topic, tariff.payment(), &tariff.file.basis, &tariff.file.interest) {
        (Topic::Instalments, Some(payment), ..) => {
            if !payment.due.is_empty() {
                let last_days = and_list(lang, payment.due.iter().map(day));
                let first_days = payment.due.iter().filter_map(|last| payment.falls_due(last.0));
                terms.push(match and_list(lang, first_days.map(|first| day(&MonthDay(first)))) {
                    first_days if first_days.is_empty() => say!(lang, LIST_DUE, last_days),
                    first_days => say!(lang, LIST_DUE_AND_PAID, first_days, last_days),
                });
            }
            terms.extend(payment.by_basis.then(|| {
                say!(lang, LIST_BY_BASIS, lowered(tariff.file.questions[BASIS].label.get(lang)))
            }));
            terms.extend(payment.monthly.as_ref().and_then(|when| match when {
                Expr::Number(always) => (!always.is_zero()).then(|| say!(lang, NOTE_MONTHLY)),
                when => Some(say!(lang, LIST_MONTHLY_WHEN, words.circumstance(when))),
            }));
            terms.extend(payment.deposit_months.map(|months| say!(lang, LIST_DEPOSIT, months)));
        }
        (Topic::Statement, payment, ..) => {
            terms.push(say!(lang, LIST_YEAR_STARTS, day(&tariff.file.year_starts)));
            let settled = payment.and_then(|payment| payment.settled_on.as_ref());
            terms.extend(settled.map(|settled| say!(lang, SETTLED_ON, day(settled))));
        }
        (Topic::Basis, _, Some(basis), _) => {
            terms.push(say!(lang, LIST_BASIS_YEARS, basis.years.len()));
            if !basis.normal_degree_days.is_zero() {
                terms.push(say!(
                    lang,
                    LIST_NORMAL_YEAR,
                    basis.normal_degree_days,
                    basis.hot_water_percent
                ));
            }
        }
        (Topic::Interest, .., Some(rule)) => {
            let rate = if rule.plus_lending_rate { &m::LIST_RATE_VARIABLE } else { &m::LIST_RATE };
            let counted = if rule.per_month_begun { &m::LIST_BY_MONTHS } else { &m::LIST_BY_DAYS };
            terms.push(rate.fill(lang, &[&rule.percent, counted]));
        }
        _ => {}
    }
    terms.extend(words.definitions(usize::MAX));
    terms.extend(
        tariff.notes().filter(|note| note.topic == topic).map(|note| labels::note(note, lang)),
    );
    terms
}
