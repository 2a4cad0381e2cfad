//! The tariff sheet.

use crate::support::*;
use std::fs;
use varmepris::{Lang, Tariff};
use varmepris_papers::{Paper, SheetOptions, published_sheets, sheet};
use varmepris_publish::{Logo, Looks};

const PLAIN: SheetOptions = SheetOptions { is_plain: true, with_previous: false };
const WITH_PREVIOUS: SheetOptions = SheetOptions { is_plain: false, with_previous: true };

fn file(path: &str) -> Tariff {
    Tariff::parse(&read(path)).unwrap()
}

fn html(tariff: &Tariff, options: SheetOptions) -> String {
    sheet(&paper(tariff, Lang::Da), options).unwrap().html
}

#[test]
fn the_five_sheets_have_every_price_that_their_originals_print() {
    for line in read("tests/data/printed-prices.txt").lines().filter(|line| !line.starts_with('#'))
    {
        let (id, prices) = line.split_once(": ").unwrap();
        let tariff = file(&format!("tariffs/{id}.toml"));
        for options in [SheetOptions::default(), PLAIN] {
            let text = words(&html(&tariff, options)).replace("| -", "| ");
            for pair in prices.split(' ') {
                assert_has(&text, &[&format!("| {} |", pair.replace('/', " | "))]);
            }
        }
    }
}

#[test]
fn it_has_tables_terms_and_a_worked_house() {
    // 18.1 × 328 + 130 × 10 + 600 = 7,836.80
    assert_has(
        &words(&html(&file("tariffs/aabenraa-2019.toml"), SheetOptions::default())),
        &[
            "Gælder 1. januar 2019 – 31. december 2019",
            "62–65 °C | 39 °C",
            "18,1 MWh × 328,00 kr. | 5.936,80",
            "I alt ekskl. moms | 7.836,80 | Moms, 25 % | 1.959,20 | I alt inkl. moms | 9.796,00",
            "1. marts, 1. maj, 1. juli, 1. oktober og 1. december",
            "Lukning, momsfrit | 500,00 | 500,00",
            "Sådan er det trykte takstblad læst | Fremløbet rundes",
            "ikke af værket selv",
        ],
    );
}

#[test]
fn the_previous_prices_stand_beside_the_new_on_request() {
    let dated = file("tests/data/dated.toml");
    assert_has(
        &words(&html(&dated.on(day("2026-06-01")), WITH_PREVIOUS)),
        &[
            "til og med 31. december 2025",
            "Abonnement, om året | 675,00 | 843,75 | 750,00 | 937,50 | +11,1 %",
            "Rykker, momsfrit | – | – | 100,00 | 100,00 | ny",
            "kostede det samme 15.000,00 kr.",
        ],
    );
    assert!(!html(&dated.on(day("2026-06-01")), SheetOptions::default()).contains("675,00"));
    let first = sheet(&paper(&dated.on(day("2025-06-01")), Lang::En), WITH_PREVIOUS);
    assert_has(&first.unwrap_err(), &["no prices from before 1 January 2025"]);
}

#[test]
fn the_letterhead_is_text_and_a_picture_and_the_plain_sheet_needs_no_stylesheet() {
    let contact = "[contact]\naddress = '<img src=x> Street 1'\ncvr = '12345678'\n";
    let tariff =
        tariff(&[contact, &heat("500", "600").replace("'Heat'", "'</table><script>'")].concat());
    let logo = Logo::of_file(b"<svg onload='alert(1)'></svg>").ok();
    let looks = Looks::new(Some("#aa0011"), None).with_logo(logo);
    let paper = Paper { looks: &looks, ..paper(&tariff, Lang::En) };

    let made = sheet(&paper, SheetOptions::default()).unwrap();
    assert_has(
        &made.html,
        &[
            "<img class=\"logo\" src=\"data:image/svg+xml;base64,",
            "--accent: #aa0011",
            "CVR 12345678",
        ],
    );
    assert!(made.warnings.is_empty());
    let plain = sheet(&paper, PLAIN).unwrap().html;
    assert_has(&plain, &["<td align=\"right\">500.00</td>", "Street 1"]);
    assert!(!plain.contains("<style") && !plain.contains("<img"));
    for html in [made.html, plain] {
        assert!(!html.contains("<script") && !html.contains("src=x>") && !html.contains("onload"));
    }
}

#[test]
fn a_house_that_cannot_be_priced_is_left_out_and_the_clerk_is_told() {
    let small = tariff(
        "[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\ntiers = [{ up_to = 5, price = 500 }]\n",
    );
    let made = sheet(&paper(&small, Lang::En), SheetOptions::default()).unwrap();
    assert!(!made.html.contains("Worked example"));
    assert_has(&made.warnings.concat(), &["The standard house is left out"]);
}

#[test]
fn todays_and_later_prices_are_published_and_an_estimate_is_not() {
    let names = |tariff: &Tariff, today| {
        let files = published_sheets(tariff, &Looks::default(), Some(day(today)));
        files.into_iter().map(|file| file.name).collect::<Vec<_>>()
    };
    let dated = file("tests/data/dated.toml");
    assert_eq!(names(&dated, "2026-12-24").len(), 8);
    assert_eq!(
        names(&dated, "2030-01-01"),
        [
            "takstblade/takstblad-2027-01-01.html",
            "takstblade/takstblad-2027-01-01-tekst.html",
            "takstblade/tariff-sheet-2027-01-01.html",
            "takstblade/tariff-sheet-2027-01-01-plain.html",
        ]
    );
    let estimate = tariff(&["estimate = true\n", &heat("500", "600")].concat());
    assert!(names(&estimate, "2026-12-24").is_empty());
}

#[test]
fn every_bundled_tariff_has_a_sheet_with_a_worked_house_in_every_period() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tariffs/current");
    for entry in fs::read_dir(folder).unwrap() {
        let tariff = Tariff::parse(&fs::read_to_string(entry.unwrap().path()).unwrap()).unwrap();
        for period in tariff.periods() {
            let text = words(&html(&period, SheetOptions::default()));
            assert_has(&text, &["Priseksempel", "samlet af andre end værket"]);
        }
    }
}
