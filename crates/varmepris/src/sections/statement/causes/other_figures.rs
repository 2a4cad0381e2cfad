//! Tests whether the customer has typed another of the statement's figures for its total.

use crate::{
    model::standard::{COOLING, RETURN},
    numbers::{exact::Exact, money::Money},
    sections::{
        common::bill::Bill,
        statement::{
            causes::inquiry::{Cause, CauseKind, Inquiry},
            questions::PAID,
            search::gap,
        },
    },
};
use varmepris_words::{DateArithmetic, join, messages as m};

pub(super) fn other_figures(inquiry: &Inquiry<'_>) -> Vec<Cause> {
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
    if causes.is_empty() {
        causes.extend(paid.and_then(|paid| last_line(inquiry, paid)));
    }
    causes
}

/// Tests for the amount that a statement ends with: the balance, and next year's first instalment.
///
/// A utility sets that instalment as it likes, so a figure of about that size is pointed out even
/// when it cannot be worked out.
fn last_line(inquiry: &Inquiry<'_>, paid: Money) -> Option<Cause> {
    let total = inquiry.bill.total;
    let balance = total.checked_sub(paid)?;
    let lang = inquiry.customer().lang();
    let mut amounts = first_instalments(inquiry, paid).into_iter();
    let fitting = amounts.find_map(|first| {
        let to_pay = gap(balance.checked_add(first)?, Money::ZERO)?;
        if inquiry.fits(to_pay) { Some(to_pay) } else { None }
    });
    let instalment = inquiry.stated.checked_sub(balance)?.exact().share_of(total.exact()).ok()?;
    let is_plausible =
        Exact::ratio(1, 15).ok()? < instalment && instalment < Exact::ratio(3, 5).ok()?;
    let words = match fitting {
        Some(_) => &m::CAUSE_LAST_LINE,
        None if is_plausible
            && inquiry.stated.exact() < paid.exact().over(Exact::whole(2)).ok()? =>
        {
            &m::CAUSE_MAYBE_LAST_LINE
        }
        None => return None,
    };
    Some(inquiry.cause(CauseKind::OtherFigure, join!(lang, words), fitting))
}

/// Returns what next year's first instalment would be, by that year's prices and by this year's
/// bill and instalments.
fn first_instalments(inquiry: &Inquiry<'_>, paid: Money) -> Vec<Money> {
    let customer = inquiry.split.last();
    let next_year = inquiry.split.year.last.day_after();
    let Some(payment) = &customer.tariff().file.payment else { return Vec::new() };
    let Ok(share) = Exact::ratio(1, payment.on(next_year).due.len() as i32) else {
        return Vec::new();
    };
    // Instalments leave the temperature incentive out.
    let next_total = inquiry.total_of_year(next_year, &[RETURN, COOLING]);
    let years = next_total.into_iter().chain([inquiry.bill.total, paid]);
    years.filter_map(|year| year.times(share).ok()).collect()
}
