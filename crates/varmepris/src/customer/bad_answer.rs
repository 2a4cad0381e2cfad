//! Says in words why the text of an answer was refused.

use crate::{
    model::limits::excerpt,
    reading::answer::{BadAnswer, BadAnswerKind},
};
use rust_decimal::Decimal;
use varmepris_words::{Lang, figures, join, list, say, typed, with_unit};

/// Says what is wrong and how to mend it. The words are meant to follow the question's label.
pub(crate) fn message(answer: &BadAnswer, lang: Lang) -> String {
    let text = excerpt(&answer.text);
    match &answer.kind {
        BadAnswerKind::Empty => say!(lang, ANSWER_EMPTY),
        BadAnswerKind::NotFlag => say!(lang, ANSWER_NOT_FLAG, text),
        BadAnswerKind::NotDate => say!(lang, ANSWER_NOT_DATE, text),
        BadAnswerKind::NotChoice { choices } => {
            say!(lang, ANSWER_NOT_CHOICE, text, list(lang, choices, ", "))
        }
        BadAnswerKind::NotNumber => say!(lang, ANSWER_NOT_NUMBER, text),
        BadAnswerKind::NotWhole => say!(lang, ANSWER_NOT_WHOLE, text),
        BadAnswerKind::TooManyDigits => say!(lang, ANSWER_TOO_MANY_DIGITS, typed::MAX_DIGITS),
        BadAnswerKind::WrongUnit { unit } => say!(lang, ANSWER_WRONG_UNIT, text, unit),
        BadAnswerKind::Ambiguous { decimal, thousands } => {
            let decimal = figures::plain(decimal.normalize());
            say!(lang, ANSWER_AMBIGUOUS, answer.text, decimal, figures::plain(*thousands))
        }
        BadAnswerKind::Negative => say!(lang, ANSWER_NEGATIVE),
        BadAnswerKind::OutOfRange { min, max, unit } => {
            // A range that ends under 10,000 gets no thousands mark, so that a year looks like one.
            let is_small = *max < Decimal::from(10_000);
            let write = |limit: Decimal| {
                if is_small { figures::ungrouped(limit, lang) } else { join!(lang, limit) }
            };
            let max_with_unit = with_unit(&write(*max), unit.get(lang), lang);
            say!(lang, ANSWER_OUT_OF_RANGE, write(*min), max_with_unit)
        }
    }
}
