//! Finding a utility by its town or its name.

use crate::{bundled, day, file};
use varmepris::Lang;
use varmepris_present::{
    answer::Answer,
    catalogue::{Entry, Found, by_name, own_prices, read_index, search, write_index},
};

const TODAY: &str = "2026-12-24";

fn index() -> Vec<Entry> {
    bundled().iter().map(|(file, _)| Entry::new(&file.id, &file.tariff)).collect()
}

fn find(index: &[Entry], typed: &str) -> Vec<Found> {
    search(index, typed, day(TODAY), Lang::En)
}

#[test]
fn a_town_is_found_however_it_is_spelt() {
    let index = index();
    for (id, spellings) in [
        (
            "aalborg-forsyning",
            &["Aalborg", "ÅLBORG", " alborg ", "A\u{30a}lborg", "9220 Aalborg Øst"][..],
        ),
        ("koge-fjernvarme", &["Køge", "koege", "koge", "Köge", "kø", "Køge varmeværk"]),
        ("naestved-fjernvarme", &["næstved", "Naestved", "nastved"]),
        ("grenaa-varmevaerk", &["Grenå", "grenaa"]),
        ("hvide-sande-fjernvarme", &["hvide-sande", "Hvidesande", "sande"]),
        ("envafors", &["Korsør", "SK varme", "envafors"]),
    ] {
        for typed in spellings {
            assert_eq!(find(&index, typed).first().map(|found| &*found.id), Some(id), "{typed}");
        }
    }
    for typed in ["", " – ", "Vejen", "Nykøbing Falster", "4600"] {
        assert_eq!(find(&index, typed), [], "{typed}");
    }
}

#[test]
fn every_town_finds_its_utility() {
    let index = index();
    for entry in &index {
        for name in entry.towns.iter().map(|town| &town.name).chain([&entry.utility]) {
            assert!(find(&index, name).iter().take(2).any(|found| found.id == entry.id), "{name}");
        }
    }
}

#[test]
fn prices_that_are_not_todays_come_last_and_say_so() {
    let index = index();
    let caveats = |typed| find(&index, typed).into_iter().map(|one| one.caveat).collect::<Vec<_>>();
    assert_eq!(caveats("Køge"), ["", "Old prices, expired on 31 December 2020"]);
    assert_eq!(caveats("Hørning"), ["Prices from 1 January 2027"]);
    let names: Vec<_> =
        by_name(&index, day(TODAY), Lang::Da).into_iter().map(|one| one.id).collect();
    let index_of = |id| names.iter().position(|name| name == id).unwrap();
    let order =
        ["assens-fjernvarme", "vordingborg-fjernvarme", "aabenraa-fjernvarme", "koege-2020"];
    assert!(order.map(index_of).is_sorted());
}

#[test]
fn a_town_with_prices_of_its_own_chooses_them() {
    let index = index();
    let answer = |typed| {
        let Answer { name, value } = find(&index, typed).remove(0).answer?;
        Some(format!("{name}={value}"))
    };
    assert_eq!(answer("engesvang").unwrap(), "ikast_zone=engesvang");
    assert_eq!(answer("Bording").unwrap(), "ikast_zone=ikast");
    assert_eq!(answer("Store Merløse").unwrap(), "fors_zone=merloese");
    assert_eq!([answer("Energi Ikast"), answer("Vejle")], [None, None]);
    for entry in &index {
        let answers = entry.towns.iter().filter(|town| town.answer.is_some()).count();
        assert!([0, entry.towns.len()].contains(&answers), "{} has a town in no area", entry.id);
    }
}

#[test]
fn an_old_sheet_leads_on_to_its_own_utility_only() {
    let index = index();
    let successor = |id, today| {
        let old = index.iter().find(|entry| entry.id == id).unwrap();
        old.successor(&index, day(today)).map(|entry| &*entry.id)
    };
    assert_eq!(successor("koege-2020", TODAY), Some("koge-fjernvarme"));
    assert_eq!(successor("aabenraa-2019", TODAY), Some("aabenraa-fjernvarme"));
    for id in ["gladsaxe-2019", "rmu-2024", "roedovre-2024", "koge-fjernvarme"] {
        assert_eq!(successor(id, TODAY), None, "{id}");
    }
    assert_eq!(successor("koege-2020", "2090-01-01"), None);
}

#[test]
fn the_index_reads_back_whatever_the_names_hold() {
    let odd = "format = 2\nutility = 'A&B=\"x\"%'\ntowns = [\"to\\nlinjer\", 'a:b']\nvalid_from = 2026-01-01
vat_percent = 25\nprices_include_vat = true\n[[charge]]\nlabel = 'x'\namount = 1";
    let mut index = index();
    index.push(Entry::new("odd", &file("odd", odd).tariff));
    assert_eq!(read_index(&write_index(&index)), Some(index));
    assert_eq!(read_index("<!doctype html>"), None);
}

#[test]
fn three_prices_from_a_bill_give_its_total() {
    let tariff = own_prices(day(TODAY), Lang::En).unwrap();
    let bill = |prices: &str| {
        let text = format!("heat_mwh=18.1 living_area_m2=130 {prices}");
        let answers: Vec<_> = text.split(' ').filter_map(|pair| pair.split_once('=')).collect();
        tariff.bill(&answers, Lang::En).map(|bill| (bill.total.to_string(), bill.warnings.len()))
    };
    // 18.1 × 720 + 130 × 25 + 800
    for prices in [
        "heat_price=720 area_price=25 yearly_price=800",
        "heat_price=0.72 heat_price_per=kwh area_price=25 yearly_price=800",
        "heat_price=200 heat_price_per=gj area_price=25 yearly_price=800",
        "heat_price=576 area_price=20 yearly_price=640 prices_without_vat=true",
    ] {
        assert_eq!(bill(prices), Ok(("17082.00".to_owned(), 0)), "{prices}");
    }
    // These slips get a warning each: a price for a kWh, and a price for the whole area.
    assert_eq!(bill("heat_price=0.72 area_price=3250 yearly_price=0").unwrap().1, 2);
    assert_eq!(bill("").unwrap_err().problems.len(), 3);
}
