//! Tests whether the utility has billed by another answer than the customer has given.

use crate::{
    model::{
        answer::{Answer, Chosen, NumberId, QuestionId, TypedId},
        question::{QuestionKind, QuestionSpec},
        standard::{BASIS, COOLING, HEAT_KWH, RETURN, SUPPLY, WATER},
    },
    numbers::{exact::Exact, money::Money},
    pricing::{schedule::Incentives, survey::Survey},
    sections::statement::{
        causes::inquiry::{Cause, CauseKind, Inquiry, MOST_FEES, MOST_TRIED},
        search::nearest_step,
    },
};
use rust_decimal::Decimal;
use varmepris_words::{figures, join, messages as m};

/// Returns the answers that the yearly charges go by. A temperature is only among them if an
/// incentive measures it.
pub(super) fn priced_answers(inquiry: &Inquiry<'_>) -> Vec<QuestionId> {
    let customer = inquiry.customer();
    let tariff = customer.tariff();
    let mut survey = Survey::new(customer);
    survey.schedule(&tariff.file.yearly, Incentives::Included);
    let is_measure = |id| {
        let mut incentives = tariff.charges(&tariff.file.yearly).filter_map(|one| one.incentive());
        incentives.any(|incentive| incentive.measure == id)
    };
    let mut ids = survey.needs.asked().to_vec();
    ids.retain(|id| match tariff.file.questions.typed(*id) {
        TypedId::Number(id @ (SUPPLY | RETURN | COOLING)) => is_measure(id),
        TypedId::Number(WATER) => tariff.prices_water(),
        _ => tariff.file.questions[*id].in_formulas,
    });
    ids.truncate(MOST_TRIED);
    ids
}

/// Searches for another answer to this question that would explain the stated total.
pub(super) fn other_answer(inquiry: &Inquiry<'_>, id: QuestionId) -> Option<Cause> {
    let customer = inquiry.customer();
    let lang = inquiry.customer().lang();
    let question = customer.answers.question(id);
    let fitting = |answer: Answer, shown: String| {
        let value = question.write(answer);
        let total = inquiry.total_with(&question.name, &value).filter(|sum| inquiry.fits(*sum))?;
        Some(changed(inquiry, CauseKind::Charge, question, value, &shown, total, Fit::Exact))
    };
    match customer.tariff().file.questions.typed(id) {
        TypedId::Number(id) => other_number(inquiry, id),
        TypedId::Flag(id) => {
            let other = !customer.answers.get(id).ok()?;
            fitting(Answer::Flag(other), join!(lang, if other { &m::YES } else { &m::NO }))
        }
        TypedId::Choice(_) => (0..question.choices.len().min(MOST_TRIED)).find_map(|index| {
            let chosen = Chosen(index);
            fitting(Answer::Choice(chosen), join!(lang, question.choice_label(chosen)))
        }),
        TypedId::Date => None,
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Fit {
    Exact,
    Near,
}

fn changed(
    inquiry: &Inquiry<'_>,
    kind: CauseKind,
    question: &QuestionSpec,
    value: String,
    shown: &str,
    total: Money,
    fit: Fit,
) -> Cause {
    let is_exact = fit == Fit::Exact;
    let phrase = if is_exact { &m::CAUSE_EXACT } else { &m::CAUSE_NEAR };
    let words = phrase.fill(inquiry.customer().lang(), &[&question.label, &shown]);
    Cause {
        name: Some(question.name.clone()),
        value: Some(value),
        is_exact,
        ..inquiry.cause(kind, words, Some(total))
    }
}

/// Searches for another number, with as many decimals as a statement prints it with.
fn other_number(inquiry: &Inquiry<'_>, id: NumberId) -> Option<Cause> {
    let customer = inquiry.customer();
    let question = inquiry.customer().answers.question(id);
    let (kind, decimals) = match id {
        RETURN | COOLING => (CauseKind::Temperature, 1),
        HEAT_KWH => (CauseKind::Use, 0),
        _ if question.kind == QuestionKind::Count => (CauseKind::Charge, 0),
        _ if question.metered || id == BASIS => (CauseKind::Use, 2),
        _ => (CauseKind::Area, 0),
    };
    if kind == CauseKind::Use && inquiry.is_incomplete() {
        return None;
    }
    let own = customer.for_billed_days(id).ok();
    let in_steps = own.unwrap_or(Exact::whole(35)).times(Exact::whole(10_i32.pow(decimals)));
    let start = i32::try_from(in_steps.ok()?.round(0).mantissa()).ok()?;
    // The search doubles this figure, which must not overflow.
    if start.unsigned_abs() >= 1 << 28 {
        return None;
    }
    let ends = match kind {
        CauseKind::Temperature => question.usual.map(|usual| [usual.low * 10, usual.high * 10])?,
        CauseKind::Charge => [0, start + MOST_FEES],
        _ => [start / 2, (start * 2).max(start + 200)],
    };
    let number = |step| Decimal::new(i64::from(step), decimals).normalize();
    let total_at = |step| inquiry.total_with(&question.name, &figures::plain(number(step)));
    let trial = nearest_step(start, ends, inquiry.stated, &total_at)?;
    let found = number(trial.step);
    let fit = if inquiry.is_evidence(trial, &total_at) { Fit::Exact } else { Fit::Near };
    // A near fit proves nothing. It is only worth giving for a temperature that is missing, which
    // the customer can look up and compare.
    let is_missing_temperature = kind == CauseKind::Temperature && own.is_none();
    if own == Some(Exact::of(found)) || (fit == Fit::Near && !is_missing_temperature) {
        return None;
    }
    let shown = question.with_unit(&found, customer.lang());
    Some(changed(inquiry, kind, question, figures::plain(found), &shown, trial.total, fit))
}
