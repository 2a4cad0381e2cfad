//! Words why a customer could not be priced.

use crate::{
    customer::{
        Customer,
        error::{AnswerError, Problem, ProblemKind},
        needs::{Need, Needs},
    },
    model::{
        answer::QuestionId,
        question::QuestionKind,
        standard::{BUSINESS_AREA, HEAT_UNITS, LIVING_AREA},
    },
    numbers::exact::ArithmeticError,
    pricing::error::{OffTheScale, PricingError},
};
use varmepris_words::{say, with_unit};

/// Words an error as one problem. If an answer is missing, it returns a problem for every missing
/// answer, so that the customer can give them all at once.
pub(crate) fn problems(error: PricingError, needs: &Needs<'_>) -> Vec<Problem> {
    let customer = needs.customer;
    let lang = needs.customer.lang();
    let problem = match error {
        PricingError::Answer(AnswerError::Missing(first)) => return all_missing(first, needs),
        PricingError::Answer(AnswerError::Refused(problem)) => *problem,
        PricingError::Answer(AnswerError::Arithmetic(error)) => Problem::not_priced(match error {
            ArithmeticError::Overflow => say!(lang, OVERFLOW),
            ArithmeticError::DivisionByZero => say!(lang, DIVISION_BY_ZERO),
        }),
        PricingError::NoPrice(id) => {
            let question = customer.answers.question(id);
            let chosen =
                customer.answers.get(id).map(|chosen| question.choice_label(chosen).get(lang));
            let message = say!(lang, ANSWER_NO_PRICE, chosen.unwrap_or_default());
            Problem::about(question, ProblemKind::NotPriced, &message, lang)
        }
        PricingError::OffTheScale(off) => off_the_scale(&off, customer),
    };
    vec![problem]
}

fn all_missing(first: QuestionId, needs: &Needs<'_>) -> Vec<Problem> {
    let mut ids = needs.asked().to_vec();
    ids.retain(|&id| id == first || (needs.of(id) == Need::Required && needs.customer.lacks(id)));
    if !ids.contains(&first) {
        ids.push(first);
    }
    ids.into_iter().map(|id| missing(id, needs.customer)).collect()
}

fn missing(id: QuestionId, customer: &Customer<'_>) -> Problem {
    let answers = &customer.answers;
    let lang = customer.lang();
    let question = answers.question(id);
    let message = match question.kind {
        QuestionKind::Choice => say!(lang, MISSING_CHOICE, question.choice_names()),
        QuestionKind::Date => say!(lang, MISSING_DATE),
        _ if id == LIVING_AREA.untyped() && answers.is_given(BUSINESS_AREA) => {
            say!(lang, MISSING_OR_ZERO)
        }
        _ if question.unit.get(lang).is_empty() => say!(lang, MISSING_NUMBER),
        _ => say!(lang, MISSING_IN_UNIT, question.unit),
    };
    Problem::about(question, ProblemKind::Missing, &message, lang)
}

fn off_the_scale(off: &OffTheScale, customer: &Customer<'_>) -> Problem {
    let answers = &customer.answers;
    let lang = customer.lang();
    let size = with_unit(&off.size, off.unit.get(lang), lang);
    let message = say!(lang, ANSWER_OFF_THE_SCALE, off.charge, size);
    let Some(id) = off.question else { return Problem::not_priced(message) };
    let id = if HEAT_UNITS.contains(&id) { answers.heat_unit } else { id };
    Problem::about(answers.question(id), ProblemKind::NotPriced, &message, lang)
}
