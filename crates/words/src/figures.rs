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
    // The digits are gathered from the last to the first.
    let mut digits = [b'0'; 30];
    let mut count = 0;
    let mut wide = number.mantissa().unsigned_abs();
    // Division of 128 bits is slow in WebAssembly, so it is only used until the rest fits in 32.
    while wide > u128::from(u32::MAX) {
        digits[count] += (wide % 10) as u8;
        wide /= 10;
        count += 1;
    }
    let mut rest = wide as u32;
    while rest > 0 {
        digits[count] += (rest % 10) as u8;
        rest /= 10;
        count += 1;
    }
    if count > 0 && number.is_sign_negative() {
        out.push('-');
    }
    let scale = number.scale() as usize;
    out.reserve(count + 8);
    for index in (0..count.max(scale + 1)).rev() {
        out.push(char::from(digits[index]));
        if index == scale && scale > 0 {
            out.push(decimal_mark);
        } else if index > scale && (index - scale).is_multiple_of(3) {
            out.extend(thousands_mark);
        }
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
