//! Reads the text of an answer, which comes from a customer or from a file's `default`.

use crate::model::{
    answer::Answer,
    question::{QuestionKind, QuestionSpec},
};
use rust_decimal::Decimal;
use varmepris_words::{
    Lang, Text,
    typed::{self, Mark, Reading, Unreadable},
};

/// A `BadAnswer` says why a question does not accept a text. `customer::bad_answer` words it.
#[derive(Clone, Debug, PartialEq)]
pub struct BadAnswer {
    /// This is the text that was refused, without the spaces around it.
    pub text: String,
    /// The kind says what is wrong with it.
    pub kind: BadAnswerKind,
}

/// A `BadAnswerKind` is what is wrong with the text of an answer.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "a variant's sentence explains its fields")]
pub enum BadAnswerKind {
    /// The text is empty.
    Empty,
    /// The text is neither yes nor no.
    NotFlag,
    /// The text is not a date.
    NotDate,
    /// The text is none of the question's `choices`.
    NotChoice { choices: Vec<String> },
    /// The text is not a number.
    NotNumber,
    /// The text is not a whole number, and the question counts something.
    NotWhole,
    /// The number has more digits than can be worked with.
    TooManyDigits,
    /// The number is followed by another unit than the question's `unit`.
    WrongUnit { unit: Text },
    /// The number's comma may start decimals or mark thousands.
    Ambiguous { decimal: Decimal, thousands: Decimal },
    /// The number is below zero, which is the question's minimum.
    Negative,
    /// The number is outside the question's range.
    OutOfRange { min: Decimal, max: Decimal, unit: Text },
}

/// Reads `text` as an answer to `question`. Both languages' ways of writing are understood.
pub(crate) fn read_answer(question: &QuestionSpec, text: &str) -> Result<Answer, BadAnswer> {
    let text = text.trim();
    let answer = match question.kind {
        _ if text.is_empty() => Err(BadAnswerKind::Empty),
        QuestionKind::Number | QuestionKind::Count => number(question, text).map(Answer::Number),
        QuestionKind::Flag => typed::flag(text).map(Answer::Flag).ok_or(BadAnswerKind::NotFlag),
        QuestionKind::Date => typed::date(text).map(Answer::Date).ok_or(BadAnswerKind::NotDate),
        QuestionKind::Choice => match question.choice(text) {
            Some(chosen) => Ok(Answer::Choice(chosen)),
            None => Err(BadAnswerKind::NotChoice { choices: choice_names(question) }),
        },
    };
    answer.map_err(|kind| BadAnswer { text: text.to_owned(), kind })
}

/// Lists the names that a question's choices have in files and links.
pub(crate) fn choice_names(question: &QuestionSpec) -> Vec<String> {
    question.choices.iter().map(|choice| choice.value.clone()).collect()
}

fn number(question: &QuestionSpec, text: &str) -> Result<Decimal, BadAnswerKind> {
    let is_count = question.kind == QuestionKind::Count;
    let not_a_number = || if is_count { BadAnswerKind::NotWhole } else { BadAnswerKind::NotNumber };
    let (reading, suffix) = typed::number_with_unit(text).map_err(|error| match error {
        Unreadable::NotANumber => not_a_number(),
        Unreadable::TooManyDigits => BadAnswerKind::TooManyDigits,
    })?;
    let unit = &question.unit;
    let spells_unit = |lang| typed::means_unit(suffix, unit.get(lang));
    if !(suffix.is_empty() || spells_unit(Lang::Da) || spells_unit(Lang::En)) {
        let has_unit = *unit != Text::default();
        let is_after_number = text.ends_with(suffix);
        if has_unit && is_after_number && suffix.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return Err(BadAnswerKind::WrongUnit { unit: unit.clone() });
        }
        return Err(not_a_number());
    }
    // Programs and links write a decimal point, so a point before three digits is taken as one.
    // A comma before three digits could be either mark.
    if let Reading::Either { mark: Mark::Comma, decimal, thousands } = reading {
        return Err(BadAnswerKind::Ambiguous { decimal, thousands });
    }
    let number = reading.with(Mark::Point);
    if number < question.min && question.min.is_zero() {
        Err(BadAnswerKind::Negative)
    } else if number < question.min || number > question.max {
        Err(BadAnswerKind::OutOfRange { min: question.min, max: question.max, unit: unit.clone() })
    } else if is_count && number.normalize().scale() > 0 {
        Err(BadAnswerKind::NotWhole)
    } else {
        Ok(number)
    }
}
