//! Reads a figure with whatever a sheet prints around it: `kr. 1.250,00`, `62,5 øre/kWh`, `−1 %`.

use crate::tariff::vat::Column;
use varmepris::{Decimal, Lang};
use varmepris_words::{
    figures, join, say,
    typed::{self, MAX_DIGITS, Mark, Reading, Unreadable},
};

const MINUS_SIGNS: [char; 4] = ['-', '−', '–', '÷'];
/// These words may stand beside a figure in any unit.
const FILLERS: [&str; 8] = ["pr", "per", "a", "om", "moms", "vat", "stk", "måler"];

pub struct Printed {
    pub value: Decimal,
    /// The figure could have been read another way, as `1.250` can.
    pub is_ambiguous: bool,
    /// This is `None` unless the text says whether the figure has VAT in it.
    pub column: Option<Column>,
}

/// Reads a figure, or says why it cannot. Any unit that the text names must fit `unit`, since a
/// price for a kWh is no price for a MWh.
pub fn read(text: &str, unit: &str, lang: Lang) -> Result<Printed, String> {
    let typed = text.trim();
    let not_a_number = || say!(lang, E_NOT_A_NUMBER, typed);
    let text = normalised(typed);
    let (before, rest) = text.split_at(number_offset(&text).ok_or_else(not_a_number)?);
    let (reading, after) = typed::number(rest).map_err(|error| match error {
        Unreadable::NotANumber => not_a_number(),
        Unreadable::TooManyDigits => say!(lang, E_TOO_MANY_DIGITS, MAX_DIGITS),
    })?;
    if after.contains(|c: char| c.is_ascii_digit()) {
        return Err(say!(lang, E_ONE_NUMBER, typed));
    }

    let mut value = reading.with(Mark::of(lang));
    let mut column = None;
    for word in words(before).chain(words(after)) {
        match word {
            "inkl" | "incl" => column = Some(Column::WithVat),
            "ekskl" | "excl" | "eksl" => column = Some(Column::WithoutVat),
            _ if !fits(word, unit) && unit.is_empty() => return Err(not_a_number()),
            _ if !fits(word, unit) => return Err(say!(lang, E_OTHER_UNIT, typed, unit)),
            "øre" => value.set_scale(value.scale() + 2).map_err(|_| not_a_number())?,
            _ => {}
        }
    }
    value.set_sign_negative(before.contains(MINUS_SIGNS) && !value.is_zero());
    Ok(Printed { value, is_ambiguous: matches!(reading, Reading::Either { .. }), column })
}

/// Reads an amount of money that is without VAT, and is not negative.
pub fn read_amount(text: &str, currency: &str, lang: Lang) -> Result<Decimal, String> {
    let printed = read(text, currency, lang)?;
    if printed.column == Some(Column::WithVat) {
        return Err(say!(lang, E_NO_VAT_HERE, text));
    }
    if printed.value < Decimal::ZERO {
        return Err(say!(lang, E_NO_MINUS));
    }
    Ok(printed.value)
}

/// Writes a figure as a field shows it. A whole number is not grouped in thousands, because that
/// could be read back as decimals.
pub fn show(number: Decimal, lang: Lang) -> String {
    if number.scale() == 0 { figures::ungrouped(number, lang) } else { join!(lang, number) }
}

/// Returns the byte at which the number starts. The mark in `,5` belongs to the number, but the
/// point in `kr.100` does not.
fn number_offset(text: &str) -> Option<usize> {
    let first_digit = text.find(|c: char| c.is_ascii_digit())?;
    match text[..first_digit].strip_suffix([',', '.']) {
        Some(before_mark) if !before_mark.ends_with(char::is_alphabetic) => Some(before_mark.len()),
        _ => Some(first_digit),
    }
}

fn normalised(text: &str) -> String {
    let text = text.to_lowercase().replace("m ²", "m²").replace("m ³", "m³");
    text.replace("m2", "m²").replace("m3", "m³").replace('%', " % ").replace('º', "°")
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '%' || c == '€';
    text.split(move |c| !is_in_word(c)).filter(|word| !word.is_empty())
}

/// Tells whether a word may stand beside a figure that is in `unit`.
fn fits(word: &str, unit: &str) -> bool {
    // An amount in øre fits a field for kroner, because `read` converts it.
    let word = if word == "øre" { "kroner" } else { word };
    FILLERS.contains(&word) || words(&normalised(unit)).any(|own| typed::means_unit(word, own))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_read_as_sheets_print_them() {
        for (text, unit, expected) in [
            ("1.250,00 kr.", "kr./år", "1250.00"),
            ("kr. 1.250,00", "kr./år", "1250.00"),
            ("kr.100,-", "kr.", "100"),
            ("DKK 750 om året", "kr./år", "750"),
            ("1.250", "kr.", "1250"),
            ("62,5 øre", "kr./kWh", "0.625"),
            ("62,5 øre pr. kWh", "kr./kWh", "0.625"),
            ("kr./m ²\t10,00", "kr./m²/år", "10.00"),
            ("18,50 kr/m2", "kr./m²/år", "18.50"),
            ("−1 %", "%/°C", "-1"),
            ("÷ 1,5% pr. grad", "%/°C", "-1.5"),
            ("+,5", "°C", "0.5"),
            ("37 °C", "°C", "37"),
        ] {
            let value = read(text, unit, Lang::Da).map(|read| figures::plain(read.value));
            assert_eq!(value.as_deref(), Ok(expected), "{text}");
        }
    }

    #[test]
    fn another_unit_or_two_figures_are_refused() {
        for (text, unit) in [
            ("0,625 kr./kWh", "kr./MWh"),
            ("50 kr./md.", "kr./år"),
            ("5 øre", "%"),
            ("1 %", "kr./MWh/°C"),
            ("328,00 410,00", "kr./MWh"),
            ("328,00 / 410,00", "kr./MWh"),
            ("52o", "kr."),
            ("gratis", "kr."),
        ] {
            assert!(read(text, unit, Lang::Da).is_err(), "{text}");
        }
    }
}
