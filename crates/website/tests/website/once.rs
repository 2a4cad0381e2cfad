//! A utility appears once, with the best prices that the site has for it.

use crate::{TODAY, bundled, bundled_and, estimate, files_of, only, site_on, tariff};
use varmepris::Lang;
use varmepris_website::{Site, page_id, read_utilities, write_utilities};

// These are the regulator's numbers for three of the bundled utilities.
const VEJLE: u64 = 1_002_261_339;
const HOFOR: u64 = 1_004_416_316;
const KREDSLOEB: u64 = 1_025_109_704;

fn found(site: &Site, typed: &str) -> Vec<String> {
    site.register().search(typed, Lang::En).matches.into_iter().map(|one| one.id).collect()
}

#[test]
fn a_tariff_that_holds_goes_before_an_estimate_and_only_a_newer_estimate_before_an_expired_one() {
    // Vejle's own prices end with 2026.
    for (today, as_of, shown) in [
        (TODAY, "2026-08-01", "vejle-fjernvarme"),
        ("2027-01-02", "2026-08-01", "vejle-fjernvarme"),
        ("2027-07-01", "2027-01-01", "another-name"),
    ] {
        let renamed = estimate("another-name", "Et helt andet navn", VEJLE, as_of);
        let site = site_on(today, bundled_and(vec![renamed]));
        assert_eq!(found(&site, "Vejle"), [shown], "{today}");
        let has_number = site.register().listed().filter(|one| one.p_numbers.contains(&VEJLE));
        assert_eq!(has_number.count(), 1, "{today}");
    }
}

#[test]
fn the_same_name_with_another_number_is_another_utility() {
    let namesake = estimate("vejle-fjernvarme", "Vejle Fjernvarme", 1_000_000_001, "2026-08-01");
    let site = site_on(TODAY, bundled_and(vec![namesake]));
    assert_eq!(found(&site, "Vejle"), ["vejle-fjernvarme", "vejle-fjernvarme-anslaaet"]);
}

#[test]
fn an_estimate_takes_the_place_and_the_towns_of_no_prices_or_of_an_older_estimate() {
    let estimates = vec![
        estimate("hofor-fjernvarme", "HOFOR Fjernvarme", HOFOR, "2026-08-01"),
        estimate("kredsloeb-varme", "Kredsløb Varme", KREDSLOEB, "2026-08-01"),
    ];
    let site = site_on(TODAY, bundled_and(estimates));
    assert_eq!(found(&site, "Vanløse"), ["hofor-fjernvarme"]);
    assert_eq!(found(&site, "8000"), ["kredsloeb-varme"]);
    // The addresses that they had before still lead to them.
    let files = files_of(&site);
    assert!(files["hofor/index.html"].contains("url=../hofor-fjernvarme/"));
    assert!(files["kredsloeb/index.html"].contains("url=../kredsloeb-varme/"));
}

#[test]
fn a_hosts_file_replaces_the_bundled_one_with_its_id_and_keeps_its_number() {
    let own = tariff("Vejle-Fjernvarme", "utility = 'Vejle Fjernvarme'\nvalid_from = 2026-01-01");
    let rival = estimate("vejle", "Vejle", VEJLE, "2026-08-01");
    let site = site_on(TODAY, bundled_and(vec![rival, own]));
    assert_eq!(found(&site, "7100"), ["Vejle-Fjernvarme"]);
    assert!(!files_of(&site).contains_key("vejle-fjernvarme/index.html"));
}

#[test]
fn an_old_sheet_leads_on_to_its_own_utility_only() {
    let site = site_on(TODAY, bundled());
    let register = site.register();
    let successors = |id| {
        let all = register.successors(register.entry(id).unwrap());
        all.into_iter().map(|entry| &*entry.id).collect::<Vec<_>>()
    };
    assert_eq!(successors("koege-2020"), ["koge-fjernvarme"]);
    assert_eq!(successors("aabenraa-2019"), ["aabenraa-fjernvarme"]);
    for id in ["gladsaxe-2019", "rmu-2024", "roedovre-2024", "koge-fjernvarme"] {
        assert_eq!(successors(id), [""; 0], "{id}");
    }
}

#[test]
fn every_bundled_tariff_has_a_number() {
    let site = site_on(TODAY, bundled());
    for entry in site.register().entries().iter().filter(|entry| entry.prices.is_some()) {
        assert!(!entry.p_numbers.is_empty(), "{} is not in utilities.csv", entry.id);
    }
}

#[test]
fn a_file_name_becomes_an_address_that_is_no_other_part_of_the_site() {
    for (stem, id) in [
        ("Min_takst-2027", "Min_takst-2027"),
        ("Øby Varmeværk (ny)", "oeby-varmevaerk-ny"),
        ("data", "data-takst"),
        ("own-prices", "own-prices-takst"),
        ("..", "takst"),
    ] {
        assert_eq!(page_id(stem), id);
    }
}

#[test]
fn a_list_of_utilities_reads_back_and_names_a_bad_line() {
    let text =
        "id;p_numbers;utility;towns\r\noeby;1000000001 1000000002;Øby;1234 Øby, Ås\r\n;;;\r\n";
    let utilities = read_utilities(text.as_bytes()).unwrap();
    assert_eq!(utilities[0].p_numbers, [1_000_000_001, 1_000_000_002]);
    assert_eq!(read_utilities(&write_utilities(&utilities).unwrap()).unwrap(), utilities);
    let from_excel =
        "Utility,ID,Note,P_numbers,Towns,\nØby,oeby,x,1000000001 1000000002,\"1234 Øby, Ås\",\n";
    assert_eq!(read_utilities(from_excel.as_bytes()).unwrap(), utilities);
    let mut collection = only(vec![tariff("other", "utility = 'X'\nvalid_from = 2026-01-01")]);
    collection.add(Vec::new(), utilities);
    assert_eq!(found(&site_on(TODAY, collection), "Ås"), ["oeby"]);

    let error = |text: &str| read_utilities(text.as_bytes()).unwrap_err();
    assert!(error("navn;by\n").starts_with("1: the first line must be"));
    assert!(
        error("id;p_numbers;utility;towns\na;1E+09;;\n").starts_with("2: 1E+09 is no P-number")
    );
}
