//! Helpers for building tariffs and answers, and for checking results.

use serde_json::{Value, json};
use std::{fs, path::PathBuf};
use varmepris::{Answers, Bill, Date, Decimal, InputError, Lang, Section, Tariff};

/// The ids of the five tariffs that were written from the utilities' own sheets.
pub(crate) const BUNDLED: [&str; 5] =
    ["aabenraa-2019", "gladsaxe-2019", "koege-2020", "rmu-2024", "roedovre-2024"];

pub(crate) const HEADER: &str = "format = 1\nutility = 'Test'\nvalid_from = 2024-01-01\n\
    vat_percent = 25\nprices_include_vat = false\n";

pub(crate) fn path(from_root: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../..").join(from_root)
}

pub(crate) fn read(from_root: &str) -> String {
    fs::read_to_string(path(from_root)).unwrap()
}

pub(crate) fn parse(source: &str) -> Tariff {
    Tariff::parse(source).unwrap_or_else(|error| panic!("{error}"))
}

pub(crate) fn bundled(id: &str) -> Tariff {
    parse(&read(&format!("tariffs/{id}.toml")))
}

/// Returns a second-hand tariff as it stands on 25 December 2026.
pub(crate) fn current(id: &str) -> Tariff {
    bundled(&format!("current/{id}")).on(day("2026-12-25"))
}

/// Returns Horsens's prices for 2026 as a file that does not state its heating year.
pub(crate) fn horsens_with_no_heating_year() -> Tariff {
    let source = read("tariffs/current/fjernvarme-horsens.toml");
    parse(&source.replace("heating_year_starts = \"1 Jul\"", "")).on(day("2026-12-25"))
}

/// Returns the contents of each TOML code block in a page of the docs.
pub(crate) fn toml_blocks(page: &str) -> Vec<String> {
    read(page)
        .split("```toml\n")
        .skip(1)
        .map(|block| block.split("```").next().unwrap().to_owned())
        .collect()
}

/// Returns each recipe in the docs as a whole file. Most of them share the page's first block.
pub(crate) fn recipes() -> Vec<String> {
    let blocks = toml_blocks("docs/recipes.md");
    let (header, recipes) = blocks.split_first().unwrap();
    let whole = |recipe: &String| {
        if recipe.starts_with("format") { recipe.clone() } else { format!("{header}{recipe}") }
    };
    recipes.iter().map(whole).collect()
}

/// Returns a format 1 tariff with these charges, whose prices exclude 25 % VAT.
pub(crate) fn with_charges(body: &str) -> Tariff {
    parse(&format!("{HEADER}{body}"))
}

/// Returns the text of the same tariff as [`with_charges`], but in format 2.
pub(crate) fn format_2(body: &str) -> String {
    format!("{}{body}", HEADER.replace("format = 1", "format = 2"))
}

pub(crate) fn day(text: &str) -> Date {
    Date::parse(text).unwrap()
}

/// Splits a text such as `"heat_mwh=18.1 living_area_m2=130"` into names and values.
pub(crate) fn answers(text: &str) -> Vec<(&str, &str)> {
    text.split_whitespace().map(|pair| pair.split_once('=').unwrap()).collect()
}

pub(crate) fn bill(id: &str, text: &str) -> Bill {
    bundled(id).bill(&answers(text), Lang::En).unwrap()
}

/// Returns a section's result as JSON. Only a statement uses `next`, the tariff that takes over.
pub(crate) fn any_section(
    tariff: &Tariff,
    next: Option<&Tariff>,
    section: Section,
    answers: &Answers<'_>,
) -> Result<Value, InputError> {
    let lang = Lang::En;
    Ok(match section {
        Section::Bill => json!(tariff.bill(answers, lang)?),
        Section::Connect => json!(tariff.connect(answers, lang)?),
        Section::Instalments => json!(tariff.instalments(answers, lang)?),
        Section::Statement => json!(tariff.statement(answers, next, lang)?),
        Section::Fees => json!(tariff.fees(answers, lang)?),
        Section::Interest => json!(tariff.interest(answers, lang)?),
        Section::Basis => json!(tariff.basis(answers, lang)?),
        Section::Switch => json!(tariff.switch(answers, lang)?),
        Section::Insights => json!(tariff.insights(answers, lang)?),
        Section::Forecast => json!(tariff.forecast(answers, lang)?),
        other => panic!("add {other:?} here"),
    })
}

pub(crate) fn amounts(bill: &Bill) -> Vec<String> {
    bill.lines.iter().map(|line| line.amount.to_string()).collect()
}

pub(crate) fn number(text: &str) -> Decimal {
    Decimal::from_str_exact(text).unwrap()
}

pub(crate) fn mentions(notes: &[String], words: &str) -> bool {
    notes.iter().any(|note| note.contains(words))
}

/// Asserts that the one problem is about `field`, and that its message contains `words`.
#[track_caller]
pub(crate) fn assert_refused<T: std::fmt::Debug>(
    result: Result<T, InputError>,
    field: &str,
    words: &str,
) {
    let problems = result.unwrap_err().problems;
    assert_eq!(problems.len(), 1, "{problems:?}");
    assert_eq!(problems[0].field.as_deref(), Some(field), "{problems:?}");
    assert!(problems[0].message.contains(words), "{problems:?}");
}
