//! Reads numbers, with either decimal mark.

use crate::lang::Lang;
use rust_decimal::Decimal;

/// A number may have this many digits, not counting zeros in front.
pub const MAX_DIGITS: usize = 18;

/// A `Mark` is one of the two signs that can stand before the decimals.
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

/// A `Reading` is what a typed number can mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// The text has one meaning. The mark is the writer's decimal mark, if the text gives it away.
    Sure(Decimal, Option<Mark>),
    /// The text has two meanings, as `18.100` has: its `mark` may start decimals or mark thousands.
    Either { mark: Mark, decimal: Decimal, thousands: Decimal },
}

impl Reading {
    /// Returns the number as it is meant by a writer whose decimal mark is `decimal_mark`.
    pub fn with(self, decimal_mark: Mark) -> Decimal {
        match self {
            Self::Sure(number, _) => number,
            Self::Either { mark, decimal, .. } if mark == decimal_mark => decimal,
            Self::Either { thousands, .. } => thousands,
        }
    }
}

/// An `Unreadable` says why a text gave no number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    NotANumber,
    TooManyDigits,
}

/// Reads the number that `text` starts with, and returns it with the text that follows it.
///
/// What follows is usually a unit, or nothing. Either decimal mark is understood, and thousands may
/// be marked with a point, a comma, a space or an apostrophe.
pub fn number(text: &str) -> Result<(Reading, &str), Unreadable> {
    match plain_number(text) {
        Some(reading) => Ok((reading, "")),
        None => any_number(text),
    }
}

/// Reads a number as [`number`] does, but its unit may also stand first, as in `kr. 1.250,00`.
pub fn number_with_unit(text: &str) -> Result<(Reading, &str), Unreadable> {
    let text = text.trim();
    if !text.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return number(text);
    }
    let after_letters = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let rest = after_letters.strip_prefix(['.', ' ', '\u{a0}']).ok_or(Unreadable::NotANumber)?;
    let unit = text.strip_suffix(rest).unwrap_or_default().trim_end();
    match number(rest)? {
        (reading, "") => Ok((reading, unit)),
        _ => Err(Unreadable::NotANumber),
    }
}

/// Reads digits with at most one mark among them, which is how programs and most lists write a
/// number. It gives what [`any_number`] would, in a third of the time.
fn plain_number(text: &str) -> Option<Reading> {
    if text.len() > MAX_DIGITS || !text.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let mut mantissa = 0;
    let mut last_mark = None;
    for (index, byte) in text.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => mantissa = mantissa * 10 + i64::from(byte - b'0'),
            b'.' if last_mark.is_none() => last_mark = Some((index, Mark::Point)),
            b',' if last_mark.is_none() => last_mark = Some((index, Mark::Comma)),
            _ => return None,
        }
    }
    let digits = match last_mark {
        Some((index, mark)) => {
            Digits { whole: text.get(..index)?, fraction: text.get(index + 1..)?, mark: Some(mark) }
        }
        None => Digits { whole: text, fraction: "", mark: None },
    };
    Some(digits.reading(mantissa))
}

fn any_number(text: &str) -> Result<(Reading, &str), Unreadable> {
    let text = text.trim();
    let (is_negative, text) = match text.strip_prefix(['-', '−', '–', '÷']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let belongs = |c: char| c.is_ascii_digit() || c == '.' || c == ',' || is_gap(c);
    let end = text.find(|c| !belongs(c)).unwrap_or(text.len());
    let (body, mut suffix) = text.split_at_checked(end).unwrap_or_default();
    let body = body.trim_end();
    // A Danish price in whole kroner ends in ",-".
    if body.ends_with(',') {
        suffix = suffix.strip_prefix('-').unwrap_or(suffix);
    }

    let digits = Digits::of(body);
    let Digits { whole, fraction, .. } = digits;
    let is_well_formed = is_grouped(whole) && fraction.bytes().all(|byte| byte.is_ascii_digit());
    if !is_well_formed || whole.len() + fraction.len() == 0 {
        return Err(Unreadable::NotANumber);
    }

    let mut mantissa: i64 = 0;
    for digit in body.bytes().filter(u8::is_ascii_digit) {
        if mantissa >= 10_i64.pow(MAX_DIGITS as u32 - 1) || fraction.len() > MAX_DIGITS {
            return Err(Unreadable::TooManyDigits);
        }
        mantissa = mantissa * 10 + i64::from(digit - b'0');
    }
    let mantissa = if is_negative { -mantissa } else { mantissa };
    Ok((digits.reading(mantissa), suffix.trim()))
}

/// `Digits` are the text of a number, split at its decimal mark.
struct Digits<'a> {
    whole: &'a str,
    fraction: &'a str,
    /// This is the writer's decimal mark, if the text has any mark to tell it by.
    mark: Option<Mark>,
}

