//! Writes numbers.
//!
//! `Decimal`'s own `Display` will not do, since it groups no thousands and prints the sign of a zero.

use crate::{lang::Lang, show::Show};
use rust_decimal::Decimal;

/// Writes a number with a decimal point and no thousands mark, as JSON and links have it.
pub fn plain(number: Decimal) -> String {
    ungrouped(number, Lang::En)
}

/// Writes a number with the language's decimal mark and no thousands mark, as a form field has it.
pub fn ungrouped(number: Decimal, lang: Lang) -> String {
    let mut out = String::with_capacity(16);
    write(number, lang.pick(',', '.'), None, &mut out);
    out
}

/// Appends a number to `out` with all its decimals, so that 1.50 keeps its zero.
pub fn write(number: Decimal, decimal_mark: char, thousands_mark: Option<char>, out: &mut String) {
    // The digits are put in from the right, and the zeros that are left serve as padding.
    let mut digits = [b'0'; 30];
    let mut first = digits.len();
    let mut wide = number.mantissa().unsigned_abs();
    // Division of 128 bits is slow in WebAssembly, so it is only used until the rest fits in 32.
    while wide > u128::from(u32::MAX) {
        first -= 1;
        digits[first] += (wide % 10) as u8;
        wide /= 10;
    }
    let mut rest = wide as u32;
    while rest > 0 {
        first -= 1;
        digits[first] += (rest % 10) as u8;
        rest /= 10;
    }
    if number.is_sign_negative() && !number.is_zero() {
        out.push('-');
    }
    let (whole, decimals) = digits.split_at(digits.len() - number.scale() as usize);
    let whole = &whole[first.min(whole.len() - 1)..];
    match thousands_mark {
        Some(mark) => {
            for (index, group) in whole.rchunks(3).rev().enumerate() {
                if index > 0 {
                    out.push(mark);
                }
                push_digits(group, out);
            }
        }
        None => push_digits(whole, out),
    }
    if !decimals.is_empty() {
        out.push(decimal_mark);
        push_digits(decimals, out);
    }
}

fn push_digits(digits: &[u8], out: &mut String) {
    for digit in digits {
        // The mask changes no digit. It shows the compiler that each takes one byte in UTF-8.
        out.push(char::from(digit & 0x7f));
    }
}

impl Show for Decimal {
    fn show(&self, lang: Lang, out: &mut String) {
        write(*self, lang.pick(',', '.'), Some(lang.pick('.', ',')), out);
    }
}

/// Counts, years and line numbers take no thousands mark.
impl Show for usize {
    fn show(&self, _: Lang, out: &mut String) {
        write(Decimal::from(*self), '.', None, out);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::join;

    #[test]
    fn each_language_has_its_marks() {
        let number = Decimal::new(-123_456_750, 2);
        assert_eq!(join!(Lang::Da, number), "-1.234.567,50");
        assert_eq!(join!(Lang::En, number), "-1,234,567.50");
        assert_eq!(plain(Decimal::new(5, 3)), "0.005");
    }

    #[test]
    fn zero_has_no_sign_and_extremes_fit() {
        assert_eq!(plain(-Decimal::new(0, 2)), "0.00");
        assert_eq!(plain(Decimal::MAX), "79228162514264337593543950335");
        assert_eq!(plain(Decimal::new(1, 28)), "0.0000000000000000000000000001");
    }
}
