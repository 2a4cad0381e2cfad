//! A workbook's number formats, as far as they change what a number means to its reader.
//!
//! A format that only rounds or groups a number changes nothing here, since the spreadsheet itself
//! calculates with all the decimals.

use varmepris::Decimal;
use varmepris_present::field::plain_number;
use varmepris_words::{figures, typed::Mark};

const SECONDS_IN_DAY: u32 = 24 * 60 * 60;
/// Excel's own limit, which keeps a hostile format from making every cell long.
const MAX_CODE_BYTES: usize = 255;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CellFormat {
    pub code: String,
    /// The index of a format that spreadsheets have built in. Index 0 is the general one.
    pub built_in: Option<u8>,
    pub presentation: Presentation,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Presentation {
    Plain,
    /// 0.5 shows as 50 %.
    Percent,
    /// The number shows in thousands, or in millions if this is 2.
    Thousands(u32),
    /// A part of a day shows as a time. A duration goes on past 24 hours.
    Time {
        has_seconds: bool,
        is_duration: bool,
    },
    /// The digits of a whole number fill a pattern, as in 010180-1234.
    Pattern(Vec<Piece>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Piece {
    /// A digit, which is a zero if the number is too short.
    Digit,
    OptionalDigit,
    Literal(char),
    /// A sign or a letter that has a meaning in a format.
    Code(char),
    /// This stands for a unit in brackets, such as `[h]`.
    Elapsed,
}

impl CellFormat {
    pub(crate) const GENERAL: Self =
        Self { code: String::new(), built_in: Some(0), presentation: Presentation::Plain };

    pub(crate) fn new(code: &str, built_in: Option<u8>) -> Self {
        if code.len() > MAX_CODE_BYTES || code.eq_ignore_ascii_case("general") {
            return Self::GENERAL;
        }
        Self { code: code.to_owned(), built_in, presentation: presentation(pieces(code)) }
    }

    /// Returns the number that the reader sees, such as 50 for a cell that shows 50 %.
    pub(crate) fn seen(&self, number: Decimal) -> Option<Decimal> {
        let seen = match self.presentation {
            Presentation::Percent => number.checked_mul(Decimal::ONE_HUNDRED)?,
            Presentation::Thousands(power) => {
                number.checked_div(1000_u64.checked_pow(power)?.into())?
            }
            _ => number,
        };
        Some(seen.normalize())
    }

    /// Writes a cell's number, which is given with a decimal point, as its reader knows it.
    pub(crate) fn show(&self, cell: &str, mark: Mark) -> String {
        let with_mark = |text: &str| text.replace('.', &mark.symbol().to_string());
        let seen = || Some(with_mark(&figures::plain(self.seen(plain_number(cell)?)?)));
        let shown = match &self.presentation {
            Presentation::Plain => None,
            Presentation::Percent => seen().map(|number| number + "%"),
            Presentation::Thousands(_) => seen(),
            &Presentation::Time { has_seconds, is_duration } => {
                plain_number(cell).and_then(|days| time(days, has_seconds, is_duration))
            }
            Presentation::Pattern(pieces) => filled(pieces, cell),
        };
        shown.unwrap_or_else(|| with_mark(cell))
    }
}

/// Splits the part of a format that is for positive numbers.
fn pieces(code: &str) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut rest = code.chars();
    while let Some(sign) = rest.next() {
        match sign {
            ';' => break,
            '0' => pieces.push(Piece::Digit),
            '#' | '?' => pieces.push(Piece::OptionalDigit),
            '\\' => pieces.extend(rest.next().map(Piece::Literal)),
            '"' => pieces.extend(rest.by_ref().take_while(|c| *c != '"').map(Piece::Literal)),
            // These two only pad the cell, with the width of the next sign or with the sign itself.
            '_' | '*' => _ = rest.next(),
            '[' => {
                let inside: String = rest.by_ref().take_while(|c| *c != ']').collect();
                if !inside.is_empty()
                    && inside.chars().all(|c| "hms".contains(c.to_ascii_lowercase()))
                {
                    pieces.push(Piece::Elapsed);
                }
            }
            '-' | '+' | '(' | ')' | ' ' | ':' => pieces.push(Piece::Literal(sign)),
            _ => pieces.push(Piece::Code(sign.to_ascii_lowercase())),
        }
    }
    pieces
}

fn presentation(pieces: Vec<Piece>) -> Presentation {
    let has = |code| pieces.contains(&Piece::Code(code));
    let is_digit = |piece: &Piece| matches!(piece, Piece::Digit | Piece::OptionalDigit);
    let is_duration = pieces.contains(&Piece::Elapsed);
    if is_duration || ((has('h') || has('s')) && !has('d') && !has('y')) {
        return Presentation::Time { has_seconds: has('s'), is_duration };
    }
    if has('%') {
        return Presentation::Percent;
    }
    let Some(last_digit) = pieces.iter().rposition(is_digit) else { return Presentation::Plain };
    let after_digits = &pieces[last_digit + 1..];
    let commas = after_digits.iter().take_while(|piece| **piece == Piece::Code(',')).count();
    if commas > 0 {
        return Presentation::Thousands(commas as u32);
    }
    // A unit after the digits does not make a pattern, but padding or anything before the last digit does.
    let is_pattern = pieces[..last_digit].iter().any(|piece| *piece != Piece::OptionalDigit);
    let has_codes = pieces.iter().any(|piece| matches!(piece, Piece::Code(_)));
    if is_pattern && !has_codes { Presentation::Pattern(pieces) } else { Presentation::Plain }
}

fn time(days: Decimal, has_seconds: bool, is_duration: bool) -> Option<String> {
    let seconds = u32::try_from(days.checked_mul(SECONDS_IN_DAY.into())?.round()).ok()?;
    let seconds = if is_duration { seconds } else { seconds % SECONDS_IN_DAY };
    let through_minutes = format!("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
    Some(if has_seconds {
        format!("{through_minutes}:{:02}", seconds % 60)
    } else {
        through_minutes
    })
}

/// Fills a pattern from the right. Its first digit takes all that are left over.
fn filled(pieces: &[Piece], number: &str) -> Option<String> {
    if !number.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let first_digit = pieces.iter().position(|piece| !matches!(piece, Piece::Literal(_)))?;
    let mut digits = number.chars().rev();
    let mut backwards = Vec::new();
    for (index, piece) in pieces.iter().enumerate().rev() {
        match piece {
            Piece::Literal(sign) => backwards.push(*sign),
            Piece::Digit => backwards.push(digits.next().unwrap_or('0')),
            _ => backwards.extend(digits.next()),
        }
        if index == first_digit {
            backwards.extend(digits.by_ref());
        }
    }
    Some(backwards.into_iter().rev().collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_shows_as_its_format_has_it() {
        for (code, cell, shown) in [
            (r"000000\-0000", "101801234", "010180-1234"),
            ("00000;@", "42", "00042"),
            ("00000", "1234567", "1234567"),
            (r#""K-"0000"#, "17", "K-0017"),
            ("## ## ## ##", "12345678", "12 34 56 78"),
            ("0.0%", "0.255", "25,5%"),
            (r#"0" %""#, "25", "25"),
            ("hh:mm", "0.604166666666667", "14:30"),
            ("[h]:mm:ss", "1.5", "36:00:00"),
            ("#,##0.0,", "18100", "18,1"),
            (r#"_-* #,##0.00\ "kr."_-;\-* #,##0.00"#, "1234.567", "1234,567"),
            ("[Red]0", "5", "5"),
            ("0.00E+00", "18.1", "18,1"),
        ] {
            assert_eq!(CellFormat::new(code, None).show(cell, Mark::Comma), shown, "{code}");
        }
    }
}
