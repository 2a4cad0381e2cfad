//! An answer's text, from a customer or from a file's `default`.

use crate::model::{
    answer::Answer,
    limits::excerpt,
    question::{QuestionKind, QuestionSpec},
};
use rust_decimal::Decimal;
use varmepris_words::{
    Date, Lang, figures, join, say,
    typed::{self, Mark, Reading, Unreadable},
};

/// The error is what is wrong and the remedy, without the question's label.
pub(crate) fn read_answer(
    question: &QuestionSpec,
    text: &str,
    lang: Lang,
) -> Result<Answer, String> {
    let text = text.trim();
    match question.kind {
        _ if text.is_empty() => Err(say!(lang, ANSWER_EMPTY)),
        QuestionKind::Number | QuestionKind::Count => {
            number(question, text, lang).map(Answer::Number)
        }
        QuestionKind::Flag => typed::flag(text)
            .map(Answer::Flag)
            .ok_or_else(|| say!(lang, ANSWER_NOT_FLAG, excerpt(text))),
        QuestionKind::Date => Date::parse(text)
            .map(Answer::Date)
            .ok_or_else(|| say!(lang, ANSWER_NOT_DATE, excerpt(text))),
        QuestionKind::Choice => question
            .choice(text)
            .map(Answer::Choice)
            .ok_or_else(|| say!(lang, ANSWER_NOT_CHOICE, excerpt(text), question.choice_names())),
    }
}

fn number(question: &QuestionSpec, text: &str, lang: Lang) -> Result<Decimal, String> {
    let not_a_number = || match question.kind {
        QuestionKind::Count => say!(lang, ANSWER_NOT_WHOLE, excerpt(text)),
        _ => say!(lang, ANSWER_NOT_NUMBER, excerpt(text)),
    };
    let (reading, suffix) = typed::number(text).map_err(|error| match error {
        Unreadable::NotANumber => not_a_number(),
        Unreadable::TooManyDigits => say!(lang, ANSWER_TOO_MANY_DIGITS, typed::MAX_DIGITS),
    })?;
    let is_unit = |lang| typed::is_unit(suffix, question.unit.get(lang));
    if !(suffix.is_empty() || is_unit(Lang::Da) || is_unit(Lang::En)) {
        let unit = question.unit.get(lang);
        let names_a_unit =
            !unit.is_empty() && suffix.bytes().all(|byte| byte.is_ascii_alphabetic());
        return Err(match names_a_unit {
            true => say!(lang, ANSWER_WRONG_UNIT, excerpt(text), unit),
            false => not_a_number(),
        });
    }
    // A point is the decimal mark of programs and links. A comma could be either.
    if let Reading::Either { mark: Mark::Comma, decimal, thousands } = reading {
        let [decimal, thousands] = [decimal.normalize(), thousands].map(figures::plain);
        return Err(say!(lang, ANSWER_AMBIGUOUS, text, decimal, thousands));
    }
    let number = reading.with(Mark::Point);
    if number < question.min && question.min.is_zero() {
        Err(say!(lang, ANSWER_NEGATIVE))
    } else if number < question.min || number > question.max {
        let [min, max] =
            [question.min, question.max].map(|limit| limit_text(question, limit, lang));
        Err(say!(lang, ANSWER_OUT_OF_RANGE, min, question.with_unit(&max, lang)))
    } else if question.kind == QuestionKind::Count && number.normalize().scale() > 0 {
        Err(not_a_number())
    } else {
        Ok(number)
    }
}

/// Limits under 10,000 go without grouping, so that a year looks like one.
fn limit_text(question: &QuestionSpec, limit: Decimal, lang: Lang) -> String {
    match question.max < Decimal::from(10_000) {
        true => figures::ungrouped(limit, lang),
        false => join!(lang, limit),
    }
}
