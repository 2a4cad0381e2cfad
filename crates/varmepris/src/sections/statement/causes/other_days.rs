//! Tests whether a statement is for other days than the customer has said.

use crate::{
    model::{dated::Days, question::QuestionSpec},
    numbers::money::Money,
    sections::{
        common::{heating_year::PERIOD_START, split::Split},
        statement::{
            causes::inquiry::{Cause, CauseKind, Inquiry},
            questions::PERIOD_END,
            search::nearest_step,
        },
    },
};
use varmepris_words::{Date, DateArithmetic, messages as m, say};

/// A move changes either the first or the last of the billed days.
#[derive(Clone, Copy)]
enum Move {
    In,
    Out,
}

/// Tries the years before and after, a move in, and a move out. The same number of days fits
/// either move, so both can be returned.
pub(super) fn other_days(inquiry: &Inquiry<'_>) -> Vec<Cause> {
    let found = [other_year(inquiry), moved(inquiry, Move::In), moved(inquiry, Move::Out)];
    found.into_iter().flatten().collect()
}

fn other_year(inquiry: &Inquiry<'_>) -> Option<Cause> {
    let Split { billed, year, .. } = inquiry.split;
    if billed != year {
        return None;
    }
    let answers = &inquiry.customer().answers;
    let start = answers.question(&PERIOD_START);
    for months in [-12, 12] {
        let first = year.first.plus_months(months);
        if let Some(total) = inquiry.total_of_year(first, &[])
            && inquiry.fits(total)
        {
            let words = say!(answers.lang, CAUSE_OTHER_YEAR, first);
            return Some(changed_day(inquiry, start, first, words, total));
        }
    }
    None
}

/// Searches for the day of a move that gives the stated total.
fn moved(inquiry: &Inquiry<'_>, direction: Move) -> Option<Cause> {
    let Split { billed, year, .. } = inquiry.split;
    let answers = &inquiry.customer().answers;
    let (question, own_day, ends) = match direction {
        Move::In => (answers.question(&PERIOD_START), billed.first, [billed.last, year.first]),
        Move::Out => (answers.question(&PERIOD_END), billed.last, [billed.first, year.last]),
    };
    let total_at = |day| inquiry.total_with(&question.name, &Date::from_day_number(day)?.iso());
    let ends = ends.map(Date::day_number);
    let found = nearest_step(own_day.day_number(), ends, inquiry.stated, &total_at)?;
    let day = Date::from_day_number(found.step)?;
    if day == own_day || !inquiry.is_evidence(found, &total_at) {
        return None;
    }
    let (days, phrase) = match direction {
        Move::In => (Days { first: day, ..*billed }, &m::CAUSE_MOVED_IN),
        Move::Out => (Days { last: day, ..*billed }, &m::CAUSE_MOVED_OUT),
    };
    let words = phrase.fill(answers.lang, &[&(days.count() as usize), &day]);
    Some(changed_day(inquiry, question, day, words, found.total))
}

fn changed_day(
    inquiry: &Inquiry<'_>,
    question: &QuestionSpec,
    day: Date,
    words: String,
    total: Money,
) -> Cause {
    Cause {
        name: Some(question.name.clone()),
        value: Some(day.iso()),
        ..inquiry.cause(CauseKind::Period, words, Some(total))
    }
}
