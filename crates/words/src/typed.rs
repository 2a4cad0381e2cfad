//! Reads numbers and yes/no as people type them.

use crate::Lang;
use rust_decimal::Decimal;

/// The most digits in a number, not counting zeros in front.
pub const MAX_DIGITS: usize = 18;

/// A decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Point,
    Comma,
}

impl Mark {
    pub fn of(lang: Lang) -> Self {
        lang.pick(Self::Comma, Self::Point)
    }

    pub fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }

    pub fn symbol(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }
}

/// What a typed number can mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// One meaning, and the writer's decimal mark if the text gives it away.
    Sure(Decimal, Option<Mark>),
    /// `18.100`: the one `mark` starts either the decimals or the last thousand.
    Either { mark: Mark, decimal: Decimal, thousands: Decimal },
}

impl Reading {
    /// The number for a writer whose decimal mark is `decimal_mark`.
    pub fn with(self, decimal_mark: Mark) -> Decimal {
        match self {
            Self::Sure(number, _) => number,
            Self::Either { mark, decimal, .. } if mark == decimal_mark => decimal,
            Self::Either { thousands, .. } => thousands,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    NotANumber,
    TooManyDigits,
}

/// Reads the number that `text` starts with, and returns it with what follows (a unit, if anything).
pub fn number(text: &str) -> Result<(Reading, &str), Unreadable> {
    let text = text.trim();
    let (negative, text) = match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let is_part = |c: char| c.is_ascii_digit() || c == '.' || c == ',' || is_gap(c);
    let (body, suffix) =
        text.split_at_checked(text.find(|c| !is_part(c)).unwrap_or(text.len())).unwrap_or_default();
    let body = body.trim_end();
    // Danish prices end in ",-".
    let suffix = suffix.strip_prefix('-').filter(|_| body.ends_with(',')).unwrap_or(suffix);

    let mark_in = |part: &str| {
        part.bytes().rev().find_map(|byte| match byte {
            b'.' => Some(Mark::Point),
            b',' => Some(Mark::Comma),
            _ => None,
        })
    };
    let last_mark = mark_in(body);
    let split = last_mark.and_then(|mark| body.rsplit_once(mark.symbol()));
    let (whole, fraction, mark) = match split {
        Some((whole, _)) if last_mark.is_some_and(|mark| whole.contains(mark.symbol())) => {
            (body, "", last_mark.map(Mark::other))
        }
        Some((whole, fraction)) => (whole, fraction, last_mark),
        None => (body, "", None),
    };
    let well_formed = is_grouped(whole) && fraction.bytes().all(|byte| byte.is_ascii_digit());
    if !well_formed || whole.len() + fraction.len() == 0 {
        return Err(Unreadable::NotANumber);
    }

    let mut mantissa: i64 = 0;
    for digit in body.bytes().filter(u8::is_ascii_digit) {
        if mantissa >= 10_i64.pow(MAX_DIGITS as u32 - 1) || fraction.len() > MAX_DIGITS {
            return Err(Unreadable::TooManyDigits);
        }
        mantissa = mantissa * 10 + i64::from(digit - b'0');
    }
    let mantissa = if negative { -mantissa } else { mantissa };
    let decimal = Decimal::new(mantissa, fraction.len() as u32);
    let could_group = fraction.len() == 3 && is_first_group(whole);
    let reading = match mark {
        Some(mark) if could_group => Reading::Either { mark, decimal, thousands: mantissa.into() },
        _ => Reading::Sure(decimal, mark),
    };
    Ok((reading, suffix.trim()))
}

fn is_gap(c: char) -> bool {
    matches!(c, ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’')
}

fn is_first_group(digits: &str) -> bool {
    (1..=3).contains(&digits.len()) && !digits.starts_with('0')
}

/// Digits alone, or groups of three with one kind of separator.
fn is_grouped(whole: &str) -> bool {
    let Some(separator) = whole.chars().find(|c| !c.is_ascii_digit()) else { return true };
    whole.split(separator).enumerate().all(|(index, group)| {
        let sized = if index == 0 { is_first_group(group) } else { group.len() == 3 };
        sized && group.bytes().all(|byte| byte.is_ascii_digit())
    })
}

/// Whether the text after a number spells `unit`, give or take case, full stops and `m2` for `m²`.
pub fn is_unit(suffix: &str, unit: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|c| !matches!(c, '.' | '°' | 'º' | ' ')).map(|c| match c {
            '²' => '2',
            '³' => '3',
            _ => c.to_ascii_lowercase(),
        })
    }
    letters(suffix).eq(letters(unit))
}

/// Reads yes or no, in either language and as spreadsheets write them.
pub fn flag(text: &str) -> Option<bool> {
    let among = |words: [&str; 4]| words.iter().any(|word| word.eq_ignore_ascii_case(text.trim()));
    if among(["true", "ja", "yes", "sand"]) || text == "1" {
        Some(true)
    } else {
        (among(["false", "nej", "no", "falsk"]) || text == "0").then_some(false)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figures::plain;

    #[test]
    fn clear_numbers_read_the_same_for_everyone() {
        for (text, expected, unit) in [
            ("18,1", "18.1", ""),
            ("18.1", "18.1", ""),
            ("18 100", "18100", ""),
            ("18\u{a0}100,25", "18100.25", ""),
            ("1.234,5", "1234.5", ""),
            ("1,234.567", "1234.567", ""),
            ("1.234.567", "1234567", ""),
            (" 18,1 MWh", "18.1", "MWh"),
            ("0,125", "0.125", ""),
            ("1234.567", "1234.567", ""),
            ("1,23", "1.23", ""),
            ("18,", "18", ""),
            (",5", "0.5", ""),
            ("4.770,- kr.", "4770", "kr."),
            ("−3", "-3", ""),
            ("1e3", "1", "e3"),
            ("1_0", "1", "_0"),
        ] {
            let Ok((Reading::Sure(value, _), suffix)) = number(text) else { panic!("{text}") };
            assert_eq!((plain(value).as_str(), suffix), (expected, unit), "{text}");
        }
    }

    #[test]
    fn one_mark_before_three_digits_could_be_either() {
        let (reading, _) = number("18.100").unwrap();
        assert_eq!(plain(reading.with(Mark::Point)), "18.100");
        assert_eq!(plain(reading.with(Mark::Comma)), "18100");
    }

    #[test]
    fn malformed_numbers_are_refused() {
        for text in ["", "-", ",", "abc", "18 1", "1,2,3", "1.23,4", "1..2", "1 234.567,8", "NaN"] {
            assert_eq!(number(text), Err(Unreadable::NotANumber), "{text}");
        }
        assert!(number(&"9".repeat(18)).is_ok());
        assert_eq!(number(&"9".repeat(19)), Err(Unreadable::TooManyDigits));
        assert_eq!(number(&format!("0.{}1", "0".repeat(40))), Err(Unreadable::TooManyDigits));
    }

    #[test]
    fn units_and_flags_are_read_loosely() {
        assert!(is_unit("M2", "m²") && is_unit("C", "°C") && !is_unit("kWh", "MWh"));
        assert_eq!([flag("JA"), flag("nej"), flag("måske")], [Some(true), Some(false), None]);
    }
}
