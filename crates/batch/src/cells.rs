//! Turns a cell, as spreadsheets write it, into an answer as the engine reads it.

use crate::{
    cell_format::Presentation,
    columns::Column,
    headings::{ChoiceSpelling, Meaning},
    list::Layout,
    record::{CellKind, Record},
    request::Batch,
    spelling::key,
};
use std::{borrow::Cow, ops::Range};
use varmepris::{Date, Decimal, QuestionKind, internal::Dimension};
use varmepris_present::field::plain_number;
use varmepris_words::{
    DateArithmetic, figures, messages as m, say,
    typed::{self, MAX_DIGITS, Mark, Reading},
};

/// These are how a spreadsheet shows "not known". Its other errors, such as `#REF!`, are unreadable.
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

/// What a cell gives the engine. A message starts with the answer's label.
pub(crate) enum Cell<'r> {
    Empty,
    /// A text that cannot be read is passed on too, for the engine to refuse.
    Answer(Cow<'r, str>),
    /// The answer may not be what the cell's writer meant, and the message says why.
    Doubted(Cow<'r, str>, String),
    Unreadable(String),
}

pub(crate) fn answer<'r>(
    record: &'r Record,
    column: &'r Column,
    layout: &Layout,
    batch: &Batch<'_>,
) -> Cell<'r> {
    let written = record.cell(column.index);
    let meaning = &column.meaning;
    let lang = batch.lang;
    match record.kind(column.index) {
        CellKind::Uncalculated => {
            return Cell::Unreadable(say!(lang, CELL_UNCALCULATED, meaning.label));
        }
        CellKind::Number if column.is_numeric() => return of_number(record, column, layout, batch),
        _ if column.is_numeric() && is_plain_number(written, layout) => {
            return Cell::Answer(written.into());
        }
        _ => {}
    }
    let cell = unguarded(written);
    if column.is_numeric() && is_dash_for_zero(written, meaning) {
        return match meaning.dimension {
            Dimension::Energy(_) => Cell::Doubted("0".into(), say!(lang, CELL_DASH, meaning.label)),
            _ => Cell::Answer("0".into()),
        };
    }
    let is_choice_value =
        meaning.choices.iter().any(|choice| choice.value.eq_ignore_ascii_case(cell));
    if !is_choice_value && is_no_answer(cell) {
        return Cell::Empty;
    }
    Cell::Answer(match meaning.kind {
        QuestionKind::Flag => flag(cell).into(),
        QuestionKind::Date => date(cell).map_or(cell.into(), |date| date.iso().into()),
        QuestionKind::Choice if is_choice_value => cell.into(),
        QuestionKind::Choice => choice(cell, &meaning.choices).unwrap_or(cell).into(),
        _ => match number(cell, layout) {
            Ok(number) => number,
            Err(both) => return Cell::Unreadable(both.message(cell, meaning, batch)),
        },
    })
}

impl Ambiguous {
    fn message(&self, cell: &str, meaning: &Meaning, batch: &Batch<'_>) -> String {
        let decimal = figures::ungrouped(self.decimal.normalize(), batch.lang);
        let thousands = figures::plain(self.thousands);
        let remedy = if batch.is_on_page { &m::LIST_CHOOSE_MARK } else { &m::LIST_USE_DECIMAL };
        say!(batch.lang, LIST_AMBIGUOUS, meaning.label, cell, decimal, thousands, remedy)
    }
}

/// Reads a workbook's number as its format shows it.
fn of_number<'r>(
    record: &'r Record,
    column: &Column,
    layout: &Layout,
    batch: &Batch<'_>,
) -> Cell<'r> {
    let cell = record.cell(column.index);
    let meaning = &column.meaning;
    let Some(format) = layout.format(record, column.index) else {
        return Cell::Answer(cell.into());
    };
    let shown = || layout.shown(record, column.index).into_owned();
    match format.presentation {
        Presentation::Plain | Presentation::Pattern(_) => Cell::Answer(cell.into()),
        Presentation::Time { .. } => Cell::Answer(shown().into()),
        // A question that is not in percent takes 50 % as the number that it is, which is a half.
        Presentation::Percent if !meaning.is_percentage() => {
            let read = plain_number(cell).unwrap_or_default();
            Cell::Doubted(cell.into(), say!(batch.lang, CELL_PERCENT, meaning.label, shown(), read))
        }
        Presentation::Percent | Presentation::Thousands(_) => {
            let seen = plain_number(cell).and_then(|number| format.seen(number));
            Cell::Answer(seen.map_or(cell.into(), |number| figures::plain(number).into()))
        }
    }
}

/// Returns the number in a cell, however it is written and without judging it.
pub(crate) fn figure(record: &Record, column: &Column, layout: &Layout) -> Option<Decimal> {
    let cell = record.cell(column.index);
    if record.kind(column.index) == CellKind::Number {
        return plain_number(cell);
    }
    match typed::number(cell) {
        Ok((reading, "")) => Some(reading.with(layout.decimal.unwrap_or(layout.dialect.mark))),
        _ => {
            let settled = number(unguarded(cell), layout).ok()?;
            Some(typed::number_with_unit(&settled).ok()?.0.with(Mark::Point))
        }
    }
}

/// Takes off the spaces, and the apostrophe that keeps a spreadsheet from running a text.
fn unguarded(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('\'').unwrap_or(cell).trim_start()
}

pub(crate) fn is_no_answer(cell: &str) -> bool {
    NO_ANSWER.iter().any(|word| word.eq_ignore_ascii_case(unguarded(cell)))
}

/// An accounting format shows zero as a dash, with spaces where the decimals would be. Among amounts
/// of money any dash is zero. Elsewhere, a bare one says that the figure is not known.
fn is_dash_for_zero(written: &str, meaning: &Meaning) -> bool {
    let Some((before, after)) = unguarded(written).split_once(['-', '–', '—']) else {
        return false;
    };
    let is_unit =
        |text: &str| text.trim().is_empty() || typed::means_unit(text.trim(), &meaning.unit);
    let is_padded = written.ends_with("  ") && written.trim_start_matches('\'').starts_with(' ');
    let can_be_zero = match meaning.dimension {
        Dimension::Money => true,
        Dimension::Temperature => false,
        _ => is_padded,
    };
    can_be_zero && is_unit(before) && is_unit(after)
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

/// Reads a date, which in a list may also be a spreadsheet's count of days.
pub(crate) fn date(cell: &str) -> Option<Date> {
    let from_count = || {
        let days = cell.parse().ok().filter(|days| DAY_COUNTS.contains(days))?;
        Date::from_day_number(DAY_ZERO + days)
    };
    // Released lists could have anything after a date and a space, such as the time as 14.30.
    let before_space = || Date::parse(cell.split(' ').next()?);
    typed::date(cell).or_else(before_space).or_else(from_count)
}

/// Settles `18.100` by the list's decimal mark, and writes out `1,81E+01`. The engine reads every
/// other spelling itself.
pub(crate) fn number<'c>(cell: &'c str, layout: &Layout) -> Result<Cow<'c, str>, Ambiguous> {
    let Ok((reading, suffix)) = typed::number_with_unit(cell) else { return Ok(cell.into()) };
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
