//! What a tariff says with keys and notes rather than charges.

use crate::{
    Section,
    formula::{Expr, describe::Describer},
    tariff::MonthDay,
};
use varmepris_words::{join, list as listed, messages as m, say};

/// `is_new` picks the values to spell out.
pub(super) fn list(
    words: &Describer<'_>,
    section: Section,
    is_new: &dyn Fn(usize) -> bool,
) -> Vec<String> {
    let (lang, tariff) = (words.lang, words.tariff);
    let day = |day: &MonthDay| {
        say!(lang, DAY_MONTH, usize::from(day.0.day()), m::month(day.0.month(), lang))
    };
    let mut rules = Vec::new();
    match (section, &tariff.payment, &tariff.basis, &tariff.interest) {
        (Section::Bill, ..) => {
            for table in &tariff.tables {
                let rows = table.rows.iter().map(|(key, value)| join!(lang, key, " → ", value));
                rules.push(join!(lang, table.label, ": ", listed(lang, rows, "; "), "."));
            }
        }
        (Section::Instalments, Some(payment), ..) => {
            if !payment.due.is_empty() {
                rules.push(say!(lang, LIST_DUE, listed(lang, payment.due.iter().map(day), ", ")));
            }
            rules.extend(payment.monthly.as_ref().and_then(|when| match when {
                Expr::Number(always) => (!always.is_zero()).then(|| say!(lang, NOTE_MONTHLY)),
                when => Some(say!(lang, LIST_MONTHLY_WHEN, words.words(when))),
            }));
            rules.extend(payment.deposit_months.map(|months| say!(lang, LIST_DEPOSIT, months)));
        }
        (Section::Statement, payment, ..) => {
            rules.push(say!(lang, LIST_YEAR_STARTS, day(&tariff.year_starts)));
            let settled = payment.as_ref().and_then(|payment| payment.settled_on.as_ref());
            rules.extend(settled.map(|settled| say!(lang, SETTLED_ON, day(settled))));
        }
        (Section::Basis, _, Some(basis), _) => {
            rules.push(say!(lang, LIST_BASIS_YEARS, basis.years.len()));
            if !basis.normal_degree_days.is_zero() {
                rules.push(say!(
                    lang,
                    LIST_NORMAL_YEAR,
                    basis.normal_degree_days,
                    basis.hot_water_percent
                ));
            }
        }
        (Section::Interest, .., Some(rule)) => {
            let rate = if rule.plus_lending_rate { &m::LIST_RATE_VARIABLE } else { &m::LIST_RATE };
            let counted = if rule.per_month_begun { &m::LIST_BY_MONTHS } else { &m::LIST_BY_DAYS };
            rules.push(rate.fill(lang, &[&rule.percent, counted]));
        }
        (Section::Interest, ..) => rules.push(say!(lang, NO_INTEREST, tariff.about.utility)),
        (Section::Connect, ..) if tariff.connection.charges.is_empty() => {
            rules.push(say!(lang, NO_CONNECTION, tariff.about.utility));
        }
        _ => {}
    }
    for (_, value) in tariff.values.iter().enumerate().filter(|(index, _)| is_new(*index)) {
        rules.push(say!(lang, DERIVED, value.label, words.words(&value.formula.expr)));
    }
    rules.extend(
        tariff.notes.iter().filter(|note| note.section == section).map(|note| note.words(lang)),
    );
    rules
}