impl<'a> Digits<'a> {
    fn of(number: &'a str) -> Self {
        let last_mark = number.bytes().rev().find_map(|byte| match byte {
            b'.' => Some(Mark::Point),
            b',' => Some(Mark::Comma),
            _ => None,
        });
        let Some(mark) = last_mark else { return Self { whole: number, fraction: "", mark: None } };
        let (whole, fraction) = number.rsplit_once(mark.symbol()).unwrap_or_default();
        if whole.contains(mark.symbol()) {
            // A mark that stands twice separates thousands, so the decimal mark is the other one.
            Self { whole: number, fraction: "", mark: Some(mark.other()) }
        } else {
            Self { whole, fraction, mark: Some(mark) }
        }
    }

    /// Returns what the text can mean. `mantissa` is all of its digits, read as one whole number.
    fn reading(&self, mantissa: i64) -> Reading {
        let decimal = Decimal::new(mantissa, self.fraction.len() as u32);
        let could_be_thousands = self.fraction.len() == 3 && is_first_group(self.whole);
        match self.mark {
            Some(mark) if could_be_thousands => {
                Reading::Either { mark, decimal, thousands: mantissa.into() }
            }
            mark => Reading::Sure(decimal, mark),
        }
    }
}

/// Tells whether a character is a space or an apostrophe, which some put between thousands.
fn is_gap(c: char) -> bool {
    matches!(c, ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’')
}

fn is_first_group(digits: &str) -> bool {
    (1..=3).contains(&digits.len()) && !digits.starts_with('0')
}

/// Tells whether a text is digits alone, or groups of three with one kind of separator.
fn is_grouped(whole: &str) -> bool {
    let Some(separator) = whole.chars().find(|c| !c.is_ascii_digit()) else { return true };
    whole.split(separator).enumerate().all(|(index, group)| {
        let has_its_size = if index == 0 { is_first_group(group) } else { group.len() == 3 };
        has_its_size && group.bytes().all(|byte| byte.is_ascii_digit())
    })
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
    fn the_shortcut_for_plain_numbers_changes_no_reading() {
        // These are all the texts of up to seven of these characters, and the longest plain ones.
        let mut texts = vec![String::new()];
        for _ in 0..7 {
            let longer = |text: &String| ["", "0", "7", ".", ","].map(|end| format!("{text}{end}"));
            texts = texts.iter().flat_map(longer).collect();
        }
        texts.extend((16..=20).flat_map(|n| ["9".repeat(n), format!("0.{}", "9".repeat(n))]));
        for text in &texts {
            // The debug text tells 7.0 from 7.00, which `==` does not.
            assert_eq!(format!("{:?}", number(text)), format!("{:?}", any_number(text)), "{text}");
        }
        assert!(plain_number("18.100").is_some());
    }

    #[test]
    fn a_unit_may_stand_before_its_number() {
        for (text, unit) in [("kr. 1.250,00", "kr."), ("kr.1250,-", "kr."), ("1250 DKK", "DKK")] {
            let (reading, written) = number_with_unit(text).unwrap();
            assert_eq!((reading.with(Mark::Comma), written), (1250.into(), unit), "{text}");
        }
        for text in ["kr. 5 kr.", "kr.", "m2 130"] {
            assert_eq!(number_with_unit(text), Err(Unreadable::NotANumber), "{text}");
        }
    }
}
