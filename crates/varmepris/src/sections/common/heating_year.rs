//! The questions about a customer's own heating year, which a statement and a forecast share.
//!
//! Only the statement lists them, since a question must be declared once.

use crate::{
    customer::{Customer, answers::Answers, needs::Needs},
    model::{
        answer::Answer,
        built_in::{BuiltIn, count, date},
        question::{Group, Key, Role},
        remark::RemarkKind,
        tariff::Tariff,
        terms::MonthDay,
    },
    reading::answer::read_answer,
    sections::common::{on_answers::subject, remarks::Remarks},
};
use rust_decimal::Decimal;
use std::borrow::Cow;
use varmepris_words::{Date, messages as m, say};

pub(crate) static PERIOD_START: BuiltIn<Date> =
    date("period_start", &m::Q_PERIOD_START).role(Role::StatementTerm).under(Group::More);
pub(crate) static FIRST_MONTH: BuiltIn<Decimal> =
    count("heating_year_month", &m::Q_HEATING_YEAR_MONTH, 12)
        .at_least(1)
        .role(Role::HeatingYearMonth)
        .later();

/// Returns the tariff with the heating year that the answers give, unless the file states its own.
pub(crate) fn as_answered<'t>(tariff: &'t Tariff, answers: &Answers<'_>) -> Cow<'t, Tariff> {
    let questions = &tariff.file.questions;
    let question = &questions[FIRST_MONTH.id(questions)];
    let given = answers.iter().find(|(name, _)| *name == question.name);
    match given.map(|(_, text)| read_answer(question, text)) {
        Some(Ok(Answer::Number(month))) if !tariff.file.states_year_start => {
            let start = Date::new(tariff.day().year(), month.normalize().mantissa() as u8, 1);
            let mut answered = tariff.clone();
            answered.answered_year_start = start.map(MonthDay);
            Cow::Owned(answered)
        }
        _ => Cow::Borrowed(tariff),
    }
}

/// Asks for the month, if the file does not state it. A utility's own file means January by that,
/// so there the question stays out of the way.
pub(crate) fn ask(needs: &mut Needs<'_>) {
    let tariff = needs.customer.tariff();
    if !tariff.file.states_year_start {
        let group = if tariff.is_unconfirmed() { Group::Main } else { Group::More };
        needs.offer_under(&FIRST_MONTH, group);
    }
}

/// Returns whether nobody who knows has said when the heating year begins.
pub(crate) fn is_guessed(tariff: &Tariff) -> bool {
    let is_known = tariff.file.states_year_start || tariff.answered_year_start.is_some();
    tariff.is_unconfirmed() && !is_known
}

pub(crate) fn warn_if_guessed(remarks: &mut Remarks, customer: &Customer<'_>) {
    if is_guessed(customer.tariff()) {
        let month = subject(customer.answers.question(&FIRST_MONTH));
        remarks.warn(RemarkKind::HeatingYearAssumed, month, |lang| say!(lang, NOTE_YEAR_ASSUMED));
    }
}
