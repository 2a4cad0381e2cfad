//! An answer that a tariff can take, and how its text is read.

use crate::{
    error::{Problem, ProblemKind},
    limits::MAX_NAME,
    questions::{Group, QuestionKind},
};
use rust_decimal::Decimal;
use varmepris_words::{
    Date, Lang, Text, figures, join, list, say,
    typed::{self, Mark, Reading, Unreadable},
};

/// A place in `Tariff::inputs`. The standard inputs come first.
pub(crate) type InputId = usize;

/// Every value is a decimal: a flag is 0 or 1, a choice its place, a date its day number.
#[derive(Clone, Debug)]
pub(crate) struct Input {
    pub name: String,
    pub kind: QuestionKind,
    pub group: Group,
    pub label: Text,
    pub help: Text,
    pub unit: Text,
    pub choices: Vec<(String, Text)>,
    pub default: Option<Decimal>,
    pub min: Decimal,
    pub max: Decimal,
    /// Builds up over the year, as heat does, and so is not charged by days.
    pub metered: bool,
}

impl Input {
    pub(crate) fn new(name: &str, kind: QuestionKind, label: Text) -> Self {
        Self {
            name: name.to_owned(),
            kind,
            group: Group::More,
            label,
            help: Text::default(),
            unit: Text::default(),
            choices: Vec::new(),
            default: (kind == QuestionKind::Flag).then_some(Decimal::ZERO),
            min: Decimal::ZERO,
            max: Decimal::from(1_000_000),
            metered: false,
        }
    }

    pub(crate) fn read(&self, text: &str, lang: Lang) -> Result<Decimal, Problem> {
        let text = text.trim();
        let value = match self.kind {
            _ if text.is_empty() => Err(say!(lang, ANSWER_EMPTY)),
            QuestionKind::Number | QuestionKind::Count => self.read_number(text, lang),
            QuestionKind::Flag => typed::flag(text)
                .map(|flag| u8::from(flag).into())
                .ok_or_else(|| say!(lang, ANSWER_NOT_FLAG, excerpt(text))),
            QuestionKind::Date => Date::parse(text)
                .map(|date| date.day_number().into())
                .ok_or_else(|| say!(lang, ANSWER_NOT_DATE, excerpt(text))),
            QuestionKind::Choice => self
                .choice(text)
                .map(Decimal::from)
                .ok_or_else(|| say!(lang, ANSWER_NOT_CHOICE, excerpt(text), self.choice_names())),
        };
        value.map_err(|message| self.problem(ProblemKind::Invalid, lang, &message))
    }

    fn read_number(&self, text: &str, lang: Lang) -> Result<Decimal, String> {
        let not_a_number = || match self.kind {
            QuestionKind::Count => say!(lang, ANSWER_NOT_WHOLE, excerpt(text)),
            _ => say!(lang, ANSWER_NOT_NUMBER, excerpt(text)),
        };
        let (reading, suffix) = typed::number(text).map_err(|error| match error {
            Unreadable::NotANumber => not_a_number(),
            Unreadable::TooManyDigits => say!(lang, ANSWER_TOO_MANY_DIGITS, typed::MAX_DIGITS),
        })?;
        let is_unit = |lang| typed::is_unit(suffix, self.unit.get(lang));
        if !(suffix.is_empty() || is_unit(Lang::Da) || is_unit(Lang::En)) {
            let unit = self.unit.get(lang);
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
        if number < self.min && self.min.is_zero() {
            Err(say!(lang, ANSWER_NEGATIVE))
        } else if number < self.min || number > self.max {
            let [min, max] = [self.min, self.max].map(|limit| self.limit_text(limit, lang));
            Err(say!(lang, ANSWER_OUT_OF_RANGE, min, self.with_unit(&max, lang)))
        } else if self.kind == QuestionKind::Count && number.normalize().scale() > 0 {
            Err(not_a_number())
        } else {
            Ok(number)
        }
    }

    /// Limits under 10,000 go without grouping, so that a year looks like one.
    fn limit_text(&self, limit: Decimal, lang: Lang) -> String {
        match self.max < Decimal::from(10_000) {
            true => figures::ungrouped(limit, lang),
            false => join!(lang, limit),
        }
    }

    pub(crate) fn with_unit(&self, number: &dyn varmepris_words::Show, lang: Lang) -> String {
        with_unit(number, self.unit.get(lang), lang)
    }

    pub(crate) fn choice(&self, text: &str) -> Option<usize> {
        self.choices.iter().position(|(value, _)| value.eq_ignore_ascii_case(text))
    }

    pub(crate) fn choice_names(&self) -> String {
        list(Lang::En, self.choices.iter().map(|(value, _)| value), ", ")
    }

    /// The text that [`Self::read`] reads as `value`.
    pub(crate) fn write(&self, value: Decimal) -> String {
        match self.kind {
            QuestionKind::Number | QuestionKind::Count => figures::plain(value.normalize()),
            QuestionKind::Flag => if value.is_zero() { "false" } else { "true" }.to_owned(),
            QuestionKind::Date => as_date(value).map(Date::iso).unwrap_or_default(),
            QuestionKind::Choice => {
                self.choices.get(as_index(value)).map(|(name, _)| name.clone()).unwrap_or_default()
            }
        }
    }

    pub(crate) fn problem(&self, kind: ProblemKind, lang: Lang, message: &str) -> Problem {
        Problem::new(kind, Some(&self.name), join!(lang, self.label, ": ", message))
    }
}

pub(crate) fn with_unit(number: &dyn varmepris_words::Show, unit: &str, lang: Lang) -> String {
    join!(lang, number, if unit.is_empty() { "" } else { " " }, unit)
}

pub(crate) fn as_index(value: Decimal) -> usize {
    value.mantissa() as usize
}

pub(crate) fn as_date(value: Decimal) -> Option<Date> {
    Date::from_day_number(value.mantissa() as i32)
}

/// As much of a text as is worth repeating in a message.
pub(crate) fn excerpt(text: &str) -> String {
    let mut short: String = text.chars().take(MAX_NAME).collect();
    if short.len() < text.len() {
        short.push('…');
    }
    short
}
