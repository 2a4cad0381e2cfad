//! Words a price list's terms, which are all that a tariff says apart from its charges.

use crate::{
    model::{
        formula::Expr,
        standard::BASIS,
        terms::{BasisRule, InterestRule, MonthDay, NoteKind, Payment, Topic},
    },
    wording::{definitions::definitions, formula::Describer, labels},
};
use varmepris_words::{Lang, and_list, lowered, messages as m, say};

/// Returns the terms on one topic. They end with the values that have been mentioned, and the
/// tariff's own notes.
pub(crate) fn terms(describer: &Describer<'_>, topic: Topic) -> Vec<String> {
    let lang = describer.lang;
    let tariff = describer.tariff;
    let own = match topic {
        Topic::Instalments => tariff.payment().map(|payment| of_payment(describer, payment)),
        Topic::Statement => Some(of_statement(describer)),
        Topic::Basis => tariff.file.basis.as_ref().map(|rule| of_basis(rule, lang)),
        Topic::Interest => tariff.file.interest.as_ref().map(|rule| of_interest(rule, lang)),
        Topic::Bill | Topic::Connect | Topic::Fees => None,
    };
    let mut terms = own.unwrap_or_default();
    terms.extend(definitions(describer, usize::MAX));
    for note in tariff.notes().filter(|note| note.topic == topic && note.kind != NoteKind::Reason) {
        terms.push(labels::note(note, lang));
    }
    terms
}

fn of_payment(describer: &Describer<'_>, payment: &Payment) -> Vec<String> {
    let lang = describer.lang;
    let mut terms = Vec::new();
    if !payment.due.is_empty() {
        let last_days = and_list(lang, payment.due.iter().map(|last| day(*last, lang)));
        let first_days = payment.due.iter().filter_map(|last| payment.falls_due(last.0));
        let first_days = and_list(lang, first_days.map(|first| day(MonthDay(first), lang)));
        terms.push(if first_days.is_empty() {
            say!(lang, LIST_DUE, last_days)
        } else {
            say!(lang, LIST_DUE_AND_PAID, first_days, last_days)
        });
    }
    if payment.by_basis {
        let basis = &describer.tariff.file.questions[BASIS];
        terms.push(say!(lang, LIST_BY_BASIS, lowered(basis.label.get(lang))));
    }
    match &payment.monthly {
        None => {}
        Some(Expr::Number(truth)) if truth.is_zero() => {}
        Some(Expr::Number(_)) => terms.push(say!(lang, NOTE_MONTHLY)),
        Some(when) => terms.push(say!(lang, LIST_MONTHLY_WHEN, describer.circumstance(when))),
    }
    if let Some(months) = payment.deposit_months {
        terms.push(say!(lang, LIST_DEPOSIT, months));
    }
    terms
}

fn of_statement(describer: &Describer<'_>) -> Vec<String> {
    let lang = describer.lang;
    let file = &describer.tariff.file;
    let mut terms = Vec::new();
    if file.states_year_start || !describer.tariff.is_unconfirmed() {
        terms.push(say!(lang, LIST_YEAR_STARTS, day(file.year_starts, lang)));
    }
    if let Some(settled) = describer.tariff.payment().and_then(|payment| payment.settled_on) {
        terms.push(say!(lang, SETTLED_ON, day(settled, lang)));
    }
    terms
}

fn of_basis(rule: &BasisRule, lang: Lang) -> Vec<String> {
    let mut terms = vec![say!(lang, LIST_BASIS_YEARS, rule.years.len())];
    if !rule.normal_degree_days.is_zero() {
        terms.push(say!(lang, LIST_NORMAL_YEAR, rule.normal_degree_days, rule.hot_water_percent));
    }
    terms
}

fn of_interest(rule: &InterestRule, lang: Lang) -> Vec<String> {
    let rate = if rule.plus_lending_rate { &m::LIST_RATE_VARIABLE } else { &m::LIST_RATE };
    let counted = if rule.per_month_begun { &m::LIST_BY_MONTHS } else { &m::LIST_BY_DAYS };
    vec![rate.fill(lang, &[&rule.percent, counted])]
}

fn day(MonthDay(date): MonthDay, lang: Lang) -> String {
    say!(lang, DAY_MONTH, usize::from(date.day()), m::month(date.month(), lang))
}
