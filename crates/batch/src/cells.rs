//! Turns a cell, as spreadsheets write it, into an answer as the engine reads it.

use crate::{
    columns::Column,
    headings::ChoiceSpelling,
    list::Layout,
    record::{CellKind, Record},
    request::Batch,
    spelling::key,
};
use std::{borrow::Cow, ops::Range};
use varmepris::{Date, Decimal, QuestionKind};
use varmepris_words::{
    DateArithmetic, figures, messages as m, say,
    typed::{self, MAX_DIGITS, Mark, Reading},
};

/// These are how a spreadsheet shows "not known". Its other errors, such as `#REF!`, fail the row.
const NO_ANSWER: [&str; 9] = ["", "-", "–", "—", "#I/T", "#N/A", "n/a", "i/t", "null"];
/// The Julian day of a spreadsheet's day 0.
const DAY_ZERO: i32 = 2_415_019;
/// A number in this range is taken as a spreadsheet's count of days. It reaches from 1954 to 2119.
const DAY_COUNTS: Range<i32> = 20_000..80_000;

/// The two things that a number such as `18.100` can mean, in a list that does not show which.
pub(crate) struct Ambiguous {
    decimal: Decimal,
    thousands: Decimal,
}

/// Returns the row's answer in this column, or `None` if the cell holds none.
///
/// A cell that cannot be read is passed on as it is, for the engine to refuse. The only error is
/// for an ambiguous number.
pub(crate) fn answer<'r>(
    record: &'r Record,
    column: &'r Column,
    layout: &Layout,
    batch: &Batch<'_>,
) -> Result<Option<Cow<'r, str>>, String> {
    let cell = record.cell(column.index);
    let meaning = &column.meaning;
    if column.is_numeric() && is_plain_number(cell, layout) {
        return Ok(Some(cell.into()));
    }
    let cell = cell.trim();
    let is_choice_value =
        meaning.choices.iter().any(|choice| choice.value.eq_ignore_ascii_case(cell));
    if !is_choice_value && NO_ANSWER.iter().any(|word| word.eq_ignore_ascii_case(cell)) {
        return Ok(None);
    }
    Ok(Some(match meaning.kind {
        QuestionKind::Flag => flag(cell).into(),
        QuestionKind::Date => date(cell).map_or(cell.into(), |date| date.iso().into()),
        QuestionKind::Choice if is_choice_value => cell.into(),
        QuestionKind::Choice => choice(cell, &meaning.choices).unwrap_or(cell).into(),
        _ if record.kind(column.index) == CellKind::Number => cell.into(),
        _ => number(cell, layout).map_err(|Ambiguous { decimal, thousands }| {
            let decimal = figures::plain(decimal.normalize());
            let thousands = figures::plain(thousands);
            let remedy = if batch.is_on_page { &m::LIST_CHOOSE_MARK } else { &m::LIST_USE_DECIMAL };
            say!(batch.lang, LIST_AMBIGUOUS, meaning.name, cell, decimal, thousands, remedy)
        })?,
    }))
}

/// Most cells are digits with at most a decimal point. The engine reads those just as they are.
fn is_plain_number(cell: &str, layout: &Layout) -> bool {
    let is_point_decimal = layout.decimal.or(layout.dialect.usual_mark) == Some(Mark::Point);
    let is_plain = |byte: u8| byte.is_ascii_digit() || (byte == b'.' && is_point_decimal);
    !cell.is_empty() && cell.bytes().all(is_plain)
}

fn flag(cell: &str) -> &str {
    match cell {
        "x" | "X" | "j" | "J" | "y" | "Y" | "✓" | "✔" => "true",
        "n" | "N" => "false",
        other => other,
    }
}

/// Returns the value of the choice that the cell spells, unless it spells two different ones.
fn choice<'c>(cell: &str, choices: &'c [ChoiceSpelling]) -> Option<&'c str> {
    let cell_key = key(cell);
    let mut spelt = choices.iter().filter(|choice| choice.key == cell_key);
    let value = &spelt.next()?.value;
    spelt.all(|other| other.value == *value).then_some(value)
}

/// Reads a date, which may have a time of day after it, or be a spreadsheet's count of days.
pub(crate) fn date(cell: &str) -> Option<Date> {
    let without_time = || Date::parse(cell.split([' ', 'T']).next()?);
    let from_count = || {
        let days = cell.parse().ok().filter(|days| DAY_COUNTS.contains(days))?;
        Date::from_day_number(DAY_ZERO + days)
    };
    Date::parse(cell).or_else(without_time).or_else(from_count)
}

/// Settles `18.100` by the list's decimal mark, and writes out `1,81E+01`. The engine reads every
/// other spelling itself.
pub(crate) fn number<'c>(cell: &'c str, layout: &Layout) -> Result<Cow<'c, str>, Ambiguous> {
    let Ok((reading, suffix)) = typed::number(cell) else { return Ok(cell.into()) };
    if suffix.starts_with(['e', 'E'])
        && let Some(number) = scientific(&cell.replace(',', "."))
    {
        return Ok(figures::plain(number).into());
    }
    let Reading::Either { mark, decimal, thousands } = reading else { return Ok(cell.into()) };
    let decimal_mark = match layout.decimal {
        Some(known) => known,
        // The separator is weak evidence. It can make a mark decimal, but never multiply by a thousand.
        None if layout.dialect.usual_mark == Some(mark) => mark,
        None => return Err(Ambiguous { decimal, thousands }),
    };
    if decimal_mark == Mark::Point && mark == Mark::Point {
        return Ok(cell.into());
    }
    Ok((figures::plain(reading.with(decimal_mark)) + suffix).into())
}

/// Reads a number such as `1.81e1`.
pub(crate) fn scientific(text: &str) -> Option<Decimal> {
    let (_, exponent) = text.split_once(['e', 'E'])?;
    let exponent: i8 = exponent.parse().ok()?;
    if u32::from(exponent.unsigned_abs()) > Decimal::MAX_SCALE {
        return None;
    }
    let number = Decimal::from_scientific(text).ok()?;
    Some(number.round_dp(MAX_DIGITS as u32).normalize())
}
