//! The top of the file.

use crate::{
    model::{about::About, dated::Dated, terms::MonthDay},
    reading::{
        dates::{Calendar, read_each},
        toml::node::{Node, Read},
    },
};
use rust_decimal::Decimal;
use varmepris_words::{Date, Lang, messages as m, say};

/// The newest format that this release reads.
const FORMAT: usize = 2;

const VAT: &str = "vat_percent = 25";

const KEYS: &[&str] = &[
    "format",
    "utility",
    "towns",
    "valid_from",
    "valid_to",
    "currency",
    "vat_percent",
    "prices_include_vat",
    "heating_year_starts",
    "source",
    "source_url",
    "transcription",
    "second_hand",
    "question",
    "value",
    "table",
    "charge",
    "connection",
    "fee",
    "payment",
    "basis",
    "interest",
    "switch",
    "note",
    "rule",
    "example",
];

/// Read before the keys are checked: a newer format has keys that this one lacks.
pub(super) fn format(file: &Node<'_>) -> Read<usize> {
    let format = file.optional("format", |node| match node.whole(1, usize::from(u16::MAX))? {
        format if format > FORMAT => Err(node.fault(say!(file.lang, FILE_TOO_NEW, format, FORMAT))),
        format => Ok(format),
    })?;
    Ok(format.unwrap_or(FORMAT))
}

/// All but the VAT rate and the link to the sheet, which may be dated.
pub(super) fn read(file: &Node<'_>) -> Read<(About, MonthDay)> {
    file.allow(KEYS)?;
    file.need("format = 1")?;

    let utility = file.need("utility = \"Navn Fjernvarme\"")?;
    utility.string()?;
    let valid_from = file.need("valid_from = 2027-01-01")?.date()?;
    let about = About {
        utility: utility.label()?.get(Lang::Da).to_owned(),
        valid_from,
        valid_to: file.optional("valid_to", |node| match node.date()? {
            end if end < valid_from => Err(node.complain(&m::FILE_PERIOD_REVERSED)),
            end => Ok(end),
        })?,
        currency: file.optional("currency", currency)?.unwrap_or("DKK").to_owned(),
        vat_percent: file.need(VAT).map(|_| Decimal::ZERO)?,
        prices_include_vat: file.need("prices_include_vat = false")?.flag()?,
        source: file.optional("source", Node::string)?.unwrap_or_default().to_owned(),
        source_url: None,
        transcription: file.is_set("transcription")? || file.has("second_hand"),
    };
    let year_starts = file.optional("heating_year_starts", |node| match node.month_day()? {
        start if start.0.day() == 1 => Ok(start),
        _ => Err(node.complain(&m::FILE_YEAR_START)),
    })?;
    let new_year = Date::new(2001, 1, 1).unwrap_or(valid_from);
    Ok((about, year_starts.unwrap_or(MonthDay(new_year))))
}

pub(super) fn vat_percent(file: &Node<'_>, calendar: &mut Calendar) -> Read<Dated<Decimal>> {
    let days = calendar.of_value(&file.need(VAT)?)?;
    read_each(Dated { versions: days.clone(), days }, |day| vat_rate(&file.on(*day).need(VAT)?))
}

pub(super) fn source_url(file: &Node<'_>, calendar: &mut Calendar) -> Read<Dated<Option<String>>> {
    let days = match file.get("source_url") {
        Some(address) => calendar.of_value(&address)?,
        None => vec![calendar.days[0]],
    };
    let read = |day: &Date| file.on(*day).optional("source_url", web_address);
    read_each(Dated { versions: days.clone(), days }, read)
}

pub(super) fn towns(node: &Node<'_>) -> Read<Vec<String>> {
    let name =
        |town: &Node<'_>| town.string().and(town.label()).map(|name| name.get(Lang::Da).into());
    node.items()?.iter().map(name).collect()
}

fn vat_rate(node: &Node<'_>) -> Read<Decimal> {
    match node.number_in(0, 100)? {
        rate if !rate.is_zero() && rate < Decimal::ONE => Err(node.complain(&m::FILE_VAT_FRACTION)),
        rate => Ok(rate),
    }
}

fn currency<'a>(node: &Node<'a>) -> Read<&'a str> {
    let code = node.string()?;
    let is_code = code.len() == 3 && code.bytes().all(|byte| byte.is_ascii_uppercase());
    if is_code { Ok(code) } else { Err(node.complain(&m::FILE_CURRENCY)) }
}

fn web_address(node: &Node<'_>) -> Read<String> {
    let address = node.string()?;
    let is_web = address.starts_with("https://") || address.starts_with("http://");
    if is_web { Ok(address.to_owned()) } else { Err(node.complain(&m::FILE_URL)) }
}
