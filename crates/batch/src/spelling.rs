//! The ways in which a clerk may write a heading, and how two spellings are compared.

use crate::answer_names::{
    BUSINESS_AREA, LIVING_AREA, PAID, PERIOD_END, PERIOD_START, READING_END, READING_START, WATER,
};
use varmepris::internal::Dimension;

// Words are separated by `|`. An empty word lets the unit alone be the heading.
const HEAT: &str = "forbrug|varme|varmeforbrug|årsforbrug|energi|energiforbrug|heat|use|heat use|consumption|heat consumption|";
const AREA: &str = "areal|bbr-areal|area|floor area|";

/// These are answers, with the common words for each. A word that stands with two answers could be
/// either, unless its unit tells.
const COMMON_WORDS: [(&str, &str); 18] = [
    ("heat_mwh", HEAT),
    ("heat_kwh", HEAT),
    ("heat_gj", HEAT),
    (LIVING_AREA, "boligareal|bolig|bbr-boligareal|boligareal bbr|living area|dwelling area"),
    (LIVING_AREA, AREA),
    (BUSINESS_AREA, "erhvervsareal|erhverv|bbr-erhvervsareal|erhvervsareal bbr|business area"),
    ("other_area_m2", "andet areal|kælderareal|other area|basement area"),
    (
        "supply_c",
        "fremløbstemperatur|fremløbstemp|fremløb|supply temperature|supply|temperatur|temperature",
    ),
    (
        "return_c",
        "returtemperatur|returtemp|returløb|retur|return temperature|return|temperatur|temperature",
    ),
    ("cooling_c", "afkøling|årsafkøling|cooling"),
    (WATER, "fjernvarmevand|vandmængde|circulated water"),
    ("meters", "antal målere|number of meters"),
    ("basis_mwh", "grundlag for fast bidrag|normalårsforbrug|basis of the fixed charge"),
    (PERIOD_START, "periodestart|periode fra|fra dato|period from"),
    (PERIOD_END, "periodeslut|periode til|til dato|period to"),
    (PAID, "aconto|aconto betalt|indbetalt aconto|on account"),
    (READING_START, "målerstand start|startaflæsning"),
    (READING_END, "målerstand slut|slutaflæsning"),
];

/// Returns the common words for an answer. Most answers have none.
pub(crate) fn common_words(name: &str) -> impl Iterator<Item = &str> {
    let entries = COMMON_WORDS.iter().filter(move |(known, _)| *known == name);
    entries.flat_map(|(_, words)| words.split('|'))
}

/// Returns the words that mean an area, without saying which.
pub(crate) fn area_words<'a>() -> impl Iterator<Item = &'a str> {
    AREA.split('|')
}

/// Returns the words that may stand in place of a question's own unit.
pub(crate) fn unit_words(dimension: Dimension, currency: &str) -> &'static [&'static str] {
    match dimension {
        Dimension::Temperature => &["grader", "grader c", "degrees"],
        Dimension::Area => &["kvm", "sqm"],
        Dimension::Money if currency == "DKK" => {
            &["dkk", "kroner", "kr. inkl. moms", "kr. incl. vat"]
        }
        _ => &[],
    }
}

/// Returns the ways to write a word with its unit, such as "Forbrug i MWh" and "Forbrug MWh/år".
pub(crate) fn with_unit(word: &str, unit: &str) -> [String; 6] {
    [["", ""], ["i", ""], ["in", ""], ["", "år"], ["", "pr. år"], ["", "year"]]
        .map(|[before, after]| [word, before, unit, after].concat())
}

/// Returns a label, and both halves of one such as "Uldum (det lave)".
pub(crate) fn label_spellings(label: &str) -> Vec<&str> {
    match label.strip_suffix(')').and_then(|open| open.split_once(" (")) {
        Some((before, in_brackets)) => vec![label, before, in_brackets],
        None => vec![label],
    }
}

/// Writes a heading as an answer's name. `Heat MWh`, ` HEAT_MWH ` and `heat-mwh` all give `heat_mwh`.
pub(crate) fn as_answer_name(heading: &str) -> String {
    heading
        .trim()
        .to_lowercase()
        .replace('²', "2")
        .replace('³', "3")
        .replace([' ', '-', '\u{a0}'], "_")
}

/// Reduces a text to its letters and digits, so that case, spaces, brackets and `oe` for `ø` make no
/// difference.
pub(crate) fn key(text: &str) -> String {
    let mut key = String::with_capacity(text.len());
    for c in text.chars().flat_map(char::to_lowercase) {
        match c {
            'æ' => key.push_str("ae"),
            'ø' => key.push_str("oe"),
            'å' => key.push_str("aa"),
            '²' => key.push('2'),
            '³' => key.push('3'),
            // This is often typed for the degree sign, but counts as a letter.
            'º' => {}
            // These tell choices apart: "< 1,5 m³" is neither "> 1,5 m³" nor "< 15 m³".
            '<' | '>' | '≤' | '≥' | '%' => key.push(c),
            _ if c.is_alphanumeric() => key.push(c),
            _ => {}
        }
    }
    // This Danish word for m³ is not among the `unit_words`, since a volume may also be in litres.
    key.replace("kbm", "m3")
}

pub(crate) fn is_year(word: &str) -> bool {
    word.len() == 4 && word.starts_with("20") && word.parse::<u16>().is_ok()
}

/// Returns the heading's words run together, without any that is a year.
pub(crate) fn without_year(heading: &str) -> String {
    heading.split([' ', '_', '\n']).filter(|word| !is_year(word)).collect()
}

/// Compares two headings without regard to case and spacing.
pub(crate) fn is_same_heading(heading: &str, other: &str) -> bool {
    let letters = |text: &str| text.split_whitespace().collect::<String>().to_lowercase();
    letters(heading) == letters(other)
}

/// Returns a column's heading if that is its own, and else its number as in `#3`.
pub(crate) fn address<'h>(
    header: impl Iterator<Item = &'h str>,
    heading: &str,
    index: usize,
) -> String {
    let namesakes = header.filter(|other| is_same_heading(other, heading)).count();
    if heading.is_empty() || namesakes > 1 { format!("#{}", index + 1) } else { heading.to_owned() }
}

/// Returns the index of the column that is called by its number, as in `#3`, if the list is that wide.
pub(crate) fn numbered_column(wanted: &str, width: usize) -> Option<usize> {
    let number: usize = wanted.trim().strip_prefix('#')?.parse().ok()?;
    number.checked_sub(1).filter(|index| *index < width)
}
