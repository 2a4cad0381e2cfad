//! Reads dates, with the month as a number or by its name in either language.

use crate::{date::Date, lang::Lang, messages};

/// These words may stand before a date, as in "pr. 1. januar".
const FILLERS: [&str; 3] = ["d", "den", "pr"];
/// A year of two digits that is below this one is in the 2000s, and any other is in the 1900s.
const FIRST_SHORT_YEAR_OF_1900S: i32 = 69;

/// Returns the number of a month, whose name may be shortened to as few as three letters.
pub fn month_named(word: &str) -> Option<u8> {
    let is_named = |number, lang| {
        let start = messages::month(number, lang).get(..word.len());
        word.len() >= 3 && start.is_some_and(|start| start.eq_ignore_ascii_case(word))
    };
    (1..=12).find(|number| is_named(*number, Lang::Da) || is_named(*number, Lang::En))
}

/// Reads a date such as `2026-04-01`, `1.4.2026`, `01-apr-26`, `1. april 2026` or `20260401`. A
/// time of day after it is passed over.
///
/// A month that is a number is never read before the day, unless the year comes first.
pub fn date(text: &str) -> Option<Date> {
    let Parts { numbers, named_month } = Parts::of(without_time(text))?;
    let (first, month, last) = match (&numbers[..], named_month) {
        (&[first, last], Some(month)) => (first, month, last),
        (&[first, month, last], None) => (first, month.parse().ok()?, last),
        (&[digits], None) if digits.len() == 8 => return run_together(digits),
        _ => return None,
    };
    if first.len() == 4 { day_of(first, month, last) } else { day_of(last, month, first) }
}

/// Reads a day that has no year, such as `1. marts` or `1/3`. Returns its day and its month.
pub fn day_and_month(text: &str) -> Option<(u8, u8)> {
    let Parts { numbers, named_month } = Parts::of(text)?;
    match (&numbers[..], named_month) {
        ([day], Some(month)) => Some((day.parse().ok()?, month)),
        ([day, month], None) => Some((day.parse().ok()?, month.parse().ok()?)),
        _ => None,
    }
}

struct Parts<'a> {
    numbers: Vec<&'a str>,
    named_month: Option<u8>,
}

impl<'a> Parts<'a> {
    /// Returns `None` if the text has anything that does not belong in a date.
    fn of(text: &'a str) -> Option<Self> {
        if text.trim_start().starts_with('-') {
            return None;
        }
        let mut parts = Self { numbers: Vec::new(), named_month: None };
        for word in text.split(['-', '–', '.', '/', ',', ' ', '\u{a0}']) {
            let is_filler = FILLERS.iter().any(|filler| filler.eq_ignore_ascii_case(word));
            if word.is_empty() || is_filler {
                continue;
            }
            if word.bytes().all(|byte| byte.is_ascii_digit()) {
                parts.numbers.push(word);
            } else if parts.named_month.is_none() {
                parts.named_month = Some(month_named(word)?);
            } else {
                return None;
            }
        }
        Some(parts)
    }
}

/// A time has a colon, and follows a space or the `T` of ISO 8601.
fn without_time(text: &str) -> &str {
    let Some((through_hour, _)) = text.split_once(':') else { return text };
    let before_hour = through_hour.trim_end_matches(|c: char| c.is_ascii_digit());
    before_hour.strip_suffix([' ', 'T']).unwrap_or(text)
}

/// Reads `20260401` and `01042026`. No text fits both, since a century is never a month.
fn run_together(digits: &str) -> Option<Date> {
    let year_first = || day_of(digits.get(..4)?, digits.get(4..6)?.parse().ok()?, digits.get(6..)?);
    let day_first = || day_of(digits.get(4..)?, digits.get(2..4)?.parse().ok()?, digits.get(..2)?);
    year_first().or_else(day_first)
}

fn day_of(year: &str, month: u8, day: &str) -> Option<Date> {
    let number: i32 = year.parse().ok()?;
    let century = match year.len() {
        2 if number < FIRST_SHORT_YEAR_OF_1900S => 2000,
        2 => 1900,
        _ => 0,
    };
    Date::new(century + number, month, day.parse().ok()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_spelling_gives_the_same_day() {
        for text in [
            "2026-04-01",
            "1/4-2026",
            " 1. 4. 2026 ",
            "01-04-26",
            "01-apr-26",
            "1. april 2026",
            "pr. 1. Apr. 2026",
            "April 1, 2026",
            "2026-APR-01",
            "20260401",
            "01042026",
            "01.04.2026 00:00",
            "2026-04-01T14:30:00+02:00",
        ] {
            assert_eq!(date(text), Date::new(2026, 4, 1), "{text}");
        }
        assert_eq!(date("1.1.85"), Date::new(1985, 1, 1));
        assert_eq!(day_and_month("15. okt."), Some((15, 10)));
    }

    #[test]
    fn half_a_date_or_a_day_that_does_not_exist_is_refused() {
        for text in [
            "april 2026",
            "31. februar 2027",
            "1. maj juni 2027",
            "4/13/2026",
            "1.4.202",
            "1.4.2",
            "-1.4.2026",
            "1.4.2026.5",
            "14:30",
            "12345678",
            "i dag",
        ] {
            assert_eq!(date(text), None, "{text}");
        }
    }
}
