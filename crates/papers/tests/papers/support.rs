//! Tariffs whose prices change on one day, and a way to read a paper.

use std::{fs, sync::LazyLock};
use varmepris::{Date, Lang, Tariff};
use varmepris_papers::{Paper, PriceChange};
use varmepris_publish::Looks;

static NO_LOOKS: LazyLock<Looks> = LazyLock::new(Looks::default);

pub(crate) fn day(text: &str) -> Date {
    Date::parse(text).unwrap()
}

pub(crate) fn read(path: &str) -> String {
    fs::read_to_string(format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// Returns a tariff for 2026 and 2027 whose prices include VAT. `rest` follows the keys at the top.
pub(crate) fn tariff(rest: &str) -> Tariff {
    let top = "format = 3\nutility = 'Test'\nvalid_from = 2026-01-01\nvalid_to = 2027-12-31\n\
               vat_percent = 25\nprices_include_vat = true\n";
    Tariff::parse(&[top, rest].concat()).unwrap()
}

/// Writes a value that changes at New Year.
pub(crate) fn dated(old: &str, new: &str) -> String {
    format!("{{ 2026-01-01 = {old}, 2027-01-01 = {new} }}")
}

pub(crate) fn heat(old: &str, new: &str) -> String {
    let price = dated(old, new);
    format!("[[charge]]\nid = 'heat'\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = {price}\n")
}

pub(crate) fn subscription(old: &str, new: &str) -> String {
    format!("[[charge]]\nid = 'fixed'\nlabel = 'Subscription'\namount = {}\n", dated(old, new))
}

pub(crate) fn at_new_year(tariff: &Tariff) -> PriceChange {
    PriceChange::to_announce(tariff, day("2027-01-01"), Lang::En).unwrap()
}

pub(crate) fn paper(tariff: &Tariff, lang: Lang) -> Paper<'_> {
    Paper { tariff, looks: &NO_LOOKS, today: Some(day("2026-09-15")), lang }
}

/// Returns what a reader sees in the paper's body, with a bar in place of each run of tags.
pub(crate) fn words(html: &str) -> String {
    let body = html.split_once("<body>").map_or(html, |(_, body)| body);
    let texts = body.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text));
    texts.map(str::trim).filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" | ")
}

#[track_caller]
pub(crate) fn assert_has(text: &str, expected: &[&str]) {
    for words in expected {
        assert!(text.contains(words), "{words:?} is not in:\n{text}");
    }
}
