//! Next year's prices, and what becomes of the old examples.

use crate::clerk::*;
use varmepris::Severity;
use varmepris_editor::Control;
use varmepris_present::report::Block;

const HOUSE: [(&str, &str); 2] = [("heat_mwh", "18.1"), ("living_area_m2", "130")];

fn aabenraa() -> Clerk {
    Clerk::opening(read("tariffs/aabenraa-2019.toml"))
}

#[test]
fn a_raise_shows_its_effect_and_leaves_the_old_year_as_it_was() {
    let mut clerk = aabenraa();
    let before = clerk.text();
    clerk.does("> Næste års priser\nHæv alle priser med: 10 %\nMåler / Ny: 650");
    assert_eq!(
        [clerk.field("De nye priser gælder fra").text, clerk.field("Forbrugsbidrag / Ny").text],
        ["1. januar 2020", "360,80"]
    );
    let screen = clerk.screen();
    let effect = everything(&screen.controls).into_iter().find_map(|control| match control {
        Control::Report(_, blocks) => blocks
            .iter()
            .find_map(|block| if let Block::Table(table) = block { Some(table) } else { None }),
        _ => None,
    });
    // (18.1 × 360.80 + 130 × 11 + 650) × 1.25, and (15 × 360.80 + 75 × 11 + 650) × 1.25
    let rows: Vec<_> = effect.unwrap().rows.iter().map(|row| row.cells.join(" | ")).collect();
    assert_eq!(
        rows,
        ["9.796,00 | 10.763,10 | +967,10 (+9,9 %)", "7.837,50 | 8.608,75 | +771,25 (+9,8 %)"]
    );
    assert!(clerk.text() == before && !screen.is_publishable);

    clerk.does("> Læg de nye priser ind");
    let text = clerk.text();
    assert!(
        text.contains("valid_to = 2020-12-31")
            && text.contains("2020-01-01 = { excl = 360.80, incl = 451.00 }"),
        "{text}"
    );
    assert!(text.contains("amount = 100.00\n"), "fees stay");
    assert_eq!(
        [clerk.total("2019-12-31", &HOUSE), clerk.total("2020-01-01", &HOUSE)],
        ["9796.00", "10763.10"]
    );
    assert!(clerk.screen().is_publishable && clerk.diagnostics(Severity::Warning).is_empty());

    // The next year gets a price of its own, which is then taken out again.
    clerk.does("> Næste års priser\n> Læg i stedet priser ind fra 1. januar 2021\nForbrugsbidrag / Ny: 400\n> Læg de nye priser ind");
    assert_eq!(
        [clerk.total("2020-06-01", &HOUSE), clerk.total("2021-01-01", &HOUSE)],
        ["10763.10", "11650.00"]
    );
    clerk.does("> Forbrugsbidrag\n> Fjern ændringen fra 1. januar 2021");
    assert_eq!(clerk.total("2021-01-01", &HOUSE), "10763.10");
}

#[test]
fn every_bundled_tariff_can_be_raised_and_keeps_its_examples() {
    for id in ["aabenraa-2019", "gladsaxe-2019", "koege-2020", "rmu-2024", "roedovre-2024"] {
        let mut clerk = Clerk::opening(read(&format!("tariffs/{id}.toml")));
        clerk.does("> Næste års priser\nHæv alle priser med: 100\nHæv også tilslutning og gebyrer: ja\n> Læg de nye priser ind");
        assert!(clerk.screen().is_publishable, "{id}: {:?}", clerk.diagnostics(Severity::Error));
        // A rate per degree is money, and doubles too. The VAT on twice the sum may round another way.
        let answers = [&HOUSE[..], &[("supply_c", "70"), ("return_c", "45")]].concat();
        let [old, new] = ["2000-01-01", "2100-01-01"]
            .map(|day| clerk.total(day, &answers).replace('.', "").parse::<i64>().unwrap());
        assert!((2 * old - new).abs() <= 2, "{id}: {old} {new}");
    }
}

/// koegefjernvarme.dk, "se-den-aarlige-varmepris", prints this total for a later year.
#[test]
fn koege_raised_by_five_percent_is_its_later_sheet() {
    let mut clerk = Clerk::opening(read("tariffs/koege-2020.toml"));
    clerk.does("> Næste års priser\nHæv alle priser med: 5\n> Læg de nye priser ind");
    assert_eq!(clerk.total("2021-01-01", &HOUSE), "15956.76");
    assert!(
        clerk
            .diagnostics(Severity::Hint)
            .iter()
            .any(|hint| hint.starts_with("Abonnement: Intet eksempel når"))
    );
}

#[test]
fn a_date_that_is_too_early_or_leaves_a_gap_is_said() {
    let mut clerk = aabenraa();
    clerk.does("> Næste års priser\nDe nye priser gælder fra: 1.1.2019\n> Læg de nye priser ind");
    assert_eq!(
        clerk.refusal.as_deref(),
        Some("Skriv en dato, der ligger efter takstens første dag.")
    );
    clerk.does("De nye priser gælder fra: 1.1.2027");
    assert_eq!(clerk.field("Evt. til og med").text, "31. december 2027");
    assert!(clerk.diagnostics(Severity::Warning).concat().contains("til og med 31. december 2026"));
    clerk.does("Forbrugsbidrag / Ny: meget\n> Annullér");
    assert!(clerk.screen().is_publishable && clerk.text() == aabenraa().text());
}

#[test]
fn prices_that_were_typed_over_the_old_can_be_dated() {
    let mut clerk = Clerk::started();
    clerk.does("Evt. til og med: 31.12.2019\n> Tilføj et eksempel\nVarmeforbrug: 10\nI alt med moms: 6.250");
    clerk.does(
        "> Forbrugsbidrag\nPris: 560\nEvt. til og med: 31.12.2020\nPriserne gælder fra: 1.1.2020",
    );
    assert!(
        clerk.diagnostics(Severity::Error)[0]
            .contains("skulle give 6.250,00, men taksten giver 7.000,00")
    );
    clerk.does("> De ændrede priser gælder fra en dato");
    assert_eq!(
        [clerk.field("De nye priser gælder fra").text, clerk.field("Forbrugsbidrag / Ny").text],
        ["1. januar 2020", "560"]
    );
    clerk.does("> Læg de nye priser ind");
    assert!(clerk.screen().is_publishable);
    let text = clerk.text();
    assert!(
        text.contains("price = { 2019-01-01 = 500, 2020-01-01 = 560 }")
            && text.contains("valid_to = 2020-12-31"),
        "{text}"
    );
}

#[test]
fn or_the_examples_total_can_be_replaced() {
    let mut clerk = Clerk::started();
    clerk.does("> Tilføj et eksempel\nVarmeforbrug: 10\nI alt med moms: 6.000\n> Erstat beløbet med 6.250,00");
    assert!(clerk.screen().is_publishable && clerk.text().contains("total = 6250.00"));
}

#[test]
fn charges_of_one_name_are_told_apart() {
    let mut clerk = Clerk::opening(read("tariffs/rmu-2024.toml"));
    clerk.does("> Næste års priser\nHæv alle priser med: 10");
    let new = |whom| clerk.field(&format!("Varmebidrag ({whom}) / Ny")).text;
    // The old prices are 560 and 465 kr., and each rises by a tenth.
    assert_eq!([new("Gælder ikke storkunder"), new("Gælder storkunder")], ["616,00", "511,50"]);
}
