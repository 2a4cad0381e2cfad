//! A cell as spreadsheets write it, turned into an answer as the engine reads it.

use crate::{
    columns::Column,
    headings::key,
    list::Layout,
    record::{CellKind, Record},
    request::Batch,
};
use std::borrow::Cow;
use varmepris::{Date, Decimal, QuestionKind};
use varmepris_words::{
    figures, messages as m, say,
    typed::{self, MAX_DIGITS, Mark, Reading},
};

/// What a spreadsheet shows for "not known". Its other errors, such as `#REF!`, are the row's.
const NO_ANSWER: [&str; 9] = ["", "-", "–", "—", "#I/T", "#N/A", "n/a", "i/t", "null"];
/// The Julian day of a spreadsheet's day 0.
const DAY_ZERO: i32 = 2_415_019;

/// `None` for a cell that holds no answer. What cannot be read is left for the engine to refuse.
pub(crate) fn answer<'r>(
    record: &'r Record,
    column: &'r Column,
    layout: &Layout,
    batch: &Batch<'_>,
) -> Result<Option<Cow<'r, str>>, String> {
    let (cell, meaning) = (record.cell(column.place).trim(), &column.meaning);
    // Most cells, which need no second look.
    if column.is_numeric() && !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit()) {
        return Ok(Some(cell.into()));
    }
    let is_choice = || meaning.choices.iter().any(|(_, value)| value.eq_ignore_ascii_case(cell));
    if NO_ANSWER.iter().any(|word| word.eq_ignore_ascii_case(cell)) && !is_choice() {
        return Ok(None);
    }
    Ok(Some(match meaning.kind {
        QuestionKind::Flag => flag(cell).into(),
        QuestionKind::Date => date(cell).map_or(cell.into(), |date| date.iso().into()),
        QuestionKind::Choice if is_choice() => cell.into(),
        QuestionKind::Choice => choice(cell, &meaning.choices).unwrap_or(cell).into(),
        _ if record.kind(column.place) == CellKind::Number => cell.into(),
        _ => number(cell, layout).map_err(|[decimal, thousands]| {
            let remedy = if batch.is_on_page { &m::LIST_CHOOSE_MARK } else { &m::LIST_USE_DECIMAL };
            say!(batch.lang, LIST_AMBIGUOUS, meaning.name, cell, decimal, thousands, remedy)
        })?,
    }))
}

fn flag(cell: &str) -> &str {
    match cell {
        "x" | "X" | "j" | "J" | "y" | "Y" | "✓" | "✔" => "true",
        "n" | "N" => "false",
        other => other,
    }
}

/// By its label, unless two choices have that.
fn choice<'c>(cell: &str, choices: &'c [(String, String)]) -> Option<&'c str> {
    let cell = key(cell);
    let mut values = choices.iter().filter(|(label, _)| *label == cell).map(|(_, value)| &**value);
    let first = values.next()?;
    values.all(|other| other == first).then_some(first)
}

/// Also with a time of day after it, or as a spreadsheet's count of days from 1954 to 2119.
pub(crate) fn date(cell: &str) -> Option<Date> {
    let without_time = || Date::parse(cell.split([' ', 'T']).next()?);
    let counted = || cell.parse::<i32>().ok().filter(|days| (20_000..80_000).contains(days));
    let from_count = || Date::from_day_number(DAY_ZERO + counted()?);
    Date::parse(cell).or_else(without_time).or_else(from_count)
}

/// Settles `18.100` by the list's decimal mark, and writes out `1,81E+01`. The engine reads every
/// other spelling itself. The error is the two things that the cell could mean.
pub(crate) fn number<'c>(cell: &'c str, layout: &Layout) -> Result<Cow<'c, str>, [String; 2]> {
    let Ok((reading, suffix)) = typed::number(cell) else { return Ok(cell.into()) };
    if suffix.starts_with(['e', 'E'])
        && let Some(number) = scientific(&cell.replace(',', "."))
    {
        return Ok(figures::plain(number).into());
    }
    let Reading::Either { mark, decimal, thousands } = reading else { return Ok(cell.into()) };
    match layout.decimal.or(layout.dialect.usual_mark.filter(|usual| *usual == mark)) {
        Some(Mark::Point) if mark == Mark::Point => Ok(cell.into()),
        Some(known) => Ok((figures::plain(reading.with(known)) + suffix).into()),
        None => Err([decimal.normalize(), thousands].map(figures::plain)),
    }
}

/// Such as `1.81e1`.
pub(crate) fn scientific(text: &str) -> Option<Decimal> {
    let exponent: i8 = text.split_once(['e', 'E'])?.1.parse().ok()?;
    let number = Decimal::from_scientific(text).ok().filter(|_| (-28..=28).contains(&exponent))?;
    Some(number.round_dp(MAX_DIGITS as u32).normalize())
}
