//! Tests whether a statement is for other days than the customer has said.

use crate::{
    model::{dated::Days, question::QuestionSpec},
    numbers::money::Money,
    sections::{
        common::split::Split,
        statement::{
            causes::inquiry::{Cause, CauseKind, Inquiry},
            questions::{PERIOD_END, PERIOD_START},
            search::{Trial, nearest_step},
        },
    },
};
use varmepris_words::{Date, DateArithmetic, say};

/// A move changes either the first or the last of the billed days.
#[derive(Clone, Copy)]
enum Move {
    In,
    Out,
}

/// Tries the years before and after, a move in, and a move out. If nothing fits exactly, it
/// returns the nearest move in.
pub(super) fn other_days(inquiry: &Inquiry<'_>) -> Option<Cause> {
    if let Some(cause) = other_year(inquiry) {
        return Some(cause);
    }
    let moved_in = moved(inquiry, Move::In);
    if moved_in.as_ref().is_some_and(|cause| cause.is_exact) {
        return moved_in;
    }
    moved(inquiry, Move::Out).filter(|cause| cause.is_exact).or(moved_in)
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
        if let Some(total) = inquiry.total_with(&start.name, &first.iso())
            && inquiry.fits(total)
        {
            let words = say!(answers.lang, CAUSE_OTHER_YEAR, first);
            return Some(changed_day(inquiry, start, first, words, total));
        }
    }
    None
}

/// Searches for the day of a move that brings the total nearest to the stated one.
fn moved(inquiry: &Inquiry<'_>, direction: Move) -> Option<Cause> {
    let Split { billed, year, .. } = inquiry.split;
    let answers = &inquiry.customer().answers;
    let (question, own_day, ends) = match direction {
        Move::In => (answers.question(&PERIOD_START), billed.first, [billed.last, year.first]),
        Move::Out => (answers.question(&PERIOD_END), billed.last, [billed.first, year.last]),
    };
    let total_at = |day| inquiry.total_with(&question.name, &Date::from_day_number(day)?.iso());
    let ends = ends.map(Date::day_number);
    let Trial { step, total } =
        nearest_step(own_day.day_number(), ends, inquiry.stated, &total_at)?;
    let day = Date::from_day_number(step).filter(|day| *day != own_day)?;
    let days = match direction {
        Move::In => Days { first: day, ..*billed },
        Move::Out => Days { last: day, ..*billed },
    };
    let words = say!(answers.lang, CAUSE_PART_YEAR, days.count() as usize, question.label, day);
    Some(changed_day(inquiry, question, day, words, total))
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
