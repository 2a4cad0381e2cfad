//! A file can say that its prices are only estimated, and which of the regulator's rows it is for.

use crate::support::parse;
use varmepris::{Lang, Section, Tariff, internal::TariffInternals};

const HOUSE: [(&str, &str); 2] = [("heat_mwh", "18.1"), ("living_area_m2", "130")];

fn file(format: u8, top: &str) -> String {
    format!(
        "format = {format}\nutility = 'Øby'\nvalid_from = 2026-08-01\n{top}\nvat_percent = 25\n\
         prices_include_vat = true\n[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = 500"
    )
}

#[test]
fn an_estimate_gives_its_date_and_source_with_every_bill() {
    let estimate = parse(&file(3, "estimate = true"));
    let warnings = estimate.bill(&HOUSE, Lang::En).unwrap().warnings;
    assert!(warnings[0].contains("Forsyningstilsynet, for 1 August 2026"), "{warnings:?}");
    assert_eq!(serde_json::to_value(estimate.about()).unwrap()["estimate"], true);

    let real = parse(&file(3, "estimate = false"));
    assert!(real.bill(&HOUSE, Lang::En).unwrap().warnings.is_empty());
    assert!(serde_json::to_value(real.about()).unwrap().get("estimate").is_none());
}

#[test]
fn an_estimate_never_checks_a_statement() {
    let estimate = parse(&file(3, "estimate = true"));
    let answers = [HOUSE[0], ("statement_total", "9050")];
    let error = estimate.statement(&answers, None, Lang::En).unwrap_err().to_string();
    assert!(error.contains("cannot check a statement. Use the prices on your bill."), "{error}");
    assert!(!estimate.sections().contains(&Section::Statement));
    assert!(parse(&file(3, "")).sections().contains(&Section::Statement));
}

#[test]
fn the_regulators_numbers_are_read_or_refused_with_the_remedy() {
    let tariff = parse(&file(3, "p_numbers = [1000000001, 9999999999]\noffice_postcode = 8700"));
    assert_eq!(tariff.p_numbers(), [1_000_000_001, 9_999_999_999]);
    assert_eq!(tariff.office_postcode(), Some(8700));
    for (format, top, remedy) in [
        (3, "p_numbers = [12345678]", "ten digits"),
        (3, "p_numbers = [100000000.1]", "ten digits"),
        (3, "p_numbers = [-1000000001]", "ten digits"),
        (3, "office_postcode = 870", "9999"),
        (2, "p_numbers = [1000000001]", "format = 3"),
        (2, "estimate = true", "format = 3"),
    ] {
        let error = Tariff::parse(&file(format, top)).unwrap_err().to_string();
        assert!(error.replace(',', "").contains(remedy), "{top}: {error}");
    }
}

#[test]
fn a_picture_is_called_no_tariff_file() {
    let png = varmepris::decode(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01");
    let error = Tariff::parse(&png).unwrap_err().to_string();
    assert!(error.contains("This is not a tariff file"), "{error}");
}
