//! A figure with whatever a sheet puts around it: `kr. 1.250,00`, `62,5 øre/kWh`, `−1 %`.

use varmepris::{Decimal, Lang};
use varmepris_words::{
    figures, join, say,
    typed::{self, MAX_DIGITS, Mark, Reading, Unreadable},
};

const MINUS: [char; 4] = ['-', '−', '–', '÷'];
const FILLERS: [&str; 8] = ["pr", "per", "a", "om", "moms", "vat", "stk", "måler"];
/// Each word that a field's unit may have, and the other ways to write it.
const SPELLINGS: [(&str, &str); 8] = [
    ("kr", "kroner dkk øre"),
    ("eur", "€ euro"),
    ("sek", "kr"),
    ("%", "procent pct percent"),
    ("c", "grad grader degree degrees"),
    ("år", "året årligt year yearly"),
    ("md", "mdr måned måneden month"),
    ("time", "t hour"),
];

pub(crate) struct Printed {
    pub value: Decimal,
    /// It could have been read another way.
    pub is_ambiguous: bool,
    /// Whether it says that it is with VAT, if it says so.
    pub with_vat: Option<bool>,
}

/// Any unit that `text` names must fit `unit`: a price per kWh is no price per MWh.
pub(crate) fn read(text: &str, unit: &str, lang: Lang) -> Result<Printed, String> {
    let typed = text.trim();
    let not_a_number = || say!(lang, E_NOT_A_NUMBER, typed);
    let text = normalised(typed);
    let digit = text.find(|c: char| c.is_ascii_digit()).ok_or_else(not_a_number)?;
    let before_mark = text[..digit].strip_suffix([',', '.']);
    let start =
        before_mark.filter(|rest| !rest.ends_with(char::is_alphabetic)).map_or(digit, str::len);
    let (before, rest) = text.split_at(start);
    let (reading, after) = typed::number(rest).map_err(|error| match error {
        Unreadable::NotANumber => not_a_number(),
        Unreadable::TooManyDigits => say!(lang, E_TOO_MANY_DIGITS, MAX_DIGITS),
    })?;
    if after.contains(|c: char| c.is_ascii_digit()) {
        return Err(say!(lang, E_ONE_NUMBER, typed));
    }

    let (mut value, mut with_vat) = (reading.with(Mark::of(lang)), None);
    for word in words(before).chain(words(after)) {
        match word {
            "inkl" | "incl" => with_vat = Some(true),
            "ekskl" | "excl" | "eksl" => with_vat = Some(false),
            _ if !fits(word, unit) && unit.is_empty() => return Err(not_a_number()),
            _ if !fits(word, unit) => return Err(say!(lang, E_OTHER_UNIT, typed, unit)),
            "øre" => value.set_scale(value.scale() + 2).map_err(|_| not_a_number())?,
            _ => {}
        }
    }
    value.set_sign_negative(before.contains(MINUS) && !value.is_zero());
    Ok(Printed { value, is_ambiguous: matches!(reading, Reading::Either { .. }), with_vat })
}

fn normalised(text: &str) -> String {
    let text = text.to_lowercase().replace("m ²", "m²").replace("m ³", "m³");
    text.replace("m2", "m²").replace("m3", "m³").replace('%', " % ").replace('º', "°")
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !(c.is_alphanumeric() || c == '%' || c == '€'))
        .filter(|word| !word.is_empty())
}

fn fits(word: &str, unit: &str) -> bool {
    let are_alike = |own: &str, (first, others): &(&str, &str)| {
        let is_one = |word| *first == word || others.split(' ').any(|other| other == word);
        is_one(own) && is_one(word)
    };
    let is_own = |own| own == word || SPELLINGS.iter().any(|spellings| are_alike(own, spellings));
    FILLERS.contains(&word) || words(&normalised(unit)).any(is_own)
}

/// As a field shows it. A whole number has no grouping, which could be read back as decimals.
pub(crate) fn show(number: Decimal, lang: Lang) -> String {
    if number.scale() == 0 { figures::ungrouped(number, lang) } else { join!(lang, number) }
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
