//! Reads the keys at the top of the file, which say whose tariff it is and when it holds.

use crate::{
    model::{
        about::{About, P_NUMBERS},
        dated::Dated,
        terms::MonthDay,
    },
    reading::{
        dates::{Calendar, read_each},
        diagnostic_kind::{DiagnosticKind, WrongFile},
        raw_diagnostic::Read,
        reader::since_format_3,
        toml::node::{COMMON_YEAR, Node},
    },
};
use rust_decimal::Decimal;
use varmepris_words::{Date, Lang};

/// This is the newest format that this release reads.
const NEWEST_FORMAT: usize = 3;

const VAT_EXAMPLE: &str = "vat_percent = 25";

/// These are all the keys that can stand at the top of a file.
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
    "normal_year",
    "source",
    "source_url",
    "transcription",
    "second_hand",
    "estimate",
    "p_numbers",
    "office_postcode",
    "contact",
    "button",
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

/// Reads the file's format. This comes before the keys are checked, since a newer format has keys
/// that this release does not know.
pub(super) fn format(file: &Node<'_>) -> Read<usize> {
    // A missing `format` is reported by `read`, after any misspelt key that may explain it.
    let Some(node) = file.get("format") else { return Ok(NEWEST_FORMAT) };
    let format = node.whole(1, usize::from(u16::MAX))?;
    if format > NEWEST_FORMAT {
        let too_new = WrongFile::TooNew { format, newest: NEWEST_FORMAT };
        return Err(node.diagnostic(DiagnosticKind::WrongFile(too_new)));
    }
    Ok(format)
}

/// Reads the facts that hold on all days. The VAT rate and the link to the sheet may be dated, so
/// they are left blank here, and [`vat_percent`] and [`source_url`] read them.
pub(super) fn read(file: &Node<'_>, format: usize) -> Read<About> {
    file.allow(KEYS)?;
    file.need("format = 1")?;

    let utility = file.need("utility = \"Navn Fjernvarme\"")?;
    utility.string()?;
    let valid_from = file.need("valid_from = 2027-01-01")?.date()?;
    let utility = proper_name(&utility)?;
    let valid_to = file.optional("valid_to", |node| match node.date()? {
        last if last < valid_from => Err(node.diagnostic(DiagnosticKind::PeriodReversed)),
        last => Ok(last),
    })?;
    let currency = file.optional("currency", currency)?.unwrap_or("DKK");
    file.need(VAT_EXAMPLE)?;
    let estimate = since_format_3(format, file, "estimate", |node| node.flag())? == Some(true);
    Ok(About {
        utility,
        valid_from,
        valid_to,
        currency: currency.to_owned(),
        vat_percent: Decimal::ZERO,
        prices_include_vat: file.need("prices_include_vat = false")?.flag()?,
        source: file.optional("source", Node::string)?.unwrap_or_default().to_owned(),
        source_url: None,
        transcription: file.is_set("transcription")? || file.has("second_hand") || estimate,
        estimate,
    })
}

/// Reads the day on which the heating year starts, which is 1 January unless the file says so.
pub(super) fn year_starts(file: &Node<'_>, about: &About) -> Read<MonthDay> {
    let Some(node) = file.get("heating_year_starts") else {
        let new_year = Date::new(COMMON_YEAR, 1, 1).unwrap_or(about.valid_from);
        return Ok(MonthDay(new_year));
    };
    let start = node.month_day()?;
    if start.0.day() != 1 {
        return Err(node.diagnostic(DiagnosticKind::YearStartsMidMonth));
    }
    Ok(start)
}

/// Reads the degree days of a normal year's twelve months.
pub(super) fn normal_year(node: &Node<'_>) -> Read<[i32; 12]> {
    let items = node.items()?;
    let mut months = [0; 12];
    for (month, item) in months.iter_mut().zip(&items) {
        *month = item.whole(0, 2000)? as i32;
    }
    if items.len() != months.len() || months == [0; 12] {
        return Err(node.diagnostic(DiagnosticKind::WantsTwelveMonths));
    }
    Ok(months)
}

pub(super) fn vat_percent(file: &Node<'_>, calendar: &mut Calendar) -> Read<Dated<Decimal>> {
    let days = calendar.days_of_value(&file.need(VAT_EXAMPLE)?)?;
    read_on_each(days, |day| vat_rate(&file.on(day).need(VAT_EXAMPLE)?))
}

pub(super) fn source_url(file: &Node<'_>, calendar: &mut Calendar) -> Read<Dated<Option<String>>> {
    let days = match file.get("source_url") {
        Some(address) => calendar.days_of_value(&address)?,
        None => vec![calendar.days[0]],
    };
    read_on_each(days, |day| file.on(day).optional("source_url", web_address))
}

fn read_on_each<T>(days: Vec<Date>, read: impl Fn(Date) -> Read<T>) -> Read<Dated<T>> {
    read_each(Dated { versions: days.clone(), days }, |day| read(*day))
}

pub(super) fn towns(node: &Node<'_>) -> Read<Vec<String>> {
    node.items()?.iter().map(proper_name).collect()
}

pub(super) fn p_numbers(node: &Node<'_>) -> Read<Vec<u64>> {
    node.items()?.iter().map(p_number).collect()
}

fn p_number(node: &Node<'_>) -> Read<u64> {
    let number = node.number()?;
    match u64::try_from(number.mantissa()) {
        Ok(digits) if number.scale() == 0 && P_NUMBERS.contains(&digits) => Ok(digits),
        _ => Err(node.diagnostic(DiagnosticKind::BadPNumber)),
    }
}

pub(super) fn postcode(node: &Node<'_>) -> Read<usize> {
    node.whole(1000, 9999)
}

/// Reads a name or an address. It is as short as a label, but is never translated.
pub(super) fn proper_name(node: &Node<'_>) -> Read<String> {
    node.string()?;
    Ok(node.label()?.get(Lang::Da).to_owned())
}

fn vat_rate(node: &Node<'_>) -> Read<Decimal> {
    let rate = node.number_in(0, 100)?;
    if !rate.is_zero() && rate < Decimal::ONE {
        return Err(node.diagnostic(DiagnosticKind::VatIsFraction));
    }
    Ok(rate)
}

fn currency<'a>(node: &Node<'a>) -> Read<&'a str> {
    let code = node.string()?;
    let is_code = code.len() == 3 && code.bytes().all(|byte| byte.is_ascii_uppercase());
    if is_code { Ok(code) } else { Err(node.diagnostic(DiagnosticKind::BadCurrency)) }
}

pub(super) fn web_address(node: &Node<'_>) -> Read<String> {
    let address = node.string()?;
    let is_web = address.starts_with("https://") || address.starts_with("http://");
    if is_web { Ok(address.to_owned()) } else { Err(node.diagnostic(DiagnosticKind::BadUrl)) }
}
